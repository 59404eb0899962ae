import { cyclicPairs } from '../../core/math/lists.ts';
import { invert, rotate } from '../../core/math/rotation.ts';
import { clamp } from '../../core/math/scalar.ts';
import { cross, dot, subtract, type Vec3 } from '../../core/math/vec3.ts';
import {
  type Dots,
  type Drawn,
  type Faces,
  type Lines,
  place,
  type Placed,
  type Ray,
  type Subject,
  subjectOf,
} from '../picture/figure.ts';
import type { Lens, ScreenPoint } from '../picture/lens.ts';
import { hitNearest, hitSphere } from './hits.ts';

/** How near, in pixels, counts as pointing at a dot or a line. */
const REACH = 7;

function nearestOnSegment(x: number, y: number, a: ScreenPoint, b: ScreenPoint): ScreenPoint {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const share = clamp(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return { x: a.x + share * dx, y: a.y + share * dy, depth: a.depth + share * (b.depth - a.depth) };
}

/** The nearest item of a mark that is within reach and no deeper than `floor`. */
function pickStroke(placed: Placed<Dots | Lines>, lens: Lens, x: number, y: number, floor: number): number | undefined {
  const { mark } = placed;
  let best: number | undefined;
  let reach = REACH + (lens.weight * (mark.kind === 'dots' ? mark.size : 0)) / 2;
  const offer = (item: number, point: ScreenPoint): void => {
    const gap = Math.hypot(point.x - x, point.y - y);
    if (gap < reach && point.depth >= floor) [best, reach] = [item, gap];
  };
  const project = (point: Vec3): ScreenPoint => lens.project(place(placed, point));
  if (mark.kind === 'dots') {
    mark.items.forEach((point, item) => offer(item, project(point)));
  } else {
    mark.items.forEach((path, item) => {
      const points = path.map(project);
      for (let k = 1; k < points.length; k++) offer(item, nearestOnSegment(x, y, points[k - 1], points[k]));
    });
  }
  return best;
}

function holds(polygon: readonly Vec3[], point: Vec3): boolean {
  if (polygon.every((corner) => dot(corner, point) <= 0)) return false;
  const sides = cyclicPairs(polygon).map(([a, b]) => dot(point, cross(a, b)));
  return sides.every((side) => side > -1e-12) && sides.some((side) => side > 1e-12);
}

const isSolid = ({ finish }: Faces): boolean => finish === 'solid' || finish === 'glass';

/** What is under a pixel: a dot before a line before an area, and never what a solid or the globe hides. */
export function pick(drawn: readonly Placed<Drawn>[], lens: Lens, x: number, y: number): Subject | undefined {
  const ray = lens.rayAt(x, y);
  const onGlobe = hitSphere(ray);
  let surface = -Infinity;
  let area: Subject | undefined;
  for (const { mark, pose, offset } of drawn) {
    const back = invert(pose);
    if (mark.kind === 'globe' && onGlobe) {
      surface = Math.max(surface, 0);
    } else if (mark.kind === 'regions' && mark.about && onGlobe) {
      const point = rotate(back, onGlobe);
      const item = mark.items.findLastIndex((polygon) => holds(polygon, point));
      if (item >= 0) area = subjectOf(mark, item);
    } else if (mark.kind === 'faces' && (mark.about || isSolid(mark))) {
      const local: Ray = { origin: rotate(back, subtract(ray.origin, offset)), direction: rotate(back, ray.direction) };
      const hit = hitNearest(local, mark.items);
      if (!hit || -hit.along < surface - 1e-9) continue;
      if (isSolid(mark)) surface = -hit.along;
      area = subjectOf(mark, hit.item);
    }
  }
  const floor = surface - (4 * REACH) / lens.pixelsPerUnit;
  for (const kind of ['dots', 'lines']) {
    for (const placed of drawn.toReversed()) {
      const { mark } = placed;
      if (mark.kind !== kind || (mark.kind !== 'dots' && mark.kind !== 'lines') || !mark.about) continue;
      const item = pickStroke({ ...placed, mark }, lens, x, y, floor);
      if (item !== undefined) return subjectOf(mark, item);
    }
  }
  return area;
}
