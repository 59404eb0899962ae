import { describe, expect, it } from 'vitest';
import { sample } from '../testing/samples.ts';
import * as library from './library.ts';
import { MAX_STEPS, Workspace } from './solver.ts';

const { InputError, readShape, solve } = library;
const extreme = (fields) => ({ version: 1, lab: 'extreme', shape: { preset: 'cube' }, ...fields });

it('exports only what it means to keep', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'convexHull',
    'extremeVertices',
    'loadShape',
    'readShape',
    'shortestPaths',
    'solve',
    'sphericalVoronoi',
  ]);
});

it.each([
  [null, /must be a JSON object/],
  [{ lab: 'extreme' }, /no version/],
  [extreme({ version: 2 }), /version is 2/],
  [extreme({ lab: 'toString' }), /lab is "toString"/],
  [extreme({ rotation: [] }), /unknown field "rotation"/],
  [extreme({ down: [0, 0, 0] }), /down is the zero vector/],
  [
    extreme({
      rotations: [
        [1, 0, 0],
        [1, 'x', 0],
      ],
    }),
    /rotations\[1\] has "x" for y/,
  ],
  [extreme({ rotations: [[1e300, 0, 0]] }), /rotations\[0\] turns by more/],
  [extreme({ rotations: [[1, 0, 0]], curve: { poses: [[1, 0, 0]] } }), /curve takes the place/],
  [extreme({ method: 'fast' }), /method is "fast", but must be one of normal-fan, voronoi/],
  [extreme({ shape: undefined }), /shape must be an object with one of/],
  [extreme({ shape: { preset: 'ball' } }), /shape.preset is "ball"/],
  [extreme({ shape: { preset: 'prism', n: 2 } }), /shape.n must be at least 3, not 2/],
  [extreme({ shape: { points: [] } }), /shape.points is empty/],
  [
    extreme({
      shape: {
        points: [
          [0, 0, 0],
          [1, 0, 0],
          [0, 1, 0],
        ],
      },
    }),
    /one plane/,
  ],
  [extreme({ shape: { vertices: [[0, 0, 0]], faces: [[0, 0, 3]] } }), /shape.faces\[0\] names vertex 3/],
  [extreme({ shape: { vertices: [[0, 0, 0]] } }), /shape.faces must be a list/],
  [extreme({ shape: { file: 'part.stl' } }), /only the command line/],
  [{ version: 1, lab: 'voronoi', sites: [] }, /sites is empty/],
  [{ version: 1, lab: 'voronoi' }, /exactly one of sites/],
  [
    {
      version: 1,
      lab: 'voronoi',
      sites: [
        [1, 0, 0],
        [0, 0, 0],
      ],
    },
    /sites\[1\] is the zero vector/,
  ],
  [{ version: 1, lab: 'voronoi', sites: [[1, 0, 0]], queries: [[0, null, 1]] }, /queries\[0\] has null for y/],
  [{ version: 1, lab: 'hull', points: [] }, /points is empty/],
  [
    {
      version: 1,
      lab: 'hull',
      points: [
        [1, 0, 0],
        [1, 0],
      ],
    },
    /points\[1\] must be three numbers/,
  ],
])('names the fault in %j', (scene, message) => {
  expect(() => solve(scene)).toThrow(InputError);
  expect(() => solve(scene)).toThrow(message);
});

describe('the extreme answer', () => {
  it('rests for one unit of time without rotations', () => {
    expect(solve(extreme({}))).toEqual({
      sequence: [{ from: 0, to: 1, vertices: [0, 2, 4, 6] }],
      nearestFaceMisses: 0,
    });
  });

  it("indexes a mesh's own vertices, skips those unused, and says that it took the hull", () => {
    const { shape } = readShape(sample('bracket.obj'), 'bracket.obj');
    const answer = solve(extreme({ shape: { ...shape, vertices: [...shape.vertices, [9, 9, 9]] }, down: [1, 2, 3] }));
    expect(answer.sequence[0].vertices).toEqual([10]);
    expect(answer.warnings).toEqual([expect.stringMatching(/hull: 10 of its 13/)]);
  });

  it("nests EV by region for Kim's method", () => {
    const { regions, mistakes } = solve(extreme({ method: 'voronoi', rotations: [[1.2, 0, 0]] }));
    expect(regions.map(({ face, extremes }) => [face.toSorted(), extremes])).toEqual([
      [
        [0, 2, 4, 6],
        [
          [0, 2, 4, 6],
          [0, 4],
        ],
      ],
      [[0, 1, 4, 5], [[0, 4]]],
    ]);
    expect(mistakes).toEqual([]);
  });

  it("gives the right vertices beside Kim's where a stretch defeats it", () => {
    const scene = extreme({
      shape: { preset: 'random', n: 12, seed: 18 },
      stretch: [2.2, 1, 0.6],
      rotations: [
        [4, 2, 4],
        [0, 6, 0],
      ],
    });
    const { mistakes, warnings } = solve({ ...scene, method: 'voronoi' });
    const middle = (mistakes[0].from + mistakes[0].to) / 2;
    expect(solve(scene).sequence.find(({ to }) => to > middle).vertices).toEqual(mistakes[0].extreme);
    expect(warnings).toEqual([expect.stringMatching(/Lemma 1 fails/)]);
  });
});

describe('a workspace', () => {
  it('redoes a stage only for new inputs', () => {
    const stages = [];
    const workspace = new Workspace(true, (stage) => stages.push(stage));
    expect([1, 1, 2].map((input) => workspace.stage('Doubling', [input], () => 2 * input))).toEqual([2, 2, 4]);
    expect(stages).toEqual(['Doubling', 'Doubling']);
  });

  it('caps a trace but counts all of it', () => {
    const [trace, listen] = new Workspace(true).trace();
    for (let step = 0; step < MAX_STEPS + 5; step++) listen(step);
    expect([trace.steps.length, trace.total]).toEqual([MAX_STEPS, MAX_STEPS + 5]);
  });
});
