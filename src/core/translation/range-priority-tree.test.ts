import { expect, it } from 'vitest';
import { range } from '../math/lists.ts';
import { seededRandom } from '../math/random.ts';
import { RangePriorityTree } from './range-priority-tree.ts';

it('finds what a scan finds, each time that it is loaded', () => {
  const random = seededRandom(1);
  const whole = () => Math.floor(20 * random());
  const tree = new RangePriorityTree(300);
  for (const count of [300, 1, 32, 31, 64, 170]) {
    const [lefts, rights, keys] = range(3).map(() => new Float64Array(count).map(whole));
    tree.load(lefts, rights, keys, count);
    const isOn = range(count).map(() => false);
    for (let turn = 0; turn < 200; turn++) {
      const item = Math.floor(count * random());
      tree.set(item, Number((isOn[item] = !isOn[item])));
      const [left, right, key] = range(3).map(whole);
      const [prefix, rank] = [tree.prefixOf(left), tree.rankOf(key)];
      const fits = range(count).filter((k) => {
        const each = tree.byKey[k];
        return isOn[each] && lefts[each] <= left && rights[each] >= right;
      });
      expect([
        rank,
        tree.holdsAny(prefix, right),
        tree.find(prefix, right, rank, 1),
        tree.find(prefix, right, rank - 1, -1),
      ]).toEqual([
        keys.filter((each) => each < key).length,
        fits.length > 0,
        fits.find((k) => k >= rank) ?? -1,
        fits.findLast((k) => k < rank) ?? -1,
      ]);
    }
  }
});
