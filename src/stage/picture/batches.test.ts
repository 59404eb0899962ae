import { expect, it } from 'vitest';
import { range } from '../../core/math/lists.ts';
import { randomDirections, seededRandom } from '../../core/math/random.ts';
import { distance, flatten } from '../../core/math/vec3.ts';
import { inBatches } from './batches.ts';
import { arc } from './marks.ts';
import { arcsBetween } from './path-writer.ts';

it('draws just the items that are there at each step, and builds few of them anew', () => {
  const random = seededRandom(1);
  const born = range(1000).map(() => Math.floor(600 * random()));
  const dies = born.map((step) => (random() < 0.5 ? Infinity : step + 1 + Math.floor(300 * random())));
  let built = 0;
  const marksAt = inBatches({ born, dies }, (items) => ((built += items.length), items));
  for (const step of [...range(700), 300, 0])
    expect(marksAt(step).toSorted((a, b) => a - b)).toEqual(
      range(1000).filter((k) => born[k] <= step && step < dies[k]),
    );
  expect(built / 700).toBeLessThan(60);
});

it('writes the same arcs into a typed array as one by one', () => {
  const points = [[1, 0, 0], [Math.cos(0.01), Math.sin(0.01), 0], ...randomDirections(60, 1)];
  arcsBetween(flatten(points), range(points.length)).forEach((path, k) => {
    const wanted = arc(points[2 * k], points[2 * k + 1]);
    expect(path).toHaveLength(wanted.length);
    expect(Math.max(...path.map((point, at) => distance(point, wanted[at])))).toBeLessThan(1e-12);
  });
});
