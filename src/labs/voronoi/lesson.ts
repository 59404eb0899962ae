import { type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { DIAGRAM } from './slides/diagram.ts';
import { NORMALS } from './slides/normals.ts';
import { SEARCH } from './slides/search.ts';
import { TIES } from './slides/ties.ts';

export { GLOSSARY } from './slides/glossary.ts';

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Voronoi diagrams on the sphere',
  slides: [...DIAGRAM, ...SEARCH, ...NORMALS, ...TIES],
};
