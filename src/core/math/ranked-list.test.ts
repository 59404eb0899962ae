import { expect, it } from 'vitest';
import { range } from './lists.ts';
import { seededRandom } from './random.ts';
import { RankedList } from './ranked-list.ts';

it('behaves as an array does', () => {
  const random = seededRandom(1);
  const [list, array, free] = [new RankedList(60), [], range(60)];
  for (let turn = 0; turn < 500; turn++) {
    const place = Math.floor(random() * array.length);
    if (array.length === 0 || (free.length > 0 && random() < 0.6)) {
      array.splice(place, 0, free.pop());
      list.insert(place, array[place]);
    } else {
      free.push(...array.splice(place, 1));
      list.removeAt(place);
    }
    expect(range(array.length + 2).map((k) => list.at(k - 1))).toEqual([undefined, ...array, undefined]);
    expect(array.map((item) => list.placeOf(item))).toEqual(range(array.length));
    expect(list.countLeading((item) => array.indexOf(item) < place)).toBe(place);
  }
});
