import { describe, expect, it } from 'vitest';
import { InputError } from '../../core/math/input-error.ts';
import { range, sum } from '../../core/math/lists.ts';
import { areaVector, length } from '../../core/math/vec3.ts';
import { listOfFaces } from '../../core/translation/face-table.ts';
import { trianglesOfFace } from '../../core/translation/faces.ts';
import { Relation } from '../../core/translation/relation.ts';
import { box, cell } from '../../testing/boxes.ts';
import { disguise } from '../../testing/disguises.ts';
import { analysed, disguised } from '../../testing/touching-scenes.ts';
import { parseScene } from '../parse.ts';
import { Workspace } from '../solver.ts';
import { translationSolver } from './solver.ts';

const UP = [0, 0, 1];
const CUBE = { points: cell([0, 0, 0]) };

// prettier-ignore
const SCREEN = { vertices: [[-1, 1, 1], [0, 0, 1], [1, 1, 1], [-1, 1, 2], [0, 0, 2], [1, 1, 2]], faces: [[0, 1, 4, 3], [1, 2, 5, 4]] };
// prettier-ignore
const ROOF = { vertices: [[0, -1, 1], [0, 0, 2], [0, 1, 1], [2, -1, 1], [2, 0, 2], [2, 1, 1]], faces: [[0, 1, 4, 3], [1, 2, 5, 4]] };
// prettier-ignore
const STEPPED = [[0, 0], [1, 0], [1, 1], [2, 1], [2, 3], [1, 3], [1, 2], [0, 2]];
const STEPPED_PRISM = {
  vertices: [0, 2].flatMap((x) => STEPPED.map(([y, z]) => [x, y + 1, z + 2])),
  faces: [
    range(8).toReversed(),
    range(8).map((k) => k + 8),
    ...range(8).map((k) => [k, (k + 1) % 8, ((k + 1) % 8) + 8, k + 8]),
  ],
};

// Each case tells whether the second object is in the way of the first. The first is never in the way of the second.
// prettier-ignore
const CASES = [
  ['a segment that meets a cube along a crease', [1, 1, 0], { segment: [[-1, -1, 0], [-1, -1, 1]] }, CUBE, true],
  ['a segment that grazes a crease', [1, -1, 0], { segment: [[-1, 1, 0], [-1, 1, 1]] }, CUBE, false],
  ['a segment that points at a corner', [1, 1, 1], { segment: [[-2, -2, -2], [-1, -1, -1]] }, CUBE, true],
  ['an edge-on polygon along a crease', [1, 1, 0], { polygon: [[[-1, -1, 0], [-1, -1, 1], [-2, -2, 1]]] }, CUBE, true],
  ['a segment under two corners of an edge-on polygon', UP, { segment: [[0, -1, 0], [0, 1, 0]] }, { polygon: [[[0, 0, 1], [1, 0, 2], [0, 0, 3], [-1, 0, 2]]] }, true],
  ['a segment under the ridge of an open mesh', UP, { segment: [[0, 0, 0], [2, 0, 0]] }, ROOF, true],
  ['a segment through the fold of an edge-on mesh', UP, { segment: [[0, -1, 0], [0, 2, 0]] }, SCREEN, true],
  ['a segment that grazes such a fold', UP, { segment: [[-1, 0, 0], [1, 0, 0]] }, SCREEN, false],
  ['a segment through the neck between two steps', UP, { segment: [[0, 2, 0], [2, 2, 0]] }, STEPPED_PRISM, true],
  ['segments whose shadows part at a small angle', UP, { segment: [[0, 0, 0], [9, 0, 0]] }, { segment: [[1, 0, 1], [9, 1, 1]] }, false],
  ['a polygon that rests on another with the corner that asks', UP, { polygon: [[[-9, -9, 0], [9, -9, 0], [9, 9, 0], [-9, 9, 0]]] }, { polygon: [[[3, 0, 0], [-3, -1, 1], [-3, 1, 1]]] }, true],
  ['a segment that leaves the rim of a polygon', [1, 0, 0], { segment: [[1, 2, 3], [-2, -1, 0]] }, { polygon: [[[2, 1, 0], [-1, 1, 3], [2, 1, 3], [5, 1, 0]]] }, true],
  ['sharp solids that share an edge', [0, -1, 0], { points: [[1, 3, 5], [2, 4, 5], [3, 3, 4], [2, 5, 4]] }, { points: [[3, 3, 4], [1, 3, 5], [2, 4, 4], [2, 3, 3], [3, 3, 3]] }, true],
];

describe.each(['auto', 'general'])('by the %s method', (method) => {
  it.each(CASES)('relates %s', (_, direction, first, second, blocks) => {
    const scenes = [
      { fields: { objects: [first, second], direction }, order: [0, 1] },
      ...['float32', '6 decimals'].map((rounding) => disguised([first, second], direction, disguise(5, rounding))),
    ];
    for (const { fields, order } of scenes) {
      const { pairs, warnings } = analysed({ ...fields, method });
      expect(pairs.map((pair) => pair.map((object) => order[object]))).toEqual(blocks ? [[1, 0]] : []);
      expect(warnings).toEqual([]);
    }
  });
});

it('keeps the area of a solid whose turned, concave faces were cut into slivers', () => {
  for (const seed of range(60)) {
    const { fields, factor } = disguised([STEPPED_PRISM], UP, disguise(seed, 'float32'));
    const { faces, frame } = analysed(fields).assembly;
    const areas = listOfFaces(faces)
      .flatMap(trianglesOfFace)
      .map((triangle) => length(areaVector(triangle)) / 2);
    expect(sum(areas) * (frame.unit / factor) ** 2).toBeCloseTo(28, 2);
  }
});

describe('on rounded input', () => {
  const precision = { kind: 'decimals', count: 3, error: 1e-3 };
  const pair = (overlap, height = 1) => ({
    objects: [CUBE, { points: box([1 - overlap, 0, 2], [2, 1, 2 + height]), precision }],
    direction: UP,
  });

  it.each([
    [0.002, [], false],
    [0.007, [], true],
    [0.02, [[1, 0]], false],
  ])('takes an overlap of %d as %j, and warns only if it may be real', (overlap, pairs, warns) => {
    const result = analysed(pair(overlap));
    expect(result).toMatchObject({ pairs, precision });
    expect(result.warnings).toEqual(warns ? [expect.stringMatching(/3 decimals, is too coarse.*: 1 and 0\.$/)] : []);
  });

  it('warns of a sharp corner that shrinking draws back from over another object', () => {
    // prettier-ignore
    const objects = [{ ...CUBE, precision }, { polygon: [[[0.9, 0.5, 2], [9, 0.4, 2], [9, 0.6, 2]]] }];
    expect(analysed({ objects, direction: UP }).warnings).toEqual([expect.stringMatching(/catch: 1 and 0\.$/)]);
  });

  it('names an object that is hardly thicker than the rounding', () => {
    expect(analysed(pair(0.5, 0.005)).warnings).toEqual([expect.stringMatching(/too coarse.*thin.*: 1\.$/)]);
  });

  it('allows for a direction that was rounded with the points, and takes a short one as it stands', () => {
    const objects = [CUBE, { points: cell([1, 0, 19]), precision }];
    expect(analysed({ objects, direction: [0.001, 0, 1.5] }).pairs).toEqual([]);
    expect(analysed({ objects, direction: [0.01, 0, 15] }).pairs).toEqual([[1, 0]]);
  });
});

it('gives no description of a scene that is too crowded for one', () => {
  const objects = range(300).map((z) => ({
    polygon: [
      cell([0, 0, z])
        .filter((corner) => corner[2] === z)
        .slice(1),
    ],
  }));
  const stack = [
    ...objects,
    ...objects.map(({ polygon: [ring] }) => ({ polygon: [ring.map(([x, y, z]) => [x, y, z + 0.5])] })),
  ];
  const { detail, order } = analysed({ objects: stack, direction: UP }, true);
  expect([detail, order.length]).toEqual([undefined, 600]);
});

it('refuses more pairs than a relation may hold', () => {
  const relation = new Relation(3, 1);
  relation.add(0, 1);
  expect(() => relation.add(0, 2)).toThrow(InputError);
});

it.each(['auto', 'general'])('reports its progress by the %s method', (method) => {
  const workspace = new Workspace(false);
  const shares = [];
  workspace.progress = (share) => shares.push(share);
  const scene = { version: 1, lab: 'translation', direction: UP, random: { kind: 'faces', n: 200 }, method };
  translationSolver.analyse(parseScene(scene), workspace);
  expect(Math.max(...shares)).toBeGreaterThan(0.5);
  expect(Math.max(...shares)).toBeLessThanOrEqual(1);
});
