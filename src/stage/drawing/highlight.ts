import { cyclicPairs, range } from '../../core/math/lists.ts';
import { IDENTITY } from '../../core/math/rotation.ts';
import { ORIGIN, type Vec3 } from '../../core/math/vec3.ts';
import {
  type Drawn,
  type FlatFigure,
  inkOf,
  isInkSubject,
  isSameSubject,
  type Itemised,
  type Placed,
  type Subject,
  subjectOfInk,
} from '../picture/figure.ts';
import { closed, dots, faces, lines, outline, regions } from '../picture/marks.ts';
import { perObject } from '../picture/memo.ts';
import type { Ink } from '../picture/palette.ts';
import { chosenPaths } from '../picture/strands.ts';

/** The sides of some polygons, less those that two of them share. */
function rimOf(polygons: readonly (readonly Vec3[])[]): Vec3[][] {
  const sides = polygons.flatMap((polygon) => cyclicPairs(polygon));
  const keys = new Set(sides.map(String));
  return sides.filter(([a, b]) => !keys.has(String([b, a])));
}

/** The rim of more polygons than this takes too long to find, so they are painted instead. */
const MOST_RIMMED = 4000;

function itemsOf({ items: { length }, about }: Itemised, subject: Subject): number[] {
  if (isInkSubject(subject)) return range(length);
  const ids = about?.ids;
  if (!ids) return subject.id >= 0 && subject.id < length ? [subject.id] : [];
  const items: number[] = [];
  for (let item = 0; item < length; item++) if (ids[item] === subject.id) items.push(item);
  return items;
}

function lightUp(mark: Itemised, subject: Subject): Drawn[] {
  const items = itemsOf(mark, subject);
  if (items.length === 0) return [];
  const isAll = items.length === mark.items.length;
  if (mark.kind === 'dots') {
    const points = isAll ? mark.items : items.map((item) => mark.items[item]);
    return [dots(points, 'ink', mark.size + 14, { symbol: 'ring', ghost: 0.6 })];
  }
  const chosen = isAll ? mark.items : chosenPaths(mark.items, items);
  if (mark.kind === 'lines') {
    const inks = isAll ? mark.ink : items.map((item) => inkOf(mark, item));
    return [
      lines(chosen, 'ink', mark.width + 6, { ghost: 0.4, dashed: mark.dashed }),
      lines(chosen, inks, mark.width + 2, { dashed: mark.dashed }),
    ];
  }
  // Regions that are unseen until now are filled in, since they come in many pieces.
  if (mark.kind === 'regions' && mark.opacity === 0)
    return [regions(chosen, inkOf(mark, items[0]), { opacity: 0.5, ghost: 0.3 })];
  if (items.length > MOST_RIMMED) {
    const style = { opacity: 0.35 };
    return [mark.kind === 'regions' ? regions(chosen, 'ink', style) : faces(chosen, 'ink', 'decal', style)];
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
    if (!('items' in mark) || (mark.about?.kind !== subject.kind && (mark.kind === 'faces' || !hasInk(mark.ink))))
      return [];
    const lit = litMarks(mark);
    if (!isSameSubject(lit.subject, subject)) Object.assign(lit, { subject, marks: lightUp(mark, subject) });
    return lit.marks.map((each) => ({ ...placed, mark: each }));
  });
}
