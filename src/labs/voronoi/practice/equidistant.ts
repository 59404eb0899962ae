import { bordersOf } from '../../../core/sphere/voronoi-cells.ts';
import { angleBetween, mean, unit } from '../../../core/math/vec3.ts';
import { FRONT } from '../../../scene/practice/sphere-draws.ts';
import { meetingOf } from '../../../scene/voronoi/practice/equidistant.ts';
import { rounded } from '../../../stage/handling/point-editing.ts';
import { degrees } from '../../../stage/lab/phrase.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { along, arc, circle, dots, GLOBE, label, lines, sphereLabel } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { diagramLook, siteTerm, type VoronoiShowing } from '../showing.ts';

/** The sites and the empty circle about q. A verdict measures the three distances, and a right one shows the diagram. */
export function equidistantPictures(showing: VoronoiShowing, { verdict }: Attempt): Picture[] {
  const { scene, result } = showing;
  const { sites } = diagramLook(result.construction);
  const trio = meetingOf(result, sites)?.trio ?? [];
  const query = unit(scene.queries[0]);
  const distances = trio.flatMap((site): Figure => [
    lines([arc(query, sites[site])], verdict?.isRight ? 'right' : 'wrong', 3.5),
    label(unit(mean([query, sites[site]])), degrees(angleBetween(query, sites[site]))),
  ]);
  const figure: Figure = [
    GLOBE,
    verdict?.isRight &&
      lines(
        sites.flatMap((_, site) => bordersOf(result.construction.diagram, site).map(along)),
        'muted',
        2,
        { ghost: 0 },
      ),
    lines([circle(query, angleBetween(query, sites[result.nearest[0]]))], 'accent', 2.5),
    label(query, 'q', { tone: 'strong' }),
    ...sites.map((at, site) => sphereLabel(at, siteTerm(showing, site).text, trio.includes(site) ? 'strong' : 'quiet')),
    ...(verdict ? distances : []),
    dots(
      sites,
      sites.map((_, site) => (trio.includes(site) ? 'active' : 'ink')),
      13,
    ),
    {
      kind: 'handle',
      name: 'Query',
      at: query,
      ink: 'accent',
      track: { radius: 1 },
      move: (to) => ({ queries: [rounded(to)] }),
    },
  ];
  const title = 'The sites, and the circle about q through the nearest';
  return [{ id: 'sphere', title, content: 1.02, home: FRONT, draw: () => figure }];
}
