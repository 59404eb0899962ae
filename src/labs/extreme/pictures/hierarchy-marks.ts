import type { ExtremeModel } from '../../../core/extreme/model.ts';
import type { Vec3 } from '../../../core/math/vec3.ts';
import { extremeVertex } from '../../../core/polyhedron/extreme-vertex.ts';
import { trianglesOf } from '../../../core/polyhedron/half-edges.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrow, dots, faces, label } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { lookOf, triangleMarks } from '../../../stage/picture/solid.ts';
import { packedPaths, strandsOfPoints } from '../../../stage/picture/strands.ts';

/** A level of more triangles has no edges drawn, and is shaded more deeply. */
const MOST_EDGED = 10_000;

const levelMarks = lastOf(({ solid, hierarchy }: ExtremeModel, level: number): Figure => {
  const { points } = lookOf(solid);
  const { corners } = hierarchy.levels[level];
  if (corners.length <= 3 * MOST_EDGED) return triangleMarks(points, trianglesOf(hierarchy.levels[level]));
  const triangles = packedPaths(strandsOfPoints(points).xyz, new Uint32Array(corners), 3);
  return [faces(triangles, 'solid', 'solid', { relief: true })];
});

/** The way that the extreme vertex moves outward, given the vertex on each level. */
const trailMarks = lastOf((points: readonly Vec3[], level: number, ...byLevel: number[]): Figure => {
  const trail = [...new Set(byLevel.toReversed())].map((vertex) => points[vertex]);
  return [
    ...trail.slice(1).flatMap((point, k) => arrow(trail[k], point, 'active', 5, 0.16)),
    dots([points[byLevel[level]]], 'active', 24, { symbol: 'diamond', ghost: 0.7 }),
    label(points[byLevel[level]], `extreme in P${level}`),
  ];
});

/** One of the nested polyhedra, and the way that the extreme vertex moves outward through them all. */
export function hierarchyMarks(model: ExtremeModel, direction: Vec3, wantedLevel: number): Figure {
  const level = Math.max(0, Math.min(Math.round(wantedLevel), model.hierarchy.levels.length - 1));
  const byLevel: number[] = [];
  extremeVertex(model.hierarchy, direction, (step) => (byLevel[step.level] = step.vertex));
  return [...levelMarks(model, level), ...trailMarks(lookOf(model.solid).points, level, ...byLevel)];
}
