// The lesson's own pictures. Each has a layer that the panel does not offer.
import { boundsOf, distance, lerp, scale, subtract, type Vec3 } from '../../../core/math/vec3.ts';
import { lessonLayer } from '../../../stage/lab/diagrams.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { solidPicture } from '../pictures/solid.ts';
import type { ConvexShowing } from '../showing.ts';
import { type FacePlane, facePlaneOf } from './face-plane.ts';
import { eventMarks, imageMarks, regionMarks, strayMarks, walkMarks } from './images.ts';
import { vertexPictures } from './vertex.ts';

type Maker = (showing: ConvexShowing) => Picture[] | undefined;

const inFacePlane =
  (marksOf: (plane: FacePlane) => Figure, hasStrips: boolean = false): Maker =>
  (showing) => {
    const plane = facePlaneOf(showing);
    if (!plane?.pieces.length) return undefined;
    const around = plane.pieces.flatMap((piece) => (hasStrips ? plane.stripOf(piece).flat() : [piece.centre]));
    const shown = [...plane.outline, ...around].map(plane.drawn);
    const { min, max } = boundsOf(shown);
    const fit = (point: Vec3): Vec3 => scale(subtract(point, lerp(min, max, 0.5)), 2 / distance(min, max));
    const marks = marksOf({ ...plane, drawn: (point) => fit(plane.drawn(point)) });
    const content = shown.map((point) => scale(fit(point), hasStrips ? 1 : 1.15));
    return [
      { ...solidPicture(showing), click: undefined },
      { id: 'plane', title: "The plane of the target's face", content, draw: () => marks },
    ];
  };

const PROOFS: [id: string, title: string, make: Maker][] = [
  ['defect', 'Angle defect', (showing) => vertexPictures(showing, false)],
  ['detour', 'Through a vertex', (showing) => vertexPictures(showing, true)],
  ['strips', 'Images', inFacePlane(imageMarks, true)],
  ['stray', 'A stray line', inFacePlane(strayMarks, true)],
  ['bisector', 'Over one ridge', inFacePlane((plane) => walkMarks(plane, true))],
  ['chain', 'Over all ridges', inFacePlane((plane) => walkMarks(plane, false))],
  ['regions', 'Voronoi regions', inFacePlane(regionMarks)],
  ['event', 'One event', inFacePlane(eventMarks)],
];

export const LESSON_LAYERS = [['plain', 'One colour'], ...PROOFS].map(([id, title]) => lessonLayer(id, title));

export const proofPictures: Maker = (showing) => PROOFS.find(([id]) => showing.layers[id])?.[2](showing);
