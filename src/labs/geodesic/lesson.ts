import { type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { ALGORITHM } from './slides/algorithm.ts';
import { BEYOND } from './slides/beyond.ts';
import { STRUCTURE } from './slides/structure.ts';

export { GLOSSARY } from './slides/glossary.ts';

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Shortest paths on a surface',
  slides: [...STRUCTURE, ...ALGORITHM, ...BEYOND],
};
