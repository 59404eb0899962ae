import { dotAt, joinedPoints, normaliseAt, putAreaVector } from '../math/packed-vectors.ts';
import { fitToUnitBox, type Frame, toFrameAll } from '../math/frame.ts';
import { InputError } from '../math/input-error.ts';
import type { Progress } from '../math/listener.ts';
import type { Precision } from '../math/precision.ts';
import { CONTACT, CONTACT_DOUBTS, COPLANAR_SLOPE } from '../math/tolerances.ts';
import type { Points, Vec3 } from '../math/vec3.ts';
import type { Mesh } from '../polyhedron/mesh.ts';
import { type FaceTable, FaceWriter, fitSlab } from './face-table.ts';
import { addMeshFaces } from './mesh-faces.ts';

type Rings = readonly (readonly Vec3[])[];

/** A welded mesh, a polygon with its holes, or one ring of a segment's two ends. */
export type RawObject = { mesh: Mesh } | { rings: Rings };

const normal = new Float64Array(3);
const holeVector = new Float64Array(3);
const slab = { offset: NaN, warp: NaN };

/** Adds a polygon or a segment whose points begin at `first`, and returns where they end. */
function addFlatFace(writer: FaceWriter, object: number, rings: Rings, first: number, mostWarp: number): number {
  const { points, corners, firstCorner } = writer.table;
  let point = first;
  for (let k = 0; k < rings.length; k++) {
    for (const end = point + rings[k].length; point < end;) writer.addCorner(point++);
    const ring = writer.endRing();
    putAreaVector(k === 0 ? normal : holeVector, 0, points, corners, firstCorner[ring], firstCorner[ring + 1]);
    if (k === 0) normaliseAt(normal, 0);
    else if (dotAt(holeVector, 0, normal, 0) > 0) corners.subarray(firstCorner[ring], firstCorner[ring + 1]).reverse();
  }
  writer.endFace(object, normal, false);
  if (rings[0].length === 2) return point;
  if (!(normal[0] || normal[1] || normal[2]))
    throw new InputError(`objects[${object}] is a polygon with no area. Give it as a segment.`);
  fitSlab(writer.table, writer.table.count - 1, slab);
  if (slab.warp > mostWarp)
    throw new InputError(`objects[${object}] is a polygon whose points are not in one plane. Give it as a mesh.`);
  return point;
}

/** The objects' faces in one working frame, and the distance within which objects only touch. */
export function placeObjects(
  raws: readonly RawObject[],
  precision?: Precision,
  onProgress?: Progress,
): { faces: FaceTable; frame: Frame; contact: number } {
  const lists: Points[] = [];
  let [mostCorners, mostRings] = [0, 0];
  for (const raw of raws) {
    if ('mesh' in raw) {
      lists.push(raw.mesh.positions);
      mostCorners += raw.mesh.triangles.length;
      mostRings += raw.mesh.triangles.length / 3;
      continue;
    }
    for (const ring of raw.rings) {
      lists.push(ring);
      mostCorners += ring.length;
      mostRings++;
    }
  }
  const given = joinedPoints(lists);
  if (given.length === 0) throw new InputError('The objects have no face with any area.');
  const frame = fitToUnitBox(given, precision);
  const contact = Math.max(CONTACT * frame.size, CONTACT_DOUBTS * Math.max(frame.noise, frame.doubt)) || CONTACT;
  const points = toFrameAll(frame, given);

  const writer = new FaceWriter(points, mostCorners, mostRings);
  const mostWarp = Math.max(COPLANAR_SLOPE * frame.size, contact);
  for (let object = 0, first = 0; object < raws.length; object++) {
    const raw = raws[object];
    if ('rings' in raw) {
      first = addFlatFace(writer, object, raw.rings, first, mostWarp);
      continue;
    }
    const [start, size] = [3 * first, raw.mesh.positions.length];
    const mesh = { positions: points.subarray(start, start + size), triangles: raw.mesh.triangles };
    addMeshFaces(writer, object, mesh, first, contact / 2, (share) =>
      onProgress?.((start + share * size) / points.length),
    );
    first += size / 3;
  }
  return { faces: writer.finish(), frame, contact };
}
