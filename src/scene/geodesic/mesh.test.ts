import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range, sum } from '../../core/math/lists.ts';
import { randomDirection, randomDirections, seededRandom } from '../../core/math/random.ts';
import { fromRotationVector, rotate } from '../../core/math/rotation.ts';
import { distance2 } from '../../core/math/vec2.ts';
import { addScaled, areaVector, distance, length, lerp, mean } from '../../core/math/vec3.ts';
import { cellsWhere, hills, maze, polycube, torus } from '../../core/polyhedron/made-meshes.ts';
import { SOLID_NAMES } from '../../core/polyhedron/solids.ts';
import { readModel } from '../../formats/read-model.ts';
import { exportData } from '../exports.ts';
import { parseScene } from '../parse.ts';
import { meshOfShape, plainShape, shapeOfMesh } from '../shape.ts';
import { solve } from '../solve.ts';
import { Workspace } from '../solver.ts';
import { solveMesh } from './mesh.ts';

const SEARCH = { seed: Number(process.env.SEED ?? 16), numRuns: Number(process.env.RUNS ?? 60) };

const trianglesOf = (shape) => {
  const { vertices, faces } = plainShape(shapeOfMesh(meshOfShape(shape), ''));
  return faces.map((face) => face.map((vertex) => vertices[vertex]));
};
const soup = (triangles) => ({
  vertices: triangles.flat(),
  faces: triangles.map((_, k) => [3 * k, 3 * k + 1, 3 * k + 2]),
});
const sceneOf = (triangles, fields) => ({
  version: 1,
  lab: 'geodesic',
  surface: 'mesh',
  shape: soup(triangles),
  ...fields,
});
const lengths = (triangles, source, targets) =>
  solve(sceneOf(triangles, { source, targets })).paths.map((path) => path.length);
const nearly = (values) => values.map((value) => (value === null ? null : expect.closeTo(value, 8)));
const lengthOf = (points, gap = distance) => sum(points.slice(1).map((point, k) => gap(points[k], point)));

/** Random cubes also touch along edges and at corners, and fall into bodies. */
function shapeFor(kind, seed) {
  const random = seededRandom(seed);
  const cubes = () => polycube([[1, 1, 1], ...cellsWhere([3, 3, 3], (x, y, z) => x * y * z !== 1 && random() < 0.4)]);
  const makers = [cubes, cubes, () => maze(3, seed), () => hills(6, seed), () => torus(7, 5), () => torus(9, 6, 0.3)];
  const turn = fromRotationVector(seed % 2 ? randomDirection(random) : [0, 0, 0]);
  const all = trianglesOf(makers[kind]()).filter(() => kind !== 1 || random() < 0.85);
  return all.map((triangle) => triangle.map((corner) => rotate(turn, corner)));
}

/** A corner, the middle of an edge, a centre or any point. */
function pointOn(triangles, random) {
  const [a, b, c] = triangles[Math.floor(random() * triangles.length)];
  return [a, lerp(a, b, 0.5), mean([a, b, c]), lerp(a, lerp(b, c, random()), random())][Math.floor(4 * random())];
}

const forAll = (check) =>
  fc.assert(
    fc.property(fc.nat(5), fc.nat(), (kind, seed) => {
      const [triangles, random] = [shapeFor(kind, seed), seededRandom(seed + 1)];
      check(
        triangles,
        range(5).map(() => pointOn(triangles, random)),
        random,
      );
    }),
    SEARCH,
  );

const holds = (corners, point) =>
  sum(corners.map((corner, k) => length(areaVector([point, corner, corners[(k + 1) % 3]])))) <
  length(areaVector(corners)) + 1e-9;

describe('paths over any mesh', () => {
  it('are as long both ways, and keep the triangle inequality', () =>
    forAll((triangles, points) => {
      const table = points.map((source) => lengths(triangles, source, points));
      table.forEach((row, a) => {
        expect(row).toEqual(nearly(table.map((other) => other[a])));
        for (const [b, c] of points.flatMap((_, i) => points.map((__, j) => [i, j])))
          if (row[b] !== null && table[b][c] !== null) expect(row[c]).toBeLessThan(row[b] + table[b][c] + 1e-9);
      });
    }));

  it('stay on the surface, have their length, and unfold to it', () =>
    forAll((triangles, [source, ...targets]) => {
      const scene = sceneOf(triangles, { source, targets });
      solve(scene).paths.forEach(({ length: total, points, alongEdges }, k) => {
        if (total === null) return expect([points, alongEdges]).toEqual([[], null]);
        expect([lengthOf(points), distance(points[0], source), distance(points.at(-1), targets[k])]).toEqual(
          nearly([total, 0, 0]),
        );
        expect(alongEdges).toBeGreaterThan(total - 1e-9);
        points
          .slice(1)
          .forEach((point, j) =>
            expect(triangles.some((each) => holds(each, point) && holds(each, points[j]))).toBe(true),
          );
      });
      const { strip, routes } = solveMesh(parseScene(scene), new Workspace(true));
      if (strip) expect(lengthOf(strip.points, distance2)).toBeCloseTo(routes[0].trail.length, 7);
    }));

  it('do not change when triangles are subdivided, turned over, repeated or flattened', () =>
    forAll((triangles, [source, ...targets], random) => {
      const changed = triangles.flatMap(([a, b, c]) => {
        const [inner, onEdge] = [
          lerp(a, lerp(b, c, random()), random() ** 4),
          lerp(a, b, random() < 0.5 ? 0.5 : random()),
        ];
        return [
          [
            [a, b, inner],
            [b, c, inner],
            [c, a, inner],
          ],
          [
            [a, onEdge, c],
            [onEdge, b, c],
            [a, b, onEdge],
          ],
          [
            [c, b, a],
            [a, a, b],
          ],
          [
            [a, b, c],
            [b, a, c],
          ],
        ][Math.floor(4 * random())];
      });
      expect(lengths(changed, source, targets)).toEqual(nearly(lengths(triangles, source, targets)));
    }));

  it('lead from the nearest of several sources', () =>
    forAll((triangles, [a, b, c, ...targets]) => {
      const each = [a, b, c].map((source) => lengths(triangles, source, targets));
      solve(sceneOf(triangles, { sources: [a, b, c], targets })).paths.forEach(({ length: total, source }, k) => {
        const least = Math.min(...each.map((row) => row[k] ?? Infinity));
        expect([total, total && each[source][k]]).toEqual(nearly(least < Infinity ? [least, least] : [null, null]));
      });
    }));

  it.each([...SOLID_NAMES.filter((_, k) => k % 3 === 0), 'random'])(
    "agree with Mount's algorithm on the %s",
    (preset) => {
      const triangles = trianglesOf({ preset });
      const random = seededRandom(preset.length);
      const [source, ...targets] = range(12).map(() => pointOn(triangles, random));
      const { paths } = solve({ version: 1, lab: 'geodesic', shape: { preset }, source, targets });
      expect(lengths(triangles, source, targets)).toEqual(nearly(paths.map((path) => path.length)));
    },
  );
});

const L_BLOCK = trianglesOf(polycube(cellsWhere([3, 3, 1], (x, y) => x === 0 || y === 2)));

it('bends at the inner corner of an L', () => {
  const [path] = solve(sceneOf(L_BLOCK, { source: [0.5, 0.5, 1], targets: [[2.5, 2.5, 1]] })).paths;
  expect(path).toMatchObject({ length: expect.closeTo(2 * Math.hypot(0.5, 1.5), 12), bends: [[1, 2, 1]] });
});

it('crosses an edge that three sheets share, and says what is odd', () => {
  const pages = [
    [1, 0, 0],
    [0, 1, 0],
    [-1, 0, 0],
  ].map((tip) => [[0, 0, -2], [0, 0, 2], tip]);
  const apart = [
    [5, 0, 0],
    [6, 0, 0],
    [5, 1, 0],
  ];
  const { paths, warnings } = solve(
    sceneOf([...pages, pages[0], apart], { source: [0.3, 0, 0], targets: [[0, 0.5, 0.6], apart[0]] }),
  );
  expect(paths.map((path) => path.length)).toEqual(nearly([1, null]));
  expect(warnings.join(' ')).toMatch(
    /1 repeated triangle left out.*1 edge with more than two.*No path reaches target 1/,
  );
});

it('stops early for a near target', () => {
  const triangles = trianglesOf(torus(60, 30));
  const windowsTo = (target) => solve(sceneOf(triangles, { source: [3.2, 0.01, 0.01], targets: [target] })).windowCount;
  expect(windowsTo([3.1, 0.5, 0.2])).toBeLessThan(windowsTo([-3.2, 0, 0]) / 20);
});

it('places many targets as it places a few', () => {
  const targets = randomDirections(60, 1).map((direction) => addScaled([1, 1, 0], direction, 3));
  const all = lengths(L_BLOCK, [0, 0, 0], targets);
  expect(all.slice(50)).toEqual(nearly(lengths(L_BLOCK, [0, 0, 0], targets.slice(50))));
});

it('exports the distances by the given vertices, and the paths as lines', () => {
  const scene = parseScene(sceneOf(L_BLOCK, { source: [0, 0, 0], targets: [[3, 3, 1]] }));
  const rows = exportData(scene, 'distances.csv')
    .trim()
    .split('\r\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));
  expect(rows.map((row) => row[4])).toEqual(nearly(lengths(L_BLOCK, [0, 0, 0], scene.shape.vertices)));
  const read = (format) => readModel(new TextEncoder().encode(exportData(scene, format)), format);
  expect(read('distances.ply').triangles).toHaveLength(3 * L_BLOCK.length);
  expect(exportData(scene, 'paths.obj')).toMatch(/^o path_0\nv 0 0 0\n[^]*v 3 3 1\nl 1 2 /);
});

it('refuses sources for a hull, and a source outside a mesh', () => {
  expect(() => solve(sceneOf(L_BLOCK, { surface: 'hull', sources: [[0, 0, 0]] }))).toThrow(
    /sources needs "surface": "mesh"/,
  );
  expect(() => solve(sceneOf(L_BLOCK, { source: [0, 0, 0], outside: true }))).toThrow(/only to a hull/);
});
