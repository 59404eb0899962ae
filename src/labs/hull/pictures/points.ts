import { range } from '../../../core/math/lists.ts';
import { gather } from '../../../core/math/vec3.ts';
import { hueInks } from '../../../stage/picture/field.ts';
import type { Dots, Figure, Label } from '../../../stage/picture/figure.ts';
import { crowding, dots, sphereLabel } from '../../../stage/picture/marks.ts';
import { packedPoints } from '../../../stage/picture/strands.ts';
import { flatUnitsOf, type HullShowing, isCrowd, MOST_LABELLED, pointTerm, unitsOf } from '../showing.ts';

const MOST_COLOURED = 60;
const MOST_CORNERS_NAMED = 12;

/** A crowd is unseen, and yet each of its points can be pointed at and dragged. */
export const unseenDots = ({ scene }: HullShowing): Dots | false =>
  isCrowd(scene) &&
  dots(unitsOf(scene.points), 'muted', 12 * crowding(scene.points.length), {
    about: { kind: 'point' },
    ghost: 0,
    opacity: 0,
  });

/** The points that pass `keep`. Of many, only the corners have colours, and of a crowd only they are seen. */
export function pointDots(
  { scene, result }: HullShowing,
  keep: (point: number) => boolean = () => true,
  symbol?: Dots['symbol'],
): Figure {
  const { length } = scene.points;
  const some = (ids: number[], ink: Dots['ink'], count: number, style?: Pick<Dots, 'ghost'>): Dots =>
    dots(packedPoints(gather(flatUnitsOf(scene.points), ids)), ink, 12 * crowding(count), {
      symbol,
      about: { kind: 'point', ids },
      ...style,
    });
  const coloured = (ids: number[], count: number): Dots => some(ids, hueInks(ids), count);
  if (length <= MOST_COLOURED) return [coloured(range(length).filter(keep), length)];
  return [
    !isCrowd(scene) && some(range(length).filter(keep), 'muted', length, { ghost: 0 }),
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
