import type { Definition, Lesson } from '../../scene/lesson.ts';
import type { LabName } from '../../scene/schemas.ts';

export type LessonName = 'sphere' | LabName;

/** The course, in its order. Each lesson is its own chunk, with the words that it defines. */
export const LESSONS: Record<LessonName, () => Promise<{ LESSON: Lesson; GLOSSARY: Definition[] }>> = {
  sphere: () => import('./sphere.ts'),
  extreme: () => import('../../labs/extreme/lesson.ts'),
  voronoi: () => import('../../labs/voronoi/lesson.ts'),
  hull: () => import('../../labs/hull/lesson.ts'),
  visibility: () => import('../../labs/visibility/lesson.ts'),
  geodesic: () => import('../../labs/geodesic/lesson.ts'),
  translation: () => import('../../labs/translation/lesson.ts'),
};

export const isLessonName = (name: unknown): name is LessonName =>
  typeof name === 'string' && Object.hasOwn(LESSONS, name);
