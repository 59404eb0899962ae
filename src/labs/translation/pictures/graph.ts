import { cyclicPairs, range } from '../../../core/math/lists.ts';
import { addScaled, distance, lerp, ORIGIN, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { TranslationResult } from '../../../scene/translation/solver.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { crowding, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { departures, type TranslationShowing, tryOnClick } from '../showing.ts';

const MOST_NODES = 400;

/** Each object sits one row below the lowest in its way. Those that never leave stand in a ring underneath, the cycle first. */
const layoutOf = perObject(({ assembly: { count }, order, cycle = [], pairs }: TranslationResult): Vec3[] => {
  const rowOf = new Map(order.map((object) => [object, 0]));
  const blockers: number[][] = range(count).map(() => []);
  for (const [upper, lower] of pairs) blockers[lower].push(upper);
  const rows: number[][] = [];
  for (const object of order) {
    rowOf.set(object, Math.max(-1, ...blockers[object].map((upper) => rowOf.get(upper) ?? 0)) + 1);
    (rows[rowOf.get(object) ?? 0] ??= []).push(object);
  }
  const stuck = [...new Set([...cycle, ...range(count).filter((object) => !rowOf.has(object))])];
  const radius = stuck.length === 0 ? 0 : rows.length === 0 ? 0.8 : 0.5;
  const floor = -0.9 + 2.5 * radius;
  const places: Vec3[] = [];
  rows.forEach((row, depth) => {
    const pull = (object: number): number =>
      blockers[object].reduce((total, upper) => total + places[upper][0], 0) / (blockers[object].length || 1);
    const y = rows.length === 1 ? (0.9 + floor) / 2 : 0.9 - ((0.9 - floor) * depth) / (rows.length - 1);
    row
      .sort((a, b) => pull(a) - pull(b))
      .forEach((object, k) => (places[object] = [1.9 * ((k + 0.5) / row.length - 0.5), y, 0]));
  });
  stuck.forEach((object, k) => {
    const angle = (2 * Math.PI * k) / stuck.length;
    places[object] = [radius * Math.sin(angle), (rows.length === 0 ? 0 : -0.9 + radius) + radius * Math.cos(angle), 0];
  });
  return places;
});

/** Arrows that bow to their left, so that two opposite ones, or several down one column, stay apart. */
function arrows(
  pairs: readonly (readonly number[])[],
  places: readonly Vec3[],
  ink: Ink,
  width: number,
  clear: number,
): Figure {
  const paths = pairs.map(([upper, lower]) => {
    const [from, to] = [places[upper], places[lower]];
    const span = distance(from, to);
    const bow = addScaled(lerp(from, to, 0.5), [from[1] - to[1], to[0] - from[0], 0], 0.16);
    const end = Math.max(0.5, 1 - clear / span);
    return range(13).map((k) => lerp(lerp(from, bow, (end * k) / 12), lerp(bow, to, (end * k) / 12), (end * k) / 12));
  });
  const heads = paths.map((path) => {
    const [x, y] = unit(subtract(path[12], path[11]));
    return [
      addScaled(path[12], [x, y, 0], 0.25 * clear),
      ...[1, -1].map((side) => addScaled(path[12], [-x - 0.55 * side * y, -y + 0.55 * side * x, 0], 0.6 * clear)),
    ];
  });
  return [lines(paths, ink, width), faces(heads, ink, 'flat')];
}

const graphMarks = lastOf(({ result, layers }: TranslationShowing, gone: number, isSmall: boolean): Figure => {
  const {
    assembly: { count },
    order,
    cycle = [],
    pairs,
    detail,
  } = result;
  if (count > MOST_NODES) return [label(ORIGIN, 'Too many objects to draw', { centred: true, tone: 'quiet' })];
  const places = layoutOf(result);
  const left = new Set(order.slice(0, gone));
  const thin = crowding(2 * count, 0.35);
  const clear = (isSmall ? 0.17 : 0.1) * thin;
  const draw = (chosen: readonly (readonly number[])[], ink: Ink, width: number): Figure =>
    arrows(
      chosen.filter(([upper]) => !left.has(upper)),
      places,
      ink,
      (isSmall ? 0.6 : 1) * width * thin,
      clear,
    );
  const edom = (isImmediate?: boolean): number[][] =>
    detail?.blockings.filter((each) => !isImmediate || each.isImmediate).map(({ upper, lower }) => [upper, lower]) ??
    [];
  return [
    ...(layers.edom ? draw(edom(), 'faint', 7) : []),
    ...(layers.sparse ? draw(pairs, 'muted', 2.5) : []),
    ...(layers.idom ? draw(edom(true), 'accent', 3.5) : []),
    ...draw(cyclicPairs(cycle), 'wrong', 5),
    dots(
      places,
      range(count).map((object) => (left.has(object) ? 'faint' : hue(object, 'mid'))),
      (isSmall ? 24 : 38) * thin,
      { about: { kind: 'object' } },
    ),
    ...(count > 40
      ? []
      : places.map((at, object) => label(at, String(object), { centred: true, tone: isSmall ? 'quiet' : undefined }))),
  ];
});

export const graphPicture = (showing: TranslationShowing, isSmall: boolean): Picture => ({
  id: isSmall ? 'small-graph' : 'graph',
  title: 'The blocking graph',
  hint: isSmall ? undefined : 'An arrow runs from the one that must go first',
  radius: 1.12,
  narrow: isSmall,
  click: tryOnClick,
  draw: ({ time }) => graphMarks(showing, departures(showing.result, time).gone, isSmall),
});
