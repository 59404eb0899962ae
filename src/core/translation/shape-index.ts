import { argmax } from '../math/lists.ts';
import { ROUNDING } from '../math/tolerances.ts';
import { addScaled, cross, dot, mean, ORIGIN, reject, subtract, tangentBasis, unit, type Vec3 } from '../math/vec3.ts';
import { MANY_CORNERS } from '../polyhedron/sweep-triangles.ts';

/** The corners of something convex. */
type Shape = readonly Vec3[];

/** The items that may come within `reach` of a shape. */
export type ShapeSearch<Item> = (shape: Shape, reach: number) => Item[];

/** Such a polygon has long thin triangles side by side, whose upright boxes all overlap. */
export const hasManyCorners = ({ rings }: { rings: readonly (readonly unknown[])[] }): boolean =>
  rings.length > MANY_CORNERS / 3 || rings.reduce((total, ring) => total + ring.length, 0) > MANY_CORNERS;

interface TurnedBox {
  centre: Vec3;
  axes: Vec3[];
  halves: number[];
}

interface Entry<Item> {
  item: Item;
  shape: Shape;
  middle: Vec3;
  axes: Vec3[];
  span: number;
}

interface Node<Item> extends TurnedBox {
  entries: Entry<Item>[];
  /** Made when first needed. */
  children?: Node<Item>[];
}

/** Axes along a shape's longest side and, for a flat one, in its plane. */
function entryOf<Item>(item: Item, shape: Shape): Entry<Item> {
  const sides = shape.map((corner, k) => subtract(shape[(k + 1) % shape.length], corner));
  const longestOf = (vectors: Vec3[]): Vec3 => vectors[argmax(vectors.length, (k) => dot(vectors[k], vectors[k]))];
  const longest = longestOf(sides);
  const along: Vec3 = longest.some(Boolean) ? unit(longest) : [1, 0, 0];
  // Built on a basis, the axes are square even where the shape is a sliver.
  const [u, v] = tangentBasis(along);
  const aside = longestOf(sides.map((side) => reject(side, along)));
  const angle = Math.atan2(dot(aside, v), dot(aside, u));
  const across = addScaled(addScaled(ORIGIN, u, Math.cos(angle)), v, Math.sin(angle));
  return { item, shape, middle: mean(shape), axes: [along, across, cross(along, across)], span: dot(longest, along) };
}

function boxOf(shapes: readonly Shape[], axes: Vec3[]): TurnedBox {
  let centre = ORIGIN;
  const halves = axes.map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (const shape of shapes) {
      for (const corner of shape) {
        low = Math.min(low, dot(axis, corner));
        high = Math.max(high, dot(axis, corner));
      }
    }
    centre = addScaled(centre, axis, (low + high) / 2);
    return (high - low) / 2;
  });
  return { centre, axes, halves };
}

function nodeOf<Item>(entries: Entry<Item>[]): Node<Item> {
  const { axes } = entries[argmax(entries.length, (k) => entries[k].span)];
  const { centre, halves } = boxOf(
    entries.map(({ shape }) => shape),
    axes,
  );
  return { centre, axes, halves, entries, children: undefined };
}

/** Halves a node along the axis on which its items' middles are most spread. */
function childrenOf<Item>({ entries, axes }: Node<Item>): Node<Item>[] {
  const spreads = boxOf([entries.map(({ middle }) => middle)], axes).halves;
  const axis = axes[argmax(3, (k) => spreads[k])];
  entries.sort((a, b) => dot(axis, a.middle) - dot(axis, b.middle));
  const half = entries.length >> 1;
  return [nodeOf(entries.slice(0, half)), nodeOf(entries.slice(half))];
}

const turnedInto = ({ axes }: TurnedBox, vector: Vec3): Vec3 => [
  dot(axes[0], vector),
  dot(axes[1], vector),
  dot(axes[2], vector),
];

/** By the fifteen separating axes of two boxes, in the first one's coordinates. */
function areApart(a: TurnedBox, b: TurnedBox, reach: number): boolean {
  const slack = reach + ROUNDING;
  const offset = turnedInto(a, subtract(b.centre, a.centre));
  const edges = [turnedInto(a, b.axes[0]), turnedInto(a, b.axes[1]), turnedInto(a, b.axes[2])];
  for (let i = 0; i < 3; i++) {
    let room = a.halves[i] + slack;
    for (let j = 0; j < 3; j++) room += b.halves[j] * Math.abs(edges[j][i]);
    if (Math.abs(offset[i]) > room) return true;
  }
  for (let j = 0; j < 3; j++) {
    const edge = edges[j];
    let room = b.halves[j] + slack;
    for (let i = 0; i < 3; i++) room += a.halves[i] * Math.abs(edge[i]);
    if (Math.abs(dot(offset, edge)) > room) return true;
    for (let i = 0; i < 3; i++) {
      const [p, q, r, s] = [(i + 1) % 3, (i + 2) % 3, (j + 1) % 3, (j + 2) % 3];
      const own = a.halves[p] * Math.abs(edge[q]) + a.halves[q] * Math.abs(edge[p]);
      const other = b.halves[r] * Math.abs(edges[s][i]) + b.halves[s] * Math.abs(edges[r][i]);
      if (Math.abs(offset[q] * edge[p] - offset[p] * edge[q]) > own + other + slack) return true;
    }
  }
  return false;
}

/** A tree of boxes, each turned to lie along its longest item. Coordinates must be of about unit size. */
export function shapeIndexOf<Item>(items: readonly Item[], shapeOf: (item: Item) => Shape): ShapeSearch<Item> {
  const roots = items.length > 0 ? [nodeOf(items.map((item) => entryOf(item, shapeOf(item))))] : [];
  return (shape, reach) => {
    const box = boxOf([shape], entryOf(undefined, shape).axes);
    const found: Item[] = [];
    const waiting = [...roots];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      if (areApart(node, box, reach)) continue;
      if (node.entries.length === 1) found.push(node.entries[0].item);
      else waiting.push(...(node.children ??= childrenOf(node)));
    }
    return found;
  };
}
