import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll, seeds } from '../../testing/arbitraries.ts';
import { best, gridSurfaces, mapsOf, sees } from '../../testing/gauss-maps.ts';
import { crossingsOf } from '../../testing/integers.ts';
import { addScaled, cross, dot, negate, unit } from '../math/vec3.ts';
import { randomGaussMaps } from './built-in-parts.ts';
import { edgePartition, facePartition } from './face-partition.ts';
import { patchesOf } from './patches.ts';

const patchesFor = (surfaces, isMould = false) => patchesOf(mapsOf(surfaces), isMould).regions;

/** Every face has a corner or a side on some circle, so step off each crossing along each circle, and then off that. */
function deepestFace(surfaces, isMould) {
  const normals = [...surfaces.flat(), [1, 0, 0], [0, 1, 0]];
  const probes = crossingsOf(normals).flatMap((corner) =>
    normals
      .filter((normal) => dot(normal, corner) === 0)
      .flatMap((normal) =>
        [1e-4, -1e-4].flatMap((along) =>
          [1e-8, -1e-8].map((off) =>
            addScaled(addScaled(unit(corner), unit(cross(normal, corner)), along), normal, off),
          ),
        ),
      ),
  );
  const depthAt = (point) =>
    surfaces.filter((each) => sees(each, point) || (isMould && sees(each, negate(point)))).length;
  return probes.reduce((most, point) => Math.max(most, depthAt(point)), 0);
}

it('links degenerate maps into a sphere, and finds its deepest face', () => {
  forAll([gridSurfaces, fc.boolean()], 40, (surfaces, isMould) => {
    const wide = patchesFor(surfaces, isMould).filter(({ hasArea }) => hasArea);
    expect(facePartition(wide)).toMatchObject({ euler: 2, swaps: [], count: deepestFace(surfaces, isMould) });
  });
});

it("agrees with Ha's partition in general position, on the same intersections", () => {
  forAll([seeds], 6, (seed) => {
    const surfaces = randomGaussMaps(12, seed);
    const [faces, edges] = [facePartition, edgePartition].map((partition) => partition(patchesFor(surfaces)));
    const { length } = best(mapsOf(surfaces), '3-axis')[0].surfaces;
    expect([faces.euler, faces.count, edges.count]).toEqual([2, length, length]);
    expect(faces.operations.intersecting).toBe(edges.operations.intersecting);
  });
});

it('cuts the sphere into octants', () => {
  expect(facePartition(patchesFor([[[1, 0, 0]], [[0, 1, 0]], [[0, 0, 1]]]))).toMatchObject({
    vertices: 6,
    edges: 12,
    faces: 8,
    count: 3,
  });
});

it('breaks only where rounding swaps crossings', () => {
  const runs = [1, 2, 3, 4, 5, 6].flatMap((seed) =>
    [2, 12].map((digits) => facePartition(patchesFor(randomGaussMaps(12, seed)), digits)),
  );
  expect(runs.some(({ euler }) => euler < 2)).toBe(true);
  expect(new Set(runs.filter(({ swaps }) => swaps.length === 0).map(({ euler }) => euler))).toEqual(new Set([2]));
});
