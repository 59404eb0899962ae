import { type Definition, type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';

export const LESSON: Lesson = { version: LESSON_VERSION, title: 'The sphere of directions', slides: [] };

export const GLOSSARY: Definition[] = [];
