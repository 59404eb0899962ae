import type { Practice } from '../../../stage/lab/practice.ts';
import type { VoronoiShowing } from '../showing.ts';
import { emptyCirclePictures } from './empty-circle.ts';
import { equidistantPictures } from './equidistant.ts';
import { locatePictures } from './locate.ts';

export const PRACTICE: Practice<VoronoiShowing> = {
  locate: locatePictures,
  'empty-circle': emptyCirclePictures,
  equidistant: equidistantPictures,
};
