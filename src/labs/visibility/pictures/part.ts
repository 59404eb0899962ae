import { argmax, range } from '../../../core/math/lists.ts';
import { toRadians } from '../../../core/math/scalar.ts';
import { addScaled, dot, negate, pointAt, scale, type Vec3 } from '../../../core/math/vec3.ts';
import { isRotary } from '../../../core/visibility/machines.ts';
import type { Part } from '../../../core/visibility/part.ts';
import type { Setup } from '../../../core/visibility/setup.ts';
import { ahead } from '../../../stage/picture/ahead.ts';
import type { Faces, Figure } from '../../../stage/picture/figure.ts';
import { standing } from '../../../stage/picture/lens.ts';
import { faces, label } from '../../../stage/picture/marks.ts';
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
import { ARROW_TIP, centreOfTriangle, lookOfPart, OPENING, pathsOfTriangles, pointerMarks } from './look.ts';
import { lookOfSurfaces, surfaceMarks } from './surfaces.ts';
import { cutter, mouldHalf } from './tools.ts';

const hiddenMarks = (part: Part, setup: Setup): Faces =>
  ahead('hidden', setup, [], () => faces(pathsOfTriangles(part, setup.hidden), 'active', 'decal'));

const mouldHalves = (part: Part, setup: Setup): Figure[] =>
  ahead('halves', setup, [], () => {
    const { direction } = setup;
    const isUpper = (triangle: number): boolean =>
      (Math.round(1e4 * dot(pointAt(part.normals, triangle), direction)) ||
        dot(centreOfTriangle(part, triangle), direction)) > 0;
    return [true, false].map((upper) => {
      const formed = range(part.areas.length).filter((triangle) => isUpper(triangle) === upper);
      return mouldHalf(part, pathsOfTriangles(part, formed), upper ? direction : negate(direction));
    });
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
  const floor = ahead('floor', setup, [target], () => {
    const triangles = result.surfaces.triangles?.[target] ?? [];
    return triangles[argmax(triangles.length, (k) => dot(pointAt(part.normals, triangles[k]), shank))];
  });
  return [
    {
      kind: 'group',
      marks: cutter(shank, toRadians(scene.cutter)),
      offset: addScaled(centreOfTriangle(part, floor), shank, OPENING * (1 - dials.tool)),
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
  const hidden = layers.rays && hiddenMarks(part, setup);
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
        !step && hidden,
        lookOfPart(part).creases,
        ...tools,
        ...(step && 'axis' in step ? pointerMarks(scene.machine, step.axis) : pointing),
        ...(layers.names ? names : []),
        !(step && 'axis' in step) && directionHandle('Direction', setup, ARROW_TIP),
      ];
    },
  };
}
