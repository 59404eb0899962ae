// The pocket, hole or slot whose walls have the scene's points as normals.
import { cyclicPairs } from '../../../core/math/lists.ts';
import { add, addScaled, cross, dot, maxNorm, negate, ORIGIN, scale, type Vec3 } from '../../../core/math/vec3.ts';
import { pointsAlong } from '../../../core/sphere/arc.ts';
import type { Sketch } from '../../../stage/lab/diagrams.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { along, arrow, circle, faces, GLOBE, label, lines } from '../../../stage/picture/marks.ts';
import { regionMarks } from '../../../stage/picture/region-marks.ts';
import { type HullShowing, pointTerm, unitsOf } from '../showing.ts';
import { NORTH, pointMarks } from './frames.ts';

const FROM_ABOVE: Vec3 = [0.3, -0.66, 0.69];
const FROM_THE_SIDE: Vec3 = [0.6, -0.62, 0.5];

// prettier-ignore
const AXES: Vec3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

/** A block of 3 × 3 × 2 cells, of which (0, 0, 0) is the hollow. */
const CELLS = [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((y) => [-1, 0].map((z): Vec3 => [x, y, z])));

/** Makes the outer cells thin, and the hollow shallow. */
function shaped(point: Vec3): Vec3 {
  const [x, y, z] = point.map((part) => (Math.abs(part) > 1 ? 0.48 * part : part));
  return [1.2 * x, 1.2 * y, 0.55 * z];
}

/** A cell is solid if it is behind some wall. */
function blockMarks(normals: readonly Vec3[]): Figure {
  const solid = CELLS.filter((cell) => normals.some((normal) => dot(cell, normal) < 0));
  const taken = new Set(solid.map(String));
  const sides = solid.flatMap((cell) =>
    AXES.flatMap((axis, k) => [axis, negate(axis)].map((normal) => ({ normal, u: AXES[(k + 1) % 3] })))
      .filter(({ normal }) => !taken.has(String(add(cell, normal))))
      .map(({ normal, u }) => {
        const v = cross(normal, u);
        const offsets = [add(u, v), add(negate(u), v), negate(add(u, v)), add(u, negate(v))];
        return { normal, corners: offsets.map((offset) => shaped(addScaled(cell, add(normal, offset), 0.5))) };
      }),
  );
  const edges = sides.flatMap(({ normal, corners }) => cyclicPairs(corners).map((ends) => ({ normal, ends })));
  const keys = new Set(edges.map(({ normal, ends }) => String([normal, ends])));
  const creases = edges.filter(({ normal, ends }) => !keys.has(String([normal, ends.toReversed()])));
  return [
    faces(
      sides.map(({ corners }) => corners),
      'solid',
      'solid',
      { relief: true },
    ),
    lines(
      creases.map(({ ends }) => ends),
      'muted',
      2,
      { ghost: 0.12 },
    ),
  ];
}

export function walls(showing: HullShowing): Sketch[] {
  const { scene, result } = showing;
  const normals = unitsOf(scene.points);
  if (normals.some((normal) => maxNorm(normal) < 1 || normal[2] < 0)) return [];
  const { arcs, vertices } = result.intersection;
  const ways = arcs.length > 0 ? arcs.flatMap((each) => pointsAlong(each, Math.PI / 4)) : vertices;
  const [reach, home] = arcs.length > 0 ? [1.2, FROM_THE_SIDE] : [1.6, FROM_ABOVE];
  const tips = ways.map((way) => scale(way, reach));
  const block: Figure = [
    ...blockMarks(normals),
    ...normals.flatMap((normal, point): Figure => {
      // The floor's arrow stands aside, out of the way of the view from above.
      const foot = add(shaped(scale(normal, -0.5)), dot(normal, NORTH) > 0 ? [-0.28, 0.3, 0] : [0, 0, 0.12]);
      const tip = addScaled(foot, normal, 0.3);
      return [...arrow(foot, tip, 'ink'), label(foot, pointTerm(scene, point).text)];
    }),
    ...tips.flatMap((tip) => arrow(ORIGIN, tip, 'right', 3.5, 0.16)),
    lines(
      arcs.map((each) => along(each).map((way) => scale(way, reach))),
      'right',
      3.5,
    ),
  ];
  const sphere: Figure = [
    GLOBE,
    lines(
      normals.map((normal) => circle(normal)),
      'muted',
      1.3,
    ),
    ...regionMarks(result.intersection, 'right'),
    ...pointMarks(showing),
  ];
  const content = [...tips, ...CELLS.map((cell) => shaped(scale(cell, 1.5)))];
  return [
    { title: 'The faces and their normals', rasterOnly: true, content, home, draw: () => block },
    { title: 'The normals and their rims', content: 1.04, home: [0.45, -0.75, 0.48], draw: () => sphere },
  ];
}
