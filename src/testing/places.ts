import fc from 'fast-check';
import { placeAt } from '../core/math/degrees.ts';
import { range } from '../core/math/lists.ts';
import { randomDirections, seededRandom } from '../core/math/random.ts';
import { negate, TAU } from '../core/math/vec3.ts';
import { seeds } from './arbitraries.ts';

/** On the Earth, in radians. */
export const CENTIMETRE = 1.6e-9;

/** Places about `step` radians apart, round the north pole or, for the last two, at a latitude and longitude. */
export const LAYOUTS = {
  cluster: (count, step, random) => range(count).map(() => [count * step * random(), count * step * random(), 1]),
  row: (count, step) => range(count).map((k) => [k * step, 0, 1]),
  grid(count, step) {
    const side = Math.ceil(Math.sqrt(count));
    return range(count).map((k) => [(k % side) * step, Math.floor(k / side) * step, 1]);
  },
  ring(count, step) {
    const radius = (step * count) / 4;
    return range(count).map((k) => [radius * Math.cos((TAU * k) / count), radius * Math.sin((TAU * k) / count), 1]);
  },
  wheel: (count, step) => [[0, 0, 1], ...LAYOUTS.ring(count + 3, step)],
  spiral: (count, step) =>
    range(count).map((k) => [Math.cos(k), Math.sin(k), 0].map((part) => part * step * 4 ** (k % 14)).with(2, 1)),
  parallel: (count, step) => range(count).map((k) => placeAt(48, 11 + 90 * k * step)),
  graticule: (count, step) =>
    range(count).map((k) => placeAt(-33 + 60 * step * (k % 3), 90 * step * Math.floor(k / 3))),
};

/** One or two layouts from a centimetre apart upwards: alone, with some of their antipodes, or among far sites. */
export function placesOf(seed, most) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(count * random());
  const layouts = Object.values(LAYOUTS);
  const layout = () =>
    layouts[below(layouts.length)](1 + below(most), CENTIMETRE * 10 ** ([0, 0, 4, 8.5][below(4)] * random()), random);
  const near = below(4) === 0 ? [...layout(), ...layout().map(([x, y, z]) => [z, x, y])] : layout();
  const far = [[], [], near.slice(0, 4).map(negate), randomDirections(1, seed), randomDirections(5, seed)][below(5)];
  return [...near, ...far];
}

export const places = (most) => fc.noBias(seeds.map((seed) => placesOf(seed, most)));
