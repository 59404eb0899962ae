// What the mesh readers share: from a file's points and polygons to a model, and what is left out on the way.
import { InputError } from '../core/math/input-error.ts';
import { range } from '../core/math/lists.ts';
import { firstNotFinite } from '../core/math/scalar.ts';
import { gather } from '../core/math/vec3.ts';
import { type Mesh, triangulateFaces } from '../core/polyhedron/mesh.ts';
import type { Model, Part } from './model.ts';
import { recountedParts } from './parts.ts';

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** The mesh with only the vertices `kept`, which include all that its triangles use. */
export function withVertices({ positions, triangles }: Mesh, kept: ArrayLike<number>): Mesh {
  const numbers = new Uint32Array(positions.length / 3);
  for (let k = 0; k < kept.length; k++) numbers[kept[k]] = k;
  return { positions: gather(positions, kept), triangles: triangles.map((vertex) => numbers[vertex]) };
}

const isLost = (positions: Float64Array, vertex: number): boolean =>
  !Number.isFinite(positions[3 * vertex]) ||
  !Number.isFinite(positions[3 * vertex + 1]) ||
  !Number.isFinite(positions[3 * vertex + 2]);

/** Leaves out, with a warning, the points that are NaN or infinite and the triangles that use them. */
export function withoutLostPoints(model: Model): Model {
  const { parts = [], ...rest } = model;
  const { positions, triangles } = model;
  if (firstNotFinite(positions) < 0) return model;
  const kept = range(positions.length / 3).filter((vertex) => !isLost(positions, vertex));
  const isWhole = range(triangles.length / 3).map((k) =>
    triangles.subarray(3 * k, 3 * k + 3).every((vertex) => !isLost(positions, vertex)),
  );
  const whole = triangles.filter((_, corner) => isWhole[Math.floor(corner / 3)]);
  if (kept.length === 0 || (whole.length === 0 && triangles.length > 0)) {
    throw new InputError(
      `Every ${kept.length === 0 ? 'point' : 'face'} has a coordinate that is NaN or infinite. Export the model again.`,
    );
  }
  const points = counted(positions.length / 3 - kept.length, 'point');
  const faces = whole.length < triangles.length ? counted((triangles.length - whole.length) / 3, 'face') : '';
  return {
    ...rest,
    ...withVertices({ positions, triangles: whole }, kept),
    ...recountedParts(parts, isWhole.length, (k) => Number(isWhole[k])),
    warnings: [
      ...model.warnings,
      `Left out ${points} with a coordinate that is NaN or infinite${faces && `, and ${faces} with such a corner`}. The other points are numbered without gaps.`,
    ],
  };
}

interface Polygons {
  positions: Float64Array;
  faces: readonly (readonly number[])[];
  /** Counted in faces. */
  parts?: readonly Part[];
  /** Whether the file also has lines or curves, which are not read. */
  hasLines?: boolean;
  warnings?: readonly string[];
}

export function modelOfFaces({ positions, faces, parts = [], hasLines, warnings = [] }: Polygons): Model {
  const short = faces.filter((face) => face.length < 3);
  const notes = [...warnings];
  if (short.length === faces.length && (hasLines || short.some((face) => face.length === 2))) {
    notes.push('The file has only lines, and no faces, so it is read as points. For a solid, export its surfaces.');
  } else if (short.length > 0) {
    notes.push(`Left out ${counted(short.length, 'face')} with fewer than three vertices.`);
  }
  // A polygon with a lost corner is lost whole, so it becomes one triangle at that corner.
  const polygons = faces.map((face) => {
    const lost = face.length > 3 ? face.find((vertex) => isLost(positions, vertex)) : undefined;
    return lost === undefined ? face : [lost, lost, lost];
  });
  return withoutLostPoints({
    ...triangulateFaces(
      positions,
      polygons.filter((face) => face.length >= 3),
    ),
    ...recountedParts(parts, faces.length, (k) => Math.max(0, polygons[k].length - 2)),
    warnings: notes,
  });
}
