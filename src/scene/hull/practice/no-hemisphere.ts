import { range, sameItems } from '../../../core/math/lists.ts';
import { mean, negate, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { between } from '../../practice/chance.ts';
import type { ExerciseKind, Judgement } from '../../practice/exercise.ts';
import {
  degreesApart,
  degreesText,
  drawApart,
  drawInCap,
  FRONT,
  offCentre,
  toThousandths,
} from '../../practice/sphere-draws.ts';
import { Workspace } from '../../solver.ts';
import { type HullScene, hullSchema } from '../schema.ts';
import { hullSolver } from '../solver.ts';

/** The index of the point that moves. Those before it are fixed. */
export const MOVER = 4;
/** In degrees: the radius of a disc of answers. */
const TARGET = 7;

export const noHemisphere: ExerciseKind = {
  title: 'Leave no hemisphere',
  make(random) {
    const centre = unit(offCentre(FRONT, between(random, 28, 38), random()));
    const fixed = drawApart(
      MOVER,
      () => drawInCap(random, centre, 28),
      (a, b) => degreesApart(a, b) > 20,
    );
    if (!fixed) return undefined;
    const target = negate(unit(mean(fixed)));
    const start = drawInCap(random, negate(FRONT), 55);
    if (degreesApart(start, target) < 50) return undefined;
    const scene = hullSchema.parse({ version: 1, lab: 'hull', points: [...fixed, start], algorithm: 'S3' });

    const judge = (points: readonly Vec3[]): Judgement => {
      if (points.length !== MOVER + 1 || fixed.some((point, k) => !sameItems(point, points[k])))
        return { holds: false, why: `Only p${MOVER} may move, and no point may be added or taken away.` };
      const { pole } = hullSolver.analyse({ ...scene, points }, new Workspace(false));
      if (!pole)
        return {
          holds: true,
          why: `The antipode of p${MOVER} is in the hull of the others. Any open hemisphere that holds them holds that antipode too, and so misses p${MOVER}.`,
        };
      const farthest = Math.max(...points.map((point) => degreesApart(point, pole)));
      return {
        holds: false,
        why: `They still fit: none is more than ${degreesText(farthest)} from the pole shown. The antipode of p${MOVER} is outside the hull of the others.`,
      };
    };

    const isRoomy = range(8).every((k) => judge([...fixed, offCentre(target, TARGET, k / 8)]).holds);
    if (!isRoomy || judge(scene.points).holds) return undefined;
    return {
      type: 'construct',
      task: `These five points fit in an open hemisphere: all are less than 90° from one direction, its pole. Drag p${MOVER} until no open hemisphere holds them all. The two pictures show one sphere, from the front and from behind.`,
      scene,
      free: ['points'],
      hints: [
        'An open hemisphere never holds both a point and its antipode, the point straight opposite.',
        `A hemisphere that holds the four fixed points holds their whole hull. Where must the antipode of p${MOVER} be?`,
        'As the two pictures start, a point and its antipode are equally far to the left or right, but one is as far up as the other is down.',
      ],
      judge: (handed) => judge((handed as HullScene).points),
      model: { points: [...fixed, toThousandths(target)] },
    };
  },
};
