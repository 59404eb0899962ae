import type { Progress } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { fromRotationVector, rotate } from '../math/rotation.ts';
import { add, addScaled, negate, scale, unit, type Vec3 } from '../math/vec3.ts';
import { convexPolyhedron } from '../polyhedron/polyhedron.ts';
import { solidPoints } from '../polyhedron/solids.ts';

/** An icosahedron's faces, each cut into `frequency`² triangles, on the sphere. */
export function geodesicTriangles(frequency: number): Vec3[][] {
  const { vertices, faces } = convexPolyhedron(solidPoints('icosahedron'));
  return faces.flatMap((face) => {
    const [a, b, c] = face.map((vertex) => vertices[vertex]);
    const at = (i: number, j: number): Vec3 => unit(addScaled(addScaled(scale(a, frequency - i - j), b, i), c, j));
    return range(frequency).flatMap((i) =>
      range(frequency - i).flatMap((j) => [
        [at(i, j), at(i + 1, j), at(i, j + 1)],
        ...(i + j < frequency - 1 ? [[at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)]] : []),
      ]),
    );
  });
}

export const centreOf = (triangle: readonly Vec3[]): Vec3 => unit(triangle.reduce(add));

/** Values at the corners of a geodesic grid, which vary linearly over its triangles. */
export interface SphereField {
  points: Vec3[];
  values: number[];
  triangles: number[][];
}

const keyOf = (point: Vec3): string => point.map((part) => Math.round(1e6 * part) + 0).join();

function geodesicMesh(frequency: number): Omit<SphereField, 'values'> {
  const points: Vec3[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (point: Vec3): number => {
    if (!numbers.has(keyOf(point))) numbers.set(keyOf(point), points.push(point) - 1);
    return numbers.get(keyOf(point)) as number;
  };
  return { points, triangles: geodesicTriangles(frequency).map((triangle) => triangle.map(numberOf)) };
}

export const geodesicPoints = (frequency: number): Vec3[] => geodesicMesh(frequency).points;

/** Keeps a grid off the coordinate planes, where a designed part has values that are not typical of any area. */
const ASKEW = fromRotationVector([0.31, 0.17, 0.23]);

/** With `isEven`, opposite directions have the same value, which is worked out once. */
export function sampleSphere(
  frequency: number,
  valueAt: (direction: Vec3) => number,
  isEven: boolean,
  onProgress?: Progress,
): SphereField {
  const { points: upright, triangles } = geodesicMesh(frequency);
  const points = upright.map((point) => rotate(ASKEW, point));
  const known = new Map<string, number>();
  const values = points.map((point, k) => {
    onProgress?.(k / points.length);
    const value = (isEven ? known.get(keyOf(negate(point))) : undefined) ?? valueAt(point);
    known.set(keyOf(point), value);
    return value;
  });
  return { points, values, triangles };
}
