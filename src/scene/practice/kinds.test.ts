import { describe, expect, it } from 'vitest';
import { parseScene } from '../parse.ts';
import { SCHEMAS } from '../schemas.ts';
import { exerciseOf, loadKinds } from './kinds.ts';

const SEEDS = [...Array(Number(process.env.SEEDS ?? 25)).keys()];
const BROKEN_TEXT = /undefined|NaN|Infinity|\[object/;

const labs = await Promise.all(Object.keys(SCHEMAS).map(async (lab) => [lab, await loadKinds(lab)]));

describe.each(labs)('the exercises of %s', (_, kinds) => {
  it('are of three kinds at least, and of both types', () => {
    const types = Object.values(kinds).map((kind) => exerciseOf(kind, 1).type);
    expect(types.length).toBeGreaterThanOrEqual(3);
    expect(new Set(types).size).toBe(2);
  });

  it.each(Object.entries(kinds))('%s differs by seed, and has the answer that it accepts', (_, kind) => {
    const exercises = SEEDS.map((seed) => exerciseOf(kind, seed));
    expect(new Set(exercises.map(({ scene }) => JSON.stringify(scene))).size).toBe(SEEDS.length);
    for (const exercise of exercises) {
      const scene = parseScene(exercise.scene);
      if (exercise.type === 'construct') {
        expect(exercise.judge(scene).holds).toBe(false);
        expect(exercise.judge(parseScene({ ...exercise.scene, ...exercise.model })).holds).toBe(true);
        expect(exercise.free).toEqual(expect.arrayContaining(Object.keys(exercise.model)));
        continue;
      }
      expect(exercise.moves.length).toBeGreaterThan(1);
      for (const { choices, right, why } of exercise.moves) {
        expect(choices.length).toBeGreaterThan(1);
        expect(choices.filter(({ id }) => id === right)).toHaveLength(1);
        for (const { id } of choices) expect(why(id)).not.toMatch(BROKEN_TEXT);
      }
    }
  });
});
