import { fitToUnitBox, type Frame, toFrame } from '../math/frame.ts';
import { InputError } from '../math/input-error.ts';
import type { Precision } from '../math/precision.ts';
import { CONTACT, CONTACT_DOUBTS, COPLANAR_SLOPE } from '../math/tolerances.ts';
import { flatten, type Vec3 } from '../math/vec3.ts';
import { type Mesh, pointsOf } from '../polyhedron/mesh.ts';
import { type Face, polygonFace, segmentFace, slabOf } from './faces.ts';
import { meshFaces } from './mesh-faces.ts';

/** A welded mesh, a polygon with its holes, or one ring of a segment's two ends. */
export type RawObject = { mesh: Mesh } | { rings: readonly (readonly Vec3[])[] };

/** Each object's faces in one working frame, and the distance within which objects only touch. */
export function placeObjects(
  raws: readonly RawObject[],
  precision?: Precision,
): { byObject: Face[][]; frame: Frame; contact: number } {
  const points = raws.flatMap((raw) => ('mesh' in raw ? pointsOf(raw.mesh) : raw.rings.flat()));
  if (points.length === 0) throw new InputError('The objects have no face with any area.');
  const frame = fitToUnitBox(points, precision);
  const contact = Math.max(CONTACT * frame.size, CONTACT_DOUBTS * Math.max(frame.noise, frame.doubt)) || CONTACT;
  const placed = (list: readonly Vec3[]): Vec3[] => list.map((point) => toFrame(frame, point));

  const byObject = raws.map((raw, object): Face[] => {
    if ('mesh' in raw)
      return meshFaces(object, { ...raw.mesh, positions: flatten(placed(pointsOf(raw.mesh))) }, contact / 2);
    const rings = raw.rings.map(placed);
    if (rings[0].length === 2) return [segmentFace(object, rings[0])];
    const face = polygonFace(object, rings);
    if (!face.normal.some(Boolean))
      throw new InputError(`objects[${object}] is a polygon with no area. Give it as a segment.`);
    if (slabOf(face).warp > Math.max(COPLANAR_SLOPE * frame.size, contact))
      throw new InputError(`objects[${object}] is a polygon whose points are not in one plane. Give it as a mesh.`);
    return [face];
  });
  return { byObject, frame, contact };
}
