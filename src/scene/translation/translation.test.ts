import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range } from '../../core/math/lists.ts';
import { seededRandom } from '../../core/math/random.ts';
import { add, cross, dot, scale, subtract } from '../../core/math/vec3.ts';
import { solidPoints } from '../../core/polyhedron/solids.ts';
import { scatterObjects } from '../../core/translation/scatter.ts';
import { anyDirection, directions, forAll, gridDirection, listOf, seeds, turned } from '../../testing/arbitraries.ts';
import { parseScene } from '../parse.ts';
import { meshOfShape, shapeOfMesh } from '../shape.ts';
import { solve } from '../solve.ts';
import { Workspace } from '../solver.ts';
import { translationSolver } from './solver.ts';

const UP = [0, 0, 1];
const sceneOf = (objects, direction, more) => ({ version: 1, lab: 'translation', objects, direction, ...more });
// Only a watched solve reports its sweep, which the tests of faces look at.
const analyse = (...args) =>
  translationSolver.analyse(parseScene(sceneOf(...args)), new Workspace('polygon' in args[0][0]));
const box = (min, max) => solidPoints('cube').map((corner) => corner.map((side, axis) => (side > 0 ? max : min)[axis]));
const cell = (at) => box(at, add(at, [1, 1, 1]));

function meshOf(boxes) {
  const parts = boxes.map((points) => shapeOfMesh(meshOfShape({ points }), ''));
  return {
    vertices: parts.flatMap(({ vertices }) => vertices),
    faces: parts.flatMap(({ faces }, k) => faces.map((face) => face.map((vertex) => vertex + 8 * k))),
  };
}

function closure(count, pairs) {
  const reach = range(count).map((upper) =>
    range(count).map((lower) => pairs.some(([a, b]) => a === upper && b === lower)),
  );
  for (const via of range(count))
    for (const from of range(count))
      for (const to of range(count)) reach[from][to] ||= reach[from][via] && reach[via][to];
  return reach.map((row) => row.map(Number).join('')).join(' ');
}

/** By separating axes: whether a convex object moving along the direction passes through another. Touching does not count. */
function passesThrough(moving, still, direction, edges) {
  let [from, to] = [0, Infinity];
  const all = [...edges, direction];
  for (const axis of all.flatMap((a) => all.map((b) => cross(a, b))).filter((each) => dot(each, each) > 1e-18)) {
    const [own, other] = [moving, still].map((points) => points.map((point) => dot(point, axis)));
    const [enter, leave] = [
      Math.min(...other) - Math.max(...own) - 1e-13,
      Math.max(...other) - Math.min(...own) + 1e-13,
    ];
    const speed = dot(direction, axis);
    if (Math.abs(speed) < 1e-12) {
      if (enter > -1e-9 || leave < 1e-9) return false;
    } else {
      from = Math.max(from, Math.min(enter / speed, leave / speed));
      to = Math.min(to, Math.max(enter / speed, leave / speed));
    }
  }
  return to - from > (edges.isSolid ? 1e-9 : 0) && to > 1e-9;
}

const allPairs = (objects, passes) =>
  range(objects.length).flatMap((a) =>
    range(objects.length)
      .filter((b) => a !== b && passes(objects[b], objects[a]))
      .map((b) => [a, b]),
  );
const AXES = Object.assign(
  [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  { isSolid: true },
);

/** Disjoint boxes with whole corners in a small room, so that most of them touch. */
const packedBoxes = seeds.map((seed) => {
  const random = seededRandom(seed);
  const boxes = [];
  for (let tries = 0; tries < 40; tries++) {
    const min = range(3).map(() => Math.floor(4 * random()));
    const max = min.map((low) => low + 1 + Math.floor(3 * random() ** 2));
    if (boxes.every((other) => range(3).some((axis) => max[axis] <= other[0][axis] || other[7][axis] <= min[axis])))
      boxes.push(box(min, max));
  }
  return boxes;
});

describe.each(['auto', 'general'])('by the %s method, the closure is that of all pairs', (method) => {
  const expectClosure = (objects, direction, pairs) => {
    const result = analyse(objects, direction, { method });
    expect(result.warnings).toEqual([]);
    expect(closure(objects.length, result.pairs)).toBe(closure(objects.length, pairs));
    for (const pair of result.pairs) expect(pairs).toContainEqual(pair);
    return result;
  };

  it('for touching boxes, also turned and rounded to float32', () => {
    forAll([packedBoxes, gridDirection(2), anyDirection], 30, (boxes, direction, turn) => {
      const pairs = allPairs(boxes, (moving, still) => passesThrough(moving, still, direction, AXES));
      expect(
        expectClosure(
          boxes.map((points) => ({ points })),
          direction,
          pairs,
        ).method,
      ).toBe(method === 'auto' ? 'sweep' : 'general');
      const noisy = boxes.map((points) => ({ points: turned(points, turn).map((point) => point.map(Math.fround)) }));
      expectClosure(noisy, turned([direction], turn)[0], pairs);
    });
  });

  it('for interlocked solids made of cubes', () => {
    forAll([listOf(fc.nat(5), 14, 14), gridDirection(1)], 30, (owners, direction) => {
      // Alternate cells of a 3 × 3 × 3 block, which touch along edges.
      const cells = range(14).map((k) => cell([(2 * k) % 3, Math.floor((2 * k) / 3) % 3, Math.floor((2 * k) / 9)]));
      const groups = range(6)
        .map((owner) => cells.filter((_, k) => owners[k] === owner))
        .filter((group) => group.length > 0);
      const pairs = allPairs(groups, (moving, still) =>
        moving.some((a) => still.some((b) => passesThrough(a, b, direction, AXES))),
      );
      expectClosure(groups.map(meshOf), direction, pairs);
    });
  });

  it.each([
    [1, 'segment'],
    [2, 'polygon'],
    [3, 'points'],
  ])('for scattered objects of dimension %d', (dimension, form) => {
    forAll([seeds, fc.integer({ min: 3, max: 6 }), anyDirection], 12, (seed, c, direction) => {
      const lists = scatterObjects(dimension, 27, c, seed);
      const edgesOf = (points) =>
        [1, 2, 3, 6].filter((k) => k < points.length).map((k) => subtract(points[k], points[0]));
      const pairs = allPairs(lists, (moving, still) =>
        passesThrough(moving, still, direction, [...edgesOf(moving), ...edgesOf(still)]),
      );
      expect(
        expectClosure(
          lists.map((points) => ({ [form]: form === 'polygon' ? [points] : points })),
          direction,
          pairs,
        ).assembly.c,
      ).toBe(c);
    });
  });

  it('for nested frames, where the nearest-face queries add at most 2n relations', () => {
    forAll([listOf(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.nat(11)), 2, 25)], 40, (sizes) => {
      const frames = sizes.map(([outer, inner], z) => ({ outer, inner: inner < outer ? inner : 0, z }));
      const square = (size, z) =>
        [
          [-1, -1],
          [1, -1],
          [1, 1],
          [-1, 1],
        ].map(([x, y]) => [size * x, size * y, z]);
      const objects = frames.map(({ outer, inner, z }) => ({
        polygon: [square(outer, z), ...(inner ? [square(inner, z)] : [])],
      }));
      const pairs = allPairs(
        frames,
        (low, high) => low.z < high.z && Math.max(low.inner, high.inner) < Math.min(low.outer, high.outer),
      );
      const { sweep } = expectClosure(objects, UP, pairs).detail;
      if (method === 'auto') expect(sweep.byNearest).toBeLessThanOrEqual(2 * frames.length);
    });
  });

  it.each([
    [
      'segments that cross',
      {
        segment: [
          [0, -1, 1],
          [0, 1, 1],
        ],
      },
      true,
    ],
    [
      'a segment that ends over another',
      {
        segment: [
          [0, 0, 1],
          [0, 1, 1],
        ],
      },
      false,
    ],
    [
      'segments in one upright plane',
      {
        segment: [
          [0, 0, 1],
          [3, 0, 2],
        ],
      },
      true,
    ],
    [
      'an upright segment over another',
      {
        segment: [
          [0, 0, 0],
          [0, 0, 2],
        ],
      },
      true,
    ],
    [
      'an upright face across a segment',
      {
        polygon: [
          [
            [0, -1, 1],
            [0, 1, 1],
            [0, 1, 2],
          ],
        ],
      },
      true,
    ],
    ['a segment along the side of a box', { points: box([-1, 0, 1], [1, 1, 2]) }, false],
    ['a box resting on a segment', { points: box([-1, -1, 0], [1, 1, 2]) }, true],
  ])('for %s', (_, above, blocks) => {
    expectClosure(
      [
        {
          segment: [
            [-1, 0, 0],
            [1, 0, 0],
          ],
        },
        above,
      ],
      UP,
      blocks ? [[1, 0]] : [],
    );
  });
});

it('gives an order that respects every pair, or a true cycle', () => {
  forAll([packedBoxes, directions], 30, (boxes, direction) => {
    const { order, cycle } = solve(
      sceneOf(
        boxes.map((points) => ({ points })),
        direction,
      ),
    );
    const blocks = (a, b) => passesThrough(boxes[b], boxes[a], direction, AXES);
    if (cycle) cycle.forEach((object, k) => expect(blocks(object, cycle[(k + 1) % cycle.length])).toBe(true));
    else order.forEach((object, k) => expect(order.slice(k + 1).some((later) => blocks(later, object))).toBe(false));
  });
});

it('splits an assembly of touching cubes into its bodies, welded or not', () => {
  const { vertices, faces } = meshOf(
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
    expect(solve({ version: 1, lab: 'translation', assembly, direction: UP })).toEqual({
      order: [1, 2, 3, 0],
      method: 'sweep',
      c: 3,
      objectCount: 4,
      relations: 1,
    });
  }
});

it.each([
  ['shifted along one axis', cell([0.5, 0, 0])],
  ['identical', cell([0, 0, 0])],
  ['inside', cell([1, 1, 1]).map((point) => scale(point, 0.3))],
])('names boxes that pass through each other: %s', (_, points) => {
  const { warnings } = solve(
    sceneOf(
      [cell([5, 0, 0]), cell([0, 0, 0]), points].map((each) => ({ points: each })),
      UP,
    ),
  );
  expect(warnings).toEqual([expect.stringContaining('each other: 1 and 2.')]);
});

it('takes the general path for many orientations', () => {
  expect(solve(sceneOf([{ preset: 'random' }], UP))).toMatchObject({ method: 'general', c: 84, order: [0] });
});

it.each([1, 2, 3])('keeps every relation through a sweep of many stretches, in dimension %i', (dimension) => {
  const random = {
    kind: ['segments', 'faces', 'polyhedra'][dimension - 1],
    n: dimension === 3 ? 300 : 1500,
    c: 4,
    seed: 5,
  };
  const [swept, all] = ['auto', 'general'].map((method) =>
    translationSolver.analyse(parseScene(sceneOf(undefined, [0.2, -0.3, 1], { random, method })), new Workspace(false)),
  );
  expect([swept.method, all.method]).toEqual(['sweep', 'general']);
  const below = range(random.n).map(() => []);
  for (const [upper, lower] of swept.pairs) below[upper].push(lower);
  const reached = below.map((lowers) => {
    const found = new Set(lowers);
    for (const each of found) for (const lower of below[each]) found.add(lower);
    return found;
  });
  expect(all.pairs.filter(([upper, lower]) => !reached[upper].has(lower))).toEqual([]);
  const known = new Set(all.pairs.map(String));
  expect(swept.pairs.filter((pair) => !known.has(String(pair)))).toEqual([]);
});
