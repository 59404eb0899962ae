import fc from 'fast-check';
import { dot, negate, TAU } from '../core/math/vec3.ts';
import { bestSetups } from '../core/visibility/machines.ts';
import { visibilityMap } from '../core/visibility/maps.ts';
import { gridDirection, listOf } from './arbitraries.ts';

export const RIGHT = Math.PI / 2;
export const folded = (reach, most) =>
  fc
    .tuple(listOf(gridDirection(reach), 1, most), gridDirection(1))
    .map(([normals, pole]) => normals.map((normal) => (dot(normal, pole) < 0 ? negate(normal) : normal)));
export const gridSurfaces = fc.oneof(listOf(folded(1, 5), 1, 6), listOf(folded(2, 5), 1, 5));
export const mapsOf = (surfaces, cutter = RIGHT) => surfaces.map((normals) => visibilityMap({ normals }, cutter));
export const best = (maps, machine, more = {}, weights = maps.map(() => 1)) =>
  bestSetups(maps, weights, { machine, cutter: RIGHT, tilt: 0, turn: TAU, ...more }).solutions;
export const sees = (normals, direction, slack = 0) => normals.every((normal) => dot(normal, direction) >= -slack);
