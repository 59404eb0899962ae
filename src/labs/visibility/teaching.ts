import { listed, percent, say } from '../../stage/lab/phrase.ts';
import { greatest, showingOnly, type Teaching } from '../../stage/lab/teaching.ts';
import type { Picture } from '../../stage/picture/picture.ts';
import { countShow } from './show.ts';
import { type CountShowing, isCount, setupOf, surfaceTerm, type VisibilityShowing } from './showing.ts';

/** The part or the Gauss maps, with every surface in its own colour and none hatched. */
function unjudged(showing: CountShowing): Picture[] {
  const [picture] = countShow({
    ...showing,
    scene: { ...showing.scene, setup: undefined },
    layers: { names: true },
  }).pictures;
  const marks = picture
    .draw({ time: Infinity, step: Infinity })
    .filter((mark) => !(mark && mark.kind === 'faces' && mark.finish === 'decal'));
  return [showingOnly(picture, marks)];
}

export const teaching: Teaching<VisibilityShowing> = {
  words: {
    d: 'accent',
    axis: 'accent',
    best: 'active',
    travel: 'active',
    current: 'active',
    chosen: 'second',
    above: 'right',
    parting: 'ink',
    count: 'second',
  },
  things: (showing) => (isCount(showing) ? [...showing.result.maps.keys()].map((surface) => surfaceTerm(surface)) : []),
  riddles: {
    undercut: {
      ask: 'Which surface does this set-up fail to reach?',
      pose(showing) {
        if (!isCount(showing)) return undefined;
        const right = [...showing.result.maps.keys()].filter((surface) => !setupOf(showing.result).approaches[surface]);
        if (right.length === 0) return undefined;
        return {
          kind: 'surface',
          right,
          pictures: unjudged(showing),
          because: say`Undercut: ${listed(right, (surface) => surfaceTerm(surface))}.`,
        };
      },
    },
    'widest-map': {
      ask: 'Which surface can be seen whole from the most directions?',
      pose(showing) {
        if (!isCount(showing)) return undefined;
        const areas = showing.result.maps.map(({ shape }) => shape.area);
        const right = greatest(areas);
        if (right.length === 0) return undefined;
        const because = say`The map of ${surfaceTerm(right[0])} covers ${percent(areas[right[0]] / (4 * Math.PI))} of the sphere.`;
        return { kind: 'surface', right, pictures: unjudged(showing), because };
      },
    },
  },
};
