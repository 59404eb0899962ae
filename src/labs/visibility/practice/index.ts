import type { Practice } from '../../../stage/lab/practice.ts';
import type { CountShowing } from '../showing.ts';
import { borderPictures } from './border.ts';
import { deepestPictures } from './deepest.ts';
import { rotaryPictures } from './rotary.ts';

export const PRACTICE: Practice<CountShowing> = {
  border: borderPictures,
  deepest: deepestPictures,
  rotary: rotaryPictures,
};
