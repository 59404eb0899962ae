import earcut from 'earcut';
import type { Progress } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { clip2, turn2, type Vec2 } from '../math/vec2.ts';
import { boundsOf, pointAt, type Vec3 } from '../math/vec3.ts';
import { MANY_CORNERS, sweepTriangles } from '../polyhedron/sweep-triangles.ts';
import { type Boxed, boxesMeet, indexOf, type Search } from './box-index.ts';
import { canBlock, heightAt, isInTheWay, type Plate, ringsOf } from './plates.ts';
import { Relation } from './relation.ts';
import { hasManyCorners, shapeIndexOf, type ShapeSearch } from './shape-index.ts';

/** `directTest` remembers this many. */
const MOST_VERDICTS = 1e6;
/** With up to so many, trying each one's box is quicker than a search of the tiles. */
const FEW_OWNERS = 40;
const TRIANGLE = [0, 1, 2];

export interface Tile extends Boxed {
  plate: Plate;
  /** Anticlockwise. */
  corners: Vec2[];
}

const isMosaic = (plate: Plate): boolean =>
  plate.to - plate.from > MANY_CORNERS / 3 && hasManyCorners({ rings: ringsOf(plate) });

/** The triangles of a plate, as places in its table of corners, from its first. */
function triangulate(plate: Plate): ArrayLike<number> {
  const { rims, from, to } = plate;
  if (to - from === 3) return TRIANGLE;
  const flat: number[] = [];
  const holes: number[] = [];
  for (let k = from; k < to; k++) {
    flat.push(rims.xs[k], rims.ys[k]);
    if (rims.next[k] < k && k + 1 < to) holes.push(k + 1 - from);
  }
  return (isMosaic(plate) ? sweepTriangles(flat, holes) : undefined) ?? earcut(flat, holes);
}

function addTiles(plate: Plate, tiles: Tile[]): Tile[] {
  const { rims, from, play } = plate;
  const indices = triangulate(plate);
  const cornerAt = (k: number): Vec2 => [rims.xs[from + indices[k]], rims.ys[from + indices[k]]];
  for (let k = 0; k < indices.length; k += 3) {
    const a = cornerAt(k),
      b = cornerAt(k + 1),
      c = cornerAt(k + 2);
    const turn = turn2(a, b, c);
    if (!(Math.abs(turn) > 0)) continue;
    const u = heightAt(plate, a[0], a[1]),
      v = heightAt(plate, b[0], b[1]),
      w = heightAt(plate, c[0], c[1]);
    const min = [Math.min(a[0], b[0], c[0]), Math.min(a[1], b[1], c[1]), Math.min(u, v, w) - play];
    const max = [Math.max(a[0], b[0], c[0]), Math.max(a[1], b[1], c[1]), Math.max(u, v, w) + play];
    tiles.push({ plate, corners: turn > 0 ? [a, b, c] : [a, c, b], min, max });
  }
  return tiles;
}

function isApart({ corners: own }: Tile, { corners: other }: Tile): boolean {
  for (let k = 0; k < 3; k++) {
    const from = own[k],
      to = own[k === 2 ? 0 : k + 1];
    if (turn2(from, to, other[0]) <= 0 && turn2(from, to, other[1]) <= 0 && turn2(from, to, other[2]) <= 0) return true;
  }
  return false;
}

export const within = (polygon: readonly Vec2[], { corners }: Tile): readonly Vec2[] =>
  corners.reduce((rest, from, k) => clip2(rest, (point) => turn2(from, corners[(k + 1) % 3], point)), polygon);

/** What two tiles share, which is nothing or a polygon. */
function commonPart(tile: Tile, other: Tile): readonly Vec2[] {
  const common = isApart(tile, other) || isApart(other, tile) ? [] : within(tile.corners, other);
  return common.length < 3 ? [] : common;
}

export const mayBlock = (top: Tile, bottom: Tile): boolean =>
  top.max[2] > bottom.min[2] && canBlock(top.plate, bottom.plate);

export const gapAt = (upper: Plate, lower: Plate, at: Vec2): number =>
  heightAt(upper, at[0], at[1]) - heightAt(lower, at[0], at[1]);

export function isInTheWayOver(upper: Plate, lower: Plate, common: readonly Vec2[]): boolean {
  for (let k = 0; k < common.length; k++) if (isInTheWay(upper, lower, gapAt(upper, lower, common[k]))) return true;
  return false;
}

/** A plate of many corners, with an index of its own. As a tile, it is the box about all of its tiles. */
interface Mosaic extends Tile {
  tiles: Tile[];
  search: ShapeSearch<Tile>;
}

const shapeOf = ({ corners }: Tile): Vec3[] => corners.map(([x, y]) => [x, y, 0]);

function mosaicOf(plate: Plate): Mosaic {
  const tiles = addTiles(plate, []);
  const { min, max } = boundsOf(tiles.flatMap((tile) => [pointAt(tile.min, 0), pointAt(tile.max, 0)]));
  const corners: Vec2[] = [
    [min[0], min[1]],
    [max[0], min[1]],
    [max[0], max[1]],
    [min[0], max[1]],
  ];
  return { plate, corners, min, max, tiles, search: shapeIndexOf(tiles, shapeOf) };
}

/** The plates as triangles in a spatial index. */
export class Tiles {
  /** Those of the mosaics come last. */
  readonly all: Tile[];
  readonly hasMosaics: boolean;
  private readonly plainCount: number;
  private readonly plainNear: Search<Tile>;
  private readonly mosaicsNear: Search<Mosaic>;

  constructor(plates: readonly Plate[]) {
    const plain: Tile[] = [];
    for (const plate of plates) if (!isMosaic(plate)) addTiles(plate, plain);
    const mosaics = plates.filter(isMosaic).map(mosaicOf);
    this.all = plain.concat(mosaics.flatMap(({ tiles }) => tiles));
    this.hasMosaics = mosaics.length > 0;
    this.plainCount = plain.length;
    this.plainNear = indexOf(plain);
    this.mosaicsNear = indexOf(mosaics);
  }

  near(tile: Tile): Tile[] {
    const found = this.plainNear(tile);
    return found.concat(...this.mosaicsNear(tile).map(({ search }) => search(shapeOf(tile), 0)));
  }

  /**
   * Calls back for each two tiles of different owners that are wanted in either order and overlap, in both orders, with
   * their common part. A mosaic that is not wanted as a whole is not searched, nor is anything for a tile that is `isSettled`.
   */
  eachOverlap(
    isWanted: (tile: Tile, other: Tile) => boolean,
    visit: (tile: Tile, other: Tile, common: readonly Vec2[]) => void,
    onProgress?: Progress,
    isSettled?: (tile: Tile) => boolean,
  ): void {
    const isEitherWanted = (tile: Tile, other: Tile): boolean => isWanted(tile, other) || isWanted(other, tile);
    const compare = (tile: Tile, other: Tile): void => {
      if (!isEitherWanted(tile, other)) return;
      const common = commonPart(tile, other);
      if (common.length === 0) return;
      visit(tile, other, common);
      visit(other, tile, common);
    };
    const owners = new Int32Array(this.all.map(({ plate }) => plate.owner));
    this.all.forEach((tile, k) => {
      if (k % 64 === 0) onProgress?.(k / this.all.length);
      if (isSettled?.(tile)) return;
      const { owner } = tile.plate;
      const isPlain = k < this.plainCount;
      if (isPlain) for (const other of this.plainNear(tile, 0, (place) => owners[place] > owner)) compare(tile, other);
      for (const mosaic of this.mosaicsNear(tile)) {
        const isOwnTurn = isPlain ? mosaic.plate.owner !== owner : mosaic.plate.owner > owner;
        if (isOwnTurn && isEitherWanted(tile, mosaic))
          for (const other of mosaic.search(shapeOf(tile), 0)) compare(tile, other);
      }
    });
  }
}

/** Tells, from each owner's box, that a tile's turn could add nothing to edom as it stands. */
function settledTest({ all, hasMosaics }: Tiles, edom: Relation): (tile: Tile) => boolean {
  const boxes = range(edom.count).map(() => ({
    min: [Infinity, Infinity, Infinity],
    max: [-Infinity, -Infinity, -Infinity],
  }));
  for (const { plate, min, max } of all) {
    const box = boxes[plate.owner];
    for (let axis = 0; axis < 3; axis++) {
      box.min[axis] = Math.min(box.min[axis], min[axis]);
      box.max[axis] = Math.max(box.max[axis], max[axis]);
    }
  }
  return (tile) => {
    const { owner } = tile.plate;
    for (let other = hasMosaics ? 0 : owner + 1; other < boxes.length; other++) {
      const box = boxes[other];
      if (other === owner || !boxesMeet(tile, box, 0, 2)) continue;
      if (
        (tile.max[2] > box.min[2] && !edom.has(owner, other)) ||
        (box.max[2] > tile.min[2] && !edom.has(other, owner))
      )
        return false;
    }
    return true;
  };
}

/** The general path, for any number of orientations: the whole of edom, from the pairs that a spatial index finds. */
export function edomByIndex(plates: readonly Plate[], count: number, onProgress?: Progress): Relation {
  const edom = new Relation(count);
  const isNews = (top: Tile, bottom: Tile): boolean =>
    mayBlock(top, bottom) &&
    !edom.has(top.plate.owner, bottom.plate.owner) &&
    (!!bottom.plate.hair || isInTheWayOver(top.plate, bottom.plate, bottom.corners));
  const tiles = new Tiles(plates);
  tiles.eachOverlap(
    isNews,
    ({ plate: upper }, { plate: lower }, common) => {
      if (isInTheWayOver(upper, lower, common)) edom.add(upper.owner, lower.owner);
    },
    onProgress,
    count <= FEW_OWNERS ? settledTest(tiles, edom) : undefined,
  );
  return edom;
}

/** Tells whether one pair of owners is in edom, as the general path would. It prepares only what it is asked about. */
export function directTest(plates: readonly Plate[], count: number): (upper: number, lower: number) => boolean {
  let byOwner: Plate[][] | undefined;
  const tiles = new Map<number, Tiles>();
  const tilesOwnedBy = (owner: number): Tiles => {
    if (!byOwner) {
      byOwner = range(count).map(() => []);
      for (const plate of plates) byOwner[plate.owner].push(plate);
    }
    const own = tiles.get(owner) ?? new Tiles(byOwner[owner]);
    tiles.set(owner, own);
    return own;
  };
  const verdicts = new Map<number, boolean>();
  return (upper, lower) => {
    const known = verdicts.get(upper * count + lower);
    if (known !== undefined) return known;
    const [above, below] = [tilesOwnedBy(upper), tilesOwnedBy(lower)];
    const blocks = (top: Tile, bottom: Tile): boolean =>
      mayBlock(top, bottom) && isInTheWayOver(top.plate, bottom.plate, commonPart(top, bottom));
    const verdict =
      above.all.length <= below.all.length
        ? above.all.some((top) => below.near(top).some((bottom) => blocks(top, bottom)))
        : below.all.some((bottom) => above.near(bottom).some((top) => blocks(top, bottom)));
    if (verdicts.size === MOST_VERDICTS) verdicts.clear();
    verdicts.set(upper * count + lower, verdict);
    return verdict;
  };
}
