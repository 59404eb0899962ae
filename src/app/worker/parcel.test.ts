import { expect, it } from 'vitest';
import { range } from '../../core/math/lists.ts';
import { LONG, packingOf } from '../../core/math/packed-list.ts';
import { ahead } from '../../stage/picture/ahead.ts';
import { isLarge, unwrap, wrap } from './parcel.ts';
import { adoptPrebuilt, collectPrebuilt } from './prebuilt.ts';

function send(value, form = 'packed') {
  const [parcel, transfer] = wrap(value);
  return unwrap(structuredClone(parcel, { transfer }), form);
}

const points = range(LONG).map((k) => [k, 1, 2]);

it('carries long lists packed, keeps what is shared, and leaves the sender its own', () => {
  const solid = { points, numbers: new Float64Array(60_000).fill(3) };
  const value = { solid, parts: [{ solid }, { points }], note: 'text' };
  const arrived = send(value);
  expect(packingOf(arrived.solid.points)).toBeDefined();
  expect(arrived.parts[0].solid).toBe(arrived.solid);
  expect(arrived.parts[1].points).toBe(arrived.solid.points);
  expect([solid.points, solid.numbers.length]).toEqual([points, 60_000]);
  const back = send(arrived, 'plain');
  expect(packingOf(back.solid.points)).toBeUndefined();
  expect(back).toEqual(value);
  expect(arrived.solid.points[5]).toEqual([5, 1, 2]);
});

it('takes neither a short list nor a trace for large', () => {
  expect(isLarge({ points: points.slice(1), trace: { steps: points, total: 1 } })).toBe(false);
  expect(isLarge({ slides: [{ scene: { objects: [{ points }] } }] })).toBe(true);
});

it('sends what was built ahead once for each copy of its object that the page gets', () => {
  const solid = {};
  const first = { model: { solid } };
  ahead('look', solid, [1], () => points);
  const onPage = send(first);
  adoptPrebuilt(onPage, send(collectPrebuilt(first)));
  expect(ahead('look', onPage.model.solid, [1], () => [])[9]).toEqual([9, 1, 2]);
  expect(ahead('look', onPage.model.solid, [2], () => [])).toEqual([]);
  expect(collectPrebuilt({ ...first })).toEqual([]);
  expect(collectPrebuilt({ model: { solid } })).toMatchObject([{ name: 'look', path: ['model', 'solid'] }]);
});

it('carries a long list of different names, by themselves or in records', () => {
  const names = Array.from({ length: 5000 }, (_, k) => `Place ${k}`);
  const value = { names, late: names.map((name, k) => (k < 500 ? '' : name)), labels: names.map((text) => ({ text })) };
  expect(unwrap(structuredClone(wrap(value)[0]), 'plain')).toEqual(value);
});
