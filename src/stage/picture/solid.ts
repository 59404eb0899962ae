import { cyclicPairs } from '../../core/math/lists.ts';
import {
  add,
  boundsOf,
  countOf,
  distance,
  lerp,
  ORIGIN,
  pointOf,
  type Points,
  scale,
  subtract,
  type Vec3,
} from '../../core/math/vec3.ts';
import type { Triangle } from '../../core/polyhedron/half-edges.ts';
import { edgesOf, type Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { aheadPerObject } from './ahead.ts';
import type { Figure } from './figure.ts';
import { crowding, faces, lines } from './marks.ts';
import { perObject } from './memo.ts';
import { distinctHues } from './palette.ts';
import { pathsThrough } from './strands.ts';

/** Moves points so that they fill the unit ball, which is what a view frames. */
export interface Fitting {
  centre: Vec3;
  radius: number;
  fit: (point: Vec3) => Vec3;
}

export const fitTo =
  ({ centre, radius }: Omit<Fitting, 'fit'>): Fitting['fit'] =>
  (point) =>
    scale(subtract(point, centre), 1 / radius);

export function fitting(points: Points): Fitting {
  const count = countOf(points);
  const { min, max } = boundsOf(points);
  const about = (centre: Vec3): Omit<Fitting, 'fit'> => {
    let radius = 0;
    for (let k = 0; k < count; k++) radius = Math.max(radius, distance(pointOf(points, k), centre));
    return { centre, radius: radius || 1 };
  };
  let total = ORIGIN;
  for (let k = 0; k < count; k++) total = add(total, pointOf(points, k));
  const [boxed, balanced] = [about(lerp(min, max, 0.5)), about(scale(total, 1 / count))];
  const ball = balanced.radius <= 1.1 * boxed.radius ? balanced : boxed;
  return { ...ball, fit: fitTo(ball) };
}

/** A polyhedron ready to draw, inside the unit ball. */
export interface SolidLook extends Fitting {
  points: readonly Vec3[];
  polygons: readonly (readonly Vec3[])[];
  edges: readonly (readonly Vec3[])[];
  faceHues: number[];
  vertexHues: number[];
}

/** Faces that meet at a vertex of no more than this degree get different hues, like those that share an edge. */
const SMALL_DEGREE = 5;

const plainLookOf = aheadPerObject('look', (solid: Polyhedron): Omit<SolidLook, 'fit'> => {
  const { faces, facesAround, neighbours } = solid;
  const { fit, ...ball } = fitting(solid.vertices);
  const points = solid.vertices.map(fit);
  const edges = edgesOf(solid);
  const beside = faces.map((face) =>
    face.flatMap((vertex) => (facesAround[vertex].length <= SMALL_DEGREE ? facesAround[vertex] : [])),
  );
  for (const {
    faces: [left, right],
  } of edges)
    beside[Math.max(left, right)].push(Math.min(left, right));
  return {
    ...ball,
    points,
    polygons: pathsThrough(points, faces),
    edges: pathsThrough(
      points,
      edges.map(({ ends }) => ends),
    ),
    faceHues: distinctHues(faces.length, (face) => beside[face]),
    vertexHues: distinctHues(points.length, (vertex) => neighbours[vertex]),
  };
});

export const lookOf = perObject((solid: Polyhedron): SolidLook => {
  const look = plainLookOf(solid);
  return { ...look, fit: fitTo(look) };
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
