import { cyclicPairs } from '../../core/math/lists.ts';
import { boundsOf, length, lerp, mean, scale, subtract, type Vec3 } from '../../core/math/vec3.ts';
import type { Triangle } from '../../core/polyhedron/half-edges.ts';
import { edgesOf, type Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import type { Figure } from './figure.ts';
import { crowding, faces, lines } from './marks.ts';
import { perObject } from './memo.ts';
import { distinctHues } from './palette.ts';

/** Moves points so that they fill the unit ball, which is what a view frames. */
export interface Fitting {
  centre: Vec3;
  radius: number;
  fit: (point: Vec3) => Vec3;
}

export function fitting(points: readonly Vec3[]): Fitting {
  const { min, max } = boundsOf(points);
  const about = (centre: Vec3): Omit<Fitting, 'fit'> => ({
    centre,
    radius: points.reduce((most, point) => Math.max(most, length(subtract(point, centre))), 0) || 1,
  });
  const [boxed, balanced] = [about(lerp(min, max, 0.5)), about(mean(points))];
  const { centre, radius } = balanced.radius <= 1.1 * boxed.radius ? balanced : boxed;
  return { centre, radius, fit: (point) => scale(subtract(point, centre), 1 / radius) };
}

/** A polyhedron ready to draw, inside the unit ball. */
export interface SolidLook extends Fitting {
  points: Vec3[];
  polygons: Vec3[][];
  edges: Vec3[][];
  faceHues: number[];
  vertexHues: number[];
}

/** Faces that meet at a vertex of no more than this degree get different hues, like those that share an edge. */
const SMALL_DEGREE = 5;

export const lookOf = perObject((solid: Polyhedron): SolidLook => {
  const { faces, facesAround, neighbours } = solid;
  const fitted = fitting(solid.vertices);
  const points = solid.vertices.map(fitted.fit);
  const edges = edgesOf(solid);
  const beside = faces.map((face) =>
    face.flatMap((vertex) => (facesAround[vertex].length <= SMALL_DEGREE ? facesAround[vertex] : [])),
  );
  for (const {
    faces: [left, right],
  } of edges)
    beside[Math.max(left, right)].push(Math.min(left, right));
  return {
    ...fitted,
    points,
    polygons: faces.map((face) => face.map((vertex) => points[vertex])),
    edges: edges.map(({ ends }) => ends.map((vertex) => points[vertex])),
    faceHues: distinctHues(faces.length, (face) => beside[face]),
    vertexHues: distinctHues(points.length, (vertex) => neighbours[vertex]),
  };
});

/** Each side of a closed surface of triangles, once. */
export const sidesOf = (triangles: readonly Triangle[]): [number, number][] =>
  triangles.flatMap((triangle) => cyclicPairs(triangle).filter(([a, b]) => a < b));

/** A closed surface of triangles in plain grey, with its edges. */
export function triangleMarks(points: readonly Vec3[], triangles: readonly Triangle[]): Figure {
  const corners = (indices: readonly number[]): Vec3[] => indices.map((index) => points[index]);
  return [
    faces(triangles.map(corners), 'solid', 'solid'),
    lines(sidesOf(triangles).map(corners), 'ink', 2 * crowding(triangles.length / 2, 0.2), {
      ghost: triangles.length > 200 ? 0 : 0.12,
    }),
  ];
}
