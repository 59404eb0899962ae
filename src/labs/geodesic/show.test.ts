import { expect, it } from 'vitest';
import { sum } from '../../core/math/lists.ts';
import { areaVector, distance, length } from '../../core/math/vec3.ts';
import { parseScene } from '../../scene/parse.ts';
import { geodesicSolver } from '../../scene/geodesic/solver.ts';
import { Workspace } from '../../scene/solver.ts';
import { flattenFigure } from '../../stage/picture/figure.ts';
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

const LARGE = {
  version: 1,
  lab: 'geodesic',
  shape: { preset: 'random', n: 200 },
  source: [0, -1, 0],
  targets: [[1, 1, 0]],
};

function shown(scene, workspace) {
  const result = geodesicSolver.analyse(scene, workspace);
  const { pictures, timeline } = show({
    scene,
    result,
    layers: { ridges: true },
    dials: { view: 0, unfold: 1, face: 0 },
  });
  const figuresAt = (share) =>
    pictures.map(({ draw }) => flattenFigure(draw({ time: share * timeline.duration, step: 0 })));
  return { result, figuresAt };
}

const marksOf = ({ drawn }, isWanted) => drawn.map(({ mark }) => mark).filter(isWanted);
const areaOf = (marks) => sum(marks.flatMap(({ items }) => items.map((polygon) => length(areaVector(polygon)) / 2)));

it('puts off only the slices and steps while the source is dragged', () => {
  const workspace = new Workspace(true);
  const scene = parseScene(LARGE);
  const before = shown(scene, workspace);
  const [handle] = before.figuresAt(1)[0].handles;
  const moved = handle.move([0.6, 0, 0.8]);
  const dragged = shown({ ...scene, ...moved, ...handle.hurried }, workspace);
  const released = shown({ ...scene, ...handle.hurried, ...moved }, workspace);
  expect([dragged, released].map(({ result }) => !!result.spread.drawn)).toEqual([false, true]);
  expect(dragged.result.surface).toBe(before.result.surface);
  expect(geodesicSolver.answer(scene, dragged.result)).toEqual(geodesicSolver.answer(scene, released.result));

  // The slices draw both banks of each ridge.
  const [once, twice] = [dragged, released].map(({ figuresAt }) => {
    const [{ items }] = marksOf(figuresAt(1)[0], ({ ink }) => ink === 'wrong');
    return sum(items.flatMap((line) => line.slice(1).map((point, k) => distance(point, line[k]))));
  });
  expect(twice / once).toBeCloseTo(2, 5);

  const [sketch, whole] = [dragged, released].map(({ figuresAt }) => figuresAt(1)[1]);
  const areas = [sketch, whole].map((figure) => areaOf(marksOf(figure, ({ kind }) => kind === 'faces')));
  expect(areas[0]).toBeCloseTo(areas[1], 8);
  const targets = [sketch, whole].map(({ labels }) => labels.find(({ text }) => text === 'target').at);
  expect(distance(...targets)).toBeLessThan(1e-8);
  expect(before.figuresAt(0.5)[0].handles[0].hurried).toBeUndefined();
});

it('colours what the wave has passed, and builds little of it anew in each frame', () => {
  const { figuresAt } = shown(parseScene(LARGE), new Workspace(true));
  const isDecal = ({ finish }) => finish === 'decal';
  const [first, second] = [0.9, 0.901].map((share) => marksOf(figuresAt(share)[0], () => true));
  const countIn = (marks) => sum(marks.map(({ items }) => items.length));
  expect(countIn(second.filter((mark) => !first.includes(mark)))).toBeLessThan(countIn(second) / 4);
  // Laid flat, the wave is a disc until it meets a ridge.
  const flat = figuresAt(0.02)[1];
  const [front] = marksOf(flat, ({ width }) => width === 3.5);
  const perimeter = sum(front.items.map((ends) => distance(...ends)));
  expect((4 * Math.PI * areaOf(marksOf(flat, isDecal))) / perimeter ** 2).toBeCloseTo(1, 2);
  const [nearlyAll, all] = [0.9999, 1].map((share) => figuresAt(share)[0]);
  expect(areaOf(marksOf(nearlyAll, isDecal))).toBeCloseTo(areaOf(marksOf(all, ({ kind }) => kind === 'faces')), 4);
});
