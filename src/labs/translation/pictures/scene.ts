import { range } from '../../../core/math/lists.ts';
import { cross, dot, scale, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { seenFrom, type Viewpoint } from '../../../core/translation/plates.ts';
import type { Assembly } from '../../../scene/translation/assembly.ts';
import type { TranslationResult } from '../../../scene/translation/solver.ts';
import { snapped } from '../../../stage/handling/point-editing.ts';
import type { Figure, Handle } from '../../../stage/picture/figure.ts';
import { standing } from '../../../stage/picture/lens.ts';
import { arrow, crowding, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import {
  blockersOf,
  departures,
  depthText,
  facesIn,
  lookOfAssembly,
  modeOf,
  type ObjectLook,
  objectTerm,
  type TranslationShowing,
  triedIn,
  tryOnClick,
} from '../showing.ts';

const MOST_LABELLED = 30;
const ARROW_TIP = 1.1;
/** How far an object slides before it is gone. */
const EXIT = 2.2;

export function objectMarks(assembly: Assembly, chosen: readonly number[], isClear: boolean = false): Figure {
  const { objects } = lookOfAssembly(assembly);
  const gather = (itemsOf: (look: ObjectLook) => Vec3[][]): { items: Vec3[][]; ids: number[] } => ({
    items: chosen.flatMap((object) => itemsOf(objects[object])),
    ids: chosen.flatMap((object) => itemsOf(objects[object]).map(() => object)),
  });
  const [triangles, edges, wires] = [
    gather((look) => look.triangles),
    gather((look) => look.edges),
    gather((look) => look.wires),
  ];
  const thin = crowding(assembly.count, 0.35);
  return [
    faces(
      triangles.items,
      triangles.ids.map((object) => hue(object, 'mid')),
      isClear ? 'flat' : 'solid',
      { opacity: isClear ? 0.3 : 1, about: { kind: 'object', ids: triangles.ids } },
    ),
    lines(edges.items, isClear ? edges.ids.map((object) => hue(object)) : 'ink', (isClear ? 2 : 1.6) * thin, {
      ghost: assembly.count > 12 ? 0 : 0.07,
    }),
    lines(
      wires.items,
      wires.ids.map((object) => hue(object)),
      6 * thin,
      { about: { kind: 'object', ids: wires.ids } },
    ),
  ];
}

export function litEdges(assembly: Assembly, chosen: readonly number[], ink: 'wrong' | 'active'): Figure[number] {
  const { objects } = lookOfAssembly(assembly);
  return lines(
    chosen.flatMap((object) => [...objects[object].edges, ...objects[object].wires]),
    ink,
    4,
    { ghost: 0.25 },
  );
}

/** The marks of those that stay and of the one that moves. They are rebuilt only when another has gone. */
const stateMarks = (
  isClear: boolean,
): ((showing: TranslationShowing, gone: number) => { still: Figure; moving: Figure }) =>
  lastOf((showing, gone) => {
    const { assembly, order, cycle } = showing.result;
    const tried = triedIn(showing);
    const mover = tried ?? order.at(gone);
    const left = new Set(tried === undefined ? order.slice(0, gone) : []);
    const staying = range(assembly.count).filter((object) => object !== mover && !left.has(object));
    const named = (chosen: readonly number[]): Figure =>
      showing.layers.names && assembly.count <= MOST_LABELLED
        ? chosen.map((object) =>
            label(lookOfAssembly(assembly).objects[object].centre, objectTerm(assembly, object).text, {
              centred: true,
            }),
          )
        : [];
    const lit =
      tried === undefined
        ? litEdges(assembly, cycle ?? [], 'wrong')
        : litEdges(assembly, blockersOf(showing.result, tried).objects, 'wrong');
    const movers = mover === undefined ? [] : [mover];
    return {
      still: [...objectMarks(assembly, staying, isClear), lit, ...named(isClear ? staying : [])],
      moving: [
        ...objectMarks(assembly, movers, isClear),
        tried !== undefined && litEdges(assembly, movers, 'active'),
        ...named(movers),
      ],
    };
  });

const [solidMarks, clearMarks] = [false, true].map(stateMarks);

export const directionHandle = (name: string, direction: Vec3, radius: number): Handle => ({
  kind: 'handle',
  name,
  at: scale(unit(direction), radius),
  ink: 'accent',
  track: { radius },
  move: (to) => ({ direction: snapped(to), brief: undefined }),
});

/** With more faces than this, edom and the sweep's steps take longer than a frame. */
const MOST_FOLLOWED = 60;

/** Whether a drag can do without them until it ends, because no picture shows them. */
function canHurry(showing: TranslationShowing): boolean {
  const { result, layers } = showing;
  const isShown =
    layers.edom || layers.idom || triedIn(showing) !== undefined || !['order', 'graph'].includes(modeOf(showing));
  return !isShown && result.assembly.faces.count > MOST_FOLLOWED;
}

const MOST_OVERLAPS = 60;

/** Where parts overlap: amber where the fit forgives it, and red where it does not. */
export const overlapMarks = perObject((result: TranslationResult): Figure => {
  if (!result.fit) return [];
  const { overlaps, depth: fit } = result.fit;
  const shown = overlaps.slice(0, MOST_OVERLAPS);
  const places = shown.map(({ at }) => lookOfAssembly(result.assembly).fit(at));
  return [
    dots(
      places,
      shown.map(({ depth }) => (depth > fit ? 'wrong' : 'active')),
      13,
      { symbol: 'diamond', ghost: 0.7, about: { kind: 'overlap' } },
    ),
    ...shown
      .slice(0, 3)
      .flatMap(({ depth }, k) => (depth > fit ? [label(places[k], `overlap ${depthText(result, depth)}`)] : [])),
  ];
});

export function scenePicture(showing: TranslationShowing): Picture {
  const { result } = showing;
  const { up } = result.viewpoint;
  const tried = triedIn(showing);
  const pointer: Figure = [
    ...arrow(scale(up, 0.78), scale(up, ARROW_TIP - 0.06), 'accent', 4, 0.13),
    label(scale(up, ARROW_TIP), 'd', { tone: 'strong' }),
    { ...directionHandle('Direction', up, ARROW_TIP), hurried: canHurry(showing) ? { brief: true } : undefined },
  ];
  return {
    id: 'scene',
    rasterOnly: true,
    title: 'The scene',
    hint: 'Click an object to try to move it',
    content: ARROW_TIP,
    ...standing(showing.up),
    click: (press) => (press.onHandle ? undefined : tryOnClick(press)),
    draw({ time }) {
      const { gone, share } = departures(result, time);
      const { still, moving } = solidMarks(showing, gone);
      const travel =
        tried === undefined
          ? EXIT * share * share
          : Math.min(0.6, blockersOf(result, tried).gap / lookOfAssembly(result.assembly).radius);
      // All solids go before any line, so that hidden lines are known to be hidden.
      const layer = (from: number, to?: number): Figure => [
        ...still.slice(from, to),
        { kind: 'group', offset: scale(up, travel), marks: moving.slice(from, to) },
      ];
      return [
        ...layer(0, 1),
        ...layer(1),
        ...(time === 0 && showing.layers.overlaps ? overlapMarks(result) : []),
        ...pointer,
      ];
    },
  };
}

/** Screen axes for looking along the direction, kept upright where that has a meaning. */
export const uprightView = perObject(({ up }: Viewpoint): Viewpoint => {
  const east = unit([-up[1], up[0], 0]);
  const across: Vec3 = east.some(Boolean) ? east : [1, 0, 0];
  return { east: across, north: cross(up, across), up };
});

/** The corners of all the objects, as seen along the direction. */
export const cornersAlongD = perObject(({ assembly, viewpoint }: TranslationResult): Vec3[] => {
  const { fit } = lookOfAssembly(assembly);
  return facesIn(assembly).flatMap(({ rings }) =>
    rings[0].map((corner) => seenFrom(uprightView(viewpoint), fit(corner))),
  );
});

/** The same marks, seen from the direction and pressed flat. */
function flattened(marks: Figure, viewpoint: Viewpoint): Figure {
  const press = (point: Vec3): Vec3 => [dot(point, viewpoint.east), dot(point, viewpoint.north), 0];
  return marks.map((mark) => {
    if (mark && (mark.kind === 'faces' || mark.kind === 'lines'))
      return { ...mark, items: mark.items.map((item) => item.map(press)) };
    return mark && mark.kind === 'label' ? { ...mark, at: press(mark.at) } : mark;
  });
}

const projected = lastOf((showing: TranslationShowing, gone: number): Figure => {
  const { still, moving } = clearMarks(showing, gone);
  return flattened([still[0], moving[0], ...still.slice(1), ...moving.slice(1)], uprightView(showing.result.viewpoint));
});

export const projectionPicture = (showing: TranslationShowing): Picture => ({
  id: 'projection',
  title: 'Its projection along d',
  content: cornersAlongD(showing.result),
  click: tryOnClick,
  draw: ({ time }) => projected(showing, departures(showing.result, time).gone),
});
