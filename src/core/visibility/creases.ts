import { DisjointSets } from '../math/disjoint-sets.ts';
import type { Progress } from '../math/listener.ts';
import { angleAt, copyAt, dotAt, lengthAt, normaliseAt, putCross, putTriangleVector } from '../math/packed-vectors.ts';
import { SLIVER } from '../math/tolerances.ts';
import { nextEdge, NONE, triangleOf } from '../polyhedron/half-edges.ts';
import { Plane, widthOf } from './faces.ts';
import type { Part } from './part.ts';

/** A crease is an unbroken run of edges between two faces. */
export interface Creases {
  /** For each half-edge on one side of a crease, that crease, and otherwise `NONE`. */
  creaseOf: Int32Array;
  /** The angle through which the surface bends at each: positive where it is concave, and NaN beside a face of no area. */
  bends: Float64Array;
  /** How much of that rounding could explain. */
  doubts: Float64Array;
  /** How far each runs along the line where the planes meet. Within rounding of none, the bend's sign means nothing. */
  runs: Float64Array;
}

/** The half-edge that follows one on the rim of its face: at most one turn round its head. */
function nextOnRim({ twins, faceOf }: Part, edge: number): number {
  let next = nextEdge(edge);
  while (twins[next] !== NONE && faceOf[triangleOf(twins[next])] === faceOf[triangleOf(edge)])
    next = nextEdge(twins[next]);
  return next;
}

const [hinge, along, across] = [0, 1, 2].map(() => new Float64Array(3));

/** `edge` is one of the crease's, and `chords` has the step from its start to its end. */
function measure(part: Part, plane: Plane, chords: Float64Array, creases: Creases, crease: number, edge: number): void {
  const { normals, faceOf, doubts } = part;
  const left = faceOf[triangleOf(edge)],
    right = faceOf[triangleOf(part.twins[edge])];
  if (lengthAt(normals, left) === 0 || lengthAt(normals, right) === 0) return void (creases.bends[crease] = NaN);
  putCross(hinge, normals, right, normals, left);
  copyAt(chords, crease, along, 0);
  normaliseAt(along, 0);
  const sine = dotAt(hinge, 0, along, 0);
  const cosine = dotAt(normals, left, normals, right);
  const opening = lengthAt(hinge, 0);
  // Nearly coplanar faces meet on no sure line, and only their turn about the crease itself counts.
  const isShallow = opening <= doubts[left] + doubts[right];
  creases.bends[crease] = Math.atan2(isShallow ? sine : opening * (sine > 0 ? 1 : -1), cosine);
  let leverage = 0;
  for (let side = 0; side < 2; side++) {
    plane.fit(side === 0 ? left : right);
    putCross(across, along, 0, normals, side === 0 ? left : right);
    leverage += plane.leverageAlong(across);
  }
  creases.doubts[crease] = part.doubt * leverage;
  normaliseAt(hinge, 0);
  creases.runs[crease] = !isShallow ? Math.abs(dotAt(hinge, 0, chords, crease)) : cosine > 0 ? Infinity : 0;
}

/** The half-edges within faces at which two wide triangles, as written, bend by more than `tolerance` either way. */
export function wrinklesOf(part: Part, tolerance: number): number[] {
  const { positions, triangles, twins, faceOf, spans, doubts } = part;
  const isWide = (triangle: number): boolean =>
    widthOf(positions, triangles, triangle) > SLIVER * widthOf(positions, spans, faceOf[triangle]);
  const normals = new Float64Array(6);
  const putNormal = (index: number, triangle: number): void => {
    putTriangleVector(
      normals,
      index,
      positions,
      triangles[3 * triangle],
      triangles[3 * triangle + 1],
      triangles[3 * triangle + 2],
    );
    normaliseAt(normals, index);
  };
  const wrinkles: number[] = [];
  for (let edge = 0; edge < twins.length; edge++) {
    const left = triangleOf(edge),
      right = triangleOf(twins[edge]);
    if (twins[edge] < edge || faceOf[left] !== faceOf[right] || doubts[left] === 0) continue;
    putNormal(0, left);
    putNormal(1, right);
    if (angleAt(normals, 0, 1) > tolerance && isWide(left) && isWide(right)) wrinkles.push(edge);
  }
  return wrinkles;
}

/** Numbers the creases, and returns how many there are. */
function numberCreases(part: Part, creaseOf: Int32Array): number {
  const { twins, faceOf } = part;
  const faceBeyond = (edge: number): number => (twins[edge] === NONE ? NONE : faceOf[triangleOf(twins[edge])]);
  const runs = new DisjointSets(twins.length);
  for (let edge = 0; edge < twins.length; edge++) {
    creaseOf[edge] = faceBeyond(edge) > faceOf[triangleOf(edge)] ? 0 : NONE;
    if (creaseOf[edge] === NONE) continue;
    const next = nextOnRim(part, edge);
    if (faceBeyond(next) === faceBeyond(edge)) runs.join(edge, next);
  }
  let count = 0;
  for (let edge = 0; edge < twins.length; edge++)
    if (creaseOf[edge] !== NONE) creaseOf[edge] = runs.find(edge) === edge ? count++ : creaseOf[runs.find(edge)];
  return count;
}

function chordsOf({ positions, triangles }: Part, creaseOf: Int32Array, count: number): Float64Array {
  const chords = new Float64Array(3 * count);
  for (let edge = 0; edge < creaseOf.length; edge++) {
    for (let axis = 0; creaseOf[edge] !== NONE && axis < 3; axis++)
      chords[3 * creaseOf[edge] + axis] +=
        positions[3 * triangles[nextEdge(edge)] + axis] - positions[3 * triangles[edge] + axis];
  }
  return chords;
}

/** Each is judged from end to end, because rounding can turn a short edge in it right round. */
export function creasesOf(part: Part, onProgress?: Progress): Creases {
  const creaseOf = new Int32Array(part.twins.length);
  const count = numberCreases(part, creaseOf);
  const creases = {
    creaseOf,
    bends: new Float64Array(count),
    doubts: new Float64Array(count),
    runs: new Float64Array(count),
  };
  const [chords, plane] = [chordsOf(part, creaseOf, count), new Plane(part.positions, part.spans)];
  for (let edge = 0, crease = 0; crease < count; edge++) {
    if (edge % 65_536 === 0) onProgress?.(edge / creaseOf.length);
    if (creaseOf[edge] === crease) measure(part, plane, chords, creases, crease++, edge);
  }
  return creases;
}
