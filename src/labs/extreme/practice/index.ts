import type { Practice } from '../../../stage/lab/practice.ts';
import type { ExtremeShowing } from '../showing.ts';
import { lemmaFailsPictures } from './lemma-fails.ts';
import { nextRegionPictures } from './next-region.ts';
import { nextVertexPictures } from './next-vertex.ts';

export const PRACTICE: Practice<ExtremeShowing> = {
  'next-vertex': nextVertexPictures,
  'next-region': nextRegionPictures,
  'lemma-fails': lemmaFailsPictures,
};
