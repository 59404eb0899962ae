import { argmax, range } from '../math/lists.ts';
import { clamp } from '../math/scalar.ts';
import { ON_SURFACE } from '../math/tolerances.ts';
import { distance2, type Motion, type Vec2 } from '../math/vec2.ts';
import { areaVector, cross, distance, lerp, reject, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { pair, trianglesOf } from '../polyhedron/half-edges.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';

/** A convex surface with a plane coordinate system on each face. A face's half-edges are numbered in a row. */
export interface Surface {
  vertices: Vec3[];
  faces: readonly (readonly number[])[];
  /** Each face's origin, axes and normal. */
  charts: { origin: Vec3; u: Vec3; v: Vec3; normal: Vec3 }[];
  /** Each face's first half-edge, and at the end their number. */
  firstEdge: Int32Array;
  faceOf: Int32Array;
  twins: Int32Array;
  edges: EdgeColumns;
  /** Points this near are at one place. */
  nearness: number;
  size: number;
}

/** Each half-edge in its face's coordinates: its start, its heading with the cosine and sine of that, and its length. */
export type EdgeColumns = Record<'x' | 'y' | 'heading' | 'cos' | 'sin' | 'length', Float64Array>;

/** How far it is along a unit axis from one point to another. */
const partAlong = (axis: Vec3, from: Vec3, to: Vec3): number =>
  (to[0] - from[0]) * axis[0] + (to[1] - from[1]) * axis[1] + (to[2] - from[2]) * axis[2];

export function surfaceOf(solid: Polyhedron, triangulated: boolean): Surface {
  const { vertices, frame } = solid;
  const faces = triangulated ? trianglesOf(solid.triangles) : solid.faces;
  const firstEdge = new Int32Array(faces.length + 1);
  faces.forEach((face, k) => (firstEdge[k + 1] = firstEdge[k] + face.length));
  const count = firstEdge[faces.length];
  const [faceOf, twins] = [new Int32Array(count), new Int32Array(count)];
  const column = (): Float64Array => new Float64Array(count);
  const edges = { x: column(), y: column(), heading: column(), cos: column(), sin: column(), length: column() };
  const edgeBetween = new Map<number, number>();

  const charts = faces.map((face, index) => {
    const corners = face.map((vertex) => vertices[vertex]);
    const origin = corners[0];
    const normal = unit(areaVector(corners));
    const u = unit(
      reject(subtract(corners[argmax(corners.length, (k) => distance(corners[k], origin))], origin), normal),
    );
    const v = cross(normal, u);
    for (let k = 0; k < face.length; k++) {
      const from = face[k],
        to = face[(k + 1) % face.length];
      const edge = firstEdge[index] + k;
      const heading = Math.atan2(
        partAlong(v, vertices[from], vertices[to]),
        partAlong(u, vertices[from], vertices[to]),
      );
      edges.x[edge] = partAlong(u, origin, vertices[from]);
      edges.y[edge] = partAlong(v, origin, vertices[from]);
      edges.heading[edge] = heading;
      edges.cos[edge] = Math.cos(heading);
      edges.sin[edge] = Math.sin(heading);
      edges.length[edge] = distance(vertices[from], vertices[to]);
      faceOf[edge] = index;
      const key = Math.min(from, to) * vertices.length + Math.max(from, to);
      const twin = edgeBetween.get(key);
      if (twin === undefined) edgeBetween.set(key, edge);
      else pair(twins, edge, twin);
    }
    return { origin, u, v, normal };
  });
  return {
    vertices,
    faces,
    charts,
    firstEdge,
    faceOf,
    twins,
    edges,
    size: frame.size,
    nearness: Math.max(ON_SURFACE * frame.size, frame.noise),
  };
}

export const edgesOfFace = ({ firstEdge }: Surface, face: number): number[] =>
  range(firstEdge[face + 1] - firstEdge[face]).map((k) => firstEdge[face] + k);

export const edgeLength = ({ edges }: Surface, edge: number): number => edges.length[edge];

export const polygonOfFace = (surface: Surface, face: number): Vec2[] =>
  edgesOfFace(surface, face).map((edge) => [surface.edges.x[edge], surface.edges.y[edge]]);

export function endsOf({ faces, faceOf, firstEdge }: Surface, edge: number): [from: number, to: number] {
  const face = faces[faceOf[edge]];
  const k = edge - firstEdge[faceOf[edge]];
  return [face[k], face[(k + 1) % face.length]];
}

/** The point in space at a distance along a half-edge. */
export function pointOnEdge(surface: Surface, edge: number, along: number): Vec3 {
  const [from, to] = endsOf(surface, edge);
  return lerp(surface.vertices[from], surface.vertices[to], clamp(along / edgeLength(surface, edge), 0, 1));
}

/** A point of a face's plane as its distance along a half-edge and its height over it, positive into the face. */
export function againstEdge({ edges }: Surface, edge: number, [x, y]: Vec2): [along: number, height: number] {
  const [dx, dy] = [x - edges.x[edge], y - edges.y[edge]];
  return [dx * edges.cos[edge] + dy * edges.sin[edge], dy * edges.cos[edge] - dx * edges.sin[edge]];
}

/** The planar unfolding: from the coordinates of a half-edge's face to those of the face across it. */
export function unfolding({ edges, twins }: Surface, edge: number): Motion {
  const twin = twins[edge];
  const [x, y, dx, dy, length] = [edges.x[edge], edges.y[edge], edges.cos[edge], edges.sin[edge], edges.length[edge]];
  const [twinX, twinY, twinDx, twinDy] = [edges.x[twin], edges.y[twin], edges.cos[twin], edges.sin[twin]];
  const [cos, sin] = [-(twinDx * dx + twinDy * dy), -(twinDy * dx - twinDx * dy)];
  return [cos, sin, twinX + length * twinDx - (cos * x - sin * y), twinY + length * twinDy - (sin * x + cos * y)];
}

export function toSpace({ charts }: Surface, face: number, point: Vec2): Vec3 {
  const { origin, u, v } = charts[face];
  const x = point[0];
  const y = point[1];
  return [origin[0] + u[0] * x + v[0] * y, origin[1] + u[1] * x + v[1] * y, origin[2] + u[2] * x + v[2] * y];
}

export function toChart({ charts }: Surface, face: number, point: Vec3): Vec2 {
  const { origin, u, v } = charts[face];
  return [partAlong(u, origin, point), partAlong(v, origin, point)];
}

/** A vertex, a point of an edge or a point inside a face. */
export interface SurfacePoint {
  kind: 'vertex' | 'edge' | 'face';
  at: Vec3;
  /** Every face that holds it, anticlockwise. */
  faces: number[];
  /** For each face but a lone one, its half-edge that leaves the point, or holds it. */
  spokes: number[];
}

/** Faces among which is the nearest to some point, and of each at least those half-edges that are about as near. */
export interface Vicinity {
  faces: readonly number[];
  edgesOf: (face: number) => readonly number[];
}

export const wholeOf = (surface: Surface): Vicinity => ({
  faces: range(surface.faces.length),
  edgesOf: (face) => edgesOfFace(surface, face),
});

function nearestInFace(surface: Surface, face: number, edges: readonly number[], point: Vec3): Vec3 {
  const flat = toChart(surface, face, point);
  const beyond = edges.filter((edge) => againstEdge(surface, edge, flat)[1] < 0);
  const feet = beyond.map((edge) => pointOnEdge(surface, edge, againstEdge(surface, edge, flat)[0]));
  return feet[argmax(feet.length, (k) => -distance(feet[k], point))] ?? toSpace(surface, face, flat);
}

/** The nearest point of the surface, in time linear in the size of the point's vicinity. */
export function locate(surface: Surface, point: Vec3, { faces, edgesOf }: Vicinity = wholeOf(surface)): SurfacePoint {
  const { charts, twins, faceOf, firstEdge, vertices, nearness } = surface;
  const heightOver = (face: number): number => partAlong(charts[face].normal, charts[face].origin, point);
  let face = faces[argmax(faces.length, (k) => heightOver(faces[k]))];
  let at = nearestInFace(surface, face, edgesOf(face), point);
  for (let k = 0, gap = distance(at, point); k < faces.length && gap > nearness; k++) {
    const other = faces[k];
    if (Math.abs(heightOver(other)) >= gap) continue;
    const foot = nearestInFace(surface, other, edgesOf(other), point);
    if (distance(foot, point) < gap) [face, at, gap] = [other, foot, distance(foot, point)];
  }

  const edges = edgesOf(face);
  const inside: SurfacePoint = { kind: 'face', at, faces: [face], spokes: [] };
  if (edges.length === 0) return inside;
  const flat = toChart(surface, face, at);
  const corner = edges.findIndex((edge) => distance2([surface.edges.x[edge], surface.edges.y[edge]], flat) <= nearness);
  if (corner >= 0) {
    const turnAbout = (spoke: number): number =>
      twins[spoke === firstEdge[faceOf[spoke]] ? firstEdge[faceOf[spoke] + 1] - 1 : spoke - 1];
    const spokes = [edges[corner]];
    for (let spoke = turnAbout(spokes[0]); spoke !== spokes[0]; spoke = turnAbout(spoke)) spokes.push(spoke);
    return {
      kind: 'vertex',
      at: vertices[endsOf(surface, edges[corner])[0]],
      faces: spokes.map((spoke) => faceOf[spoke]),
      spokes,
    };
  }
  const edge =
    edges[
      argmax(
        edges.length,
        (k) => -distance(at, pointOnEdge(surface, edges[k], againstEdge(surface, edges[k], flat)[0])),
      )
    ];
  const foot = pointOnEdge(surface, edge, againstEdge(surface, edge, flat)[0]);
  if (distance(foot, at) > nearness) return inside;
  return { kind: 'edge', at: foot, faces: [face, faceOf[twins[edge]]], spokes: [edge, twins[edge]] };
}
