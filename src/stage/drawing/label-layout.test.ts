import { expect, it } from 'vitest';
import { randomDirections } from '../../core/math/random.ts';
import { flattenFigure } from '../picture/figure.ts';
import { Lens } from '../picture/lens.ts';
import { label } from '../picture/marks.ts';
import { layOutLabels } from './label-layout.ts';

const LENS = new Lens({ from: [0, 0, 1], zoom: 1, target: [0, 0, 0] }, { content: 1 }, 300, 300);

it('puts no label on another, or on a point that one names', () => {
  const points = randomDirections(40, 3);
  const placed = layOutLabels(flattenFigure(points.map((at, k) => label(at, `p${k + 10}`, { tone: 'quiet' }))), LENS);
  expect(placed.length).toBeGreaterThan(25);
  for (const own of placed) {
    const isWithin = (size) => (other) =>
      other !== own && Math.abs(other.x - own.x) < 1.8 * size && Math.abs(other.y - own.y) < size;
    expect(placed.filter(isWithin(own.fontSize))).toEqual([]);
    expect(points.map((at) => LENS.project(at)).filter(isWithin(own.fontSize / 2))).toEqual([]);
  }
});

it('shrinks a label to its room, and leaves it out once it could not be read', () => {
  const sizeWithin = (within) =>
    layOutLabels(flattenFigure([label([0, 0, 0], '12', { centred: true, within })]), LENS)[0]?.fontSize;
  expect([1, 0.1, 0.05].map(sizeWithin)).toEqual([13, 10, undefined]);
});
