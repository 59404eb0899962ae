import type { Vec2 } from '../math/vec2.ts';
import { directTest, gapAt, isInTheWayOver, mayBlock, type Tile, Tiles, within } from './overlaps.ts';
import { heightAt, type Plate, restsOn } from './plates.ts';

/** `describeBlocking` gives up past this many triples of tiles near each other. */
const MOST_TRIPLES = 1e8;

export interface Blocking {
  upper: number;
  lower: number;
  /** How far the lower can move before it hits the upper. */
  gap: number;
  /** The paper's idom: nothing else lies between the two anywhere. */
  isImmediate: boolean;
}

const middleOf = (polygon: readonly Vec2[]): Vec2 =>
  polygon.reduce((total, [x, y]) => [total[0] + x / polygon.length, total[1] + y / polygon.length], [0, 0]);

/** A solid's face counts as just inside it, which puts the faces of touching solids in order. */
const levelAt = (plate: Plate, [x, y]: Vec2): number => heightAt(plate, x, y) - plate.facing * plate.play;

/** Whether a third owner's tile lies between two plates somewhere over their common part. */
function liesBetween(third: Tile, top: Plate, bottom: Plate, common: readonly Vec2[]): boolean {
  const shared = third.plate.owner === top.owner || third.plate.owner === bottom.owner ? [] : within(common, third);
  if (shared.length < 3) return false;
  const [high, middle, low] = [top, third.plate, bottom].map((plate) => levelAt(plate, middleOf(shared)));
  return high > middle && middle > low;
}

/** edom with its distances and its part idom, for showing. It compares triples, so it is undefined for a crowded scene. */
export function describeBlocking(plates: readonly Plate[], count: number): Blocking[] | undefined {
  const tiles = new Tiles(plates);
  let triples = 0;
  if (tiles.all.some((tile) => (triples += tiles.near(tile).length ** 2) > MOST_TRIPLES)) return undefined;
  const isOver = directTest(plates, count);
  const found = new Map<number, Blocking>();
  tiles.eachOverlap(mayBlock, ({ plate: top }, lower, common) => {
    const { plate: bottom } = lower;
    const touches = top.facing !== bottom.facing && restsOn(top, bottom, gapAt(top, bottom, middleOf(common)));
    if (!isInTheWayOver(top, bottom, common) && !(touches && isOver(top.owner, bottom.owner))) return;
    const key = top.owner * count + bottom.owner;
    const blocking = found.get(key) ?? { upper: top.owner, lower: bottom.owner, gap: Infinity, isImmediate: true };
    found.set(key, blocking);
    blocking.gap = Math.min(blocking.gap, ...common.map((corner) => Math.max(0, gapAt(top, bottom, corner))));
    blocking.isImmediate &&= !tiles.near(lower).some((third) => liesBetween(third, top, bottom, common));
  });
  return [...found.values()];
}
