import { geodesicTriangles } from '../../../core/sphere/geodesic-grid.ts';
import type { ExactAtlas } from '../../../core/translation/plan/atlas.ts';
import type { Atlas } from '../../../scene/translation/solver.ts';
import { hitSphere } from '../../../stage/handling/hits.ts';
import { snapped } from '../../../stage/handling/point-editing.ts';
import { count } from '../../../stage/lab/phrase.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { standing } from '../../../stage/picture/lens.ts';
import { arc, crowding, dots, GLOBE, label, lines, regions } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import type { TranslationShowing } from '../showing.ts';
import { directionHandle } from './scene.ts';

const atlasMarks = perObject(({ frequency, isFree, axes }: Atlas): Figure => {
  const triangles = geodesicTriangles(frequency);
  const along = (free: boolean): Atlas['axes'][number]['direction'][] =>
    axes.filter((axis) => axis.isFree === free).map(({ direction }) => direction);
  return [
    regions(
      triangles,
      isFree.map((free) => (free ? 'mid-2' : 'tint-5')),
    ),
    regions(
      triangles.filter((_, k) => !isFree[k]),
      'wrong',
      { hatched: true, opacity: 0.5 },
    ),
    dots(along(true), 'right', 22, { symbol: 'diamond' }),
    dots(along(false), 'wrong', 18, { symbol: 'cross' }),
  ];
});

const exactMarks = lastOf(({ free, locked, arcs, points, arrows }: ExactAtlas, count: number): Figure => {
  const aboutEach = (itemsOf: (arrow: ExactAtlas['arrows'][number]) => unknown[]): { kind: string; ids: number[] } => ({
    kind: 'arrow',
    ids: arrows.flatMap((arrow) => itemsOf(arrow).map(() => arrow.upper * count + arrow.lower)),
  });
  return [
    regions(locked, 'tint-5'),
    regions(locked, 'wrong', { hatched: true, opacity: 0.3 }),
    regions(free, 'mid-2'),
    regions(
      arrows.flatMap(({ polygons }) => polygons),
      'accent',
      { opacity: 0, about: aboutEach(({ polygons }) => polygons) },
    ),
    lines(
      arrows.flatMap(({ border }) => border.map((ends) => arc(...ends))),
      'muted',
      1.5 * crowding(2 * arrows.length),
      { ghost: 0, about: aboutEach(({ border }) => border) },
    ),
    lines(
      arcs.map((ends) => arc(...ends)),
      'right',
      7,
      { ghost: 0.3 },
    ),
    dots(points, 'right', 30, { symbol: 'diamond', ghost: 0.4 }),
  ];
});

export function atlasPicture({ up, result: { atlas, viewpoint, assembly } }: TranslationShowing): Picture {
  const marks: Figure = [
    GLOBE,
    ...(!atlas ? [] : 'arrows' in atlas ? exactMarks(atlas, assembly.count) : atlasMarks(atlas)),
    label(viewpoint.up, 'd', { tone: 'strong' }),
    directionHandle('Direction on the sphere', viewpoint.up, 1),
  ];
  return {
    id: 'atlas',
    title:
      atlas && 'isFree' in atlas
        ? `Directions, sampled at ${count(atlas.isFree.length)} and the axes`
        : 'All directions',
    hint: 'Green has an order, hatched a cycle. Click to choose',
    content: 1.02,
    ...standing(up),
    click({ ray, onHandle }) {
      const at = onHandle ? undefined : hitSphere(ray);
      return at && { edit: { direction: snapped(at) } };
    },
    draw: () => marks,
  };
}
