import { isCounter } from './guess.ts';
import type { Layout } from './layout.ts';
import { looksNumeric } from './number-style.ts';
import { BLANKS, sampleOf } from './rows.ts';

const ELEMENTS =
  `H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr Rb Sr
  Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt
  Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts
  Og`.split(/\s+/);

/** With deuterium and dummy atoms, and perhaps numbered. */
const SYMBOL = new RegExp(`^(${ELEMENTS.join('|')}|D|X)\\d*$`, 'i');

const symbolOf = (label: string): string => (/^\d+$/.test(label) ? (ELEMENTS[Number(label) - 1] ?? label) : label);

const isAtom = (cells: readonly string[]): boolean => cells.length >= 4 && cells.slice(1, 4).every(looksNumeric);

/** The first frame of a chemist's XYZ file: a count, a comment, and an element with x, y and z on each line. */
export function moleculeLayout(text: string): Layout | undefined {
  const lines = sampleOf(text).trimEnd().split('\n');
  const start = lines.findIndex((line) => line.trim());
  if (!/^\s*\d+\s*$/.test(lines[start] ?? '')) return undefined;
  const count = Number(lines[start]);
  const [comment = [], ...atoms] = lines.slice(start + 1, start + 2 + count).map((line) => line.trim().split(/\s+/));
  if (atoms.length === 0 || !atoms.every(isAtom) || (isAtom(comment) && atoms.length < count)) return undefined;
  const labels = atoms.map(([label]) => label);
  const known = labels.filter((label) => SYMBOL.test(symbolOf(label)));
  const isHeaded = /\bx\b.*\by\b.*\bz\b/i.test(comment.join(' '));
  const isNumbers = isAtom(comment) && labels.every(looksNumeric);
  // A table under a count line has a header or a point where the comment would be, and may number its rows.
  const isTable = /\d/.test(labels[0]) && (isHeaded || isNumbers || (count > 1 && isCounter(labels)));
  if (isTable || 2 * known.length <= labels.length) return undefined;
  const cellsOf = ({ cells }: { cells: string[] }): string[] => [symbolOf(cells[0]), ...cells.slice(1, 4)];
  return {
    delimiter: BLANKS,
    after: start + 2,
    before: start + 3 + count,
    count,
    header: ['element', 'x', 'y', 'z'],
    rows: atoms.map((cells) => cellsOf({ cells })),
    cellsOf,
    ...(!/bohr/i.test(comment.join()) && { unit: 'Å' }),
  };
}
