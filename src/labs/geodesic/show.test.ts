import { expect, it } from 'vitest';
import { parseScene } from '../../scene/parse.ts';
import { forAll, seeds } from '../../testing/arbitraries.ts';
import { roughScenes, solved } from '../../testing/geodesic-scenes.ts';
import { show } from './show.ts';
import { SECOND_VIEWS } from './showing.ts';

const isFinite = (value) =>
  typeof value === 'number'
    ? Number.isFinite(value)
    : Object.values(typeof value === 'object' ? (value ?? {}) : {}).every(isFinite);

it('gives the same answer when watched, and can draw it, wherever the points are typed', () => {
  forAll([roughScenes, seeds], 10, (rough, seed) => {
    const view = seed % SECOND_VIEWS.length;
    const fields = { ...rough, store: SECOND_VIEWS[view] === 'tree' ? 'compact' : 'slices' };
    const { result, answer } = solved(fields, true);
    expect(JSON.stringify(answer)).toBe(JSON.stringify(solved(fields).answer));

    const scene = parseScene({ version: 1, lab: 'geodesic', ...fields });
    const layers = { ridges: true, contours: false, farthest: true };
    const { pictures, timeline } = show({ scene, result, layers, dials: { view, unfold: 0.5, face: 0 } });
    const { stepTimes } = timeline;
    expect(stepTimes).toEqual(stepTimes.toSorted((a, b) => a - b));
    for (const step of [2, stepTimes.length - 1])
      expect(isFinite(pictures.map((picture) => picture.draw({ time: stepTimes[step], step })))).toBe(true);
  });
});
