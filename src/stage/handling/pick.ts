import { invert, rotate } from '../../core/math/rotation.ts';
import { clamp } from '../../core/math/scalar.ts';
import { ORIGIN, subtract, type Vec3 } from '../../core/math/vec3.ts';
import {
  type Dots,
  type Drawn,
  type Faces,
  type Lines,
  type Placed,
  type Placement,
  type Ray,
  type Subject,
  subjectOf,
} from '../picture/figure.ts';
import type { Lens } from '../picture/lens.ts';
import { cornerAt, firstCorner, type Strands, strandsOf } from '../picture/strands.ts';
import { hitSphere, hitStrands, Sight } from './hits.ts';

/** How near, in pixels, counts as pointing at a dot or a line. */
const REACH = 7;

/** The ray in a placed mark's own coordinates. */
function inPlace({ origin, direction }: Ray, { pose, offset }: Placement): Ray {
  const back = invert(pose);
  return { origin: rotate(back, subtract(origin, offset)), direction: rotate(back, direction) };
}

/** The nearest item of a mark that is within reach and no deeper than `floor`. */
function pickStroke(placed: Placed<Dots | Lines>, lens: Lens, x: number, y: number, floor: number): number | undefined {
  const { mark } = placed;
  const strands = strandsOf(mark);
  const sight = new Sight(inPlace(lens.rayAt(x, y), placed), strands.xyz);
  let best: number | undefined;
  let reach = ((REACH + (lens.weight * (mark.kind === 'dots' ? mark.size : 0)) / 2) / lens.pixelsPerUnit) ** 2;
  // A dot is a segment from its point to itself.
  const span = mark.kind === 'dots' ? 0 : 1;
  for (const item of sight.near(strands, Math.sqrt(reach))) {
    for (let k = firstCorner(strands, item) + span, end = firstCorner(strands, item + 1); k < end; k++) {
      const a = cornerAt(strands, k - span);
      const b = cornerAt(strands, k);
      const ax = sight.x(a);
      const ay = sight.y(a);
      const [dx, dy] = [sight.x(b) - ax, sight.y(b) - ay];
      const share = clamp(-(ax * dx + ay * dy) / (dx * dx + dy * dy || 1), 0, 1);
      const gap = (ax + share * dx) ** 2 + (ay + share * dy) ** 2;
      const depth = -(sight.along(a) + share * (sight.along(b) - sight.along(a)));
      if (gap < reach && depth >= floor) [best, reach] = [item, gap];
    }
  }
  return best;
}

/** The last of the regions that holds a point of the sphere. */
function pickRegion(strands: Strands, point: Vec3): number | undefined {
  const sight = new Sight({ origin: ORIGIN, direction: point }, strands.xyz);
  for (const item of sight.near(strands, 1e-9).reverse()) {
    const first = firstCorner(strands, item);
    const end = firstCorner(strands, item + 1);
    let isNear = false;
    let isInside = false;
    let k = first;
    for (; k < end; k++) {
      const a = cornerAt(strands, k);
      const b = cornerAt(strands, k + 1 < end ? k + 1 : first);
      const side = sight.x(a) * sight.y(b) - sight.y(a) * sight.x(b);
      if (side <= -1e-12) break;
      isInside ||= side > 1e-12;
      isNear ||= sight.along(a) > 0;
    }
    if (k === end && isInside && isNear) return item;
  }
  return undefined;
}

const isSolid = ({ finish }: Faces): boolean => finish === 'solid' || finish === 'glass';

/** What is under a pixel: a dot before a line before an area, and never what a solid or the globe hides. */
export function pick(drawn: readonly Placed<Drawn>[], lens: Lens, x: number, y: number): Subject | undefined {
  const ray = lens.rayAt(x, y);
  const onGlobe = hitSphere(ray);
  let surface = -Infinity;
  let area: Subject | undefined;
  for (const placed of drawn) {
    const { mark } = placed;
    if (mark.kind === 'globe' && onGlobe) {
      surface = Math.max(surface, 0);
    } else if (mark.kind === 'regions' && mark.about && onGlobe) {
      const item = pickRegion(strandsOf(mark), rotate(invert(placed.pose), onGlobe));
      if (item !== undefined) area = subjectOf(mark, item);
    } else if (mark.kind === 'faces' && (mark.about || isSolid(mark))) {
      const hit = hitStrands(inPlace(ray, placed), strandsOf(mark));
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
