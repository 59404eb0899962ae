import { range } from '../../../core/math/lists.ts';
import { rotate } from '../../../core/math/rotation.ts';
import {
  add,
  addScaled,
  dot,
  mean,
  reject,
  scale,
  tangentBasis,
  TAU,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import { edgesOf, type Polyhedron } from '../../../core/polyhedron/polyhedron.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { faces, lines, sweep } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { GROUND_DEPTH } from '../fall/falling.ts';
import type { Moment } from '../showing.ts';

export const GROUND_RADIUS = 1.25;

export const groundMarks = lastOf((direction: Vec3): Figure => {
  const down = unit(direction);
  const centre = scale(down, GROUND_DEPTH);
  const [u, v] = tangentBasis(down);
  const rim = sweep(addScaled(centre, u, GROUND_RADIUS), down, TAU);
  const grid = range(9).flatMap((k) => {
    const across = ((k - 4) * GROUND_RADIUS) / 4.5;
    const half = Math.sqrt(GROUND_RADIUS ** 2 - across ** 2);
    return [
      [u, v],
      [v, u],
    ].map(([a, b]) => [-half, half].map((along) => addScaled(addScaled(centre, a, across), b, along)));
  });
  return [faces([rim], 'ground', 'flat'), lines([...grid, rim], 'faint', 1.2, { ghost: 0 })];
});

/** Past this many faces a shadow is not worth a frame's time. */
const MOST_SHADOWED = 2000;

const edgeList = perObject(edgesOf);

/** The solid's outline seen along nH, laid on the ground. Its corners are the ends of edges between a lit face and a dark one. */
export function shadow(solid: Polyhedron, { pose, normal }: Moment, offset: Vec3, down: Vec3, depth: number): Figure {
  if (solid.faces.length > MOST_SHADOWED) return [];
  const { points } = lookOf(solid);
  const isLit = solid.normals.map((each) => dot(each, normal) > 0);
  const rim = new Set<number>();
  for (const edge of edgeList(solid))
    if (isLit[edge.faces[0]] !== isLit[edge.faces[1]]) rim.add(edge.ends[0]).add(edge.ends[1]);
  const laid = [...rim].map((vertex) =>
    addScaled(reject(add(rotate(pose, points[vertex]), offset), down), down, depth),
  );
  const [[u, v], middle] = [tangentBasis(down), mean(laid)];
  const angles = laid.map((point) => Math.atan2(dot(point, v) - dot(middle, v), dot(point, u) - dot(middle, u)));
  const order = range(laid.length).sort((a, b) => angles[a] - angles[b]);
  return [faces([order.map((k) => laid[k])], 'muted', 'flat', { opacity: 0.16 })];
}
