import { range } from '../math/lists.ts';
import { seededRandom, shuffled } from '../math/random.ts';
import { addScaled, scale, unit, type Vec3 } from '../math/vec3.ts';

// Stored scenes name these, so they must not change. No three of the directions lie in one plane.
// prettier-ignore
const ORIENTATIONS: Vec3[] = [
  [1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1], [-5, -2, 2], [-2, 6, 3], [3, -2, 7], [4, -5, 1], [-5, 1, 4], [-1, -4, 7], [1, -7, 4], [-3, 3, 2],
];

export const MOST_SCATTERED_ORIENTATIONS = ORIENTATIONS.length;

/**
 * Disjoint segments, parallelograms or parallelepipeds, by their `dimension`, with edges in `c` directions (or
 * as many as the dimension needs). Each is a list of corners, a parallelogram's in order, in its own cell of a grid.
 */
export function scatterObjects(dimension: 1 | 2 | 3, count: number, c: number, seed: number): Vec3[][] {
  const random = seededRandom(seed);
  const side = Math.ceil(Math.cbrt(count));
  const directions = ORIENTATIONS.slice(0, Math.max(c, dimension)).map(unit);
  return shuffled(range(side ** 3), random)
    .slice(0, count)
    .map((cell, k) => {
      const first = directions[k % directions.length];
      const edges = [
        first,
        ...shuffled(
          directions.filter((each) => each !== first),
          random,
        ),
      ]
        .slice(0, dimension)
        .map((each) => scale(each, 0.4 + random()));
      const signs = [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ].flatMap(([i, j]) => [
        [i, j, -1],
        [i, j, 1],
      ]);
      const chosen = signs.filter(([, j, l]) => (dimension > 1 || j < 0) && (dimension > 2 || l < 0));
      const corners = chosen.map((sign) =>
        edges.reduce<Vec3>((total, edge, axis) => addScaled(total, edge, sign[axis]), [0, 0, 0]),
      );
      const reach = [0, 1, 2].map((axis) => Math.max(...corners.map((corner) => corner[axis])));
      const size = (0.36 + 0.12 * random()) / Math.max(...reach);
      const [x, y, z] = [cell % side, Math.floor(cell / side) % side, Math.floor(cell / side ** 2)].map(
        (at, axis) => at + (2 * random() - 1) * (0.49 - size * reach[axis]),
      );
      return corners.map((corner) => addScaled([x, y, z], corner, size));
    });
}
