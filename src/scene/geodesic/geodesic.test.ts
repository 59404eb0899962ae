import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { propagate } from '../../core/geodesic/propagation.ts';
import { slicesOfFace } from '../../core/geodesic/slices.ts';
import {
  againstEdge,
  edgeLength,
  locate,
  polygonOfFace,
  surfaceOf,
  toChart,
  unfolding,
} from '../../core/geodesic/surface.ts';
import { DisjointSets } from '../../core/math/disjoint-sets.ts';
import { fromFrame, toFrame } from '../../core/math/frame.ts';
import { cyclicPairs, sum } from '../../core/math/lists.ts';
import { randomDirections, seededRandom } from '../../core/math/random.ts';
import { area2, clip2, distance2, moveBy } from '../../core/math/vec2.ts';
import { add, distance, lerp, mean, scale } from '../../core/math/vec3.ts';
import { solidPoints } from '../../core/polyhedron/solids.ts';
import { forAll, gridClouds, seeds, solids, turned } from '../../testing/arbitraries.ts';
import { solve } from '../solve.ts';
import { solidOf } from './ground.ts';

const run = (points, source, targets, more = {}) =>
  solve({ version: 1, lab: 'geodesic', shape: { points }, source, targets, ...more });
const box = (x, y, z) =>
  solidPoints('cube').map((corner) => [
    ((corner[0] + 1) * x) / 2,
    ((corner[1] + 1) * y) / 2,
    ((corner[2] + 1) * z) / 2,
  ]);
const squashed = fc.tuple(gridClouds, fc.constantFrom([1, 1, 1e-3], [1e-3, 1e-3, 1])).map(([points, by]) =>
  turned(
    points.map((point) => point.map((x, k) => x * by[k])),
    [1, 2, 3],
  ),
);
const shapes = fc.oneof({ arbitrary: solids, weight: 4 }, squashed);

/** Vertices, middles of edges, centres of faces and general points. */
function spotsOn(points, seed, count) {
  const { vertices, faces, frame } = solidOf({ points });
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => {
    const face = faces[Math.floor(random() * faces.length)].map((vertex) => vertices[vertex]);
    const choices = [
      face[1],
      lerp(face[0], face[1], 0.5),
      mean(face),
      lerp(mean(face), lerp(face[0], face[1], random()), random()),
    ];
    return fromFrame(frame, choices[Math.floor(random() * 4)]);
  });
}

/** Tries every sequence of faces through which the source can be seen. */
function bySearch(points, from, to) {
  const solid = solidOf({ points });
  const surface = surfaceOf(solid, false);
  const [source, target] = [from, to].map((point) => locate(surface, toFrame(solid.frame, point)));
  let best = Infinity;
  const visit = (face, image, gate, seen) => {
    const inCone = (points) =>
      !gate
        ? points
        : clip2(
            clip2(points, (p) => area2([image, gate[0], p]) + 1e-13),
            (p) => area2([image, p, gate[1]]) + 1e-13,
          );
    const goal = toChart(surface, face, target.at);
    if (target.faces.includes(face) && inCone([goal]).length > 0) best = Math.min(best, distance2(goal, image));
    cyclicPairs(polygonOfFace(surface, face)).forEach((side, k) => {
      const edge = surface.firstEdge[face] + k;
      const next = surface.faceOf[surface.twins[edge]];
      const [along, height] = againstEdge(surface, edge, image);
      const window = inCone(side).sort((p, q) => distance2(p, side[0]) - distance2(q, side[0]));
      if (window.length === 0 || seen.includes(next) || height <= 1e-12) return;
      if (Math.hypot(height, Math.max(0, -along, along - edgeLength(surface, edge))) > best) return;
      const across = (point) => moveBy(unfolding(surface, edge), point);
      visit(next, across(image), [window[0], window.at(-1)].map(across), [...seen, next]);
    });
  };
  for (const face of source.faces) visit(face, toChart(surface, face, source.at), undefined, [face]);
  return best * solid.frame.unit;
}

const lengthAlong = (points) => sum(points.slice(1).map((point, k) => distance(point, points[k])));

it('finds the distances that a search of all unfoldings finds', () => {
  forAll([gridClouds, seeds], 40, (points, seed) => {
    const [source, ...targets] = spotsOn(points, seed, 5);
    run(points, source, targets).paths.forEach(({ length }, k) =>
      expect(length).toBeCloseTo(bySearch(points, source, targets[k]), 10),
    );
  });
});

it('is symmetric, agrees in both stores, and gives paths as long as it says', () => {
  forAll([shapes, seeds], 100, (points, seed) => {
    const [source, ...targets] = spotsOn(points, seed, 8);
    const [bySlices, compact] = ['slices', 'compact'].map((store) => run(points, source, targets, { store }).paths);
    expect(run(points, targets[0], [source], { store: 'compact' }).paths[0].length).toBeCloseTo(bySlices[0].length, 10);
    bySlices.forEach((path, k) => {
      expect(compact[k].length).toBeCloseTo(path.length, 10);
      for (const each of [path, compact[k]]) expect(lengthAlong(each.points)).toBeCloseTo(path.length, 8);
      // Paths tie within a billionth of the size, which is about ten.
      for (const other of path.others ?? []) expect(lengthAlong(other) - path.length).toBeLessThan(2e-8);
    });
  });
});

it('tiles each face with slices, and lays out the whole area inside twice the ridges', () => {
  forAll([shapes, seeds], 100, (points, seed) => {
    const [source] = spotsOn(points, seed, 1);
    const solid = solidOf({ points });
    const surface = surfaceOf(solid, false);
    const start = locate(surface, toFrame(solid.frame, source));
    const { images } = propagate(surface, start);
    const areas = surface.faces.map((_, face) => area2(polygonOfFace(surface, face)));
    areas.forEach((area, face) =>
      expect(sum(slicesOfFace(images, face).map(({ corners }) => area2(corners)))).toBeCloseTo(area, 9),
    );
    const { unfolding: outline, ridges } = run(points, source, []);
    expect(area2(outline) / (sum(areas) * solid.frame.unit ** 2)).toBeCloseTo(1, 7);
    const cuts = start.kind === 'vertex' ? 2 * Math.hypot(...outline[1]) : 0;
    expect(sum(cyclicPairs(outline).map(([a, b]) => distance2(a, b))) - cuts).toBeCloseTo(
      2 * sum(ridges.map(([a, b]) => distance(a, b))),
      6,
    );
  });
});

it('has ridges that form one tree through every vertex but the source', () => {
  forAll([solids, seeds], 40, (points, seed) => {
    const [source] = spotsOn(points, seed, 1);
    const { vertices, frame } = solidOf({ points });
    const { ridges } = run(points, source, []);
    const joints = [];
    const numberOf = (point) => {
      const known = joints.findIndex((joint) => distance(joint, point) < 1e-7);
      return known >= 0 ? known : joints.push(point) - 1;
    };
    const links = ridges.map((ends) => ends.map(numberOf)).filter(([a, b]) => a !== b);
    const pieces = new DisjointSets(joints.length);
    for (const [a, b] of links) pieces.join(a, b);
    expect(links).toHaveLength(joints.length - 1);
    expect(joints.every((_, joint) => pieces.find(joint) === 0)).toBe(true);
    for (const vertex of vertices.map((each) => fromFrame(frame, each)).filter((each) => distance(each, source) > 1e-7))
      numberOf(vertex);
    expect(joints).toHaveLength(links.length + 1);
  });
});

describe.each(['slices', 'compact'])('with the %s store', (store) => {
  it('takes the spider 40 feet to the fly, at any scale and place', () => {
    for (const [factor, shift] of [
      [1, 0],
      [1e-9, 0],
      [1e9, 0],
      [1, 1e5],
    ]) {
      const put = (point) => scale(add(point, [shift, -shift, shift]), factor);
      expect(
        run(box(30, 12, 12).map(put), put([0, 6, 11]), [put([30, 6, 1])], { store }).paths[0].length / factor,
      ).toBeCloseTo(40, 8);
    }
  });

  it("gives all six ways to a cube's far corner", () => {
    const [path] = run(box(1, 1, 1), [0, 0, 0], [[1, 1, 1]], { store }).paths;
    expect([path.length, path.others.length]).toEqual([expect.closeTo(Math.sqrt(5), 12), 5]);
  });

  it('goes straight to what an outside source sees, and round an edge to what it does not', () => {
    const { paths } = run(
      box(2, 2, 2),
      [1, 1, 3],
      [
        [0.5, 1, 2],
        [2, 1, 1],
      ],
      { store, outside: true },
    );
    expect(paths.map(({ length }) => length)).toEqual(
      [Math.hypot(0.5, 1), Math.SQRT2 + 1].map((length) => expect.closeTo(length, 12)),
    );
    expect(paths[1].points[1]).toEqual([2, 1, 2].map((x) => expect.closeTo(x, 12)));
  });
});

it('finds that the farthest point of a 1×1×2 box is no corner', () => {
  expect(run(box(1, 1, 2), [0, 0, 0], []).farthest).toEqual({
    point: [0.75, 0.75, 2].map((x) => expect.closeTo(x, 12)),
    distance: expect.closeTo(Math.sqrt(65 / 8), 12),
  });
});

it('keeps the compact store within a constant of n log n', () => {
  for (const n of [100, 1000])
    expect(run(randomDirections(n, 1), [0, 0, 2], [], { store: 'compact' }).nodeCount).toBeLessThan(
      3 * n * Math.log2(n),
    );
});
