import { cyclicPairs, range } from '../../core/math/lists.ts';
import {
  addScaled,
  angleBetween,
  cross,
  distance,
  reject,
  scale,
  subtract,
  tangentBasis,
  TAU,
  unit,
  type Vec3,
} from '../../core/math/vec3.ts';
import { type Arc, pointsAlong } from '../../core/sphere/arc.ts';
import type { Dots, Faces, Figure, Globe, Handle, Label, Lines, Regions } from './figure.ts';
import type { Ink } from './palette.ts';

type Style<Mark, Given extends keyof Mark> = Omit<Mark, 'kind' | 'items' | 'ink' | Given>;
type Inks = Ink | readonly Ink[];

export const GLOBE: Globe = { kind: 'globe' };

export const dots = (items: Dots['items'], ink: Inks, size: number, style?: Style<Dots, 'size'>): Dots => ({
  kind: 'dots',
  items,
  ink,
  size,
  ...style,
});

export const lines = (items: Lines['items'], ink: Inks, width: number, style?: Style<Lines, 'width'>): Lines => ({
  kind: 'lines',
  items,
  ink,
  width,
  ...style,
});

export const faces = (
  items: Faces['items'],
  ink: Inks,
  finish: Faces['finish'],
  style?: Style<Faces, 'finish'>,
): Faces => ({
  kind: 'faces',
  items,
  ink,
  finish,
  ...style,
});

export const regions = (items: Regions['items'], ink: Inks, style?: Style<Regions, never>): Regions => ({
  kind: 'regions',
  items,
  ink,
  ...style,
});

/** A handle that can no longer be dragged. */
export const dotFor = ({ at, ink, small }: Handle, style?: Style<Dots, 'size'>): Dots =>
  dots([at], ink, small ? 13 : 19, style);

export const label = (at: Vec3, text: string, style?: Omit<Label, 'kind' | 'at' | 'text'>): Label => ({
  kind: 'label',
  at,
  text,
  ...style,
});

/** A label for a point of the sphere, shown while the point is on the near side. */
export const sphereLabel = (at: Vec3, text: string, tone?: Label['tone']): Label =>
  label(at, text, { facing: at, tone });

/** The longest straight piece of a drawn curve on the sphere, in radians. */
export const ARC_STEP = Math.PI / 72;

export const along = (path: Arc): Vec3[] => pointsAlong(path, ARC_STEP);

/** The path of `start` as it turns about the unit vector `axis`. */
export const sweep = (start: Vec3, axis: Vec3, angle: number): Vec3[] => along({ start, axis, angle });

/** The shorter great arc between two unit vectors that are not antipodal. */
export function arc(from: Vec3, to: Vec3): Vec3[] {
  const angle = angleBetween(from, to);
  return angle <= ARC_STEP ? [from, to] : sweep(from, unit(cross(from, to)), angle);
}

/** The circle at `radius` radians from the unit vector `centre`. */
export const circleArc = (centre: Vec3, radius: number): Arc => ({
  start: addScaled(scale(centre, Math.cos(radius)), tangentBasis(centre)[0], Math.sin(radius)),
  axis: centre,
  angle: TAU,
});

/** The points of `circleArc`; by default of a great circle. */
export const circle = (centre: Vec3, radius: number = Math.PI / 2): Vec3[] => along(circleArc(centre, radius));

/** The inside of `circle`, as convex pieces for `regions`. */
export function cap(centre: Vec3, radius: number = Math.PI / 2): Vec3[][] {
  const rim = circle(centre, radius);
  return rim.slice(1).map((corner, k) => [centre, rim[k], corner]);
}

export const closed = (polygon: readonly Vec3[]): Vec3[] => [...polygon, polygon[0]];

export const outline = (polygon: readonly Vec3[]): Vec3[] =>
  cyclicPairs(polygon).flatMap(([from, to]) => arc(from, to));

/** A cone with its tip at `tip`, pointing along the unit vector `heading`. */
export function arrowhead(tip: Vec3, heading: Vec3, ink: Ink, size: number): Faces {
  const [u, v] = tangentBasis(heading);
  const base = addScaled(tip, heading, -size);
  const rim = range(12).map((k) =>
    addScaled(addScaled(base, u, 0.36 * size * Math.cos((TAU * k) / 12)), v, 0.36 * size * Math.sin((TAU * k) / 12)),
  );
  return faces([rim, ...cyclicPairs(rim).map((side) => [tip, ...side])], ink, 'flat');
}

export function arrow(from: Vec3, to: Vec3, ink: Ink, width: number = 3, head: number = 0.11): Figure {
  const heading = unit(subtract(to, from));
  const size = Math.min(head, distance(from, to));
  return [lines([[from, addScaled(to, heading, -0.8 * size)]], ink, width), arrowhead(to, heading, ink, size)];
}

/** An arrow that curls about `axis`, to show which way something turns. */
export function curl(centre: Vec3, axis: Vec3, radius: number, ink: Ink): Figure {
  const path = sweep(scale(tangentBasis(axis)[0], radius), axis, 0.92 * TAU).map((offset) =>
    addScaled(centre, offset, 1),
  );
  const end = path[path.length - 1];
  const heading = unit(cross(axis, reject(subtract(end, centre), axis)));
  return [lines([path], ink, 2.5), arrowhead(addScaled(end, heading, 0.5 * radius), heading, ink, 0.6 * radius)];
}

/** Joins marks that differ only in their items, so that the number of draw calls does not follow the input. Each must have one ink. */
export function merged(marks: Figure): Figure {
  const groups = new Map<string, (Dots | Lines | Regions)[]>();
  for (const mark of marks.filter(Boolean) as (Dots | Lines | Regions)[]) {
    const style = JSON.stringify({ ...mark, items: undefined, about: mark.about?.kind });
    groups.set(style, [...(groups.get(style) ?? []), mark]);
  }
  return [...groups.values()].map((group) => {
    const [first] = group;
    const ids = group.flatMap(({ items, about }) => items.map((_, item) => about?.ids?.[item] ?? item));
    return {
      ...first,
      items: group.flatMap<unknown>(({ items }) => items),
      about: first.about && { ...first.about, ids },
    } as typeof first;
  });
}

/** Thins dots and lines as they grow many: 1 for a few, down to `least`. */
export const crowding = (count: number, least: number = 0.3): number =>
  Math.max(least, Math.min(1, (40 / count) ** 0.28));
