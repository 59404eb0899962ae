import { toDegrees } from '../../core/math/scalar.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import type { Unit } from '../../formats/model.ts';
import { type Subject, subjectOfInk } from '../picture/figure.ts';
import type { Ink } from '../picture/palette.ts';

/** A word that is coloured like, and lights up, the thing that it names. */
export interface Term {
  text: string;
  ink: Ink;
  about?: Subject;
}

/** A term with no subject of its own names all that has its colour. */
export const subjectNamedBy = ({ about, ink }: Term): Subject => about ?? subjectOfInk(ink);

/** Text with terms in it. It is never markup. */
export type Phrase = readonly (string | Term)[];

/** A template tag that keeps the terms and phrases put into it. */
export function say(texts: TemplateStringsArray, ...values: (string | number | Term | Phrase)[]): Phrase {
  return texts.flatMap((text, k) => {
    const value = values[k] ?? '';
    return [text, ...(Array.isArray(value) ? value : [typeof value === 'number' ? count(value) : value])].filter(
      Boolean,
    );
  });
}

export const plainText = (phrase: Phrase): string =>
  phrase.map((part) => (typeof part === 'string' ? part : part.text)).join('');

/** "a, b and c", with a long list cut short. */
export function listed<Item>(items: readonly Item[], termOf: (item: Item) => Term | string, most: number = 6): Phrase {
  const parts =
    items.length > most
      ? [...items.slice(0, most - 1).map(termOf), `${count(items.length - most + 1)} more`]
      : items.map(termOf);
  return parts.flatMap((part, k) => (k === 0 ? [part] : [k === parts.length - 1 ? ' and ' : ', ', part]));
}

const COUNT_FORMAT = new Intl.NumberFormat('en');

export const count = (value: number): string => COUNT_FORMAT.format(value);

export const counted = (value: number, one: string, many: string = `${one}s`): string =>
  `${count(value)} ${value === 1 ? one : many}`;

/** With a true minus sign, and none on zero. */
export const fixed = (value: number, digits: number = 3): string =>
  value
    .toFixed(digits)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');

/** To five significant digits, for lengths in a model's own units. */
export const measured = (value: number): string => String(Number(value.toPrecision(5))).replace(/^-/, '−');

/** A length, or with `power` an area, in the model's unit if it has one. */
export const withUnit = (value: number, unit?: Unit, power: '' | '²' = ''): string =>
  unit ? `${measured(value)}\u00a0${unit}${power}` : measured(value);

export const degrees = (radians: number, digits: number = 1): string => `${fixed(toDegrees(radians), digits)}°`;

export const percent = (share: number): string =>
  share > 0 && share < 5e-4 ? 'under 0.05%' : `${fixed(100 * share, 1)}%`;

export const triple = (point: Vec3, format: (value: number) => string = fixed): string =>
  `(${point.map((value) => format(value)).join(', ')})`;
