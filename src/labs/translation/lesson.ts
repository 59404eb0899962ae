import { type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { ALGORITHM } from './slides/algorithm.ts';
import { BEYOND } from './slides/beyond.ts';
import { ORDERS } from './slides/orders.ts';

export { GLOSSARY } from './slides/glossary.ts';

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Translation orders',
  slides: [...ORDERS, ...ALGORITHM, ...BEYOND],
};
