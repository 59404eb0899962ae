import { expect, it } from 'vitest';
import { range } from '../math/lists.ts';
import { BestPlaces } from './best-places.ts';
import { Tally } from './tally.ts';

const UP = [0, 0, 1];

it('stops keeping ties before they fill the memory, and still takes a better place', () => {
  const patches = range(1000).map((owner) => ({ owner, sign: 1, centres: [UP] }));
  const tally = new Tally(patches, Array(patches.length).fill(1));
  const best = new BestPlaces(tally, 'sets', () => false);
  for (const patch of patches.keys()) tally.enter(patch);
  for (const patch of patches.keys()) {
    tally.leave(patch);
    best.consider(() => UP, UP);
    tally.enter(patch);
  }
  expect([best.isFull, best.byOwners.size < patches.length]).toEqual([true, true]);
  best.consider(() => UP, UP);
  expect([best.isFull, best.weight, best.byOwners.size]).toEqual([false, 1000, 1]);
});
