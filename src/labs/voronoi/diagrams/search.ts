import { addScaled, dot, scale, unit } from '../../../core/math/vec3.ts';
import { headOf, NONE, trianglesOf } from '../../../core/polyhedron/half-edges.ts';
import { arrow, circle, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { triangleMarks } from '../../../stage/picture/solid.ts';
import { plainSiteDots, wholeHull } from '../pictures/hull.ts';
import { diagramLook, siteTerm } from '../showing.ts';
import { foremost, glancing, type Proof, still } from './proof.ts';

/** The plane across the query that touches the hull, at the nearest site. */
export const farthestPicture: Proof = (showing, outlook) => {
  const { construction, nearest } = showing.result;
  if (nearest.length === 0) return undefined;
  const query = unit(showing.scene.queries[0]);
  const site = diagramLook(construction).sites[nearest[0]];
  const foot = scale(query, dot(query, site));
  const rim = circle(query).map((offset) => addScaled(foot, offset, 0.75));
  const tip = scale(query, 1.45);
  const marks = [
    ...wholeHull(construction),
    faces([rim], 'accent', 'flat', { opacity: 0.15 }),
    lines([rim], 'accent', 2),
    ...plainSiteDots(construction),
    ...arrow(foot, tip, 'accent', 4),
    dots([site], 'active', 22, { ghost: 0.7 }),
    label(tip, 'q', { tone: 'strong' }),
    label(site, siteTerm(showing, nearest[0]).text, { tone: 'strong' }),
  ];
  return still('The hull of the sites', glancing(outlook, query, 0.1), marks, 1.3);
};

/** The hierarchy before and after its first removals, with the faces that the foremost of them changes. */
export const levelPicture =
  (level: 0 | 1): Proof =>
  ({ result: { construction, hierarchy } }, outlook) => {
    if (!hierarchy || hierarchy.levels.length < 2) return undefined;
    const [outer, inner] = hierarchy.levels;
    const { sites } = diagramLook(construction);
    const kept = new Set(inner.corners);
    const removed = [...new Set(outer.corners)].filter((site) => !kept.has(site));
    const points = removed.map((site) => sites[site]);
    const front = removed[foremost(points, outlook)];
    const triangles = trianglesOf(hierarchy.levels[level]);
    const changed = triangles.filter((triangle, k) => {
      if (level === 0) return triangle.includes(front);
      const edge = inner.towardsCap[3 * k];
      return edge !== NONE && headOf(outer, edge) === front;
    });
    const [surface, edges] = triangleMarks(sites, triangles);
    return still(`Level ${level}: ${kept.size + (level === 0 ? removed.length : 0)} vertices`, outlook, [
      surface,
      faces(
        changed.map((triangle) => triangle.map((site) => sites[site])),
        'active',
        'decal',
        { opacity: 0.4 },
      ),
      edges,
      dots(points, 'active', 24, { symbol: level === 0 ? 'disc' : 'ring' }),
      label(sites[front], level === 0 ? 'to remove' : 'removed'),
    ]);
  };
