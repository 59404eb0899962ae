import { range } from '../../core/math/lists.ts';
import { say } from '../../stage/lab/phrase.ts';
import { type Riddle, showingOnly, type Teaching } from '../../stage/lab/teaching.ts';
import { scenePicture } from './pictures/scene.ts';
import { assemblyPicture } from './plan/pictures.ts';
import { listedObjects, objectTerm, type TranslationShowing } from './showing.ts';

/** Asks for an object that is in no pair as the upper one (`side` 0) or as the lower one (1). */
function absentFromPairs(showing: TranslationShowing, side: 0 | 1, verdict: string): Riddle | undefined {
  const { pairs, assembly, cycle, plan } = showing.result;
  if (cycle || plan) return undefined;
  const present = new Set(pairs.map((pair) => pair[side]));
  const right = range(assembly.count).filter((object) => !present.has(object));
  const picture = scenePicture({ ...showing, layers: {}, dials: {} });
  const pictures = [showingOnly(picture, picture.draw({ time: 0, step: 0 }))];
  return { kind: 'object', right, pictures, because: say`${verdict}: ${listedObjects(assembly, right)}.` };
}

export const teaching: Teaching<TranslationShowing> = {
  words: {
    d: 'accent',
    cycle: 'wrong',
    ray: 'active',
    border: 'muted',
    crossing: 'ink',
    corner: 'ink',
    free: 'right',
    reaches: 'right',
    search: 'second',
  },
  things: ({ result: { assembly } }) => range(assembly.count).map((object) => objectTerm(assembly, object)),
  riddles: {
    key: {
      ask: 'Which piece does the plan move first?',
      pose(showing) {
        const { plan, assembly } = showing.result;
        const right = plan?.moves.at(0)?.objects;
        if (!plan || !right) return undefined;
        const picture = assemblyPicture({ ...showing, layers: {} }, plan);
        const pictures = [
          { ...showingOnly(picture, picture.draw({ time: 2 * plan.moves.length, step: 0 })), content: 1 },
        ];
        return {
          kind: 'object',
          right,
          pictures,
          because: say`It begins with ${listedObjects(assembly, right)}.`,
          revealAt: 0.5,
        };
      },
    },
    first: { ask: 'Which object can leave first?', pose: (showing) => absentFromPairs(showing, 1, 'Free to go') },
    last: {
      ask: 'Which object can wait until last?',
      pose: (showing) => absentFromPairs(showing, 0, "In nothing's way"),
    },
  },
};
