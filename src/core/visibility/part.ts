import { fitToUnitBox, type Frame, toFrame } from '../math/frame.ts';
import { InputError } from '../math/input-error.ts';
import type { Precision } from '../math/precision.ts';
import { flatten, length, pointAt, triangleVector } from '../math/vec3.ts';
import { NONE, triangleOf } from '../polyhedron/half-edges.ts';
import { isClosed, type Mesh, pointsOf, properTriangles, twinsOf, weld, withoutCollapsed } from '../polyhedron/mesh.ts';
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

export function preparePart(input: Mesh, precision?: Precision, cadFaces?: readonly number[]): Part {
  const whole = weld(input);
  const welded = withoutCollapsed(whole);
  if (welded.triangles.length === 0) throw new InputError('The mesh has no triangle with any area.');
  const points = pointsOf(welded);
  const frame = fitToUnitBox(points, precision);
  const { mesh, turned } = windOutward({ ...welded, positions: flatten(points.map((point) => toFrame(frame, point))) });
  const twins = twinsOf(mesh);
  const areas = new Float64Array(mesh.triangles.length / 3).map(
    (_, triangle) => length(triangleVector(mesh.positions, ...pointAt(mesh.triangles, triangle))) / 2,
  );
  const faces = facesOf(mesh, twins, Math.max(frame.doubt, frame.noise));
  const cadFaceOf = cadFaces && properTriangles(whole).map((triangle) => cadFaces[triangle]);
  return { ...mesh, ...faces, frame, areas, twins, closed: isClosed(mesh), turned, cadFaceOf };
}

/** The part with its coordinates taken at their word. */
export const asWritten = (part: Part): Part => ({ ...part, ...facesOf(part, part.twins, part.frame.noise) });

/** A designed part has flat faces of several triangles. Rounding it in a slanted pose leaves hardly any. */
export function hasFlatFaces({ twins, faceOf }: Part): boolean {
  const isInFace = (twin: number, edge: number): boolean =>
    twin !== NONE && faceOf[triangleOf(edge)] === faceOf[triangleOf(twin)];
  return twins.filter(isInFace).length >= FLAT_SHARE * twins.length;
}
