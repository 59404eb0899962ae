import { DisjointSets } from '../math/disjoint-sets.ts';
import { range } from '../math/lists.ts';
import { SLIVER } from '../math/tolerances.ts';
import {
  add,
  angleBetween,
  cross,
  dot,
  length,
  offsetAt,
  ORIGIN,
  pointAt,
  triangleVector,
  unit,
  type Vec3,
} from '../math/vec3.ts';
import { nextEdge, NONE, triangleOf } from '../polyhedron/half-edges.ts';
import { leverageAlong, planeOf, widthOf } from './faces.ts';
import type { Part } from './part.ts';

/** An unbroken run of edges between two faces. */
export interface Crease {
  /** Its half-edges on one side. */
  edges: number[];
  /** The angle through which the surface bends there: positive where it is concave. */
  bend: number;
  /** How much of that rounding could explain. */
  doubt: number;
  /** How far it runs along the line where the planes meet. Within rounding of none, the bend's sign means nothing. */
  run: number;
}

const stepAlong = ({ positions, triangles }: Part, edge: number): Vec3 =>
  offsetAt(positions, triangles[edge], triangles[nextEdge(edge)]);

/** The half-edge that follows one on the rim of its face: at most one turn round its head. */
function nextOnRim({ twins, faceOf }: Part, edge: number): number {
  let next = nextEdge(edge);
  while (twins[next] !== NONE && faceOf[triangleOf(twins[next])] === faceOf[triangleOf(edge)])
    next = nextEdge(twins[next]);
  return next;
}

function creaseAlong(part: Part, edges: number[]): Crease | undefined {
  const [left, right] = [part.faceOf[triangleOf(edges[0])], part.faceOf[triangleOf(part.twins[edges[0]])]];
  const chord = edges.reduce((total, edge) => add(total, stepAlong(part, edge)), ORIGIN);
  const [a, b] = [planeOf(part.positions, part.spans, left), planeOf(part.positions, part.spans, right)];
  const [first, second] = [pointAt(part.normals, left), pointAt(part.normals, right)];
  if (length(first) === 0 || length(second) === 0) return undefined;
  const hinge = cross(second, first);
  const along = unit(chord);
  const sine = dot(hinge, along);
  const cosine = dot(first, second);
  // Nearly coplanar faces meet on no sure line, and only their turn about the crease itself counts.
  const isShallow = length(hinge) <= part.doubts[left] + part.doubts[right];
  return {
    edges,
    bend: Math.atan2(isShallow ? sine : length(hinge) * (sine > 0 ? 1 : -1), cosine),
    doubt: part.doubt * (leverageAlong(a, cross(along, first)) + leverageAlong(b, cross(along, second))),
    run: !isShallow ? Math.abs(dot(unit(hinge), chord)) : cosine > 0 ? Infinity : 0,
  };
}

/** The half-edges within faces at which two wide triangles, as written, bend by more than `tolerance` either way. */
export function wrinklesOf(part: Part, tolerance: number): number[] {
  const { positions, triangles, twins, faceOf, spans, doubts } = part;
  const isWide = (triangle: number): boolean =>
    widthOf(positions, triangles, triangle) > SLIVER * widthOf(positions, spans, faceOf[triangle]);
  const normalOf = (triangle: number): Vec3 => unit(triangleVector(positions, ...pointAt(triangles, triangle)));
  return range(twins.length).filter((edge) => {
    const [left, right] = [triangleOf(edge), triangleOf(twins[edge])];
    if (twins[edge] < edge || faceOf[left] !== faceOf[right] || doubts[left] === 0) return false;
    return angleBetween(normalOf(left), normalOf(right)) > tolerance && isWide(left) && isWide(right);
  });
}

/** Each is judged from end to end, because rounding can turn a short edge in it right round. */
export function creasesOf(part: Part): Crease[] {
  const { twins, faceOf } = part;
  const faceBeyond = (edge: number): number => (twins[edge] === NONE ? NONE : faceOf[triangleOf(twins[edge])]);
  const runs = new DisjointSets(twins.length);
  const edges: number[] = [];
  twins.forEach((_, edge) => {
    if (faceBeyond(edge) <= faceOf[triangleOf(edge)]) return;
    edges.push(edge);
    const next = nextOnRim(part, edge);
    if (faceBeyond(next) === faceBeyond(edge)) runs.join(edge, next);
  });
  const byRun = new Map(edges.map((edge): [number, number[]] => [runs.find(edge), []]));
  for (const edge of edges) byRun.get(runs.find(edge))?.push(edge);
  return [...byRun.values()].flatMap((run) => creaseAlong(part, run) ?? []);
}
