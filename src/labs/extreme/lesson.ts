import { type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { BEYOND } from './slides/beyond.ts';
import { LEMMA } from './slides/lemma.ts';
import { PROBLEM } from './slides/problem.ts';
import { WALK } from './slides/walk.ts';

export { GLOSSARY } from './slides/glossary.ts';

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Extreme vertices',
  slides: [...PROBLEM, ...LEMMA, ...WALK, ...BEYOND],
};
