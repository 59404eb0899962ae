import { sameItems } from '../../core/math/lists.ts';
import type { Figure } from './figure.ts';
import { lastOf } from './memo.ts';

/** Item k is there from step `born[k]` until just before `dies[k]`, or for good. */
export interface Lives {
  born: readonly number[];
  dies?: readonly number[];
}

/** The runs of steps that have a batch each. Every length divides the one before. */
const RUNS = [256, 32, 1];
/** No more items than this are one batch, and so are drawn in their order. */
const FEW = 200;

/** The items that are there for all of the run of `length` steps about `step`, and not for all of the run of `longer`. */
export function lastingAt({ born, dies }: Lives, step: number, length: number = 1, longer?: number): number[] {
  const lasts = (item: number, run: number): boolean =>
    born[item] <= step - (step % run) && (!dies || dies[item] >= step - (step % run) + run);
  const items: number[] = [];
  for (let item = 0; item < born.length; item++)
    if (lasts(item, length) && !(longer && lasts(item, longer))) items.push(item);
  return items;
}

/** The marks of items that come and go. Those that last are batched apart, so that a step builds little anew. */
export function inBatches(lives: Lives, marksOf: (items: number[]) => Figure): (step: number) => Figure {
  const batches = (lives.born.length > FEW ? RUNS : [1]).map((length, k, runs) => {
    let last: { items: number[]; marks: Figure } = { items: [], marks: [] };
    const marksFrom = lastOf((step: number): Figure => {
      const items = lastingAt(lives, step, length, runs[k - 1]);
      if (!sameItems(items, last.items)) last = { items, marks: marksOf(items) };
      return last.marks;
    });
    return (step: number): Figure => marksFrom(step - (step % length));
  });
  return (step) => batches.flatMap((marksAt) => marksAt(step));
}
