import { expect, it } from 'vitest';
import { precisionOf } from '../core/math/precision.ts';
import { randomDirections } from '../core/math/random.ts';
import { flatten } from '../core/math/vec3.ts';
import { pointsOf } from '../core/polyhedron/mesh.ts';
import { flattenInstances, UNMOVED } from './instances.ts';

it("keeps a mesh's precision, scaled, through a transform that hides it", () => {
  const positions = flatten(randomDirections(30, 1)).map((part) => Number(part.toFixed(4)));
  const node = { name: 'part', meshes: [{ positions, triangles: new Uint32Array([0, 1, 2]) }], children: () => [] };
  const [cosine, sine] = [10 * Math.cos(1), 10 * Math.sin(1)];
  const transform = [cosine, sine, 0, -sine, cosine, 0, 0, 0, 10, Math.PI, 0, 0];
  const model = flattenInstances({ name: 'root', meshes: [], children: () => [{ node, transform }] });
  expect(precisionOf(pointsOf(model)).kind).toBe('full');
  expect(model.precision).toEqual({ kind: 'decimals', count: 4, error: expect.closeTo(8.7e-4, 5) });
});

const TRIANGLE = { positions: Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0), triangles: Uint32Array.of(0, 1, 2) };
const nodeOf = (title, meshes, ...children) => ({
  name: 'node',
  title,
  meshes,
  children: () => children.map((node) => ({ node, transform: UNMOVED })),
});

it('makes a part of each instance with triangles, named by the nearest title', () => {
  const bare = nodeOf(' ', [TRIANGLE, TRIANGLE]);
  const dots = nodeOf('Dots', [{ ...TRIANGLE, triangles: new Uint32Array(0) }]);
  const car = nodeOf('Car', [], bare, dots, nodeOf('Wheel', [TRIANGLE]));
  expect(flattenInstances(nodeOf(undefined, [], car, bare)).parts).toEqual([
    { name: 'Car', from: 0 },
    { name: 'Wheel', from: 2 },
    { name: '', from: 3 },
  ]);
  expect(flattenInstances(nodeOf(undefined, [], bare, dots, bare))).not.toHaveProperty('parts');
});
