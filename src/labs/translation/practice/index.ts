import type { Practice } from '../../../stage/lab/practice.ts';
import type { TranslationShowing } from '../showing.ts';
import { lockPictures } from './lock.ts';
import { orderPictures } from './order.ts';
import { rayPictures } from './sweep.ts';

export const PRACTICE: Practice<TranslationShowing> = { order: orderPictures, sweep: rayPictures, lock: lockPictures };
