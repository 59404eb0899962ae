// The assembly inside the unit ball, in typed arrays.
import { range } from '../../../core/math/lists.ts';
import { copyAt, seenAlong } from '../../../core/math/packed-vectors.ts';
import { add, boundsOf, flatten, ORIGIN, pointAt, putAt, scale, type Vec3 } from '../../../core/math/vec3.ts';
import { triangulatePolygon, withoutCollapsed } from '../../../core/polyhedron/mesh.ts';
import { faceAt, type FaceTable, firstFaces } from '../../../core/translation/face-table.ts';
import type { Viewpoint } from '../../../core/translation/plates.ts';
import type { Assembly } from '../../../scene/translation/assembly.ts';
import { aheadPerObject } from '../../../stage/picture/ahead.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import { mapPoints, sharpEdgesOf } from '../../../stage/picture/model.ts';
import type { Runs } from '../../../stage/picture/runs.ts';
import { fitting, fitTo } from '../../../stage/picture/solid.ts';

/** Past this many faces an object is a fine mesh, of which only the creases are drawn. */
export const MOST_OUTLINED = 300;

export const outlineSize = ({ firstCorner, firstRing }: FaceTable, face: number): number =>
  firstCorner[firstRing[face] + 1] - firstCorner[firstRing[face]];

/** The points at the ends of each side of a face. A segment has one side. */
export function sidesOfFace(table: FaceTable, face: number): number[] {
  const { corners, firstCorner, firstRing } = table;
  const ends: number[] = [];
  for (let ring = firstRing[face]; ring < firstRing[face + 1]; ring++) {
    const [from, to] = [firstCorner[ring], firstCorner[ring + 1]];
    for (let k = from; k < to; k++) ends.push(corners[k], corners[k + 1 < to ? k + 1 : from]);
  }
  return outlineSize(table, face) === 2 ? ends.slice(0, 2) : ends;
}

/** The corners of the outlines of a run of faces. */
function outlinePoints(table: FaceTable, from: number, to: number): Float64Array {
  const { points, corners, firstCorner, firstRing } = table;
  const xyz = new Float64Array(3 * (firstCorner[firstRing[to]] - firstCorner[firstRing[from]]));
  let count = 0;
  for (let face = from; face < to; face++)
    for (let k = firstCorner[firstRing[face]]; k < firstCorner[firstRing[face] + 1]; k++)
      copyAt(points, corners[k], xyz, count++);
  return xyz.subarray(0, 3 * count);
}

function trianglesByFace(table: FaceTable): Runs {
  const { count, corners, firstCorner, firstRing } = table;
  const picks: number[] = [];
  const firsts = new Uint32Array(count + 1);
  for (let face = 0; face < count; face++) {
    const first = firstCorner[firstRing[face]];
    const size = firstCorner[firstRing[face + 1]] - first;
    if (size === 3) picks.push(corners[first], corners[first + 1], corners[first + 2]);
    else if (size > 3) {
      const [outline, ...holes] = faceAt(table, face).rings;
      for (const corner of triangulatePolygon(outline, holes)) picks.push(corners[first + corner]);
    }
    firsts[face + 1] = picks.length;
  }
  return { picks: new Uint32Array(picks), width: 3, firsts };
}

/** Of one object, whose points lie together among all. */
function creasesAmong(xyz: Float64Array, triangles: Uint32Array): Uint32Array {
  const first = triangles.reduce((least, point) => Math.min(least, point), Infinity);
  const last = triangles.reduce((most, point) => Math.max(most, point), 0);
  const own = { positions: xyz.subarray(3 * first, 3 * last + 3), triangles: triangles.map((point) => point - first) };
  return sharpEdgesOf(withoutCollapsed(own)).map((point) => point + first);
}

function segmentRuns(lists: readonly ArrayLike<number>[]): Runs {
  const firsts = new Uint32Array(lists.length + 1);
  lists.forEach(({ length }, k) => (firsts[k + 1] = firsts[k] + length));
  const picks = new Uint32Array(firsts[lists.length]);
  lists.forEach((list, k) => picks.set(list, firsts[k]));
  return { picks, width: 2, firsts };
}

const plainLookOf = aheadPerObject('look', ({ faces, count }: Assembly) => {
  const { fit, ...ball } = fitting(outlinePoints(faces, 0, faces.count));
  const xyz = mapPoints(faces.points, fit);
  const firstFace = firstFaces(faces, count);
  const byFace = trianglesByFace(faces);
  const triangles: Runs = { ...byFace, firsts: Uint32Array.from(firstFace, (face) => byFace.firsts[face]) };
  const [centres, boxes] = [new Float64Array(3 * count), new Float64Array(6 * count)];
  const [edges, wires]: ArrayLike<number>[][] = [[], []];
  for (let object = 0; object < count; object++) {
    const [from, to] = [firstFace[object], firstFace[object + 1]];
    const isFine = to - from > MOST_OUTLINED;
    const isWire = to > from && outlineSize(faces, from) === 2;
    const sides = isFine
      ? creasesAmong(xyz, triangles.picks.subarray(byFace.firsts[from], byFace.firsts[to]))
      : range(to - from).flatMap((k) => sidesOfFace(faces, from + k));
    edges.push(isWire ? [] : sides);
    wires.push(isWire ? sides : []);
    if (to === from) continue;
    const corners = outlinePoints(faces, from, to);
    let total = ORIGIN;
    for (let k = 0; k < corners.length / 3; k++) total = add(total, pointAt(corners, k));
    putAt(centres, object, fit(scale(total, 3 / corners.length)));
    const { min, max } = boundsOf(corners);
    boxes.set([...fit(min), ...fit(max)], 6 * object);
  }
  // A wire is a segment, which is drawn as a thick line of its own colour.
  return {
    ball,
    xyz,
    firstFace,
    byFace,
    triangles,
    edges: segmentRuns(edges),
    wires: segmentRuns(wires),
    centres,
    boxes,
  };
});

/** `byFace` has the triangles of each face. The other runs are by object. */
export const lookOfAssembly = perObject((assembly: Assembly) => {
  const { ball, ...look } = plainLookOf(assembly);
  return { ...ball, ...look, fit: fitTo(ball) };
});

export const centreOfObject = (assembly: Assembly, object: number): Vec3 =>
  pointAt(lookOfAssembly(assembly).centres, object);

/** The corners of an object's box, or none if it has no face. */
export function boxOfObject(assembly: Assembly, object: number): Vec3[] {
  const { boxes, firstFace } = lookOfAssembly(assembly);
  if (firstFace[object] === firstFace[object + 1]) return [];
  const [min, max] = [pointAt(boxes, 2 * object), pointAt(boxes, 2 * object + 1)];
  return range(8).map((k): Vec3 => [(k & 1 ? max : min)[0], (k & 2 ? max : min)[1], (k & 4 ? max : min)[2]]);
}

/** Two opposite corners of the box that holds the assembly, in a viewpoint's axes. */
export function extentFrom(assembly: Assembly, { east, north, up }: Viewpoint): Vec3[] {
  const { corners } = assembly.faces;
  const seen = seenAlong(lookOfAssembly(assembly).xyz, [east, north, up]);
  const box = flatten([pointAt(seen, corners[0]), pointAt(seen, corners[0])]);
  for (let k = 0; k < corners.length; k++)
    for (let axis = 0; axis < 3; axis++) {
      box[axis] = Math.min(box[axis], seen[3 * corners[k] + axis]);
      box[3 + axis] = Math.max(box[3 + axis], seen[3 * corners[k] + axis]);
    }
  return [pointAt(box, 0), pointAt(box, 1)];
}
