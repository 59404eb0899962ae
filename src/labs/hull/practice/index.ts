import type { Practice } from '../../../stage/lab/practice.ts';
import type { HullShowing } from '../showing.ts';
import { advancePictures } from './advance.ts';
import { noHemispherePictures } from './no-hemisphere.ts';
import { scanPictures } from './scan.ts';

export const PRACTICE: Practice<HullShowing> = {
  scan: scanPictures,
  advance: advancePictures,
  'no-hemisphere': noHemispherePictures,
};
