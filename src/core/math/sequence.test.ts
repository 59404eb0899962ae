import { expect, it } from 'vitest';
import { seededRandom } from './random.ts';
import { countPassing, itemAt, itemsOf, replaceRun } from './sequence.ts';

it.each([1, 2, 3])('does what an array does, through growth and long deletions (seed %i)', (seed) => {
  const random = seededRandom(seed);
  const plain = [];
  let list = [];
  for (let step = 1; step <= 8000; step++) {
    const from = Math.floor(random() ** seed * (plain.length + 1));
    const to = Math.min(plain.length, from + (step % 3000 === 0 ? 1500 : random() < 0.1 ? 2 : 0));
    plain.splice(from, to - from, step);
    list = replaceRun(list, from, to, step, { steps: 0 });
    if (step % 250 !== 0) continue;
    expect(itemsOf(list).join()).toBe(plain.join());
    expect(plain.map((_, k) => itemAt(list, k)).join()).toBe(plain.join());
    const places = new Map(plain.map((item, k) => [item, k]));
    for (const place of [0, from, plain.length >> 1, plain.length])
      expect(countPassing(list, (item) => places.get(item) < place)).toBe(place);
  }
});

it('takes a bounded number of steps where an array would shift everything', () => {
  const tally = { steps: 0 };
  let list = [];
  for (let item = 0; item < 50_000; item++) list = replaceRun(list, 0, 0, item, tally);
  expect(tally.steps / list.length).toBeLessThan(128);
});
