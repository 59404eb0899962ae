import { expect, it } from 'vitest';
import { range } from '../math/lists.ts';
import { seededRandom } from '../math/random.ts';
import { boxesMeet } from './box-index.ts';
import { crowdedBoxes } from './crowded-boxes.ts';

it.each([0.02, 0.1, 0.9])('marks every box that overlaps another, at size %d', (size) => {
  const random = seededRandom(3);
  const boxes = range(600).map(() => {
    const min = range(3).map(random);
    return { min, max: min.map((low) => low + size * random()) };
  });
  const flat = new Float64Array(boxes.flatMap(({ min, max }) => [...min, ...max]));
  const marks = [...crowdedBoxes(flat, new Int32Array(range(600)), 1e-3)];
  const truth = boxes.map((box) => Number(boxes.some((other) => other !== box && boxesMeet(box, other, -1e-3))));
  expect(truth.filter((isSo, k) => isSo && !marks[k])).toEqual([]);
  if (size < 0.5) expect(marks).toEqual(truth);
});
