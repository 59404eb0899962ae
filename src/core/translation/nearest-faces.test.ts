import { expect, it } from 'vitest';
import { blockingsOf, sheet, solid } from '../../testing/assemblies.ts';
import { scatterObjects } from './scatter.ts';

it.each([1, 2, 3])('keeps every relation through a sweep of many stretches, in dimension %i', (dimension) => {
  const objects = scatterObjects(dimension, dimension === 3 ? 300 : 1500, 4, 5).map((points) =>
    dimension === 3 ? solid(points) : sheet(points),
  );
  const [swept, all] = ['auto', 'general'].map((method) => blockingsOf(objects, [0.2, -0.3, 1], method));
  expect([swept, all].map(({ sweep }) => Boolean(sweep))).toEqual([true, false]);
  const below = objects.map((_, upper) => swept.relation.lowersOf(upper));
  const reached = below.map((lowers) => {
    const found = new Set(lowers);
    for (const each of found) for (const lower of below[each]) found.add(lower);
    return found;
  });
  expect(all.pairs.filter(([upper, lower]) => !reached[upper].has(lower))).toEqual([]);
  const known = new Set(all.pairs.map(String));
  expect(swept.pairs.filter((pair) => !known.has(String(pair)))).toEqual([]);
});
