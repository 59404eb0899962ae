import { addScaled, angleBetween, reject, scale, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { FRONT } from '../../../scene/practice/sphere-draws.ts';
import { centreThrough } from '../../../scene/voronoi/practice/circles.ts';
import { stretchesOf } from '../../../scene/voronoi/practice/empty-circle.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import { markedChoices, verdictRings } from '../../../stage/lab/verdict-marks.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arc, arrow, cap, circle, dots, GLOBE, lines, regions, sphereLabel } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { diagramLook, siteTerm, type VoronoiShowing } from '../showing.ts';

/** The arcs so far, and the empty circle at which the next one starts. A verdict adds the circles at its end. */
export function emptyCirclePictures(showing: VoronoiShowing, attempt: Attempt): Picture[] {
  const { sites } = diagramLook(showing.result.construction);
  const stretches = stretchesOf(showing.result, sites);
  const { pair, from, to } = stretches[attempt.move];
  const [a, b] = pair.map((site) => sites[site]);
  const circleAbout = (centre: Vec3, ink: Ink): Figure => [
    regions(cap(centre, angleBetween(centre, a)), ink, { opacity: 0.1 }),
    lines([circle(centre, angleBetween(centre, a))], ink, 2.5, { ghost: 0.15 }),
    dots([centre], ink, 17, { symbol: 'diamond' }),
  ];
  const done = stretches.slice(0, attempt.move);
  const lifted = scale(from, 1.03);
  const figure: Figure = [
    GLOBE,
    lines(
      done.map((each) => arc(each.from, each.to)),
      'ink',
      3,
    ),
    lines([arc(a, b)], 'active', 2.5, { dashed: true }),
    ...circleAbout(from, 'muted'),
    ...markedChoices(attempt).flatMap(({ id, ink }) => circleAbout(centreThrough([a, b, sites[id]]), ink)),
    ...(attempt.verdict
      ? [lines([arc(from, to)], 'right', 5)]
      : arrow(lifted, addScaled(lifted, unit(reject(to, from)), 0.16), 'accent', 3.5, 0.07)),
    dots(
      sites,
      sites.map((_, site) => (pair.includes(site) ? 'active' : 'ink')),
      14,
      { about: { kind: 'site' } },
    ),
    ...verdictRings(attempt, sites),
    ...sites.map((at, site) => sphereLabel(at, siteTerm(showing, site).text)),
  ];
  return [{ id: 'sphere', title: 'The sites, and the arcs so far', content: 1.02, home: FRONT, draw: () => figure }];
}
