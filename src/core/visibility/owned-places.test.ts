import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll, seeds } from '../../testing/arbitraries.ts';
import { best, gridSurfaces, mapsOf, RIGHT, sees } from '../../testing/gauss-maps.ts';
import { range, sum } from '../math/lists.ts';
import { add, negate, unit } from '../math/vec3.ts';
import { pointOnArc } from '../sphere/arc.ts';
import { polygonArea } from '../sphere/polygon.ts';
import { randomGaussMaps } from './built-in-parts.ts';
import { ownedPlaces, sampledPlaces } from './owned-places.ts';

const areaOf = (places) => sum(places.flatMap(({ cells }) => cells.map(polygonArea)));
const middlesOf = (cells) => cells.filter((cell) => polygonArea(cell) > 1e-7).map((cell) => unit(cell.reduce(add)));

it('tiles the sphere, names the owners of every place, and leaves out no best place', () => {
  const anySurfaces = fc.oneof(
    gridSurfaces,
    seeds.map((seed) => randomGaussMaps(6, seed)),
  );
  forAll([anySurfaces, fc.boolean()], 40, (surfaces, isMould) => {
    const maps = mapsOf(surfaces);
    const places = ownedPlaces(maps, isMould);
    const ownersAt = (point) =>
      range(maps.length).filter(
        (k) => sees(surfaces[k], point, 1e-10) || (isMould && sees(surfaces[k], negate(point), 1e-10)),
      );
    expect(areaOf(places)).toBeCloseTo(4 * Math.PI, 8);
    for (const { owners, cells, arcs, points } of [...places, ...sampledPlaces(maps, isMould, 1)]) {
      const probes = [...middlesOf(cells), ...arcs.map((arc) => pointOnArc(arc, 0.5)), ...points];
      // A cell's very middle can lie on a map that has no area.
      const seen = probes.map(ownersAt).filter((at) => at.every((k) => owners.includes(k) || maps[k].shape.area > 0));
      expect(seen.filter((at) => String(at) !== String(owners))).toEqual([]);
    }
    const drawn = places.filter(({ cells, arcs, points }) => cells.length + arcs.length + points.length > 0);
    expect(Math.max(...drawn.map(({ owners }) => owners.length))).toBe(
      best(maps, isMould ? 'mould' : '3-axis')[0].surfaces.length,
    );
  });
});

it.each([RIGHT, 1.3])('gives each map its own area, for a cutter of %f', (cutter) => {
  const maps = mapsOf(randomGaussMaps(12, 3), cutter);
  const places = ownedPlaces(maps, false);
  maps.forEach(({ shape }, k) =>
    expect(areaOf(places.filter(({ owners }) => owners.includes(k)))).toBeCloseTo(shape.area, 2),
  );
});
