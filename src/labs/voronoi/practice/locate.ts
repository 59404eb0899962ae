import { cyclicPairs } from '../../../core/math/lists.ts';
import { angleBetween, cross, dot, mean, unit } from '../../../core/math/vec3.ts';
import { trianglesOf } from '../../../core/polyhedron/half-edges.ts';
import { contestsOf } from '../../../scene/voronoi/practice/locate.ts';
import { degrees } from '../../../stage/lab/phrase.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import { markedChoices, verdictRings } from '../../../stage/lab/verdict-marks.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arc, circle, dots, GLOBE, label, lines, sphereLabel } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { diagramLook, siteTerm, type VoronoiShowing } from '../showing.ts';

/** One level, seen from above q, where a site that looks nearer is nearer. */
export function locatePictures(showing: VoronoiShowing, attempt: Attempt): Picture[] {
  const { scene, result } = showing;
  const { sites } = diagramLook(result.construction);
  const { level, entrants } = contestsOf(result)[attempt.move];
  const query = unit(scene.queries[0]);
  const triangles = result.hierarchy ? trianglesOf(result.hierarchy.levels[level]) : [];
  const present = new Set(triangles.flat());
  // The sites are all on the near side, and the faces that close their hull at the back would cross the others.
  const near = triangles.filter(([a, b, c]) => dot(sites[a], cross(sites[b], sites[c])) > 0);
  const distances = markedChoices(attempt).flatMap(({ id, ink }): Figure => {
    const angle = angleBetween(query, sites[id]);
    return [
      lines([circle(query, angle)], ink, 2, { dashed: true }),
      lines([arc(query, sites[id])], ink, 4),
      label(unit(mean([query, sites[id]])), degrees(angle), { tone: 'strong' }),
    ];
  });
  const figure: Figure = [
    GLOBE,
    lines(
      near.flatMap((triangle) => cyclicPairs(triangle)).map(([a, b]) => arc(sites[a], sites[b])),
      'faint',
      2,
    ),
    dots(
      sites.filter((_, site) => !present.has(site)),
      'muted',
      7,
      { opacity: 0.45 },
    ),
    dots(
      [...present].map((site) => sites[site]),
      'ink',
      12,
      { about: { kind: 'site', ids: [...present] } },
    ),
    !attempt.verdict &&
      dots(
        entrants.map((site) => sites[site]),
        'active',
        30,
        { symbol: 'ring', about: { kind: 'site', ids: entrants } },
      ),
    ...verdictRings(attempt, sites),
    dots([query], 'accent', 20, { symbol: 'cross' }),
    label(query, 'q', { tone: 'strong' }),
    ...entrants.map((site) => sphereLabel(sites[site], siteTerm(showing, site).text, 'strong')),
    ...distances,
  ];
  return [
    {
      id: 'sphere',
      title: `Level ${level}, with ${present.size} of the ${sites.length} sites`,
      hint: 'Pale sites are not on this level',
      content: 1.02,
      home: query,
      draw: () => figure,
    },
  ];
}
