import { Direction } from '../math/direction.ts';
import { clipCircle, WHOLE_CIRCLE } from './circle-part.ts';
import { innerPoint, type Region, regionOfCorners, regionOfPart, regionOfPoles } from './region.ts';

/**
 * The strongest of Chen and Woo's three terms that holds. A quasi-convex set holds the segment between any two of its
 * points that are not antipodal. A convex one also holds every half circle between those that are, and a strictly
 * convex one is not empty and has no such pair.
 */
export type Convexity = 'strictly-convex' | 'convex' | 'quasi-convex';

const isHalfCircle = ({ kind, vertices }: Region): boolean => kind === 'arc' && !vertices[0].tryCross(vertices[1]);

/** The whole sphere is no `Region`, and is given as undefined. */
export function convexityOf(region: Region | undefined): Convexity {
  if (!region || region.kind === 'empty') return 'convex';
  const { kind } = region;
  return kind === 'polygon' || kind === 'point' || (kind === 'arc' && !isHalfCircle(region))
    ? 'strictly-convex'
    : 'quasi-convex';
}

/** The smallest quasi-convex set that holds some points, as the dual of their hemispheres' intersection. Undefined for the whole sphere. */
export function spanOf(intersection: Region): Region | undefined {
  const { kind, poles, vertices } = intersection;
  switch (kind) {
    case 'empty':
      return undefined;
    case 'point':
      return regionOfPoles(vertices);
    case 'antipodal-points':
      return regionOfPart(WHOLE_CIRCLE, vertices[0]);
    case 'great-circle':
      return regionOfPart({ kind: 'antipodal-points', at: poles[0] }, poles[0].perpendicular());
    case 'arc':
      return isHalfCircle(intersection)
        ? regionOfPart(clipCircle(vertices[0], [innerPoint(intersection)]), vertices[0])
        : regionOfPoles(vertices);
    default:
      return regionOfCorners(poles);
  }
}

/** Why a span is only quasi-convex: it holds `end` and its antipode, but not the middle of one half circle between them. */
export function missedHalfCircle(intersection: Region): { end: Direction; middle: Direction } | undefined {
  const { kind, poles, vertices, edges } = intersection;
  if (convexityOf(spanOf(intersection)) !== 'quasi-convex') return undefined;
  // The span lies in the hemisphere about any point of the intersection. The half circle runs 45° outside that.
  const seer = vertices[0] ?? edges[0].from;
  const end = kind === 'arc' || kind === 'great-circle' ? poles[0] : seer.perpendicular();
  return { end, middle: Direction.amid([seer.opposite(), end.cross(seer)]) };
}
