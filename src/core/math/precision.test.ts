import { expect, it } from 'vitest';
import { forAll, gridClouds, namedSolids } from '../../testing/arbitraries.ts';
import { disguises, ROUNDINGS } from '../../testing/disguises.ts';
import { precisionName, precisionOf } from './precision.ts';
import { randomDirections } from './random.ts';
import { COARSEST } from './tolerances.ts';
import { distance, scale } from './vec3.ts';

const CLOUD = randomDirections(50, 1).map((point) => scale(point, 30));

it.each(Object.entries(ROUNDINGS))('recognises %s', (name, round) => {
  expect(precisionName(precisionOf(CLOUD.map((point) => point.map(round))))).toBe(name === 'double' ? 'full' : name);
});

it('bounds how far rounding moved any point, and not by far too much', () => {
  forAll([namedSolids.filter((points) => points.length >= 8), disguises], 300, (points, { placing, rounding }) => {
    const { exactly, place, size } = placing(points);
    const moved = Math.max(...points.map((point) => distance(exactly(point), place(point))));
    const written = points.map(place);
    const { kind, error } = precisionOf(written);
    const largest = Math.max(...written.flat().map(Math.abs));
    const step = rounding.endsWith('digits') ? 10 ** (Math.floor(Math.log10(largest)) + 1 - parseInt(rounding)) : 0;
    if (kind === 'full' && (step > (COARSEST * size) / 2 || written.flat().every(Number.isInteger))) return;
    expect(error).toBeGreaterThanOrEqual(moved);
    expect(error).toBeLessThan(20 * moved + 1e-12 * size);
  });
});

it('takes whole numbers, short decimals and designed lengths as exact', () => {
  forAll([gridClouds], 50, (points) => {
    for (const write of [(part) => 137 * part, (part) => part / 10, (part) => 25.25 * part, (part) => part / 64])
      expect(precisionOf(points.map((point) => point.map(write))).kind).toBe('full');
  });
});

it('finds the one curved corner of a large, mostly round-numbered model', () => {
  const grid = Array.from({ length: 30_000 }, (_, k) => [k % 10, k % 7, 0]);
  expect(precisionName(precisionOf([...grid, ...CLOUD.map((point) => point.map(ROUNDINGS['4 decimals']))]))).toBe(
    '4 decimals',
  );
});
