import { range } from '../core/math/lists.ts';
import { seededRandom } from '../core/math/random.ts';
import { cross, dot } from '../core/math/vec3.ts';
import { weld } from '../core/polyhedron/mesh.ts';
import { findBlockings, MOST_ORIENTATIONS } from '../core/translation/blocking.ts';
import { countOrientations } from '../core/translation/orientations.ts';
import { placeObjects } from '../core/translation/placement.ts';
import { platesOf, viewpointOf } from '../core/translation/plates.ts';
import { seeds } from './arbitraries.ts';
import { box } from './boxes.ts';
import { hullsOf, meshOf } from './meshes.ts';

/** One object, made of the hulls of these point sets. */
export const solid = (...pointSets) => ({ mesh: weld(meshOf(hullsOf(pointSets))) });

/** A segment or a polygon with its holes. */
export const sheet = (...rings) => ({ rings });

/** By the sweep where the objects allow it, unless the method is `general`. */
export function blockingsOf(objects, direction, method, listen) {
  const { faces, contact } = placeObjects(objects);
  const c = countOrientations(faces, contact / 2, MOST_ORIENTATIONS);
  const plates = platesOf(faces, viewpointOf(direction), contact);
  const found = findBlockings(plates, objects.length, contact, method === 'auto' && c !== undefined, { listen });
  return { ...found, pairs: found.relation.pairs(), c, faces, contact };
}

/** By separating axes: whether a convex object moving along the direction passes through another. Touching does not count. */
export function passesThrough(moving, still, direction, edges) {
  let [from, to] = [0, Infinity];
  const all = [...edges, direction];
  for (const axis of all.flatMap((a) => all.map((b) => cross(a, b))).filter((each) => dot(each, each) > 1e-18)) {
    const [own, other] = [moving, still].map((points) => points.map((point) => dot(point, axis)));
    const [enter, leave] = [
      Math.min(...other) - Math.max(...own) - 1e-13,
      Math.max(...other) - Math.min(...own) + 1e-13,
    ];
    const speed = dot(direction, axis);
    if (Math.abs(speed) < 1e-12) {
      if (enter > -1e-9 || leave < 1e-9) return false;
    } else {
      from = Math.max(from, Math.min(enter / speed, leave / speed));
      to = Math.min(to, Math.max(enter / speed, leave / speed));
    }
  }
  return to - from > (edges.isSolid ? 1e-9 : 0) && to > 1e-9;
}

export const allPairs = (objects, passes) =>
  range(objects.length).flatMap((a) =>
    range(objects.length)
      .filter((b) => a !== b && passes(objects[b], objects[a]))
      .map((b) => [a, b]),
  );
export const AXES = Object.assign(
  [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  { isSolid: true },
);

/** Disjoint boxes with whole corners in a small room, so that most of them touch. */
export const packedBoxes = seeds.map((seed) => {
  const random = seededRandom(seed);
  const boxes = [];
  for (let tries = 0; tries < 40; tries++) {
    const min = range(3).map(() => Math.floor(4 * random()));
    const max = min.map((low) => low + 1 + Math.floor(3 * random() ** 2));
    if (boxes.every((other) => range(3).some((axis) => max[axis] <= other[0][axis] || other[7][axis] <= min[axis])))
      boxes.push(box(min, max));
  }
  return boxes;
});
