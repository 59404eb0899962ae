import { argmax, range } from '../../../core/math/lists.ts';
import { toRadians } from '../../../core/math/scalar.ts';
import {
  addScaled,
  boundsOf,
  cross,
  dot,
  length,
  mean,
  negate,
  ORIGIN,
  pointAt,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import { isRotary } from '../../../core/visibility/machines.ts';
import type { Part } from '../../../core/visibility/part.ts';
import type { Setup } from '../../../core/visibility/setup.ts';
import type { Surfaces } from '../../../scene/visibility/surfaces.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { standing, USUAL_EYE } from '../../../stage/picture/lens.ts';
import { faces, label } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import {
  type CountShowing,
  directionHandle,
  reachedBy,
  setupOf,
  surfacesIn,
  surfaceTerm,
  traceOf,
} from '../showing.ts';
import { ARROW_TIP, lookOfPart, OPENING, pointerMarks } from './look.ts';
import { cutter, mouldHalf } from './tools.ts';

const MOST_LABELLED = 12;

const lookOfSurfaces = lastOf((part: Part, { triangles = [] }: Surfaces) => {
  const { polygons } = lookOfPart(part);
  const inSurface = new Set(triangles.flat());
  const rest = range(polygons.length).filter((triangle) => !inSurface.has(triangle));
  // A name sits in the surface's mouth, and shows while the mouth faces the viewer.
  const holeAxis = (each: readonly number[]): Vec3 => {
    const axes = each.map((triangle) => cross(pointAt(part.normals, each[0]), pointAt(part.normals, triangle)));
    const axis = unit(axes[argmax(axes.length, (k) => length(axes[k]))]);
    return dot(axis, USUAL_EYE) < 0 ? negate(axis) : axis;
  };
  const spotOf = (each: readonly number[]): { at: Vec3; normal: Vec3 } => {
    const total = each.reduce(
      (sum, triangle) => addScaled(sum, pointAt(part.normals, triangle), part.areas[triangle]),
      ORIGIN,
    );
    const corners = each.flatMap((triangle) => polygons[triangle]);
    const { min, max } = boundsOf(corners);
    const middle = mean([min, max]);
    const normal = length(total) > 1e-3 * part.areas[each[0]] ? unit(total) : holeAxis(each);
    return {
      at: addScaled(
        middle,
        normal,
        dot(subtract(corners[argmax(corners.length, (k) => dot(corners[k], normal))], middle), normal),
      ),
      normal,
    };
  };
  return {
    rest: faces(
      rest.map((triangle) => polygons[triangle]),
      'solid',
      'solid',
      { about: { kind: 'facet', ids: rest } },
    ),
    items: triangles.flat().map((triangle) => polygons[triangle]),
    ids: triangles.flatMap((each, surface) => each.map(() => surface)),
    spots: triangles.length > MOST_LABELLED ? [] : triangles.map(spotOf),
  };
});

/** How a surface is painted. Without an ink it keeps its own hue. */
const PAINTS: Record<string, { ink?: Ink; hatched?: boolean }> = {
  o: {},
  h: { hatched: true },
  r: { ink: 'mid-2' },
  u: { ink: 'tint-5', hatched: true },
  q: { ink: 'solid' },
};

/** `states` is one key of `PAINTS` a surface, so that a drag which changes none rebuilds nothing. */
const surfaceMarks = lastOf((part: Part, surfaces: Surfaces, states: string): Figure => {
  const { items, ids } = lookOfSurfaces(part, surfaces);
  const inkOf = (surface: number): Ink => PAINTS[states[surface]].ink ?? hue(surface, 'mid');
  return [
    faces(items, ids.map(inkOf), 'solid', { about: { kind: 'surface', ids } }),
    faces(
      items.filter((_, k) => PAINTS[states[ids[k]]].hatched),
      'wrong',
      'decal',
      { hatched: true, opacity: 0.85 },
    ),
  ];
});

const hiddenMarks = lastOf((part: Part, { hidden }: Setup) =>
  faces(
    hidden.map((triangle) => lookOfPart(part).polygons[triangle]),
    'active',
    'decal',
  ),
);

const mouldHalves = lastOf((part: Part, { direction }: Setup): Figure[] => {
  const { points, polygons } = lookOfPart(part);
  const isUpper = (triangle: number): boolean =>
    (Math.round(1e4 * dot(pointAt(part.normals, triangle), direction)) || dot(mean(polygons[triangle]), direction)) > 0;
  return [true, false].map((upper) =>
    mouldHalf(
      points,
      polygons.filter((_, triangle) => isUpper(triangle) === upper),
      upper ? direction : negate(direction),
    ),
  );
});

function toolMarks({ scene, result, dials }: CountShowing, part: Part): Figure {
  const setup = setupOf(result);
  if (dials.tool <= 0) return [];
  if (scene.machine === 'mould') {
    return mouldHalves(part, setup).map((marks, half) => ({
      kind: 'group',
      marks,
      offset: scale(setup.direction, (half === 0 ? 1 : -1) * OPENING * dials.tool),
    }));
  }
  const target = setup.approaches[dials.selected] ? dials.selected : reachedBy(setup).at(0);
  const shank = target === undefined ? undefined : setup.approaches[target];
  if (target === undefined || !shank) return [];
  const triangles = result.surfaces.triangles?.[target] ?? [];
  const floor = triangles[argmax(triangles.length, (k) => dot(pointAt(part.normals, triangles[k]), shank))];
  return [
    {
      kind: 'group',
      marks: cutter(shank, toRadians(scene.cutter)),
      offset: addScaled(mean(lookOfPart(part).polygons[floor]), shank, OPENING * (1 - dials.tool)),
    },
  ];
}

export function partPicture(showing: CountShowing, part: Part): Picture {
  const { scene, result, layers, dials } = showing;
  const setup = setupOf(result);
  const { direction, approaches } = setup;
  const { rest, spots } = lookOfSurfaces(part, result.surfaces);
  // So many surfaces would be confetti in their own colours.
  const byReach = !!scene.setup || layers.reach || !!result.depthField;
  const rotary = isRotary(scene.machine);
  const tools = toolMarks(showing, part);
  const pointing = pointerMarks(scene.machine, direction);
  const names = spots.map(({ at, normal }, surface) =>
    label(at, surfaceTerm(surface).text, { centred: true, facing: normal }),
  );
  return {
    id: 'object',
    rasterOnly: true,
    title: 'The part',
    hint: `${byReach ? 'Green: reached. ' : ''}Hatched: undercut.${rotary ? '' : ' Amber: hidden, by sampled rays.'}`,
    content: ARROW_TIP + (scene.machine === 'mould' ? 0.35 * dials.tool : 0),
    ...standing(showing.up),
    click: ({ subject }) => (subject?.kind === 'surface' ? { dials: { selected: subject.id } } : undefined),
    draw({ step: index }) {
      const step = traceOf(showing).steps.at(index);
      const inStep = step && new Set(surfacesIn(result.best, step));
      const stateOf = (approach: Vec3 | undefined, surface: number): string =>
        inStep ? (inStep.has(surface) ? 'o' : 'q') : (byReach ? 'ur' : 'ho')[approach ? 1 : 0];
      return [
        rest,
        ...surfaceMarks(part, result.surfaces, approaches.map(stateOf).join('')),
        !step && layers.rays && hiddenMarks(part, setup),
        lookOfPart(part).creases,
        ...tools,
        ...(step && 'axis' in step ? pointerMarks(scene.machine, step.axis) : pointing),
        ...(layers.names ? names : []),
        !(step && 'axis' in step) && directionHandle('Direction', setup, ARROW_TIP),
      ];
    },
  };
}
