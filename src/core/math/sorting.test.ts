import { expect, it } from 'vitest';
import { range } from './lists.ts';
import { seededRandom } from './random.ts';
import { sortedIndices } from './sorting.ts';

it('sorts keys that are equal, clustered or far apart, and keeps equal ones in order', () => {
  const random = seededRandom(1);
  const whole = (below) => Math.floor(below * random());
  for (const keyOf of [() => 7, () => whole(5), () => whole(9) + 1e-9 * whole(40), () => 2 ** -whole(900)]) {
    const keys = range(2000).map(keyOf);
    expect([...sortedIndices(keys)]).toEqual(range(2000).sort((a, b) => keys[a] - keys[b]));
  }
});
