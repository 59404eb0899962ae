import type { AdvanceStep } from '../hemispheres/advance-edges.ts';
import { type Edge, hasArea, type Region } from '../hemispheres/region.ts';
import { type Direction, vectorsOf } from '../math/direction.ts';
import type { Listener } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import type { Vec3 } from '../math/vec3.ts';
import { arcAbout, pointOnArc } from '../sphere/arc.ts';
import { areApart, boundingCap } from './bounding-cap.ts';
import { type CappedRegion, owns, type Split, splitter } from './splits.ts';
import type { Closure, Observer, Patch, Tally } from './tally.ts';

export type RegionPatch = Patch & CappedRegion;

export const patchOf = (owner: number, sign: 1 | -1, region: Region): RegionPatch => ({
  owner,
  sign,
  region,
  cap: boundingCap(region),
  around: undefined,
  centres: vectorsOf(region.poles),
  hasArea: hasArea(region),
});

/** The other patch has split the swept one's edges at these points. */
export interface PairStep {
  kind: 'pair';
  own: number;
  other: number;
  crossings: Vec3[];
  /** With no crossing: whether the other owns the whole boundary. */
  inside: boolean;
}

export type PartitionStep = PairStep | (AdvanceStep & { pair: [own: number, other: number] });

type Change = Split & { patch: number };

/** For each edge of a patch, where the `others` split it, in no order. */
function changesAlong(
  patches: readonly RegionPatch[],
  own: number,
  others: readonly number[],
  closure: Closure,
  listen?: Listener<PartitionStep>,
): Change[][] {
  const { region } = patches[own];
  const splitBy = splitter(patches[own], closure);
  const changes: Change[][] = region.edges.map(() => []);
  others.forEach((other) => {
    if (other === own) return;
    const patch = patches[other];
    const splits = splitBy(patch, listen && ((step) => listen({ ...step, pair: [own, other] })));
    for (const { edge, at, enters } of splits) changes[edge].push({ edge, at, enters, patch: other });
    listen?.({
      kind: 'pair',
      own,
      other,
      crossings: splits.map(({ at }) => at.vector),
      inside: owns(patch.region, region.edges[0].from, closure),
    });
  });
  return changes;
}

/** Walks one edge from split to split. A closed patch owns the point where it is entered or left; an open one does not. */
function walkEdge(
  { pole, from, to }: Edge,
  changes: Change[],
  own: number,
  closure: Closure,
  tally: Tally,
  observer: Observer,
): void {
  const firstAtTies = closure === 'closed';
  changes.sort((a, b) => {
    observer.compared?.();
    return pole.turn(b.at, a.at) || Number(b.enters === firstAtTies) - Number(a.enters === firstAtTies);
  });
  const centre = pole.vector;
  let reached = from;
  const goTo = (end: Direction): void => {
    const start = reached;
    if (pole.turn(start, end) === 0) return;
    reached = end;
    observer.point(() => pointOnArc(arcAbout(centre, start.vector, end.vector), 0.5), centre);
    observer.piece?.(arcAbout(centre, start.vector, end.vector), own);
  };
  observer.corner?.(() => from.vector, centre);
  for (const { at, patch, enters } of changes) {
    goTo(at);
    if (enters !== firstAtTies) observer.point(() => at.vector, centre);
    if (enters) tally.enter(patch);
    else tally.leave(patch);
  }
  goTo(to);
}

/**
 * Ha's edge-based partition, for one patch: split its edges by every other patch, and count each piece's owners.
 * Only the `others` are looked at: the tally keeps what it holds of the rest.
 */
export function sweepRegionPatch(
  patches: readonly RegionPatch[],
  own: number,
  closure: Closure,
  tally: Tally,
  observer: Observer,
  listen?: Listener<PartitionStep>,
  others: readonly number[] = range(patches.length),
): void {
  const { region, cap } = patches[own];
  const standAt = (point: Direction): void => {
    for (const patch of others)
      tally.set(patch, !areApart(cap, patches[patch].cap) && owns(patches[patch].region, point, closure));
  };
  if (region.edges.length === 0) {
    for (const point of region.vertices) {
      standAt(point);
      observer.point(() => point.vector, point.vector);
    }
    return;
  }

  const changes = changesAlong(patches, own, others, closure, listen);
  standAt(region.edges[0].from);
  region.edges.forEach((edge, k) => walkEdge(edge, changes[k], own, closure, tally, observer));
}
