import { DisjointSets } from '../math/disjoint-sets.ts';
import type { Progress } from '../math/listener.ts';
import { range, sameItems } from '../math/lists.ts';
import { COPLANAR, LEVEL, NEAR_DOUBT } from '../math/tolerances.ts';
import { flatten, length, pointAt } from '../math/vec3.ts';
import { extremeVertex } from '../polyhedron/extreme-vertex.ts';
import { NONE, triangleOf } from '../polyhedron/half-edges.ts';
import { buildHierarchy } from '../polyhedron/hierarchy.ts';
import { pointsOf } from '../polyhedron/mesh.ts';
import { convexPolyhedron } from '../polyhedron/polyhedron.ts';
import { creasesOf, wrinklesOf } from './creases.ts';
import { Plane } from './faces.ts';
import type { Part } from './part.ts';

export interface Grouping {
  /** The triangles of each surface, ascending, in order of their first triangle. */
  surfaces: number[][];
  /** Whether they hang on something that can hardly be told from the rounding of the coordinates. */
  isInDoubt: () => boolean;
}

export const sameSurfaces = (a: readonly number[][], b: readonly number[][]): boolean =>
  a.length === b.length && a.every((triangles, k) => sameItems(triangles, b[k]));

/** One way to read a rounded file. */
interface Reading {
  /** How many times the rounding to allow for. */
  margin: number;
  /** What a bend is taken for if it is past the tolerance as written, but rounding could explain it. */
  unsure: 'flat' | 'concave' | 'convex';
}

const LIKELIEST: Reading = { margin: 1, unsure: 'flat' };
const RIVALS: Reading[] = [
  { margin: 1, unsure: 'concave' },
  { margin: 1, unsure: 'convex' },
  { margin: NEAR_DOUBT, unsure: 'flat' },
];

function tried({ frame }: Part, group: (reading: Reading) => number[][]): Grouping {
  const surfaces = group(LIKELIEST);
  const isRounded = frame.precision.kind !== 'full';
  return { surfaces, isInDoubt: () => isRounded && RIVALS.some((rival) => !sameSurfaces(surfaces, group(rival))) };
}

/** The groups of joined triangles that hold one of `seeds`. `joins` is asked about one half-edge of each pair. A CAD face is never split. */
function groupsOf(
  { twins, areas, cadFaceOf = [] }: Part,
  joins: (edge: number) => boolean,
  seeds: readonly number[],
): number[][] {
  const sets = new DisjointSets(areas.length);
  for (let edge = 0; edge < twins.length; edge++)
    if (twins[edge] > edge && joins(edge)) sets.join(triangleOf(edge), triangleOf(twins[edge]));
  cadFaceOf.forEach((face, triangle) => face === cadFaceOf[triangle - 1] && sets.join(triangle - 1, triangle));
  // For the first triangle of each set: 0 if it has no seed, and otherwise its group's number, from 1.
  const numbers = new Int32Array(areas.length);
  for (const seed of seeds) numbers[sets.find(seed)] = 1;
  const groups: number[][] = [];
  for (let triangle = 0; triangle < areas.length; triangle++) {
    const first = sets.find(triangle);
    if (numbers[first] === 0) continue;
    if (first === triangle) numbers[first] = groups.push([]);
    groups[numbers[first] - 1].push(triangle);
  }
  return groups;
}

/** Triangles joined across concave or flat edges, with at least one concave edge. `tolerance` is in radians. */
export function concaveSurfaces(part: Part, tolerance: number, onProgress?: Progress): Grouping {
  const { twins, faceOf } = part;
  const flat = Math.max(tolerance, LEVEL);
  const { creaseOf, bends, doubts, runs } = creasesOf(part, onProgress);
  let wrinkles: number[] | undefined;
  const kindOf = (crease: number, { margin, unsure }: Reading): Reading['unsure'] => {
    const bend = bends[crease];
    if (Number.isNaN(bend)) return 'convex';
    if (Math.abs(bend) <= flat) return 'flat';
    if (Math.abs(bend) <= flat + margin * doubts[crease]) return unsure;
    // A sharp crease too short to have a side is no more than a touch.
    if (runs[crease] <= 2 * margin * part.doubt) return unsure === 'flat' ? 'convex' : unsure;
    return bend > 0 ? 'concave' : 'convex';
  };
  return tried(part, (reading) => {
    const joined = new Uint8Array(twins.length);
    const seeds: number[] = [];
    const mark = (edge: number, kind: Reading['unsure']): void => {
      joined[edge] = joined[twins[edge]] = Number(kind !== 'convex');
      if (kind === 'concave') seeds.push(triangleOf(edge));
    };
    for (let edge = 0; edge < twins.length; edge++) {
      if (creaseOf[edge] !== NONE) mark(edge, kindOf(creaseOf[edge], reading));
      else if (faceOf[triangleOf(edge)] === faceOf[triangleOf(twins[edge])]) joined[edge] = 1;
    }
    if (reading.unsure !== 'flat') for (const edge of (wrinkles ??= wrinklesOf(part, flat))) mark(edge, reading.unsure);
    return groupsOf(part, (edge) => joined[edge] === 1, seeds);
  });
}

/** How far the hull rises over each face, how much of that rounding could explain, and whether the top is its own corner. */
function depthsOf(part: Part): { face: number; depth: number; doubt: number; isOwn: boolean }[] {
  const { positions, triangles, spans, normals, faceOf, frame } = part;
  const hull = convexPolyhedron(pointsOf(part), COPLANAR, { kind: 'full', error: frame.noise });
  const hierarchy = buildHierarchy(flatten(hull.vertices), hull.triangles);
  const faces = range(faceOf.length).filter((face) => faceOf[face] === face && length(pointAt(normals, face)) > 0);
  const tops = new Map(
    faces.map((face) => [face, hull.inputIndices[extremeVertex(hierarchy, pointAt(normals, face))]]),
  );
  const toppedByOwn = new Set(faceOf.filter((face, k) => pointAt(triangles, k).includes(tops.get(face) ?? NONE)));
  const plane = new Plane(positions, spans);
  return [...tops].map(([face, vertex]) => {
    plane.fit(face);
    return {
      face,
      depth: plane.heightOf(vertex),
      doubt: part.doubt * plane.leverageAt(vertex),
      isOwn: toppedByOwn.has(face),
    };
  });
}

/** Ha's pocket surfaces: the connected pieces of what lies off the convex hull. `tolerance` only decides what is in doubt. */
export function pocketSurfaces(part: Part, tolerance: number): Grouping {
  const { twins, faceOf, frame } = part;
  const depths = depthsOf(part);
  const wrinkled = wrinklesOf(part, Math.max(tolerance, LEVEL)).map((edge) => faceOf[triangleOf(edge)]);
  return tried(part, ({ margin, unsure }) => {
    const off = new Set(unsure === 'concave' ? wrinkled : []);
    for (const { face, depth, doubt, isOwn } of depths) {
      const allowed = unsure === 'concave' && !isOwn ? 0 : margin * doubt;
      if (depth > COPLANAR * frame.size + allowed) off.add(face);
    }
    const isOff = (triangle: number): boolean => off.has(faceOf[triangle]);
    return groupsOf(part, (edge) => isOff(triangleOf(edge)) && isOff(triangleOf(twins[edge])), [...off]);
  });
}
