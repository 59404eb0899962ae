import { geodesicTriangles } from '../../../core/sphere/geodesic-grid.ts';
import type { Atlas } from '../../../scene/translation/solver.ts';
import { hitSphere } from '../../../stage/handling/hits.ts';
import { snapped } from '../../../stage/handling/point-editing.ts';
import { count } from '../../../stage/lab/phrase.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { standing } from '../../../stage/picture/lens.ts';
import { dots, GLOBE, label, regions } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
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

export function atlasPicture({ up, result: { atlas, viewpoint } }: TranslationShowing): Picture {
  const marks: Figure = [
    GLOBE,
    ...(atlas ? atlasMarks(atlas) : []),
    label(viewpoint.up, 'd', { tone: 'strong' }),
    directionHandle('Direction on the sphere', viewpoint.up, 1),
  ];
  return {
    id: 'atlas',
    title: `Directions, sampled${atlas ? ` at ${count(atlas.isFree.length)} and the axes` : ''}`,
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
