import type { Vec3 } from '../../core/math/vec3.ts';
import type { Figure } from '../picture/figure.ts';
import { dotFor, dots, GLOBE, sphereLabel } from '../picture/marks.ts';
import type { Ink } from '../picture/palette.ts';
import type { Picture, Playhead } from '../picture/picture.ts';
import type { Phrase, Term } from './phrase.ts';

/** A question about one solved scene, with the solver's answer to it. */
export interface Riddle {
  /** The kind of thing to click, and the ids of those that are right. */
  kind: string;
  right: number[];
  /** What is shown while the question stands. None may give the answer away. */
  pictures: Picture[];
  because: Phrase;
  /** Where the playhead goes with the answer. */
  revealAt?: number;
}

/** What a lab lends to lessons. */
export interface Teaching<Showing> {
  /** Names for whatever is drawn in one colour. */
  words: Record<string, Ink>;
  /** The numbered things, such as v3 and F2. */
  things(showing: Showing): Term[];
  /** `pose` gives nothing for a scene that the question does not fit. */
  riddles: Record<string, { ask: string; pose(showing: Showing, playhead: Playhead): Riddle | undefined }>;
}

/** The picture with these marks instead of its own, and with nothing to drag. */
export function showingOnly(
  { id, title, content, centre, home, up, zoom, rasterOnly }: Picture,
  marks: Figure,
): Picture {
  const still = marks.map((mark) => (mark && mark.kind === 'handle' ? dotFor(mark, { ghost: 0.4 }) : mark));
  return { id, title, content, centre, home, up, zoom, rasterOnly, draw: () => still };
}

/** A sphere with nothing on it but named points to click. */
export const bareSphere = (points: readonly Vec3[], terms: readonly Term[]): Figure => [
  GLOBE,
  dots(
    points,
    terms.map(({ ink }) => ink),
    17,
    { about: { kind: terms[0].about?.kind ?? '' } },
  ),
  ...points.map((at, k) => sphereLabel(at, terms[k].text)),
];

/** The indices whose value is greatest, give or take rounding. */
export function greatest(values: readonly number[]): number[] {
  const most = values.reduce((best, value) => Math.max(best, value), -Infinity);
  return [...values.keys()].filter((k) => values[k] >= most - 1e-9);
}
