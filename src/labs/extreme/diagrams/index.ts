import type { Picture } from '../../../stage/picture/picture.ts';
import type { ExtremeShowing } from '../showing.ts';
import { crossingPicture, wavesPicture } from './crossing.ts';
import { mirrorPicture, nearestFacePicture } from './lemma.ts';
import { turningPicture } from './turning.ts';

/** The lesson's own pictures. Each is switched on by a layer of the same id. */
export const PROOFS: Record<string, (showing: ExtremeShowing) => Omit<Picture, 'id'>> = {
  'nearest-face': nearestFacePicture,
  mirror: mirrorPicture,
  crossing: crossingPicture,
  waves: wavesPicture,
  turning: turningPicture,
};

export const proofPictures = (showing: ExtremeShowing): Picture[] =>
  Object.entries(PROOFS).flatMap(([id, make]) => (showing.layers[id] ? { ...make(showing), id, inset: true } : []));
