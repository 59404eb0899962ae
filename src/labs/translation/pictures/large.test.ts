import { expect, it } from 'vitest';
import { range } from '../../../core/math/lists.ts';
import { parseScene } from '../../../scene/parse.ts';
import { Workspace } from '../../../scene/solver.ts';
import { translationSolver } from '../../../scene/translation/solver.ts';
import { flattenFigure } from '../../../stage/picture/figure.ts';
import { show } from '../show.ts';

const SIDE = 66;
const TRIANGLES = 2 * (SIDE - 1) ** 2;

/** A bowl, no two of whose triangles are in one plane. */
const bowl = (height) => ({
  vertices: range(SIDE ** 2).map((k) => {
    const [x, y] = [(k % SIDE) / SIDE, Math.floor(k / SIDE) / SIDE];
    return [x, y, height + 0.3 * (x * x + x * y + y * y)];
  }),
  faces: range(SIDE * (SIDE - 1))
    .filter((k) => k % SIDE < SIDE - 1)
    .flatMap((k) => [
      [k, k + 1, k + SIDE],
      [k + 1, k + SIDE + 1, k + SIDE],
    ]),
});

const objects = [
  bowl(0),
  {
    polygon: [
      [
        [2, 0, 0],
        [3, 0, 0],
        [3, 1, 0],
      ],
    ],
  },
];
const scene = parseScene({ version: 1, lab: 'translation', objects, direction: [0, 0, 1], extra: 'painting' });
const result = translationSolver.analyse(scene, new Workspace(true));
const showIn = (mode) => show({ scene, result, layers: {}, dials: { mode, tried: -1 } });
const surfacesOf = (picture, step) =>
  flattenFigure(picture.draw({ time: step, step }))
    .drawn.map(({ mark }) => mark)
    .filter(({ kind }) => kind === 'faces');

it('draws a large object by one mark, which outlives the picture', () => {
  const [first, second] = [0, 0].map((mode) =>
    surfacesOf(showIn(mode).pictures[0], 0).find(({ items }) => items.length === TRIANGLES),
  );
  expect(new Set(first.about.ids)).toEqual(new Set([0]));
  expect(second).toBe(first);
});

it('paints many faces several at a step, and all of them by the last', () => {
  const { pictures, timeline } = showIn(4);
  const paintedAt = (step) => surfacesOf(pictures[1], step).reduce((total, { items }) => total + items.length, 0);
  expect(timeline.stepTimes.length).toBe(Math.ceil((TRIANGLES + 1) / 3));
  // The small triangle has three strokes round it.
  expect(paintedAt(timeline.stepTimes.length - 1)).toBe(TRIANGLES + 4);
  expect(paintedAt(1001) - paintedAt(1000)).toBe(3);
});
