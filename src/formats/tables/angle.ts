import { type Compass, compassOf } from './compass.ts';
import { looksNumeric, PLAIN } from './number-style.ts';

export interface Angle {
  /** In degrees, hours or radians, with the sign that was written, and without that of the compass letter. */
  value: number;
  /** `sixtieths` have minutes but no mark that says of what. */
  form: 'plain' | 'sixtieths' | 'degrees' | 'hours' | 'radians';
  compass?: Compass;
}

const MARKS: [RegExp, string][] = [
  [/[º˚⁰ᵒ度도*]|deg(?:rees?)?\.?|(?<=\d)o(?= ?\d)/gi, '°'],
  [/[′’‘´`ʹ分분]|min(?:utes?)?/g, "'"],
  [/[″”“ʺ秒초]|''|sec(?:onds?)?/g, '"'],
  [/[時时시]/g, 'h'],
  [/[−–—‐]/g, '-'],
  // 30'.5 is 30.5', 5°N30' is 5°30'N, and 5.30.15 is 5 30 15.
  [/(?<=\d)([°'"s])([.,]\d+)/g, '$2$1'],
  [/^(\d+)°? ?([NSW]|(?<=°)E)(\d.*)/g, '$1°$3$2'],
  [/^(\D*\d+)\.(\d\d)\.(?=\d\d(?!\d))/g, '$1 $2 '],
];

/** What needs none of those changes. */
const USUAL = /^-?[\d,]+$|^\d+(?:° ?\d+' ?\d+(?:\.\d+)?"|° ?\d+(?:\.\d+)?'|\.\d+°?) ?[NSEW]$/;

const NUMBER = String.raw`(\d+(?:[.,]\d*)?|[.,]\d+)`;
const WORD = String.raw`(\p{L}[\p{L}. ]*)?`;
const ANGLE = new RegExp(
  String.raw`^${WORD}([+-]?) ?${NUMBER}(?: ?([°dh]))?` +
    String.raw`(?:(?:(?<=[°dh]) ?|[ :-])${NUMBER}(?: ?(['m]))?` +
    String.raw`(?:(?:(?<=['m]) ?|[ :-])${NUMBER}(?: ?")?)?)? ?${WORD}$`,
  'iu',
);

/** After an `m` for minutes, an `s` in the same case is seconds and not south. */
const LETTERED_SECONDS = /(m ?[\d.,]+ ?)s(?![a-z]{2})|(M ?[\d.,]+ ?)S(?![A-Za-z]{2})/;

/** Aviation and GPS receivers write 513026N and 00007.65W: by axis, two or three digits of degrees, then pairs. */
const PACKED = [/^(\d\d)(\d\d(?:\.\d+)?)(\d\d(?:\.\d+)?)?$/, /^(\d{3})(\d\d(?:\.\d+)?)(\d\d(?:\.\d+)?)?$/];

const valueOf = (digits = '0'): number => Number(digits.replace(',', '.'));

/** A decimal, or degrees or hours with minutes and seconds. No angle has thousands, so a comma is a decimal comma. */
export function parseAngle(cell: string): Angle | undefined {
  if (PLAIN.test(cell)) return { value: Number(cell), form: 'plain' };
  if (/^[-+.\d]+ ?rad$/.test(cell)) return { value: Number(cell.slice(0, -3)), form: 'radians' };
  if (/^[+-]?\d+,\d+e[+-]?\d+$/i.test(cell)) return parseAngle(cell.replaceAll(',', '.'));
  const text = USUAL.test(cell)
    ? cell
    : MARKS.reduce((written, [pattern, mark]) => written.replace(pattern, mark), cell)
        .normalize('NFKC')
        .replace(/\s+/g, ' ')
        .replace(LETTERED_SECONDS, '$1$2"');
  const match = ANGLE.exec(text);
  if (!match) return undefined;
  const [, before, sign, first, mark, second, , third, after] = match;
  const letters = before ?? after;
  const compass = letters ? compassOf(letters) : undefined;
  if (letters && (!compass || (before && after))) return undefined;
  const packed = compass && !mark && !second ? PACKED[Number(!'NS'.includes(compass))].exec(first) : null;
  const [whole, minutes, seconds] = packed ? packed.slice(1) : [first, second, third];
  const [a, b, c] = [valueOf(whole), valueOf(minutes), valueOf(seconds)];
  // Rounding leaves 60 in the last part.
  const isSound = (!minutes || Number.isInteger(a)) && (!seconds || (Number.isInteger(b) && b < 60));
  if (!isSound || b > 60 || c > 60) return undefined;
  const size = minutes ? (3600 * a + 60 * b + c) / 3600 : a;
  const form = /h/i.test(mark ?? '') ? 'hours' : mark || compass ? 'degrees' : minutes ? 'sixtieths' : 'plain';
  return { value: sign === '-' ? -size : size, form, compass };
}

/** Whether a cell could be a coordinate. "N1" and "3d" are more likely names. */
export const isValue = (cell: string): boolean =>
  looksNumeric(cell) || (!/^(\p{L}+ ?\d{1,3}|\d+[dh])$/iu.test(cell) && parseAngle(cell) !== undefined);
