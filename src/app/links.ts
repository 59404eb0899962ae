import { deflateSync, Inflate } from 'fflate';
import { InputError } from '../core/math/input-error.ts';
import { isPacked } from '../core/math/vec3.ts';
import { readJson, shown, writeJson } from '../formats/json.ts';
import { type Lesson, parseLesson } from '../scene/lesson.ts';
import { parseScene } from '../scene/parse.ts';
import { isLabName, type LabName, type Scene } from '../scene/schemas.ts';
import { isLessonName } from './course/lessons.ts';
import { FIRST_LAB } from './labs.ts';

/** Browsers take addresses of about twice this length. */
const MAX_LINK_LENGTH = 1_000_000;
/** A scene with more numbers than this cannot fit, so it is not even tried. */
const MAX_LINK_NUMBERS = 400_000;
const MAX_UNPACKED_BYTES = 64 * 2 ** 20;
/** Deflate expands about a thousandfold at most, so this bounds how far past the limit one piece can go. */
const INFLATE_PIECE = 4096;

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

function unpack(text: string): Uint8Array {
  const packed = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
    letter.charCodeAt(0),
  );
  const pieces: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((piece) => {
    size += piece.length;
    if (size > MAX_UNPACKED_BYTES)
      throw new InputError(`The link unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB.`);
    pieces.push(piece);
  });
  for (let at = 0; at < packed.length; at += INFLATE_PIECE) {
    inflate.push(packed.subarray(at, at + INFLATE_PIECE), at + INFLATE_PIECE >= packed.length);
  }
  const bytes = new Uint8Array(size);
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}

/** A value's JSON, deflated and in base64url. */
export function pack(value: unknown): string {
  const bytes = new TextEncoder().encode(writeJson(value));
  if (bytes.length > MAX_UNPACKED_BYTES)
    throw new InputError(`It is larger than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB. Save it as JSON.`);
  return toBase64Url(deflateSync(bytes));
}

function jsonIn(packed: string, what: 'scene' | 'lesson'): unknown {
  try {
    return readJson(unpack(packed));
  } catch (error) {
    if (error instanceof InputError && error.message.startsWith('The link')) throw error;
    throw new InputError(`The ${what} in this link is damaged. The address may have been cut short: copy all of it.`);
  }
}

/** About how many numbers a value holds, judging a long list by its first entry. */
export function bulkOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 1;
  if (isPacked(value)) return (value as Float64Array).length;
  if (Array.isArray(value) && value.length > 1000) return value.length * bulkOf(value[0]);
  return Object.values(value).reduce((total: number, part) => total + bulkOf(part), 0);
}

/** `#/LAB?scene=…`, the scene's JSON deflated and in base64url. Undefined when it is too long for an address. */
export function linkTo(scene: Pick<Scene, 'lab'>): string | undefined {
  if (bulkOf(scene) > MAX_LINK_NUMBERS) return undefined;
  const link = `#/${scene.lab}?scene=${pack(scene)}`;
  return link.length <= MAX_LINK_LENGTH ? link : undefined;
}

export interface Route {
  lab: LabName;
  parameters: URLSearchParams;
}

export function routeOf(hash: string): Route {
  const [path, query] = hash.replace(/^#\/?/, '').split('?', 2);
  const lab = path.replace(/\/$/, '') || FIRST_LAB;
  if (!isLabName(lab)) throw new InputError(`The address names ${shown(lab)}, and there is no such lab.`);
  return { lab, parameters: new URLSearchParams(query) };
}

/** The link's scene, together with any fields that were kept apart from it. */
export function sceneIn({ parameters }: Route, kept: object = {}): Scene | undefined {
  const packed = parameters.get('scene');
  if (packed === null) return undefined;
  const json = jsonIn(packed, 'scene');
  return parseScene(typeof json === 'object' && !Array.isArray(json) ? { ...json, ...kept } : json);
}

const PAGES = [
  'gallery',
  'connections',
  'glossary',
  'references',
  'handout',
  'practice',
  'homework',
  'set-homework',
  'marks',
] as const;

export type Page = (typeof PAGES)[number];

export const pageAt = (hash: string): Page | undefined =>
  PAGES.find((page) => hash.split(/[/?]/, 2).join('/') === `#/${page}`);

/** A built-in slide has an address of its own, which stays with its subject. Others count from 1. */
export const addressOfSlide = (source: string, lesson: Lesson, index: number): string =>
  (isLessonName(source) && lesson.slides[index].id) || String(index + 1);

export const lessonIn = (packed: string): Lesson => parseLesson(jsonIn(packed, 'lesson'));

/** Undefined when it is too long for an address. */
export function packedForLink(lesson: Lesson): string | undefined {
  const packed = bulkOf(lesson) <= MAX_LINK_NUMBERS ? pack(lesson) : undefined;
  return packed && packed.length <= MAX_LINK_LENGTH ? packed : undefined;
}

interface LessonQuery {
  /** The lesson itself, where the source is `sent`. */
  packed?: string;
  embed?: boolean;
  answers?: boolean;
}

function queryOf({ packed, embed, answers }: LessonQuery = {}): string {
  const query = [embed && 'embed', answers && 'answers', packed && `lesson=${packed}`].filter(Boolean).join('&');
  return query && `?${query}`;
}

/** Without an address, the lesson's start. */
export const linkToSlide = (source: string, address?: string, query?: LessonQuery): string =>
  `#/lesson/${source}${address ? `/${address}` : ''}${queryOf(query)}`;

export const linkToHandout = (source: string, query?: LessonQuery): string => `#/handout/${source}${queryOf(query)}`;

export function slideAt(hash: string): ({ source: string; address?: string } & LessonQuery) | undefined {
  const [, source, address, query] = /^#\/lesson\/([\w-]+)(?:\/([\w-]+))?\/?(\?.*)?$/.exec(hash) ?? [];
  const parameters = new URLSearchParams(query);
  const [packed, embed] = [parameters.get('lesson') ?? undefined, parameters.has('embed')];
  return source ? { source, address, packed, embed } : undefined;
}

/** An exercise or a homework. */
export const isPracticeLink = (hash: string): boolean => /^#\/(practice\/.|homework)/.test(hash);
