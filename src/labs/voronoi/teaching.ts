import { angleBetween, unit } from '../../core/math/vec3.ts';
import { cellArea } from '../../core/sphere/voronoi-cells.ts';
import { percent, say, type Term } from '../../stage/lab/phrase.ts';
import { distanceText } from '../../stage/lab/readings.ts';
import { bareSphere, greatest, showingOnly, type Teaching } from '../../stage/lab/teaching.ts';
import type { Figure } from '../../stage/picture/figure.ts';
import { dots, label } from '../../stage/picture/marks.ts';
import type { Picture } from '../../stage/picture/picture.ts';
import { show } from './show.ts';
import { diagramLook, siteTerm, type VoronoiShowing } from './showing.ts';

const things = (showing: VoronoiShowing): Term[] =>
  diagramLook(showing.result.construction).sites.map((_, site) => siteTerm(showing, site));

const sitesWith = (showing: VoronoiShowing, marks: Figure): Picture[] => [
  {
    ...showingOnly(show(showing).pictures[1], [
      ...bareSphere(diagramLook(showing.result.construction).sites, things(showing)),
      ...marks,
    ]),
    title: 'The sites',
  },
];

export const teaching: Teaching<VoronoiShowing> = {
  words: { q: 'accent', delaunay: 'accent', separator: 'second', circles: 'right', wrong: 'wrong', active: 'active' },
  things,
  riddles: {
    nearest: {
      ask: 'Which site is nearest to q?',
      pose(showing) {
        const { construction, nearest } = showing.result;
        if (nearest.length === 0) return undefined;
        const query = unit(showing.scene.queries[0]);
        const angles = diagramLook(construction).sites.map((site) => angleBetween(site, query));
        return {
          kind: 'site',
          right: greatest(angles.map((angle) => -angle)),
          pictures: sitesWith(showing, [
            dots([query], 'accent', 22, { symbol: 'cross' }),
            label(query, 'q', { tone: 'strong' }),
          ]),
          because: say`It is ${siteTerm(showing, nearest[0])}, ${distanceText(showing.scene, angles[nearest[0]])} away.`,
        };
      },
    },
    'largest-cell': {
      ask: 'Which site has the largest cell?',
      pose(showing) {
        const { construction } = showing.result;
        const areas = diagramLook(construction).sites.map((_, site) => cellArea(construction.diagram, site));
        const right = greatest(areas);
        const because = say`The cell of ${siteTerm(showing, right[0])} covers ${percent(areas[right[0]] / (4 * Math.PI))} of the sphere.`;
        return { kind: 'site', right, pictures: sitesWith(showing, []), because };
      },
    },
  },
};
