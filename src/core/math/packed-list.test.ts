import { expect, it } from 'vitest';
import { range } from './lists.ts';
import { LONG, packed, packedList, packingOf } from './packed-list.ts';

const LISTS = {
  points: (k) => [k, -k / 3, 1e300],
  'ragged lists': (k) => range(k % 5).map((j) => [j, k]),
  records: (k) => ({ id: k, ring: range(k % 4), name: `n${k % 7}`, at: k % 2 ? [k, 0, 0] : undefined }),
  words: (k) => ['a', 'b', undefined][k % 3],
  'unlike objects': (k) => (k % 2 ? { a: k } : { b: [k] }),
};

it.each(Object.keys(LISTS))('a packed list of %s reads as the plain one does', (kind) => {
  const plain = range(LONG + 3).map(LISTS[kind]);
  const list = packedList(structuredClone(packed(plain)), plain.length);
  expect(packingOf(list)).toBeDefined();
  expect(Array.isArray(list)).toBe(true);
  expect([...list]).toEqual(plain);
  expect(list.map((entry) => entry).slice(-4)).toEqual(plain.slice(-4));
  expect(JSON.stringify(list)).toBe(JSON.stringify(plain));
  expect([list[-1], list[plain.length], list.at(-1)]).toEqual([undefined, undefined, plain.at(-1)]);
  expect(list[7]).toBe(list[7]);
  expect(() => (list[0] = 1)).toThrow(TypeError);
});
