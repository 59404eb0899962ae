import { range } from '../../../core/math/lists.ts';
import type { Dots, Figure, Label } from '../../../stage/picture/figure.ts';
import { crowding, dots, sphereLabel } from '../../../stage/picture/marks.ts';
import { hue } from '../../../stage/picture/palette.ts';
import { type HullShowing, isCrowd, MOST_LABELLED, pointTerm, unitsOf } from '../showing.ts';

const MOST_COLOURED = 60;
const MOST_CORNERS_NAMED = 12;

/** The points that pass `keep`. Of many, only the corners have colours, and of a crowd only they are seen. */
export function pointDots(
  { scene, result }: HullShowing,
  keep: (point: number) => boolean = () => true,
  symbol?: Dots['symbol'],
): Figure {
  const points = unitsOf(scene.points);
  const all = range(points.length).filter(keep);
  const some = (ids: number[], ink: Dots['ink'], size: number, style?: Pick<Dots, 'opacity' | 'ghost'>): Dots =>
    dots(
      ids.map((point) => points[point]),
      ink,
      size,
      { symbol, about: { kind: 'point', ids }, ...style },
    );
  const coloured = (ids: number[], count: number): Dots =>
    some(
      ids,
      ids.map((point) => hue(point)),
      12 * crowding(count),
    );
  if (points.length <= MOST_COLOURED) return [coloured(all, points.length)];
  return [
    some(all, 'muted', 12 * crowding(points.length), { ghost: 0, opacity: isCrowd(scene) ? 0 : 1 }),
    coloured(result.corners.filter(keep), result.corners.length),
  ];
}

/** Of many points only corners are named, spread round the hull. */
export function pointLabels({ scene, result: { corners } }: HullShowing): Label[] {
  const points = unitsOf(scene.points);
  const stride = Math.ceil(corners.length / MOST_CORNERS_NAMED);
  const named =
    points.length <= MOST_LABELLED
      ? range(points.length)
      : [
          ...new Set([
            ...corners.filter((_, k) => k % stride === 0),
            ...(scene.names && points.length <= MOST_COLOURED ? points.keys() : []),
          ]),
        ];
  const tone = named.length > MOST_LABELLED ? 'quiet' : undefined;
  return named.map((point) => ({
    ...sphereLabel(points[point], pointTerm(scene, point).text, tone),
    ...(tone && { halo: true }),
  }));
}
