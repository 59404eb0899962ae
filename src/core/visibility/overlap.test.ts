import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { forAll, listOf, seeds } from '../../testing/arbitraries.ts';
import { best, folded, gridSurfaces, mapsOf, RIGHT, sees } from '../../testing/gauss-maps.ts';
import { crossingsOf } from '../../testing/integers.ts';
import { range, sum } from '../math/lists.ts';
import { randomDirections } from '../math/random.ts';
import { addScaled, cross, dot, negate, scale, TAU, unit } from '../math/vec3.ts';
import { BestPlaces } from './best-places.ts';
import { randomGaussMaps } from './built-in-parts.ts';
import { visitHotspots } from './hotspots.ts';
import { isSeen, visibilityMap } from './maps.ts';
import { maximumOverlap, minimumOverlap } from './overlap.ts';
import { patchesOf } from './patches.ts';
import { Tally } from './tally.ts';

const ownersAt = (surfaces, direction, isMould, slack) =>
  range(surfaces.length).filter(
    (k) => sees(surfaces[k], direction, slack) || (isMould && sees(surfaces[k], negate(direction), slack)),
  );

describe.each(['3-axis', 'mould'])('the best %s directions', (machine) => {
  const isMould = machine === 'mould';

  it('have every best set of surfaces, by any weights', () => {
    forAll([gridSurfaces, listOf(fc.integer({ min: 1, max: 3 }), 6, 6)], 250, (surfaces, weights) => {
      const sets = crossingsOf(surfaces.flat()).map((direction) => ownersAt(surfaces, direction, isMould));
      const weigh = (set) => sum(set.map((k) => weights[k]));
      const most = Math.max(...sets.map(weigh));
      const solutions = best(mapsOf(surfaces), machine, {}, weights.slice(0, surfaces.length));
      expect(new Set(solutions.map((solution) => String(solution.surfaces)))).toEqual(
        new Set(sets.filter((set) => weigh(set) === most).map(String)),
      );
      for (const { direction, surfaces: set } of solutions)
        expect(ownersAt(surfaces, direction, isMould, 1e-12)).toEqual(set);
    });
  });

  it('have more clearance than any sampled direction that does as well', () => {
    const samples = randomDirections(400, 1);
    forAll([gridSurfaces], 100, (surfaces) => {
      const [{ clearance, surfaces: set }] = best(mapsOf(surfaces), machine);
      for (const direction of samples) {
        const owners = ownersAt(surfaces, direction, isMould);
        const room = Math.min(
          ...owners.flatMap((k) => surfaces[k]).map((normal) => Math.asin(Math.abs(dot(unit(normal), direction)))),
        );
        if (owners.length === set.length && owners.length > 0) expect(room).toBeLessThanOrEqual(clearance + 1e-12);
      }
    });
  });

  it('are right for a narrow cutter', () => {
    forAll([gridSurfaces, fc.constantFrom(0, 30, 45, 60, 80)], 200, (surfaces, degrees) => {
      const cutter = (degrees * Math.PI) / 180;
      const maps = mapsOf(surfaces, cutter);
      const seenFrom = (direction) =>
        range(maps.length).filter((k) =>
          [1, ...(isMould ? [-1] : [])].some((sign) =>
            surfaces[k].every((normal) => sign * dot(unit(normal), direction) >= Math.cos(cutter) - 1e-9),
          ),
        );
      const normals = surfaces
        .flat()
        .map(unit)
        .flatMap((normal) => [normal, negate(normal)]);
      const corners = normals.flatMap((a) =>
        normals.map((b) => {
          const middle = scale(addScaled(a, b, 1), Math.cos(cutter) / (1 + dot(a, b)));
          return addScaled(middle, unit(cross(a, b)), Math.sqrt(Math.max(0, 1 - dot(middle, middle))));
        }),
      );
      const most = Math.max(
        ...[...normals, ...corners.filter((corner) => corner.every(Number.isFinite)).map(unit)].map(
          (at) => seenFrom(at).length,
        ),
      );
      for (const { direction, surfaces: set } of best(maps, machine, { cutter })) {
        expect(set).toHaveLength(most);
        if (most > 0) expect(seenFrom(direction)).toEqual(set);
      }
    });
  });

  it('have a least overlap that no sample undercuts', () => {
    const samples = randomDirections(500, 2);
    forAll([gridSurfaces], 100, (surfaces) => {
      const { count, direction } = minimumOverlap(patchesOf(mapsOf(surfaces), isMould), surfaces.length);
      expect(ownersAt(surfaces, direction, isMould)).toHaveLength(count);
      expect(Math.min(...samples.map((sample) => ownersAt(surfaces, sample, isMould).length))).toBeGreaterThanOrEqual(
        count,
      );
    });
  });
});

it.each([false, true])('finds in the hotspots alone what the whole partition finds (mould: %s)', (isMould) => {
  const many = fc.oneof(
    gridSurfaces,
    listOf(folded(2, 5), 10, 25),
    seeds.map((seed) => randomGaussMaps(30, seed)),
  );
  forAll([many, fc.constantFrom(0, 2e-4)], 30, (surfaces, slack) => {
    const maps = surfaces
      .slice(0, slack ? 12 : 30)
      .map((normals) => visibilityMap({ normals: normals.map(unit), tolerance: slack }, RIGHT));
    const [whole, local] = [Infinity, 0].map((sweptWhole) => {
      const { regions } = maximumOverlap(
        maps,
        patchesOf(maps, isMould),
        maps.map((_, k) => 1 + (k % 3)),
        RIGHT,
        { sweptWhole },
      );
      return new Map(
        regions.toReversed().map((region) => [String(region.surfaces), Math.round(1e6 * region.clearance)]),
      );
    });
    expect(local).toEqual(whole);
  });
});

const overlapOf = (maps, isMould, options, cutter = RIGHT) =>
  maximumOverlap(
    maps,
    patchesOf(maps, isMould),
    maps.map(() => 1),
    cutter,
    options,
  );

it.each([RIGHT, 1])('counts a direction on the very maps that it overlaps (cutter: %s)', (cutter) => {
  const samples = randomDirections(100, 3);
  forAll([seeds, fc.boolean()], 15, (seed, isMould) => {
    // Slack this wide and uneven shows any difference between the two.
    const maps = randomGaussMaps(8, seed, 3).map((normals) =>
      visibilityMap({ normals, tolerance: 0.1, doubts: [0, 0.1, 0.03] }, cutter),
    );
    const seenFrom = (direction) =>
      range(maps.length).filter((k) => isSeen(maps[k], direction) || (isMould && isSeen(maps[k], negate(direction))));
    const { regions } = overlapOf(maps, isMould, {}, cutter);
    for (const { direction, surfaces } of regions) expect(seenFrom(direction)).toEqual(surfaces);
    for (const sample of samples) expect(seenFrom(sample).length).toBeLessThanOrEqual(regions[0]?.surfaces.length ?? 0);
  });
});

it('does the work of three whole partitions at most when all boundaries run together', () => {
  // Wedges on either side of the equator, which is an edge of them all.
  const maps = mapsOf(
    range(120).map((k) => [
      [0, 0, k % 2 ? 1 : -1],
      [Math.cos((TAU * k) / 120), Math.sin((TAU * k) / 120), 0],
    ]),
  );
  const tally = new Tally(patchesOf(maps, false).regions, Array(maps.length).fill(1));
  let pairs = 0;
  visitHotspots(tally, new BestPlaces(tally, 'sets', () => false), ({ crossing }) => {
    pairs += crossing.length ** 2;
    expect(pairs).toBeLessThanOrEqual(3 * maps.length ** 2);
  });
  const { regions } = overlapOf(maps, false);
  expect(regions[0].surfaces).toHaveLength(overlapOf(maps, false, { sweptWhole: Infinity }).regions[0].surfaces.length);
});
