import earcut from 'earcut';
import Flatbush from 'flatbush';
import { range } from '../math/lists.ts';
import { area2, clip2, turn2, type Vec2 } from '../math/vec2.ts';
import { heightAt, isInTheWay, type Plate } from './plates.ts';
import { Relation } from './relation.ts';

interface Tile {
  plate: Plate;
  /** Anticlockwise. */
  corners: Vec2[];
  box: [number, number, number, number];
}

function tilesOf(plate: Plate): Tile[] {
  const corners = plate.rings.flat();
  let start = 0;
  const holes = plate.rings.slice(0, -1).map((ring) => (start += ring.length));
  const indices = corners.length === 3 ? [0, 1, 2] : earcut(corners.flat(), holes);
  return range(indices.length / 3).map((k) => {
    const [a, b, c] = [corners[indices[3 * k]], corners[indices[3 * k + 1]], corners[indices[3 * k + 2]]];
    const box: Tile['box'] = [
      Math.min(a[0], b[0], c[0]),
      Math.min(a[1], b[1], c[1]),
      Math.max(a[0], b[0], c[0]),
      Math.max(a[1], b[1], c[1]),
    ];
    return { plate, corners: turn2(a, b, c) > 0 ? [a, b, c] : [a, c, b], box };
  });
}

const isApart = ({ corners: own }: Tile, { corners: other }: Tile): boolean =>
  own.some((from, k) => other.every((corner) => turn2(from, own[(k + 1) % 3], corner) <= 0));

const within = (polygon: readonly Vec2[], { corners }: Tile): readonly Vec2[] =>
  corners.reduce((rest, from, k) => clip2(rest, (point) => turn2(from, corners[(k + 1) % 3], point)), polygon);

const middleOf = (polygon: readonly Vec2[]): Vec2 =>
  polygon.reduce((total, [x, y]) => [total[0] + x / polygon.length, total[1] + y / polygon.length], [0, 0]);

/** The plates as triangles in a spatial index. */
class Tiles {
  private readonly tiles: Tile[];
  private readonly index?: Flatbush;

  constructor(plates: readonly Plate[]) {
    this.tiles = plates.flatMap(tilesOf).filter(({ corners }) => area2(corners) > 0);
    if (this.tiles.length === 0) return;
    this.index = new Flatbush(this.tiles.length);
    for (const { box } of this.tiles) this.index.add(...box);
    this.index.finish();
  }

  near({ box }: Tile): Tile[] {
    return this.index?.search(...box).map((k) => this.tiles[k]) ?? [];
  }

  /** Calls back for each two tiles of which one is in the other's way, with their common part. */
  eachBlocking(
    visit: (upper: Tile, lower: Tile, common: readonly Vec2[]) => void,
    onProgress?: (share: number) => void,
  ): void {
    this.tiles.forEach((tile, k) => {
      if (k % 1024 === 0) onProgress?.(k / this.tiles.length);
      for (const other of this.near(tile)) {
        if (other.plate.owner <= tile.plate.owner || isApart(tile, other) || isApart(other, tile)) continue;
        const common = within(tile.corners, other);
        if (common.length < 3) continue;
        const gap = heightAt(tile.plate, ...middleOf(common)) - heightAt(other.plate, ...middleOf(common));
        if (isInTheWay(tile.plate, other.plate, gap)) visit(tile, other, common);
        else if (isInTheWay(other.plate, tile.plate, -gap)) visit(other, tile, common);
      }
    });
  }
}

/** The general path, for any number of orientations: the whole of edom, from the pairs that a spatial index finds. */
export function edomByIndex(plates: readonly Plate[], count: number, onProgress?: (share: number) => void): Relation {
  const edom = new Relation(count);
  new Tiles(plates).eachBlocking((upper, lower) => edom.add(upper.plate.owner, lower.plate.owner), onProgress);
  return edom;
}

export interface Blocking {
  upper: number;
  lower: number;
  /** How far the lower can move before it hits the upper. */
  gap: number;
  /** The paper's idom: nothing else lies between the two anywhere. */
  isImmediate: boolean;
}

/** edom with its distances and its part idom, for showing. It compares triples, so it is for small scenes. */
export function describeBlocking(plates: readonly Plate[], count: number): Blocking[] {
  const tiles = new Tiles(plates);
  const found = new Map<number, Blocking>();
  tiles.eachBlocking(({ plate: top }, lower, common) => {
    const { plate: bottom } = lower;
    const key = top.owner * count + bottom.owner;
    const blocking = found.get(key) ?? { upper: top.owner, lower: bottom.owner, gap: Infinity, isImmediate: true };
    found.set(key, blocking);
    blocking.gap = Math.min(
      blocking.gap,
      ...common.map((point) => Math.max(0, heightAt(top, ...point) - heightAt(bottom, ...point))),
    );
    blocking.isImmediate &&= !tiles.near(lower).some((third) => {
      const shared = third.plate.owner === top.owner || third.plate.owner === bottom.owner ? [] : within(common, third);
      if (shared.length < 3) return false;
      const [high, middle, low] = [top, third.plate, bottom].map((plate) => heightAt(plate, ...middleOf(shared)));
      return high > middle && middle > low;
    });
  });
  return [...found.values()];
}
