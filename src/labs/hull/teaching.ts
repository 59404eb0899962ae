import { angleBetween } from '../../core/math/vec3.ts';
import { say, type Term } from '../../stage/lab/phrase.ts';
import { distanceText } from '../../stage/lab/readings.ts';
import { bareSphere, greatest, showingOnly, type Teaching } from '../../stage/lab/teaching.ts';
import type { Figure } from '../../stage/picture/figure.ts';
import type { Picture } from '../../stage/picture/picture.ts';
import { looseCapMarks } from './diagrams/caps.ts';
import { spherePicture } from './pictures/sphere.ts';
import { beyond } from './primer/riddle.ts';
import { type HullShowing, LOWER_INK, pointsNamed, pointTerm, unitsOf, UPPER_INK } from './showing.ts';

const things = ({ scene }: HullShowing): Term[] => scene.points.map((_, point) => pointTerm(scene, point));

function pointsAlone(showing: HullShowing, under: Figure = []): Picture[] {
  const [globe, ...points] = bareSphere(unitsOf(showing.scene.points), things(showing));
  const title = under.length > 0 ? 'The points, in a cap that could be smaller' : 'The points';
  return [{ ...showingOnly(spherePicture(showing), [globe, ...under, ...points]), title }];
}

export const teaching: Teaching<HullShowing> = {
  words: {
    arc: 'second',
    hull: 'accent',
    intersection: 'right',
    pole: 'right',
    upper: UPPER_INK,
    lower: LOWER_INK,
    witness: 'wrong',
    antipode: 'wrong',
    others: 'second',
    chosen: 'second',
    current: 'active',
  },
  things,
  riddles: {
    beyond,
    inner: {
      ask: 'Which point is no corner of the hull?',
      pose(showing) {
        const corners = new Set(showing.result.corners);
        const right = [...showing.scene.points.keys()].filter((point) => !corners.has(point));
        if (corners.size === 0 || right.length === 0) return undefined;
        return {
          kind: 'point',
          right,
          pictures: pointsAlone(showing),
          because: say`Inside the hull: ${pointsNamed(showing.scene, right)}.`,
        };
      },
    },
    'on-rim': {
      ask: 'Which points touch the smallest cap that holds them all? Click one.',
      pose(showing) {
        const { pole } = showing.result;
        if (!pole) return undefined;
        const angles = unitsOf(showing.scene.points).map((point) => angleBetween(point, pole));
        const right = greatest(angles);
        const because = say`The cap's radius is ${distanceText(showing.scene, angles[right[0]])}, and its rim runs through ${pointsNamed(showing.scene, right)}.`;
        return {
          kind: 'point',
          right,
          pictures: pointsAlone(showing, looseCapMarks(unitsOf(showing.scene.points))),
          because,
        };
      },
    },
  },
};
