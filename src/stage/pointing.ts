import { cyclicPairs, range } from '../core/math/lists.ts';
import { IDENTITY, invert, rotate } from '../core/math/rotation.ts';
import { clamp } from '../core/math/scalar.ts';
import { cross, dot, length, ORIGIN, reject, subtract, type Vec3 } from '../core/math/vec3.ts';
import {
  type Dots,
  type Drawn,
  type FlatFigure,
  type Globe,
  type Handle,
  inkOf,
  isInkSubject,
  isSameSubject,
  type Lines,
  place,
  type Placed,
  type Ray,
  type Subject,
  subjectOfInk,
} from './figure.ts';
import { hitNearest, hitSphere, type Lens, type ScreenPoint } from './lens.ts';
import { closed, dots, lines, outline, perObject } from './marks.ts';
import type { Ink } from './palette.ts';

/** How near, in pixels, counts as pointing at a dot or a line. */
const REACH = 7;

const subjectOf = ({ about }: Exclude<Drawn, Globe>, item: number): Subject | undefined =>
  about && { kind: about.kind, id: about.ids?.[item] ?? item };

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
    } else if (mark.kind === 'faces' && (mark.about || mark.finish === 'solid')) {
      const local: Ray = { origin: rotate(back, subtract(ray.origin, offset)), direction: rotate(back, ray.direction) };
      const hit = hitNearest(local, mark.items);
      if (!hit || -hit.along < surface - 1e-9) continue;
      if (mark.finish === 'solid') surface = -hit.along;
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

/** The sides of some polygons, less those that two of them share. */
function rimOf(polygons: readonly (readonly Vec3[])[]): Vec3[][] {
  const sides = polygons.flatMap((polygon) => cyclicPairs(polygon));
  const keys = new Set(sides.map(String));
  return sides.filter(([a, b]) => !keys.has(String([b, a])));
}

function lightUp(mark: Exclude<Drawn, Globe>, subject: Subject): Drawn[] {
  const items = range(mark.items.length).filter(
    (item) => isInkSubject(subject) || subjectOf(mark, item)?.id === subject.id,
  );
  if (items.length === 0) return [];
  if (mark.kind === 'dots') {
    const points = items.map((item) => mark.items[item]);
    return [dots(points, 'ink', mark.size + 14, { symbol: 'ring', ghost: 0.6 })];
  }
  const chosen = items.map((item) => mark.items[item]);
  if (mark.kind === 'lines') {
    const inks = items.map((item) => inkOf(mark, item));
    return [
      lines(chosen, 'ink', mark.width + 6, { ghost: 0.4, dashed: mark.dashed }),
      lines(chosen, inks, mark.width + 2, { dashed: mark.dashed }),
    ];
  }
  const trace = mark.kind === 'regions' ? outline : closed;
  return [lines(rimOf(chosen).map(trace), 'ink', 4.5, { ghost: 0.4 })];
}

const litMarks = perObject<Drawn, { subject?: Subject; marks: Drawn[] }>(() => ({ marks: [] }));

/** Marks that light up the subject wherever the figure shows it. */
export function highlight({ drawn, handles }: FlatFigure, subject: Subject | undefined): Placed<Drawn>[] {
  if (!subject) return [];
  const hasInk = (ink: Ink | readonly Ink[]): boolean =>
    typeof ink === 'string' && subjectOfInk(ink).kind === subject.kind;
  const held = handles
    .filter(({ ink }) => hasInk(ink))
    .map(({ at, ink }) => ({ mark: dots([at], ink, 24), pose: IDENTITY, offset: ORIGIN }));
  return [...drawn, ...held].flatMap((placed) => {
    const { mark } = placed;
    if (mark.kind === 'globe' || (mark.about?.kind !== subject.kind && (mark.kind === 'faces' || !hasInk(mark.ink))))
      return [];
    const lit = litMarks(mark);
    if (!isSameSubject(lit.subject, subject)) Object.assign(lit, { subject, marks: lightUp(mark, subject) });
    return lit.marks.map((each) => ({ ...placed, mark: each }));
  });
}

export const isBehind = ({ at, track, facing }: Handle, { forward }: Lens): boolean =>
  facing ? dot(facing, forward) < 0 : 'radius' in track && length(reject(at, forward)) < 1 && dot(at, forward) < 0;
