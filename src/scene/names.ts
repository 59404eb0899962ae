// The names that a file gives to the things that a lab finds in it.
import { countLeading, range } from '../core/math/lists.ts';
import { countOf, isPacked } from '../core/math/vec3.ts';
import { forEachCorner, type MeshShape, type Shape } from './shape.ts';

const partAt = ({ parts = [] }: MeshShape, face: number): string =>
  parts[countLeading(parts.length, (k) => parts[k].from <= face) - 1]?.name ?? '';

const hasSeveralParts = (shape: Shape): shape is MeshShape => 'faces' in shape && (shape.parts?.length ?? 0) > 1;

/** For each triangle of the shape's mesh, the face that it was cut from. */
export function facesOfTriangles({ faces }: MeshShape): number[] {
  if (isPacked(faces)) return range(countOf(faces));
  const owners: number[] = [];
  faces.forEach((face, index) => {
    for (let corner = 2; corner < face.length; corner++) owners.push(index);
  });
  return owners;
}

/** Names that occur more than once are numbered. An empty one stays empty. */
export function toldApart(names: readonly string[]): string[] {
  const totals = new Map<string, number>();
  for (const name of names) totals.set(name, (totals.get(name) ?? 0) + 1);
  const seen = new Map<string, number>();
  return names.map((name) => {
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return name && totals.get(name) !== 1 ? `${name} (${seen.get(name)})` : name;
  });
}

/** The names of the parts that these triangles are in, where the shape has several. */
export function namesOfTriangles(shape: Shape, triangles: readonly number[]): string[] | undefined {
  if (!hasSeveralParts(shape)) return undefined;
  const owners = facesOfTriangles(shape);
  return triangles.map((triangle) => partAt(shape, owners[triangle]));
}

/** What to call these points of a shape: by their own names, or else by number and part. */
export function namesOfVertices(shape: Shape, vertices: readonly number[]): string[] | undefined {
  if ('points' in shape) return shape.names && toldApart(vertices.map((vertex) => shape.names?.[vertex] ?? ''));
  if (!hasSeveralParts(shape)) return undefined;
  const faceOf = new Int32Array(countOf(shape.vertices));
  forEachCorner(shape, (vertex, face) => (faceOf[vertex] = face));
  return vertices.map((vertex) => partAt(shape, faceOf[vertex])).map((part, k) => part && `v${vertices[k]} of ${part}`);
}

/** For each triangle of the shape's mesh, the number of its CAD face. */
export function cadFacesOfTriangles(shape: Shape): number[] | undefined {
  if (!('faces' in shape) || !shape.cadFaces) return undefined;
  const { cadFaces } = shape;
  return facesOfTriangles(shape).map((face) => countLeading(cadFaces.length, (k) => cadFaces[k] <= face));
}
