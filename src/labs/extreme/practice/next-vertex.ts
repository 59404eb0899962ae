import { poseAt } from '../../../core/extreme/motion.ts';
import { rotate } from '../../../core/math/rotation.ts';
import { add, reject, scale, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { edgesOf } from '../../../core/polyhedron/polyhedron.ts';
import { handoversOf } from '../../../scene/extreme/practice/handovers.ts';
import { degrees } from '../../../stage/lab/phrase.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import { markedChoices, verdictRings } from '../../../stage/lab/verdict-marks.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { curl, dots, faces, label, lines, sweep } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { type ExtremeShowing, vertexTerm } from '../showing.ts';

const EYE: Vec3 = [0, -1, 0];
/** The height of H, and how far it reaches to each side. */
const [GROUND, REACH] = [-1, 1.4];

/** The solid seen along its axis, where the turn that an edge needs to come level is its angle with H. */
export function nextVertexPictures({ result }: ExtremeShowing, attempt: Attempt): Picture[] {
  const { solid } = result.model;
  const [leg] = result.legs;
  const { cell, asked, waitFor } = handoversOf(result, solid.vertices)[attempt.move];
  const pose = poseAt(result.legs, asked / leg.angle);
  const turned = lookOf(solid).points.map((point) => rotate(pose, point));
  const points = turned.map((point) => add(point, [0, 0, GROUND - turned[cell][2]]));
  const lowest = points[cell];
  const axis = unit(leg.turn);
  const isNear = (face: number): boolean => rotate(pose, solid.normals[face])[1] < 0;
  const edges = (near: boolean): Vec3[][] =>
    edgesOf(solid)
      .filter((edge) => edge.faces.some(isNear) === near)
      .map(({ ends }) => ends.map((vertex) => points[vertex]));

  const angles = markedChoices(attempt).flatMap(({ id, ink }): Figure => {
    const arm = scale(unit(reject(subtract(points[id], lowest), axis)), ink === 'right' ? 0.42 : 0.26);
    const bow = sweep(arm, axis, waitFor(id)).map((offset) => add(lowest, offset));
    return [
      lines([[lowest, points[id]]], ink, 5, { dashed: !solid.neighbours[cell].includes(id) }),
      lines([bow], ink, 3),
      label(bow[Math.floor(bow.length * (ink === 'right' ? 0.5 : 0.25))], degrees(waitFor(id)), { tone: 'strong' }),
    ];
  });
  const ground: Vec3[] = [-REACH, REACH].map((x) => [x, lowest[1], GROUND]);
  const figure: Figure = [
    faces(
      solid.faces.filter((_, face) => isNear(face)).map((face) => face.map((vertex) => points[vertex])),
      'solid',
      'flat',
      { opacity: 0.45 },
    ),
    lines([ground], 'muted', 4),
    lines(edges(false), 'muted', 1.4, { dashed: true }),
    lines(edges(true), 'ink', 2.2),
    ...curl([-1.15, 0, 0.85], axis, 0.16, 'second'),
    ...angles,
    dots(
      points,
      points.map((_, vertex) => (vertex === cell ? 'accent' : 'ink')),
      15,
      { about: { kind: 'vertex' } },
    ),
    ...verdictRings(attempt, points),
    ...points.map((at, vertex) => label(at, vertexTerm(solid, vertex).text)),
    label([REACH - 0.1, 0, GROUND], 'H'),
  ];
  return [
    {
      id: 'solid',
      title: 'The solid, seen along its axis',
      hint: 'Dashed edges are at the back',
      content: [
        [-REACH, 0, GROUND - 0.15],
        [REACH, 0, 1.1],
      ],
      home: EYE,
      draw: () => figure,
    },
  ];
}
