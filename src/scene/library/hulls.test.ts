import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range } from '../../core/math/lists.ts';
import { above } from '../../core/math/predicates.ts';
import { randomDirections } from '../../core/math/random.ts';
import { dot, flatten, pointAt, scale, unit } from '../../core/math/vec3.ts';
import { solidPoints } from '../../core/polyhedron/solids.ts';
import { directions, forAll, gridClouds, listOf, solids } from '../../testing/arbitraries.ts';
import { convexHull, extremeVertices, InputError, solve, sphericalVoronoi } from '../library.ts';

const CUBE = solidPoints('cube');
const triples = (flat) => range(flat.length / 3).map((k) => pointAt(flat, k));

function expectRefusal(call, message) {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
}

describe('convexHull', () => {
  it('gives a closed surface of outward triangles, with no point above any', () =>
    forAll([gridClouds], 60, (points) => {
      const triangles = triples(convexHull(points).triangles);
      const sides = triangles.flatMap((corners) => corners.map((from, k) => [from, corners[(k + 1) % 3]]));
      expect(sides.map(String).sort()).toEqual(sides.map(([from, to]) => `${to},${from}`).sort());
      for (const [a, b, c] of triangles) {
        const heights = points.map((point) => above(points[a], points[b], points[c], point));
        expect([Math.max(...heights), Math.min(...heights) < 0]).toEqual([0, true]);
      }
    }));

  it('has the faces that the extreme lab uses', () =>
    forAll([solids], 60, (points) => {
      const { faces } = solve({ version: 1, lab: 'extreme', shape: { points }, method: 'voronoi', compact: true });
      expect([convexHull(points).faces, convexHull(flatten(points)).faces]).toEqual([faces, faces]);
    }));

  it('is not upset by changes to what it was given or has given', () => {
    const points = new Float32Array(CUBE.flat());
    const hull = convexHull(points);
    points.fill(0);
    hull.triangles.fill(0);
    expect(hull.faces).toEqual(convexHull(CUBE).faces);
    expect(hull.faces).toBe(hull.faces);
  });

  it('names what is wrong with its points', () => {
    expectRefusal(() => convexHull([]), 'points is empty');
    expectRefusal(() => convexHull(undefined), 'points must be a list');
    expectRefusal(() => convexHull(new Float64Array(7)), 'do not come in threes');
    expectRefusal(() => convexHull(new Int32Array(12)), 'Int32Array');
    expectRefusal(() => convexHull(new Float32Array([0, 0, 0, 1, NaN, 0])), 'points[1] has NaN for y');
    expectRefusal(() => convexHull(CUBE.map(([x, y]) => [x, y, 0])), '(flat)');
    expectRefusal(() => convexHull(CUBE.map(([x]) => [x, x, 0])), '(collinear)');
    expectRefusal(() => convexHull([CUBE[0]]), 'at one place');
  });
});

describe('sphericalVoronoi', () => {
  const onCircle = listOf(directions, 1, 8).map((sites) => sites.map(([x, y]) => [x || 1, y, 0]));

  it('has the cells and nearest sites of the Voronoi lab', () =>
    forAll([fc.oneof(listOf(directions, 1, 30), onCircle), listOf(directions, 1, 8)], 100, (sites, queries) => {
      const { cells, nearest } = solve({ version: 1, lab: 'voronoi', sites, queries });
      for (const diagram of [sphericalVoronoi(sites), sphericalVoronoi(flatten(sites))]) {
        expect(sites.map((_, k) => diagram.cell(k))).toEqual(cells);
        expect(queries.map(diagram.nearest)).toEqual(nearest);
      }
    }));

  it('has triangles with empty circles, and none for sites on one circle', () => {
    const sites = randomDirections(50, 1);
    const triangles = triples(sphericalVoronoi(sites.map((site, k) => scale(site, k + 1))).triangles);
    expect(triangles).toHaveLength(96);
    for (const [a, b, c] of triangles)
      expect(sites.filter((site) => above(sites[a], sites[b], sites[c], site) > 0)).toEqual([]);
    expect(sphericalVoronoi(sites.slice(0, 3)).triangles).toEqual(new Uint32Array(0));
  });

  it('is not upset by changes to what it was given or has given', () => {
    for (const count of [3, 9]) {
      const sites = flatten(randomDirections(count, 1));
      const [diagram, expected] = [sphericalVoronoi(sites), sphericalVoronoi(sites).cell(0)];
      for (const list of [sites, diagram.triangles, ...diagram.cell(0).vertices]) list.fill(0);
      expect(diagram.cell(0)).toEqual(expected);
    }
  });

  it('names what is wrong', () => {
    expectRefusal(() => sphericalVoronoi(new Float64Array([1, 0, 0, 0, 0, 0])), 'sites[1] is the zero vector');
    for (const k of [-1, 0.5, 8, '0']) expectRefusal(() => sphericalVoronoi(CUBE).cell(k), 'they run from 0 to 7');
    expectRefusal(() => sphericalVoronoi(CUBE).nearest([0, 0, 0]), 'direction is the zero vector');
  });
});

describe('extremeVertices', () => {
  const turns = listOf(directions, 1, 3);
  const motions = fc.oneof(
    fc.record({ down: directions, orientation: directions, rotations: turns }, { requiredKeys: [] }),
    fc.record({ curve: fc.record({ poses: turns, samples: fc.constant(4) }) }),
  );

  it('has the sequence of the extreme lab', () =>
    forAll([solids, motions], 60, (points, motion) => {
      const { sequence } = solve({ version: 1, lab: 'extreme', shape: { points }, ...motion });
      expect(extremeVertices({ points }).sequence(motion)).toEqual(sequence);
    }));

  it('finds a farthest point', () =>
    forAll([solids, listOf(directions, 1, 10)], 60, (points, asked) => {
      const { along } = extremeVertices({ points });
      for (const direction of asked) {
        const heights = points.map((point) => dot(point, unit(direction)));
        expect(heights[along(direction)]).toBeCloseTo(Math.max(...heights), 9);
      }
    }));

  it('takes a packed mesh, and leaves out the vertices that no face uses', () => {
    const vertices = new Float32Array([9, 9, 9, ...CUBE.flat()]);
    const faces = Uint16Array.from(convexHull(CUBE).triangles, (vertex) => vertex + 1);
    const { along } = extremeVertices({ vertices, faces });
    vertices.fill(0);
    expect(CUBE.map(along)).toEqual(range(9).slice(1));
  });

  it('names what is wrong', () => {
    const { along, sequence } = extremeVertices({ preset: 'cube' });
    expectRefusal(() => extremeVertices({ points: [[0, 0]] }), 'shape.points[0] must be three numbers');
    expectRefusal(() => extremeVertices(undefined), 'shape');
    expectRefusal(() => along([1, 2]), 'direction must be three numbers');
    expectRefusal(() => sequence({ rotation: [] }), 'The motion has the unknown field "rotation"');
    expectRefusal(() => sequence({ rotations: [[1, 0, 0]], curve: { poses: [[1, 0, 0]] } }), 'Give one of the two');
  });
});
