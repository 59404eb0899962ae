import { describe, expect, it } from 'vitest';
import { parseScene } from '../scene/parse.ts';
import { solverOf } from '../scene/solve.ts';
import { Workspace } from '../scene/solver.ts';
import { plainText } from '../stage/lab/phrase.ts';
import { flattenFigure } from '../stage/picture/figure.ts';
import { PALETTES } from '../stage/picture/palette.ts';
import { LABS, loadLab } from './labs.ts';

const labs = await Promise.all(Object.keys(LABS).map(async (name) => [name, await loadLab(name)]));
const BROKEN_TEXT = /undefined|NaN|Infinity|\[object/;

/** About 40 steps spread over the timeline, with the first few and the last. */
const someSteps = (count) =>
  [...Array(count).keys()].filter((step) => step < 8 || step % Math.ceil(count / 32) === 0 || step === count - 1);

describe.each(labs)('the %s lab', (name, lab) => {
  it.each(lab.presets)('draws and tells the steps of $id, with every layer on', ({ scene: input }) => {
    const scene = parseScene(input);
    const result = structuredClone(solverOf(name).analyse(scene, new Workspace(true)));
    const layers = Object.fromEntries(lab.layers.map(({ id }) => [id, true]));
    const show = lab.show({ scene, result, layers, dials: { ...lab.dials, ...scene.view?.dials } });
    const { stepTimes, duration } = show.timeline;
    expect(stepTimes).toEqual(stepTimes.toSorted((a, b) => a - b));
    expect(stepTimes.at(-1)).toBe(duration);
    expect(show.facts.join()).not.toMatch(BROKEN_TEXT);

    const checked = new Set();
    for (const step of someSteps(stepTimes.length)) {
      const playhead = { time: stepTimes[step], step };
      const { line, sentence } = show.narrate(playhead);
      expect(show.pseudocode.map(({ id }) => id)).toContain(line);
      expect(plainText(sentence)).not.toMatch(BROKEN_TEXT);
      for (const picture of show.pictures) {
        const { drawn, labels, handles } = flattenFigure(picture.draw(playhead));
        expect([...labels, ...handles].every(({ at }) => at.every(Number.isFinite))).toBe(true);
        for (const { mark } of drawn.filter(({ mark }) => mark.items && !checked.has(mark))) {
          checked.add(mark);
          expect(mark.items.flat(2).every(Number.isFinite)).toBe(true);
          expect([mark.ink].flat().every((ink) => ink in PALETTES.light)).toBe(true);
          const subject = mark.about && { kind: mark.about.kind, id: mark.about.ids?.[0] ?? 0 };
          if (subject) expect(plainText(show.describe(subject, playhead))).not.toMatch(BROKEN_TEXT);
        }
      }
    }
  });
});
