import type { Outlook } from '../../../stage/picture/globe.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import type { VoronoiShowing } from '../showing.ts';
import { cellPicture, circlePicture, facePicture } from './empty-circle.ts';
import { dualPicture, flipPicture, primalPicture, ringsPicture } from './polar.ts';
import type { Proof } from './proof.ts';
import { farthestPicture, levelPicture } from './search.ts';

/** The lesson's own pictures. Each is switched on by a layer of the same id. */
export const PROOFS: Record<string, Proof> = {
  'one-cell': cellPicture,
  'one-circle': circlePicture,
  'one-face': facePicture,
  farthest: farthestPicture,
  'outer-level': levelPicture(0),
  'inner-level': levelPicture(1),
  primal: primalPicture,
  dual: dualPicture,
  rings: ringsPicture,
  flip: flipPicture,
};

export const proofPictures = (showing: VoronoiShowing, outlook: Outlook): Picture[] =>
  Object.entries(PROOFS).flatMap(([id, make]) => {
    const picture = showing.layers[id] && make(showing, outlook);
    return picture ? { ...picture, id, inset: true } : [];
  });
