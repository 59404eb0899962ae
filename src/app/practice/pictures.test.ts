import { expect, it } from 'vitest';
import { randomDirections } from '../../core/math/random.ts';
import { homeCamera } from '../../stage/picture/lens.ts';
import { drawingOf, pixelOn, stageFor } from '../../testing/practice-pictures.ts';
import { everyKind, exerciseFor, wrongChoiceOf } from '../../testing/practice.ts';

const SEEDS = [...Array(Number(process.env.SEEDS ?? 2)).keys()];
const SIZE = { width: 440, height: 700 };

/** All that the pictures draw, as text. It fails on a number or a label that is broken. */
function drawn(pictures) {
  expect(pictures.length).toBeGreaterThan(0);
  const figures = pictures.map((picture) => drawingOf(picture, SIZE).figure);
  for (const { drawn } of figures) expect(drawn.length).toBeGreaterThan(0);
  const text = JSON.stringify(figures, (_, part) =>
    typeof part === 'number' && !Number.isFinite(part) ? 'NaN' : part,
  );
  expect(text.match(/undefined|NaN|\[object/)?.[0]).toBeUndefined();
  return text;
}

/** As the picture first stands, or once it has been turned. */
function isClickable(subject, picture) {
  const home = homeCamera(picture);
  const cameras = [home, ...randomDirections(picture.home ? 8 : 0, 1).map((from) => ({ ...home, from }))];
  return (
    picture.click({ subject })?.guess === subject &&
    cameras.some((camera) => pixelOn(subject, drawingOf(picture, SIZE, camera)))
  );
}

async function checkTracing(task, tracing) {
  const picturesAt = await stageFor(task, tracing);
  tracing.moves.forEach((each, move) => {
    const before = tracing.moves.slice(0, move).map(({ right }) => right);
    const asked = picturesAt({ move, choices: before });
    const hidden = each.choices.filter(
      ({ id }) => !asked.some((picture) => isClickable({ kind: each.kind, id }, picture)),
    );
    expect(hidden, `seed ${task.seed}, move ${move + 1}: not clickable`).toEqual([]);
    const verdicts = [each.right, wrongChoiceOf(each).id].map((id) => picturesAt({ move, choices: [...before, id] }));
    expect(new Set([asked, ...verdicts].map(drawn)).size, 'each verdict shows in the picture').toBe(3);
  });
}

async function checkConstruction(task, construction) {
  for (const fields of [undefined, construction.model]) {
    const picturesAt = await stageFor(task, construction, fields);
    drawn(picturesAt());
    drawn(picturesAt({ isChecked: true }));
    const handles = picturesAt().flatMap((picture) => drawingOf(picture, SIZE).figure.handles);
    expect(handles.length).toBeGreaterThan(0);
    const dead = handles.filter(({ move, at }) => !construction.free.some((field) => field in move(at)));
    expect(dead.map(({ name }) => name)).toEqual([]);
  }
}

it.each(await everyKind())(
  '$lab/$kind is drawn before and after each verdict, and can be answered there',
  async (kind) => {
    for (const seed of SEEDS) {
      const task = { ...kind, seed };
      const exercise = await exerciseFor(task);
      await (exercise.type === 'trace' ? checkTracing : checkConstruction)(task, exercise);
    }
  },
);
