import type { Practice } from '../../../stage/lab/practice.ts';
import type { ConvexShowing } from '../showing.ts';
import { eventPictures } from './events.ts';
import { queryPictures } from './query.ts';
import { tiePictures } from './tie.ts';

export const PRACTICE: Practice<ConvexShowing> = { events: eventPictures, query: queryPictures, tie: tiePictures };
