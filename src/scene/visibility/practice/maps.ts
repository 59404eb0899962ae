import { cyclicPairs, range } from '../../../core/math/lists.ts';
import type { Random } from '../../../core/math/random.ts';
import { cross, dot, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { between, pointToPlaces } from '../../practice/chance.ts';
import { offCentre } from '../../practice/sphere-draws.ts';
import { Workspace } from '../../solver.ts';
import { type CountResult, countSurfaces } from '../count.ts';
import { visibilitySchema } from '../schema.ts';

/** The maps lie about this direction, so that one view shows them all. It is off the planes that a handle snaps to. */
export const IN_VIEW: Vec3 = unit([3, -2, 2]);

export interface MapsScene {
  version: 1;
  lab: 'visibility';
  surfaces: Vec3[][];
  machine?: '4-axis';
  setup?: { direction: Vec3 };
}

export interface DrawnMap {
  corners: Vec3[];
  normals: Vec3[];
}

export const sceneOf = (maps: readonly DrawnMap[]): MapsScene => ({
  version: 1,
  lab: 'visibility',
  surfaces: maps.map(({ normals }) => normals),
});

export const solve = (scene: MapsScene, watched: boolean = false): CountResult =>
  countSurfaces(visibilitySchema.parse(scene), undefined, new Workspace(watched));

/** A map with its corners on a circle of `radius` degrees, and the normals of a surface that has it. */
export function randomMap(random: Random, centre: Vec3, radius: number, sides: number): DrawnMap {
  const first = random();
  const corners = range(sides).map((k) =>
    offCentre(centre, radius, first + (k + between(random, -0.15, 0.15)) / sides),
  );
  return { corners, normals: cyclicPairs(corners).map(([from, to]) => pointToPlaces(unit(cross(from, to)), 3)) };
}

/** About the angle by which a direction is inside a map. Outside, it is negative. */
export const depthIn = (normals: readonly Vec3[], direction: Vec3): number =>
  Math.min(...normals.map((normal) => dot(normal, direction)));

/** Whether the eye can tell of each corner of either map on which side of the other's border it is. */
export const areDistinct = (a: DrawnMap, b: DrawnMap, margin: number): boolean =>
  a.corners.every((corner) => Math.abs(depthIn(b.normals, corner)) > margin) &&
  b.corners.every((corner) => Math.abs(depthIn(a.normals, corner)) > margin);

export const surfaceName = (surface: number): string => `S${surface}`;

export const surfaceNames = (surfaces: readonly number[]): string => surfaces.map(surfaceName).join(', ');

/** The surfaces that the solver reaches from a direction, or about an axis. */
export function reachedFrom(scene: MapsScene, direction: Vec3): number[] {
  const approaches = solve({ ...scene, setup: { direction } }).setup?.approaches ?? [];
  return range(approaches.length).filter((surface) => approaches[surface]);
}
