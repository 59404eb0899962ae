import { expect, it } from 'vitest';
import { box, cell } from '../../testing/boxes.ts';
import { hullsOf } from '../../testing/meshes.ts';
import { parseScene } from '../parse.ts';
import { solve } from '../solve.ts';
import { Workspace } from '../solver.ts';
import { translationSolver } from './solver.ts';

const UP = [0, 0, 1];
const sceneOf = (fields) => ({ version: 1, lab: 'translation', direction: UP, ...fields });

// prettier-ignore
const STACK = [
  { segment: [[-1, 0, 0], [1, 0, 0]] },
  { polygon: [[[-2, -2, 1], [2, -2, 1], [2, 2, 1], [-2, 2, 1]]] },
  { points: box([-1, -1, 2], [1, 1, 3]) },
  hullsOf([box([-1, -1, 3], [1, 1, 4])]),
];

it.each([
  ['auto', 'sweep'],
  ['general', 'general'],
])('orders objects of every form by the %s method', (method, used) => {
  const answer = solve(sceneOf({ objects: STACK, method }));
  expect(answer).toMatchObject({ order: [3, 2, 1, 0], method: used, c: 3 });
  expect(answer.warnings).toBeUndefined();
});

it('reports the sweep only to someone who watches', () => {
  const [watched, quiet] = [true, false].map((isWatched) =>
    translationSolver.analyse(parseScene(sceneOf({ objects: STACK })), new Workspace(isWatched)),
  );
  expect(watched.detail.sweep.byNearest).toBeGreaterThan(0);
  expect([quiet.detail, quiet.trace.total, quiet.pairs]).toEqual([undefined, 0, watched.pairs]);
});

it.each(['segments', 'faces', 'polyhedra'])('scatters %s', (kind) => {
  const answer = solve(sceneOf({ random: { kind, n: 27, c: 4 }, direction: [0.2, -0.3, 1] }));
  expect(answer).toMatchObject({ method: 'sweep', c: 4, objectCount: 27 });
});

it('splits an assembly of touching cubes into its bodies, welded or not', () => {
  const { vertices, faces } = hullsOf(
    [
      [0, 0, 0],
      [0, 0, 1],
      [1, 0, 0],
      [1, 1, 1],
    ].map(cell),
  );
  const soup = {
    vertices: faces.flat().map((vertex) => vertices[vertex]),
    faces: faces.map((_, k) => [3 * k, 3 * k + 1, 3 * k + 2]),
  };
  for (const assembly of [{ vertices, faces }, soup]) {
    expect(solve(sceneOf({ assembly }))).toEqual({
      order: [1, 2, 3, 0],
      method: 'sweep',
      c: 3,
      objectCount: 4,
      relations: 1,
    });
  }
});

it('names objects that pass through each other', () => {
  const objects = [5, 0, 0.5].map((x) => ({ points: cell([x, 0, 0]) }));
  expect(solve(sceneOf({ objects })).warnings).toEqual([expect.stringContaining('each other: 1 and 2.')]);
});

it('takes the general path for many orientations', () => {
  expect(solve(sceneOf({ objects: [{ preset: 'random' }] }))).toMatchObject({ method: 'general', c: 84, order: [0] });
});
