import { expect, it } from 'vitest';
import { range, sum } from '../../math/lists.ts';
import { seededRandom } from '../../math/random.ts';
import { distance, flatten, lerp, pointAt } from '../../math/vec3.ts';
import { cellsWhere, hills, maze, polycube, torus } from '../../polyhedron/made-meshes.ts';
import { triangulateFaces } from '../../polyhedron/mesh.ts';
import { trailToAny } from './corridor.ts';
import { locatorOf } from './spots.ts';
import { prepareTerrain } from './terrain.ts';
import { trailTo } from './trails.ts';
import { spreadFrom } from './wavefront.ts';

const random = seededRandom(3);
const cubes = polycube(cellsWhere([4, 4, 4], () => random() < 0.45));

it.each([torus(20, 9, 0.2), hills(12, 1), maze(4, 2), cubes])(
  'finds the paths whose windows were not kept',
  (shape) => {
    const terrain = prepareTerrain(triangulateFaces(flatten(shape.vertices), shape.faces));
    const { positions, triangles } = terrain;
    const spots = locatorOf(terrain)(
      range(80).map((k) => {
        const corners = pointAt(triangles, Math.floor((random() * triangles.length) / 3));
        const [a, b, c] = corners.map((vertex) => pointAt(positions, vertex));
        return [lerp(a, lerp(b, c, random()), random()), a, lerp(a, b, 0.5)][k % 3];
      }),
    );
    for (const sources of [spots.slice(0, 1), spots.slice(1, 4)]) {
      const [whole, part] = [Infinity, 10].map((spare) => spreadFrom(terrain, sources, { spare }));
      expect(spots.some((spot) => !part.covers(spot))).toBe(true);
      for (const spot of spots) {
        const [known, found] = [trailTo(whole, spot), trailToAny(part, spot)];
        expect(found?.length).toEqual(known && expect.closeTo(known.length, 10));
        if (!found) continue;
        const { points, source } = found;
        expect(sum(points.slice(1).map((point, k) => distance(point, points[k])))).toBeCloseTo(known.length, 8);
        expect([points[0], points.at(-1)]).toEqual([sources[source].at, spot.at]);
      }
    }
  },
);
