import type { Listener, Progress } from '../math/listener.ts';
import type { Vec2 } from '../math/vec2.ts';
import { findCrossings } from './crossings.ts';
import { findNearestFaces, type SweepStep } from './nearest-faces.ts';
import { type Outlines, snapOutlines } from './oriented.ts';
import { directTest, edomByIndex } from './overlaps.ts';
import { heightAt, isInTheWay, type Plate, restsOn } from './plates.ts';
import { Relation } from './relation.ts';
import type { SweepSegments } from './sweep-segments.ts';

/** The sweep asks up to c⁴/2 sets at each query, so past this c the general path is quicker. */
export const MOST_ORIENTATIONS = 10;

export type TranslationStep = SweepStep | { kind: 'crossing'; at: Vec2; upper: number; lower: number };

export interface Blockings {
  /** edom' by the sweep, or edom by the general path. Their closures are the same. */
  relation: Relation;
  /** What the sweep did, if it ran. `byNearest` counts the relations that the nearest-face queries reported. */
  sweep?: { outlines: Outlines; segments: SweepSegments; crossings: number; byNearest: number };
}

export interface BlockingWatch {
  listen?: Listener<TranslationStep>;
  onProgress?: Progress;
}

/** Who is in whose way, by Tan, Hirata and Inagaki's method where `isOriented` and the projection allow it. */
export function findBlockings(
  plates: readonly Plate[],
  count: number,
  contact: number,
  isOriented: boolean,
  { listen, onProgress }: BlockingWatch = {},
): Blockings {
  // A strip's ends add one direction for each of its own.
  const outlines = isOriented ? snapOutlines(plates, contact / 4, 2 * MOST_ORIENTATIONS + 2) : undefined;
  if (!outlines) return { relation: edomByIndex(plates, count, onProgress) };

  const relation = new Relation(count);
  const isOver = directTest(plates, count);
  /** Where two plates touch, their heights tell nothing, and the owners are compared as wholes. */
  const blocks = (upper: Plate, lower: Plate, gap: number): boolean =>
    isInTheWay(upper, lower, gap) || (restsOn(upper, lower, gap) && isOver(upper.owner, lower.owner));

  let [crossings, byNearest] = [0, 0];
  const relateAt = (upper: Plate, lower: Plate, gap: number, at: Float64Array): void => {
    if (!blocks(upper, lower, gap)) return;
    listen?.({ kind: 'crossing', at: [at[0], at[1]], upper: upper.owner, lower: lower.owner });
    relation.add(upper.owner, lower.owner);
  };
  const onCrossing = (plate: number, other: number, at: Float64Array): void => {
    const a = plates[plate];
    const b = plates[other];
    if (a.owner === b.owner) return;
    crossings++;
    const gap = heightAt(a, at[0], at[1]) - heightAt(b, at[0], at[1]);
    const play = a.play + b.play;
    if ((gap >= -play || a.hair) && !relation.has(a.owner, b.owner)) relateAt(a, b, gap, at);
    if ((gap <= play || b.hair) && !relation.has(b.owner, a.owner)) relateAt(b, a, -gap, at);
  };
  findCrossings(outlines, onCrossing, (share) => onProgress?.(share / 2));

  const report = (upper: Plate, lower: Plate): void => {
    byNearest++;
    relation.add(upper.owner, lower.owner);
  };
  const segments = findNearestFaces(plates, outlines, { blocks, report }, listen, (share) =>
    onProgress?.((1 + share) / 2),
  );
  return { relation, sweep: { outlines, segments, crossings, byNearest } };
}
