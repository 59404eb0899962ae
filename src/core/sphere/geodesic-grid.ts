import { range } from '../math/lists.ts';
import { add, addScaled, scale, unit, type Vec3 } from '../math/vec3.ts';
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
