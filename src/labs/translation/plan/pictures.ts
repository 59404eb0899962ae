import { range } from '../../../core/math/lists.ts';
import { add, addScaled, dot, mean, scale, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { geodesicPoints } from '../../../core/sphere/geodesic-grid.ts';
import type { Assembly } from '../../../scene/translation/assembly.ts';
import type { ShownPlan } from '../../../scene/translation/fitting.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { standing } from '../../../stage/picture/lens.ts';
import { arrow, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { boxOfObject, centreOfObject } from '../pictures/look.ts';
import { litMarks, objectMarks, solidRendering } from '../pictures/objects.ts';
import { directionHandle, overlapMarks } from '../pictures/scene.ts';
import { objectTerm, type TranslationShowing } from '../showing.ts';
import { momentIn, offsetsAt, stagesOf } from './stages.ts';

const MOST_LABELLED = 24;
const POINTER = 1.15;

/** Each object's marks, and the corners of its box. */
const partsOf = perObject((assembly: Assembly) =>
  range(assembly.count).map((object) => ({
    ...objectMarks(solidRendering(assembly), [object]),
    corners: boxOfObject(assembly, object),
  })),
);

/** All solids go before any line, so that hidden lines are known to be hidden. */
const placedParts = (assembly: Assembly, offsets: readonly Vec3[]): Figure => [
  ...partsOf(assembly).map(({ surfaces }, object): Figure[number] => ({
    kind: 'group',
    offset: offsets[object],
    marks: surfaces,
  })),
  ...partsOf(assembly).map(({ strokes }, object): Figure[number] => ({
    kind: 'group',
    offset: offsets[object],
    marks: strokes,
  })),
];

const cornersAt = (
  assembly: Assembly,
  offsets: readonly Vec3[],
  among: readonly number[] = range(assembly.count),
): Vec3[] => among.flatMap((object) => partsOf(assembly)[object].corners.map((corner) => add(corner, offsets[object])));

/** Leaves room for an arrow on every side. */
const withRoom = (corners: readonly Vec3[]): Vec3[] => corners.map((corner) => addScaled(corner, unit(corner), 0.12));

const centreAt = (assembly: Assembly, offsets: readonly Vec3[], object: number): Vec3 =>
  add(centreOfObject(assembly, object), offsets[object]);

const lockMarks = lastOf((assembly: Assembly, cycles: number[][]) =>
  cycles.map((cycle) => litMarks(solidRendering(assembly), cycle, 'wrong')),
);

export function assemblyPicture(showing: TranslationShowing, plan: ShownPlan): Picture {
  const { result, layers, up } = showing;
  const { assembly, viewpoint } = result;
  const isLocked = plan.locked.length > 0;
  const tip = scale(viewpoint.up, POINTER);
  // Where something is locked, d can be dragged to see what holds it in each direction.
  const pointer: Figure = isLocked
    ? [
        ...arrow(scale(tip, 0.72), scale(tip, 0.94), 'accent', 4, 0.13),
        label(tip, 'd', { tone: 'strong' }),
        directionHandle('Direction', viewpoint.up, POINTER),
      ]
    : [];
  const ball = isLocked ? geodesicPoints(2).map((point) => scale(point, POINTER)) : [];
  return {
    id: 'assembly',
    title: 'Taking it apart, and putting it together',
    hint: isLocked ? 'Red: parts that hold each other along d' : undefined,
    rasterOnly: true,
    content: ({ time }) => [...withRoom(cornersAt(assembly, offsetsAt(assembly, plan, time))), ...ball],
    ...standing(up),
    draw({ time }) {
      const offsets = offsetsAt(assembly, plan, time);
      const { move, isReturning } = momentIn(plan, time);
      const current = time < 2 * plan.moves.length ? plan.moves[move] : undefined;
      const movers = current?.objects ?? [];
      const heading = current && scale(current.direction, isReturning ? -1 : 1);
      const middle = mean(movers.map((object) => centreAt(assembly, offsets, object)));
      const front = heading
        ? Math.max(
            ...cornersAt(assembly, offsets, movers).map((corner) => dot(subtract(corner, middle), current.direction)),
          )
        : 0;
      const ends = current
        ? [front + 0.03, front + 0.33].map((reach) => addScaled(middle, current.direction, reach))
        : [];
      const isWhole = time === 0 || time === 2 * plan.moves.length;
      return [
        ...placedParts(assembly, offsets),
        ...lockMarks(assembly, plan.cycles).map((marks, k): Figure[number] => ({
          kind: 'group',
          offset: offsets[plan.locked[k][0]],
          marks,
        })),
        ...(isWhole && layers.overlaps ? overlapMarks(result) : []),
        ...(heading ? arrow(ends[Number(isReturning)], ends[Number(!isReturning)], 'ink', 4, 0.13) : []),
        ...(layers.names
          ? movers
              .slice(0, 4)
              .map((object) =>
                label(centreAt(assembly, offsets, object), objectTerm(assembly, object).text, { tone: 'strong' }),
              )
          : []),
        ...pointer,
      ];
    },
  };
}

export function explodedPicture({ result: { assembly }, layers, up }: TranslationShowing, plan: ShownPlan): Picture {
  const stages = stagesOf(assembly, plan.moves, plan.travels);
  const last = stages[plan.moves.length];
  const trails = plan.moves.flatMap(({ objects }, k) =>
    objects.map((object) => [k, k + 1].map((stage) => centreAt(assembly, stages[stage], object))),
  );
  const named = layers.names && assembly.count <= MOST_LABELLED ? range(assembly.count) : [];
  const marks: Figure = [
    ...placedParts(assembly, last),
    lines(trails, 'muted', 1.5, { dashed: true, ghost: 0.2 }),
    ...named.map((object) =>
      label(centreAt(assembly, last, object), objectTerm(assembly, object).text, { tone: 'quiet' }),
    ),
  ];
  return {
    id: 'exploded',
    title: 'Exploded',
    rasterOnly: true,
    content: cornersAt(assembly, last),
    ...standing(up),
    draw: () => marks,
  };
}
