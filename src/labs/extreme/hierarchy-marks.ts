import type { ExtremeModel } from '../../core/extreme/model.ts';
import { range } from '../../core/math/lists.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import { extremeVertex } from '../../core/polyhedron/extreme-vertex.ts';
import { headOf } from '../../core/polyhedron/half-edges.ts';
import type { Figure } from '../../stage/figure.ts';
import { arrow, crowding, dots, faces, label, lastOf, lines } from '../../stage/marks.ts';
import { lookOf } from '../../stage/solid.ts';

const levelMarks = lastOf(({ solid, hierarchy }: ExtremeModel, level: number): Figure => {
  const { points } = lookOf(solid);
  const mesh = hierarchy.levels[level];
  const { corners, twins } = mesh;
  const triangles = range(corners.length / 3).map((k) => range(3).map((corner) => points[corners[3 * k + corner]]));
  const edges = range(corners.length).filter((edge) => edge < twins[edge]);
  const paths = edges.map((edge) => [points[corners[edge]], points[headOf(mesh, edge)]]);
  return [faces(triangles, 'solid', 'solid'), lines(paths, 'ink', 2.2 * crowding(edges.length / 3), { ghost: 0 })];
});

/** One of the nested polyhedra, and the way that the extreme vertex moves outward through them all. */
export function hierarchyMarks(model: ExtremeModel, direction: Vec3, wantedLevel: number): Figure {
  const { points } = lookOf(model.solid);
  const level = Math.max(0, Math.min(Math.round(wantedLevel), model.hierarchy.levels.length - 1));
  const byLevel: Vec3[] = [];
  extremeVertex(model.hierarchy, direction, (step) => (byLevel[step.level] = points[step.vertex]));
  const trail = [...new Set(byLevel.toReversed())];
  return [
    ...levelMarks(model, level),
    ...trail.slice(1).flatMap((point, k) => arrow(trail[k], point, 'active', 5, 0.16)),
    dots([byLevel[level]], 'active', 24, { symbol: 'diamond', ghost: 0.7 }),
    label(byLevel[level], `extreme in P${level}`),
  ];
}
