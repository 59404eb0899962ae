import type { Listener } from '../math/listener.ts';
import type { Vec2 } from '../math/vec2.ts';
import { findCrossings } from './crossings.ts';
import { findNearestFaces, type SweepStep } from './nearest-faces.ts';
import { type Outlines, snapOutlines } from './oriented.ts';
import { edomByIndex } from './overlaps.ts';
import { heightAt, isInTheWay, type Plate } from './plates.ts';
import { Relation } from './relation.ts';
import type { SweepSegment } from './sweep-segments.ts';

/** The sweep asks up to c⁴/2 sets at each query, so past this c the general path is quicker. */
export const MOST_ORIENTATIONS = 10;

export type TranslationStep = SweepStep | { kind: 'crossing'; at: Vec2; upper: number; lower: number };

export interface Blockings {
  /** edom' by the sweep, or edom by the general path. Their closures are the same. */
  relation: Relation;
  /** What the sweep did, if it ran. `byNearest` counts the relations that the nearest-face queries reported. */
  sweep?: { outlines: Outlines; segments: SweepSegment[]; crossings: number; byNearest: number };
}

export interface BlockingWatch {
  listen?: Listener<TranslationStep>;
  onProgress?: (share: number) => void;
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
  const outlines = isOriented ? snapOutlines(plates, contact / 2, 2 * MOST_ORIENTATIONS + 2) : undefined;
  if (!outlines) return { relation: edomByIndex(plates, count, onProgress) };

  const relation = new Relation(count);
  let [crossings, byNearest] = [0, 0];
  findCrossings(outlines, (side, other, x, y) => {
    const a = plates[outlines.plateOf[side]];
    const b = plates[outlines.plateOf[other]];
    if (a.owner === b.owner) return;
    crossings++;
    const gap = heightAt(a, x, y) - heightAt(b, x, y);
    const upper = gap > 0 ? a : b;
    const lower = gap > 0 ? b : a;
    if (!isInTheWay(upper, lower, Math.abs(gap))) return;
    if (listen && !relation.has(upper.owner, lower.owner))
      listen({ kind: 'crossing', at: [x, y], upper: upper.owner, lower: lower.owner });
    relation.add(upper.owner, lower.owner);
  });
  const report = (upper: Plate, lower: Plate): void => {
    byNearest++;
    relation.add(upper.owner, lower.owner);
  };
  const segments = findNearestFaces(plates, outlines, report, listen);
  return { relation, sweep: { outlines, segments, crossings, byNearest } };
}
