import { expect, it } from 'vitest';
import { flatten, mean } from '../../core/math/vec3.ts';
import { hills, torus } from '../../core/polyhedron/made-meshes.ts';
import { solidPoints } from '../../core/polyhedron/solids.ts';
import { InputError, shortestPaths, solve } from '../library.ts';

const pathsOf = (shape, sources, targets) =>
  solve({ version: 1, lab: 'geodesic', surface: 'mesh', shape, sources, targets }).paths;
const nearly = (value) => expect.closeTo(value, 10);

it.each([torus(12, 7, 0.2), hills(8, 2)])('agrees with solve, at vertices and between them', (shape) => {
  const { vertices, faces } = shape;
  const [first, second, ...targets] = faces.map((face) => mean(face.map((vertex) => vertices[vertex])));
  const sources = [first, second, vertices[40]];
  const paths = shortestPaths(shape, flatten(sources));
  expect([...paths.distances]).toEqual(pathsOf(shape, sources, vertices).map(({ length }) => nearly(length)));
  pathsOf(shape, sources, targets).forEach(({ length, points }, k) => {
    expect(paths.distanceTo(Float64Array.from(targets[k]))).toEqual(nearly(length));
    expect([...paths.pathTo(targets[k])]).toEqual(points.flat().map(nearly));
  });
});

it("keeps the caller's numbering through welding, and owns its data", () => {
  // One vertex is unused, one is repeated, and the last three are another body.
  const vertices = Float32Array.of(9, 9, 9, 3, 0, 0, 0, 4, 0, 0, 0, 0, 3, 4, 0, 3, 0, 0, 0, 0, 5, 1, 0, 5, 0, 1, 5);
  const faces = Uint16Array.of(8, 7, 6, 4, 2, 5, 3, 1, 2);
  const paths = shortestPaths({ vertices, faces }, [[0, 0, 0]]);
  expect([...paths.distances]).toEqual([Infinity, ...[3, 4, 0, 5, 3].map(nearly), Infinity, Infinity, Infinity]);
  for (const list of [vertices, faces, paths.distances]) list.fill(0);
  expect(paths.distanceTo([1.5, 2, -1])).toEqual(nearly(2.5));
  expect(paths.distanceTo([0.2, 0.2, 5])).toBe(Infinity);
  expect(paths.pathTo([0.2, 0.2, 5])).toEqual(new Float64Array(0));
});

it('runs over the hull of points, and does not reach those inside', () => {
  const corners = solidPoints('cube').map((corner) => corner.map((part) => Number(part > 0)));
  const { distances } = shortestPaths({ points: [[0.5, 0.5, 0.5], ...corners] }, [[0, 0, 0]]);
  const bySteps = [0, 1, Math.SQRT2, Math.sqrt(5)];
  expect([...distances]).toEqual([Infinity, ...corners.map(([x, y, z]) => nearly(bySteps[x + y + z]))]);
});

it('names what is wrong with its input', () => {
  const cube = { preset: 'cube' };
  expect(() => shortestPaths(cube, [])).toThrow('sources is empty');
  expect(() => shortestPaths(cube, [0, 0, 0])).toThrow('sources[0] must be three numbers');
  expect(() => shortestPaths(cube, Float64Array.of(0, NaN, 0))).toThrow('NaN for y');
  expect(() => shortestPaths(cube)).toThrow(InputError);
  expect(() => shortestPaths(undefined, [[0, 0, 0]])).toThrow(InputError);
  expect(() => shortestPaths({ vertices: [[0, 0, 0]], faces: [[0, 1, 2]] }, [[0, 0, 0]])).toThrow('names vertex 1');
  expect(() => shortestPaths(cube, [[0, 0, 0]]).distanceTo([1, 2])).toThrow('The point must be three numbers');
});
