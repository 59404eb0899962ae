import { cyclicPairs, range } from '../../../core/math/lists.ts';
import {
  add,
  addScaled,
  boundsOf,
  lerp,
  ORIGIN,
  scale,
  subtract,
  TAU,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import type { Assembly } from '../../../scene/translation/assembly.ts';
import type { Faces, Figure } from '../../../stage/picture/figure.ts';
import { crowding, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { departures, objectTerm, type TranslationShowing, tryOnClick } from '../showing.ts';
import { type BlockingGraph, type GraphLayout, layOutGraph } from './graph-layout.ts';

const MOST_NODES = 200;
/** Among more nodes the arrows are small, and fewer corners do. */
const MOST_ROOMY = 60;
/** Laid out again only when the graph is another one, which most moves of a drag leave as it is. */
const layoutOfText = lastOf((text: string) => layOutGraph(JSON.parse(text) as BlockingGraph));

const lastLayouts = new WeakMap<Assembly, GraphLayout>();

/** In a hurried drag the nodes stay where they are, and only the arrows change. */
function layoutOf({ scene, result: { assembly, pairs, order, cycle } }: TranslationShowing): GraphLayout {
  const kept = scene.hurried ? lastLayouts.get(assembly) : undefined;
  const layout = kept ?? layoutOfText(JSON.stringify({ count: assembly.count, pairs, order, cycle }));
  lastLayouts.set(assembly, layout);
  return layout;
}

/** Chaikin's corner cutting, which keeps the two ends. */
function smoothed(path: readonly Vec3[]): Vec3[] {
  const cuts = path.slice(1).flatMap((to, k) => [lerp(path[k], to, 0.25), lerp(path[k], to, 0.75)]);
  return [path[0], ...cuts.slice(1, -1), path[path.length - 1]];
}

/** From rim to rim. One that the layout did not route bows to its left, clear of its opposite and of its column. */
function pathOf({ places, bends, radius }: GraphLayout, pair: readonly number[]): Vec3[] {
  const [from, to] = [places[pair[0]], places[pair[1]]];
  const via = bends.get(String(pair)) ?? [addScaled(lerp(from, to, 0.5), [from[1] - to[1], to[0] - from[0], 0], 0.2)];
  const towards = (centre: Vec3, next: Vec3, reach: number): Vec3 =>
    addScaled(centre, unit(subtract(next, centre)), reach);
  const ends = [towards(from, via[0], radius), ...via, towards(to, via[via.length - 1], 1.6 * radius)];
  const curve = smoothed(smoothed(ends));
  return places.length > MOST_ROOMY ? curve : smoothed(curve);
}

interface Arrow {
  path: Vec3[];
  head: Vec3[];
}

function arrowOf(layout: GraphLayout, pair: readonly number[]): Arrow {
  const path = pathOf(layout, pair);
  const base = path[path.length - 1];
  const [x, y] = scale(unit(subtract(layout.places[pair[1]], base)), layout.radius);
  const head = [addScaled(base, [x, y, 0], 0.58), ...[1, -1].map((side) => addScaled(base, [-y, x, 0], 0.3 * side))];
  return { path, head };
}

/** Those that have been drawn, by their ids. */
const arrowsIn = perObject<GraphLayout, Map<number, Arrow>>(() => new Map());

function arrows(layout: GraphLayout, pairs: readonly (readonly number[])[], ink: Ink, width: number): Figure {
  const known = arrowsIn(layout);
  const ids = pairs.map(([upper, lower]) => upper * layout.places.length + lower);
  const chosen = ids.map((id, k) => {
    const arrow = known.get(id) ?? arrowOf(layout, pairs[k]);
    known.set(id, arrow);
    return arrow;
  });
  const [paths, heads] = [chosen.map(({ path }) => path), chosen.map(({ head }) => head)];
  return [lines(paths, ink, width, { ghost: 0, about: { kind: 'arrow', ids } }), faces(heads, ink, 'flat')];
}

const RIM = range(32).map((k): Vec3 => [Math.cos((TAU * k) / 32), Math.sin((TAU * k) / 32), 0]);

/** Discs in the world's units, unlike dots, keep their distance at any size of the view. */
const discsOf = perObject(({ places, radius }: GraphLayout): Vec3[][] =>
  places.map((centre) => RIM.map((offset) => addScaled(centre, offset, radius))),
);

/** `left` lists those that have left, as text, so that the mark stays the same while they do. */
const nodeMarks = lastOf((layout: GraphLayout, left: string): Faces => {
  const inks = layout.places.map((_, object) => hue(object, 'mid'));
  for (const object of JSON.parse(left) as number[]) inks[object] = 'faint';
  return faces(discsOf(layout), inks, 'flat', { about: { kind: 'object' } });
});

const graphMarks = lastOf(
  ({ result, layers }: TranslationShowing, layout: GraphLayout, gone: number, isSmall: boolean): Figure => {
    const { order, cycle = [], pairs, detail } = result;
    const { places, radius } = layout;
    const left = new Set(order.slice(0, gone));
    const thin = (isSmall ? 0.7 : 1) * crowding(2 * places.length, 0.35);
    const draw = (chosen: readonly (readonly number[])[], ink: Ink, width: number): Figure =>
      arrows(
        layout,
        chosen.filter(([upper]) => !left.has(upper)),
        ink,
        width * thin,
      );
    const edom = (isImmediate?: boolean): number[][] =>
      detail?.blockings.filter((each) => !isImmediate || each.isImmediate).map(({ upper, lower }) => [upper, lower]) ??
      [];
    return [
      ...(layers.edom ? draw(edom(), 'faint', 7) : []),
      ...(layers.sparse ? draw(pairs, 'muted', 2.5) : []),
      ...(layers.whole || layers.immediate ? draw(edom(layers.immediate), 'muted', 2.5) : []),
      ...(layers.idom ? draw(edom(true), 'accent', 3.5) : []),
      ...draw(cyclicPairs(cycle), 'wrong', 5),
      nodeMarks(layout, JSON.stringify([...left])),
      ...places.map((at, object) =>
        label(at, objectTerm(result.assembly, object).text, {
          centred: true,
          tone: isSmall ? 'quiet' : undefined,
          within: result.assembly.names ? undefined : 1.7 * radius,
        }),
      ),
    ];
  },
);

/** With room for at least `leastNodes` side by side, so that a few do not become huge. */
function contentOf({ places, bends, radius }: GraphLayout, leastNodes: number): Vec3[] {
  const { min, max } = boundsOf([...places, ...[...bends.values()].flat()]);
  const corner: Vec3 = [radius, radius, 0];
  const least = [-1, 1].map((side) => addScaled(lerp(min, max, 0.5), corner, side * leastNodes));
  return [subtract(min, corner), add(max, corner), ...least];
}

const TOO_MANY = [label(ORIGIN, 'Too many objects to draw', { centred: true, tone: 'quiet' })];

export function graphPicture(showing: TranslationShowing, isSmall: boolean): Picture {
  const { result } = showing;
  const layout = result.assembly.count <= MOST_NODES && layoutOf(showing);
  return {
    id: isSmall ? 'small-graph' : 'graph',
    title: 'The blocking graph',
    hint: isSmall ? undefined : 'An arrow runs from the one that must go first',
    content: layout ? contentOf(layout, isSmall ? 6 : 10) : 1,
    narrow: isSmall,
    click: tryOnClick,
    draw: ({ time }) => (layout ? graphMarks(showing, layout, departures(result, time).gone, isSmall) : TOO_MANY),
  };
}
