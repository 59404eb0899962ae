import { fitToUnitBox, type Frame, toFrameAll } from '../math/frame.ts';
import { InputError } from '../math/input-error.ts';
import type { Progress } from '../math/listener.ts';
import { lengthAt, triangleVectors } from '../math/packed-vectors.ts';
import type { Precision } from '../math/precision.ts';
import { NONE, triangleOf } from '../polyhedron/half-edges.ts';
import { type Mesh, properTriangles, weld, withoutCollapsed } from '../polyhedron/mesh.ts';
import { windOutward } from '../polyhedron/orient.ts';
import { type Faces, facesOf } from './faces.ts';

/** A welded mesh, wound outward, in the working coordinates of `frame`. */
export interface Part extends Mesh, Faces {
  frame: Frame;
  /** Of each triangle. */
  areas: Float64Array;
  /** Each half-edge's twin, or -1 unless its edge has exactly two triangles. */
  twins: Int32Array;
  closed: boolean;
  /** How many triangles were wound the wrong way. */
  turned: number;
  /** For each triangle, the CAD face that it was cut from, where the file has them. */
  cadFaceOf?: number[];
}

/** Of the edges of a mesh of flat quadrilaterals, a third lie inside them. */
const FLAT_SHARE = 1 / 4;

export function preparePart(
  input: Mesh,
  precision?: Precision,
  cadFaces?: readonly number[],
  onProgress?: Progress,
): Part {
  const whole = weld(input);
  const welded = withoutCollapsed(whole);
  if (welded.triangles.length === 0) throw new InputError('The mesh has no triangle with any area.');
  const frame = fitToUnitBox(welded.positions, precision);
  onProgress?.(0.2);
  const { mesh, turned, twins, closed } = windOutward({ ...welded, positions: toFrameAll(frame, welded.positions) });
  const vectors = triangleVectors(mesh.positions, mesh.triangles);
  const areas = new Float64Array(mesh.triangles.length / 3).map((_, triangle) => lengthAt(vectors, triangle) / 2);
  const faces = facesOf(mesh, twins, Math.max(frame.doubt, frame.noise), (share) => onProgress?.((1 + share) / 2));
  const cadFaceOf = cadFaces && properTriangles(whole).map((triangle) => cadFaces[triangle]);
  return { ...mesh, ...faces, frame, areas, twins, closed, turned, cadFaceOf };
}

/** The part with its coordinates taken at their word. */
export const asWritten = (part: Part): Part => ({ ...part, ...facesOf(part, part.twins, part.frame.noise) });

/** A designed part has flat faces of several triangles. Rounding it in a slanted pose leaves hardly any. */
export function hasFlatFaces({ twins, faceOf }: Part): boolean {
  const isInFace = (twin: number, edge: number): boolean =>
    twin !== NONE && faceOf[triangleOf(edge)] === faceOf[triangleOf(twin)];
  return twins.filter(isInFace).length >= FLAT_SHARE * twins.length;
}
