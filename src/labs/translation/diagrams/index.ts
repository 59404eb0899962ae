// The lesson's own pictures. Each has a layer that the panel does not offer.
import { lessonLayer } from '../../../stage/lab/diagrams.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { graphPicture } from '../pictures/graph.ts';
import type { TranslationShowing } from '../showing.ts';
import { crossingsPicture } from './crossings.ts';
import { type Detailed, outlinesPicture, queriesOf, sidePicture } from './rays.ts';
import { blocksPicture, descentPicture } from './trees.ts';

type Maker = (result: Detailed, showing: TranslationShowing) => (Picture | undefined)[];

const PROOFS: [id: string, title: string, make: Maker][] = [
  ['immediate', 'idom alone', (result, showing) => [sidePicture(result, 'faces'), graphPicture(showing, false)]],
  ['crossings', 'Crossings', (_, showing) => [crossingsPicture(showing)]],
  ['rays', 'All rays', (result) => [outlinesPicture(result, false), sidePicture(result, 'rays')]],
  ['pair', 'One pair', (result) => [outlinesPicture(result, true), sidePicture(result, 'pair')]],
  ['blocks', 'Range tree', (result) => [blocksPicture(result)]],
  ['descent', 'One block', (result) => [descentPicture(result)]],
];

export const LESSON_LAYERS = [['whole', 'edom alone'], ['sets', 'Sets alone'], ...PROOFS].map(([id, title]) =>
  lessonLayer(id, title),
);

/** Nothing where no such layer is on, or the scene has no traced sweep to draw from. */
export function proofPictures(showing: TranslationShowing): Picture[] | undefined {
  const { result, layers } = showing;
  const make = PROOFS.find(([id]) => layers[id])?.[2];
  if (!make || !result.detail?.sweep || queriesOf(result).length === 0) return undefined;
  const pictures = make(result as Detailed, showing).filter((picture) => picture !== undefined);
  return pictures.length > 0 ? pictures : undefined;
}
