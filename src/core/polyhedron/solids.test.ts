import { describe, expect, it } from 'vitest';
import { range } from '../math/lists.ts';
import { distance } from '../math/vec3.ts';
import { convexPolyhedron, edgesOf } from './polyhedron.ts';
import { SOLID_FAMILIES, solidPoints } from './solids.ts';

describe('the built-in solids', () => {
  const build = (name) => convexPolyhedron(solidPoints(name), 0);
  const counts = ({ vertices, faces }) => [vertices.length, faces.length];
  // prettier-ignore
  const archimedean = [
    [12, 8], [12, 14], [24, 14], [24, 14], [24, 26], [48, 26], [24, 38],
    [30, 32], [60, 32], [60, 32], [60, 62], [120, 62], [60, 92],
  ];

  it('have their known numbers of vertices and faces', () => {
    expect(SOLID_FAMILIES.Platonic.map(build).map(counts)).toEqual([
      [4, 4],
      [8, 6],
      [6, 8],
      [20, 12],
      [12, 20],
    ]);
    expect(SOLID_FAMILIES.Archimedean.map(build).map(counts)).toEqual(archimedean);
    expect(SOLID_FAMILIES.Catalan.map(build).map(counts)).toEqual(archimedean.map(([v, f]) => [f, v]));
    expect(SOLID_FAMILIES['By n'].map(build).map(counts)).toEqual([
      [12, 8],
      [12, 14],
      [7, 7],
      [30, 56],
    ]);
  });

  it.each([...SOLID_FAMILIES.Platonic, ...SOLID_FAMILIES.Archimedean])('%s has edges of length 2', (name) => {
    const points = solidPoints(name);
    for (const { ends } of edgesOf(build(name))) expect(distance(points[ends[0]], points[ends[1]])).toBeCloseTo(2, 12);
  });

  it('list the cube in the order that answers index', () => {
    expect(solidPoints('cube')).toEqual(range(8).map((k) => [k & 4, k & 2, k & 1].map((bit) => (bit ? 1 : -1))));
  });
});
