import { range } from '../../../core/math/lists.ts';
import { seenAlong } from '../../../core/math/packed-vectors.ts';
import { cross, dot, ORIGIN, scale, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Viewpoint } from '../../../core/translation/plates.ts';
import type { TranslationResult } from '../../../scene/translation/solver.ts';
import { snapped } from '../../../stage/handling/point-editing.ts';
import { ahead, aheadPerObject } from '../../../stage/picture/ahead.ts';
import { inBatches } from '../../../stage/picture/batches.ts';
import type { Figure, Handle } from '../../../stage/picture/figure.ts';
import { standing } from '../../../stage/picture/lens.ts';
import { arrow, dots, label } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import {
  blockersOf,
  departures,
  depthText,
  modeOf,
  objectTerm,
  type TranslationShowing,
  triedIn,
  tryOnClick,
} from '../showing.ts';
import { centreOfObject, extentFrom, lookOfAssembly } from './look.ts';
import { litMarks, type ObjectMarks, objectMarks, type Rendering, solidRendering } from './objects.ts';

const MOST_LABELLED = 30;
const ARROW_TIP = 1.1;
/** How far an object slides before it is gone. */
const EXIT = 2.2;

interface State {
  still: ObjectMarks;
  moving: ObjectMarks;
}

/** The marks of those that stay and of the one that moves, once so many have gone. Few are rebuilt when another goes. */
function statesOf(
  showing: TranslationShowing,
  rendering: Rendering,
  place: (point: Vec3) => Vec3,
): (gone: number) => State {
  const { assembly, order, cycle = [] } = showing.result;
  const tried = triedIn(showing);
  const turns = range(assembly.count).fill(Infinity);
  (tried === undefined ? order : [tried]).forEach((object, turn) => (turns[object] = turn));
  const staying = inBatches({ born: turns.map(() => 0), dies: turns }, (objects) => {
    const { surfaces, strokes } = objectMarks(rendering, objects);
    return [...surfaces, ...strokes];
  });
  const named = (isChosen: (object: number) => boolean): Figure =>
    range(showing.layers.names && assembly.count <= MOST_LABELLED ? assembly.count : 0)
      .filter(isChosen)
      .map((object) =>
        label(place(centreOfObject(assembly, object)), objectTerm(assembly, object).text, { centred: true }),
      );
  const lit = litMarks(rendering, tried === undefined ? cycle : blockersOf(showing.result, tried).objects, 'wrong');
  return lastOf((gone: number) => {
    const turn = tried === undefined ? gone : 0;
    const mover = tried ?? order.at(gone);
    const movers = mover === undefined ? [] : [mover];
    const [still, moving] = [staying(turn), objectMarks(rendering, movers)];
    return {
      still: {
        surfaces: still.filter((mark) => mark && mark.kind === 'faces'),
        strokes: [
          ...still.filter((mark) => mark && mark.kind === 'lines'),
          ...lit,
          ...named((object) => !!rendering.pressed && turns[object] > turn),
        ],
      },
      moving: {
        surfaces: moving.surfaces,
        strokes: [
          ...moving.strokes,
          ...litMarks(rendering, tried === undefined ? [] : movers, 'active'),
          ...named((object) => object === mover),
        ],
      },
    };
  });
}

export const directionHandle = (name: string, direction: Vec3, radius: number): Handle => ({
  kind: 'handle',
  name,
  at: scale(unit(direction), radius),
  ink: 'accent',
  track: { radius },
  move: (to) => ({ direction: snapped(to), hurried: undefined }),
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
  const stateAt = statesOf(showing, solidRendering(result.assembly), (point) => point);
  const pointer: Figure = [
    ...arrow(scale(up, 0.78), scale(up, ARROW_TIP - 0.06), 'accent', 4, 0.13),
    label(scale(up, ARROW_TIP), 'd', { tone: 'strong' }),
    { ...directionHandle('Direction', up, ARROW_TIP), hurried: canHurry(showing) ? { hurried: true } : undefined },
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
      const { still, moving } = stateAt(gone);
      const travel =
        tried === undefined
          ? EXIT * share * share
          : Math.min(0.6, blockersOf(result, tried).gap / lookOfAssembly(result.assembly).radius);
      const offset = scale(up, travel);
      return [
        ...still.surfaces,
        { kind: 'group', offset, marks: moving.surfaces },
        ...still.strokes,
        { kind: 'group', offset, marks: moving.strokes },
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

export const extentAlongD = aheadPerObject('extent', ({ assembly, viewpoint }: TranslationResult) =>
  extentFrom(assembly, uprightView(viewpoint)),
);

/** The assembly, seen from the direction and pressed flat. */
const flatRendering = perObject((result: TranslationResult): Rendering => {
  const { assembly, viewpoint } = result;
  const { east, north } = uprightView(viewpoint);
  return {
    assembly,
    pressed: ahead('pressed', result, [], () => seenAlong(lookOfAssembly(assembly).xyz, [east, north, ORIGIN])),
  };
});

export function projectionPicture(showing: TranslationShowing): Picture {
  const { result } = showing;
  const { east, north } = uprightView(result.viewpoint);
  const stateAt = statesOf(showing, flatRendering(result), (point) => [dot(point, east), dot(point, north), 0]);
  return {
    id: 'projection',
    title: 'Its projection along d',
    content: extentAlongD(result),
    click: tryOnClick,
    draw({ time }) {
      const { still, moving } = stateAt(departures(result, time).gone);
      return [...still.surfaces, ...moving.surfaces, ...still.strokes, ...moving.strokes];
    },
  };
}
