import fc from 'fast-check';
import { range } from '../core/math/lists.ts';
import { randomDirection, seededRandom } from '../core/math/random.ts';
import { fromRotationVector, rotate } from '../core/math/rotation.ts';
import { addScaled, boundsOf, distance, scale } from '../core/math/vec3.ts';
import { seeds } from './arbitraries.ts';

/** How files keep numbers. */
export const ROUNDINGS = {
  double: (value) => value,
  float32: Math.fround,
  ...Object.fromEntries(
    [3, 4, 5, 6, 7, 8].flatMap((count) => [
      [`${count} decimals`, (value) => Number(value.toFixed(count))],
      [`${count} digits`, (value) => Number(value.toPrecision(count))],
    ]),
  ),
};

/**
 * A scene as somebody might bring it: turned, scaled, moved from the origin, rounded and shuffled.
 * `placing(points)` gives the functions for a model of that size, which ends up 1 to 1,000 units across.
 */
export function disguise(seed, rounding = 'double') {
  const random = seededRandom(seed);
  const pose = fromRotationVector(scale(randomDirection(random), Math.PI * random()));
  const size = 10 ** (3 * random());
  const offset = scale(randomDirection(random), size * [0, 1, 10][Math.floor(3 * random())]);
  const round = (point) => point.map(ROUNDINGS[rounding]);
  const turn = (direction) => rotate(pose, direction);
  return {
    rounding,
    round,
    turn,
    placing(points) {
      const { min, max } = boundsOf(points);
      const factor = size / (distance(min, max) || 1);
      const exactly = (point) => addScaled(offset, turn(point), factor);
      return { factor, size, exactly, place: (point) => round(exactly(point)) };
    },
    /** Entry k of the shuffled list is entry `order[k]` of the original. */
    shuffle(count) {
      const keys = range(count).map(seededRandom(seed + count));
      return range(count).sort((a, b) => keys[a] - keys[b]);
    },
    [fc.toStringMethod]: () => `disguise(${seed}, '${rounding}')`,
  };
}

export const disguises = fc
  .tuple(seeds, fc.noBias(fc.constantFrom(...Object.keys(ROUNDINGS))))
  .map(([seed, rounding]) => disguise(seed, rounding));
