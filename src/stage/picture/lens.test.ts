import { expect, it } from 'vitest';
import { randomDirections } from '../../core/math/random.ts';
import { Lens } from './lens.ts';

const camera = (from, target = [0, 0, 0]) => ({ from, zoom: 1, target });
const PLANK = [
  [5, 1, 0],
  [9, 1, 0],
  [9, 2, 0],
  [5, 2, 0],
];

it('centres points, and fills the side of the view that binds', () => {
  const lens = new Lens(camera([0, 0, 1]), { content: PLANK }, 1200, 600);
  expect(PLANK.map((corner) => lens.project(corner))).toMatchObject([
    { x: 24, y: 444 },
    { x: 1176, y: 444 },
    { x: 1176, y: 156 },
    { x: 24, y: 156 },
  ]);
});

it('keeps the points in sight however the view is turned, and never enlarges them', () => {
  const framing = { content: PLANK, home: [0, 0, 1] };
  const atHome = new Lens(camera([0, 0, 1]), framing, 1200, 600);
  for (const from of randomDirections(50, 1)) {
    const lens = new Lens(camera(from), framing, 1200, 600);
    expect(lens.pixelsPerUnit).toBeLessThanOrEqual(atHome.pixelsPerUnit);
    for (const { x, y } of PLANK.map((corner) => lens.project(corner)))
      expect(Math.max(Math.abs(x - 600) / 600, Math.abs(y - 300) / 300)).toBeLessThan(1);
  }
});

it("takes a stored camera's target as a shift from the picture's centre", () => {
  const focusFor = (target) =>
    new Lens(camera([0, 0, 1], target), { content: PLANK, centre: [0, 3, 0] }, 600, 600).focus;
  expect([focusFor([0, 3, 0]), focusFor([1, 3, 0])]).toEqual([
    [7, 1.5, 0],
    [8, 1.5, 0],
  ]);
});
