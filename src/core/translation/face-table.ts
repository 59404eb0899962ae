import { copyAt, dotAt, joinedPoints } from '../math/packed-vectors.ts';
import { range } from '../math/lists.ts';
import { flatten, pointAt, type Vec3 } from '../math/vec3.ts';
import type { Face } from './faces.ts';

/** Many faces in typed arrays. Each list of firsts ends with the total. */
export interface FaceTable {
  count: number;
  /** x, y, z of each. */
  points: Float64Array;
  /** The point at each corner, ring after ring. */
  corners: Int32Array;
  /** Of each ring. */
  firstCorner: Int32Array;
  /** Of each face, as are the rest. */
  firstRing: Int32Array;
  objectOf: Int32Array;
  isSolid: Uint8Array;
  normals: Float64Array;
}

/** Fills a table, corner by corner. */
export class FaceWriter {
  readonly table: FaceTable;
  private cornerCount = 0;
  private ringCount = 0;

  constructor(points: Float64Array, mostCorners: number, mostRings: number) {
    this.table = {
      count: 0,
      points,
      corners: new Int32Array(mostCorners),
      firstCorner: new Int32Array(mostRings + 1),
      firstRing: new Int32Array(mostRings + 1),
      objectOf: new Int32Array(mostRings),
      isSolid: new Uint8Array(mostRings),
      normals: new Float64Array(3 * mostRings),
    };
  }

  addCorner(point: number): void {
    this.table.corners[this.cornerCount++] = point;
  }

  /** Returns its number. */
  endRing(): number {
    this.table.firstCorner[++this.ringCount] = this.cornerCount;
    return this.ringCount - 1;
  }

  endFace(object: number, normal: Float64Array, isSolid: boolean): void {
    const { table } = this;
    table.objectOf[table.count] = object;
    table.isSolid[table.count] = isSolid ? 1 : 0;
    copyAt(normal, 0, table.normals, table.count);
    table.firstRing[++table.count] = this.ringCount;
  }

  /** The table, without the room that was not needed. */
  finish(): FaceTable {
    const { count, points, corners, firstCorner, firstRing, objectOf, isSolid, normals } = this.table;
    if (count === objectOf.length && this.cornerCount === corners.length) return this.table;
    return {
      count,
      points,
      corners: corners.slice(0, this.cornerCount),
      firstCorner: firstCorner.slice(0, this.ringCount + 1),
      firstRing: firstRing.slice(0, count + 1),
      objectOf: objectOf.slice(0, count),
      isSolid: isSolid.slice(0, count),
      normals: normals.slice(0, 3 * count),
    };
  }
}

export function tableOf(faces: readonly Face[]): FaceTable {
  const points = joinedPoints(faces.flatMap(({ rings }) => rings));
  const ringCount = faces.reduce((total, { rings }) => total + rings.length, 0);
  const writer = new FaceWriter(points, points.length / 3, ringCount);
  let point = 0;
  for (const { object, rings, normal, isSolid } of faces) {
    for (const ring of rings) {
      for (let k = 0; k < ring.length; k++) writer.addCorner(point++);
      writer.endRing();
    }
    writer.endFace(object, flatten([normal]), isSolid);
  }
  return writer.finish();
}

export function faceAt(
  { points, corners, firstCorner, firstRing, objectOf, isSolid, normals }: FaceTable,
  face: number,
): Face {
  const rings: Vec3[][] = [];
  for (let ring = firstRing[face]; ring < firstRing[face + 1]; ring++) {
    const own: Vec3[] = [];
    for (let k = firstCorner[ring]; k < firstCorner[ring + 1]; k++) own.push(pointAt(points, corners[k]));
    rings.push(own);
  }
  return { object: objectOf[face], rings, normal: pointAt(normals, face), isSolid: isSolid[face] === 1 };
}

export const listOfFaces = (table: FaceTable): Face[] => range(table.count).map((face) => faceAt(table, face));

/** Each object's first face, and at the end their number, for a table in order of objects. */
export function firstFaces({ count, objectOf }: FaceTable, objectCount: number): Int32Array {
  const firsts = new Int32Array(objectCount + 1);
  for (let face = 0; face < count; face++) firsts[objectOf[face] + 1]++;
  for (let object = 0; object < objectCount; object++) firsts[object + 1] += firsts[object];
  return firsts;
}

/** Sets `slab` to the plane that fits a face, by its distance along the normal, and to how far the corners stray from it. */
export function fitSlab(
  { points, corners, firstCorner, firstRing, normals }: FaceTable,
  face: number,
  slab: Slab,
): void {
  let low = Infinity;
  let high = -Infinity;
  for (let k = firstCorner[firstRing[face]]; k < firstCorner[firstRing[face + 1]]; k++) {
    const height = dotAt(normals, face, points, corners[k]);
    if (height < low) low = height;
    if (height > high) high = height;
  }
  slab.offset = (low + high) / 2;
  slab.warp = (high - low) / 2;
}

export interface Slab {
  offset: number;
  warp: number;
}
