import { fitToUnitBox, type Frame, toFrame } from '../../core/math/frame.ts';
import { InputError } from '../../core/math/input-error.ts';
import { CONTACT, COPLANAR_SLOPE, FLOAT32 } from '../../core/math/tolerances.ts';
import { dot, flatten, maxNorm, subtract, type Vec3 } from '../../core/math/vec3.ts';
import { bodiesOf } from '../../core/polyhedron/bodies.ts';
import { type Mesh, pointsOf, weld } from '../../core/polyhedron/mesh.ts';
import { type Face, polygonFace, segmentFace } from '../../core/translation/faces.ts';
import { meshFaces } from '../../core/translation/mesh-faces.ts';
import { countOrientations } from '../../core/translation/orientations.ts';
import { penetrations } from '../../core/translation/penetration.ts';
import { scatterObjects } from '../../core/translation/scatter.ts';
import { meshOfShape } from '../shape.ts';
import { MAX_OBJECTS, type Piece, type TranslationScene } from './schema.ts';

/** The objects as faces in working coordinates, whatever the direction. */
export interface Assembly {
  count: number;
  faces: Face[];
  frame: Frame;
  contact: number;
  /** Undefined when there are more than `COUNTED_ORIENTATIONS`. */
  c?: number;
  warnings: string[];
}

export const COUNTED_ORIENTATIONS = 100;
const NAMED_PENETRATIONS = 10;
const DIMENSIONS = { segments: 1, faces: 2, polyhedra: 3 } as const;

type Raw = { mesh: Mesh } | { rings: readonly (readonly Vec3[])[] };

function rawOf(piece: Piece, index: number): Raw {
  if ('segment' in piece) return { rings: [piece.segment] };
  if ('polygon' in piece) return { rings: piece.polygon };
  try {
    return { mesh: weld(meshOfShape(piece)) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`objects[${index}]: ${error.message}`) : error;
  }
}

function rawObjects({ objects, assembly, random }: TranslationScene): Raw[] {
  if (objects) return objects.map(rawOf);
  if (random) {
    const lists = scatterObjects(DIMENSIONS[random.kind], random.n, random.c, random.seed);
    return lists.map((points, index) => (random.kind === 'polyhedra' ? rawOf({ points }, index) : { rings: [points] }));
  }
  const bodies = assembly ? bodiesOf(meshOfShape(assembly)) : [];
  if (bodies.length === 0) throw new InputError('The assembly has no triangle with any area.');
  if (bodies.length > MAX_OBJECTS)
    throw new InputError(`The assembly falls into ${bodies.length} bodies, and the limit is ${MAX_OBJECTS}.`);
  return bodies.map((body) => ({ mesh: weld(body) }));
}

export function prepareAssembly(scene: TranslationScene): Assembly {
  const raws = rawObjects(scene);
  const points = raws.flatMap((raw) => ('mesh' in raw ? pointsOf(raw.mesh) : raw.rings.flat()));
  if (points.length === 0) throw new InputError('The objects have no face with any area.');
  const frame = fitToUnitBox(points);
  const isSingle =
    points.every((point) => point.every((value) => Math.fround(value) === value)) &&
    !points.every((point) => point.every(Number.isInteger));
  const contact =
    Math.max(
      CONTACT * frame.size,
      4 * frame.noise,
      isSingle ? (4 * FLOAT32 * maxNorm(frame.centre)) / frame.unit : 0,
    ) || CONTACT;
  const placed = (list: readonly Vec3[]): Vec3[] => list.map((point) => toFrame(frame, point));

  const byObject = raws.map((raw, object): Face[] => {
    if ('mesh' in raw)
      return meshFaces(object, { ...raw.mesh, positions: flatten(placed(pointsOf(raw.mesh))) }, contact / 2);
    const rings = raw.rings.map(placed);
    if (rings[0].length === 2) return [segmentFace(object, rings[0])];
    const face = polygonFace(object, rings);
    if (!face.normal.some(Boolean))
      throw new InputError(`objects[${object}] is a polygon with no area. Give it as a segment.`);
    if (
      rings
        .flat()
        .some((point) => Math.abs(dot(face.normal, subtract(point, rings[0][0]))) > COPLANAR_SLOPE * frame.size)
    ) {
      throw new InputError(`objects[${object}] is a polygon whose points are not in one plane. Give it as a mesh.`);
    }
    return [face];
  });
  const faces = byObject.flat();
  const pairs = penetrations(byObject, contact, NAMED_PENETRATIONS + 1);
  const named = pairs
    .slice(0, NAMED_PENETRATIONS)
    .map(([a, b]) => `${a} and ${b}`)
    .join('; ');
  return {
    count: raws.length,
    faces,
    frame,
    contact,
    c: countOrientations(faces, contact / 2, COUNTED_ORIENTATIONS),
    warnings:
      pairs.length === 0
        ? []
        : [
            `These objects already pass through each other: ${named}${pairs.length > NAMED_PENETRATIONS ? '; and more' : ''}.`,
          ],
  };
}
