import * as z from 'zod';
import { InputError } from '../core/math/input-error.ts';
import { checked, checkVersion } from '../formats/json.ts';
import { parseScene } from './parse.ts';
import type { Scene, SceneInput } from './schemas.ts';

export const LESSON_VERSION = 1;
export const MAX_SLIDES = 500;
export const MAX_TEXT = 5000;

const text = z.string().max(MAX_TEXT);

const names = z.array(z.string().max(100)).max(100);

const slide = z.strictObject({
  /** In a built-in lesson, the end of its address, which stays with its subject wherever the slide moves. */
  id: z
    .string()
    .regex(/^[\w-]+$/)
    .optional(),
  title: text.default(''),
  text: text.default(''),
  formula: text.optional(),
  /** One of the lab's riddles, by its name, and what is said once it is answered. */
  question: z.strictObject({ riddle: text, ask: text.optional(), reveal: text.optional() }).optional(),
  /** Whether the player starts by itself, from the beginning. */
  play: z.boolean().optional(),
  /** The ids of the pictures to show, if not all. */
  views: names.optional(),
  /** The terms to single out. All else is dimmed. */
  focus: names.optional(),
  /** Whether the sentence and the player are left out. */
  bare: z.boolean().optional(),
  /** The ids of the references that it draws on. */
  cites: names.optional(),
  scene: z.unknown(),
});

const lesson = z.strictObject({
  version: z.literal(LESSON_VERSION),
  title: text.default(''),
  slides: z.array(slide).max(MAX_SLIDES),
});

export type Slide = Omit<z.output<typeof slide>, 'scene'> & { scene: Scene | SceneInput };
export type Lesson = Omit<z.output<typeof lesson>, 'slides'> & { slides: Slide[] };

export const isLessonFile = (value: unknown): value is { slides: unknown } =>
  typeof value === 'object' && value !== null && 'slides' in value;

/** Checks a lesson and all its scenes. Throws an `InputError` that names the slide and the field. */
export function parseLesson(value: unknown): Lesson {
  if (isLessonFile(value) && 'version' in value) checkVersion(value.version, LESSON_VERSION, 'lesson');
  const parsed = checked(lesson, value, 'The lesson');
  const slides = parsed.slides.map((each, k) => {
    try {
      return { ...each, scene: parseScene(each.scene) };
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Slide ${k + 1}: ${error.message}`) : error;
    }
  });
  return { ...parsed, slides };
}

/** A word of the glossary. A slide links to it as `[words](#/glossary/ID)`. The meaning is written like a slide's text. */
export interface Definition {
  id: string;
  term: string;
  meaning: string;
}
