import { type ExtremeModel, extremeOfFace } from '../../../core/extreme/model.ts';
import { fromRotationVector } from '../../../core/math/rotation.ts';
import { dot, length, mean, ORIGIN, reject, scale, subtract, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { axesOfCircle, circleAt } from '../../../core/sphere/circle-diagram.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrow, closed, crowding, dots, faces, label, lines, sweep } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { type ExtremeShowing, faceTerm, momentAt, MOST_DOTS_IN_RING, vertexTerm } from '../showing.ts';

const UP: Vec3 = [0, 0, 1];
const FACE_RADIUS = 0.55;

const onCircle = (angle: number, radius: number = 1): Vec3 => [radius * Math.cos(angle), radius * Math.sin(angle), 0];

/** The face in its own plane, inside its Gauss circle. Between two edge normals lies the arc of the vertex between the edges. */
const faceMarks = lastOf(({ solid, circles }: ExtremeModel, face: number, isPlain: boolean) => {
  const { u, v, angles, bisectors } = circleAt(circles, face);
  const ring = solid.faces[face];
  const corners = ring.map((vertex) => solid.vertices[vertex]);
  const centre = mean(corners);
  const flat = corners.map((corner): Vec3 => [dot(subtract(corner, centre), u), dot(subtract(corner, centre), v), 0]);
  const reach = flat.reduce((most, corner) => Math.max(most, length(corner)), 0);
  const polygon = flat.map((corner) => scale(corner, FACE_RADIUS / reach));
  const inks = ring.map((vertex) => vertexTerm(solid, vertex).ink);
  const about = { kind: 'vertex', ids: ring };
  const thin = crowding(4 * ring.length);
  const isDotted = ring.length <= MOST_DOTS_IN_RING;
  const arcs = angles.map((angle, k) =>
    sweep(onCircle(angle), UP, (angles[k - 1] ?? angles[angles.length - 1] - TAU) - angle),
  );
  const marks: Figure = [
    faces([polygon], isPlain ? 'solid' : hue(lookOf(solid).faceHues[face], 'tint'), 'flat', {
      about: { kind: 'face', ids: [face] },
    }),
    lines([closed(polygon)], 'ink', 2),
    lines(arcs, inks, 6, { about }),
    !isPlain &&
      isDotted &&
      lines(
        bisectors.map((angle) => [onCircle(angle, 0.86), onCircle(angle, 1.14)]),
        'muted',
        2 * thin,
      ),
    isDotted &&
      dots(
        angles.map((angle) => onCircle(angle)),
        'ink',
        11 * thin,
      ),
    isDotted && dots(polygon, inks, 10 * thin, { about }),
  ];
  return { polygon, marks };
});

// These two are drawn for nL along x, and turned to follow it.
const TANGENT = lines(
  [
    [
      [0, 0.4, 0],
      [0, -0.4, 0],
    ],
  ],
  'accent',
  2,
  { dashed: true },
);
const HEADING = arrow(ORIGIN, [1, 0, 0], 'accent', 4, 0.24);

const edgeLine = lastOf((polygon: Vec3[], edge: number) =>
  lines([[polygon[edge], polygon[(edge + 1) % polygon.length]]], 'ink', 5),
);

const cornerDot = lastOf((corner: Vec3, ink: Ink) => dots([corner], ink, 17));

export function circlePicture({ result, layers }: ExtremeShowing): Picture {
  const { model } = result;
  const { solid } = model;
  return {
    id: 'circle',
    title: "The face's Gauss circle",
    content: 1.15,
    inset: true,
    draw(playhead) {
      const {
        visit: { face },
        normal,
      } = momentAt(result, playhead);
      const { polygon, marks } = faceMarks(model, face, layers.plain);
      const name = label([-1.15, -1.2, 0], faceTerm(solid, face).text, { centred: true, tone: 'strong' });
      const slope = reject(normal, solid.normals[face]);
      if (length(slope) <= solid.levelSlope) return [...marks, name, label(ORIGIN, 'level', { centred: true })];
      const { u, v } = axesOfCircle(model.circles, face);
      const heading = unit([dot(slope, u), dot(slope, v), 0]);
      const { edge, corner } = extremeOfFace(model, face, normal);
      const vertex = vertexTerm(solid, solid.faces[face][corner]);
      const pose = fromRotationVector([0, 0, Math.atan2(heading[1], heading[0])]);
      return [
        ...marks,
        !layers.plain && edgeLine(polygon, edge),
        { kind: 'group', pose, offset: polygon[corner], marks: [TANGENT] },
        { kind: 'group', pose, marks: HEADING },
        cornerDot(polygon[corner], vertex.ink),
        name,
        label(scale(heading, 0.97), 'nL(t)'),
      ];
    },
  };
}
