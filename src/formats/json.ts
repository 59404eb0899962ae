import type * as z from 'zod';
import { InputError } from '../core/math/input-error.ts';
import { isPacked, unpacked } from '../core/math/vec3.ts';
import { decode, legacyWarnings } from './text.ts';

/** A value as a few words of a message. */
export function shown(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object' && value !== null) return 'an object';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

const KINDS: Record<string, string> = {
  int: 'a whole number',
  number: 'a finite number',
  boolean: 'true or false',
  string: 'text',
  array: 'a list',
};

function complaint(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'unrecognized_keys':
      return `has the unknown field ${shown(issue.keys[0])}. Check its spelling, or use a newer Gauss Lab`;
    case 'invalid_type':
      return issue.input === undefined
        ? 'is missing'
        : `must be ${KINDS[issue.expected] ?? 'an object'}, not ${shown(issue.input)}`;
    case 'invalid_value':
      return `is ${shown(issue.input)}, but must be one of ${issue.values.join(', ')}`;
    case 'too_big':
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}, not ${shown(issue.input)}`;
    case 'too_small':
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}, not ${shown(issue.input)}`;
    default:
      return issue.message;
  }
}

const placeOf = (path: readonly PropertyKey[]): string =>
  path.map((key, k) => (typeof key === 'number' ? `[${key}]` : `${k > 0 ? '.' : ''}${String(key)}`)).join('');

/** The value as the schema gives it, or an `InputError` that names the first faulty field of `whole`. */
export function checked<T>(schema: z.ZodType<T>, value: unknown, whole: string): T {
  const parsed = schema.safeParse(value, { reportInput: true });
  if (parsed.success) return parsed.data;
  // A misspelt field also shows as a missing one, and the spelling is the cause.
  const issue = parsed.error.issues.find(({ code }) => code === 'unrecognized_keys') ?? parsed.error.issues[0];
  throw new InputError(`${placeOf(issue.path) || whole} ${complaint(issue)}.`);
}

/** The parser's complaint with its line. V8 gives either a position, or the ten characters on each side of the fault. */
function withLine(reason: string, text: string): string {
  const lineAt = (position: number): string => `(line ${text.slice(0, position).split('\n').length})`;
  const [, token, isCut, around] =
    /^Unexpected token '(.+?)', (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(reason) ?? [];
  if (around)
    return `Unexpected ${shown(token)} ${lineAt(text.indexOf(around) + (isCut ? 10 : around.indexOf(token)))}`;
  const position = /position (\d+)/.exec(reason);
  return position && !reason.includes('line') ? `${reason} ${lineAt(Number(position[1]))}` : reason;
}

/** Refuses any version but `known`. `whose` is "scene" or "lesson". */
export function checkVersion(version: unknown, known: number, whose: string): void {
  if (version === known) return;
  const written = `The ${whose}'s version is ${shown(version)}`;
  const number = typeof version === 'string' || typeof version === 'number' ? Number(version) : NaN;
  if (number === known)
    throw new InputError(`${written}, which is text. Write the number without quotes: "version": ${known}.`);
  throw new InputError(
    Number.isInteger(number) && number > known
      ? `${written}, and this Gauss Lab reads version ${known}. A newer one may open it.`
      : `${written}, which is no version of the format. Write "version": ${known}.`,
  );
}

/** Adds to `warnings` if the encoding had to be guessed. */
export function readJson(bytes: Uint8Array, warnings: string[] = []): unknown {
  const { text, isLegacy } = decode(bytes);
  if (!text.trim()) throw new InputError('The file is empty.');
  if (isLegacy) warnings.push(...legacyWarnings(text));
  try {
    return JSON.parse(text);
  } catch (error) {
    // In East Asian code pages, half of a character can be a backslash.
    const encoding = isLegacy ? ' It is not in UTF-8, and a legacy encoding can cause this: save it as UTF-8.' : '';
    throw new InputError(`The file is not valid JSON: ${withLine((error as Error).message, text)}.${encoding}`);
  }
}

/** `JSON.stringify`, with each typed array written as the list of triples that it stands for. */
export const writeJson = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (isPacked(part) ? unpacked(part as Float64Array) : part));
