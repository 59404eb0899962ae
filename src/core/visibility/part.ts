import { DisjointSets } from '../math/disjoint-sets.ts';
import { fitToUnitBox, type Frame, toFrame } from '../math/frame.ts';
import { InputError } from '../math/input-error.ts';
import { argmax, range } from '../math/lists.ts';
import { COPLANAR, FLOAT32, LEVEL } from '../math/tolerances.ts';
import {
  angleBetween,
  areaVector,
  distance,
  dot,
  flatten,
  length,
  maxNorm,
  pointAt,
  putAt,
  subtract,
  unit,
} from '../math/vec3.ts';
import { extremeVertex } from '../polyhedron/extreme-vertex.ts';
import { edgeOf, nextEdge, previousEdge, triangleOf } from '../polyhedron/half-edges.ts';
import { buildHierarchy } from '../polyhedron/hierarchy.ts';
import { isClosed, type Mesh, pointsOf, twinsOf, weld, withoutCollapsed } from '../polyhedron/mesh.ts';
import { cornersOf, windOutward } from '../polyhedron/orient.ts';
import { convexPolyhedron } from '../polyhedron/polyhedron.ts';

/** A welded mesh, wound outward, in the working coordinates of `frame`. */
export interface Part extends Mesh {
  frame: Frame;
  /** Each triangle's unit normal, as x, y, z, and its area. */
  normals: Float64Array;
  areas: Float64Array;
  /** The angle by which rounding of the coordinates may have turned each normal. */
  doubts: Float64Array;
  /** Each half-edge's twin, or -1 unless its edge has exactly two triangles. */
  twins: Int32Array;
  closed: boolean;
  /** How many triangles were wound the wrong way. */
  turned: number;
}

/** A triangle whose normal is less sure than this, in radians, has next to no area and takes a neighbour's. */
const MOST_DOUBT = 0.1;

export function preparePart(input: Mesh): Part {
  const welded = withoutCollapsed(weld(input));
  if (welded.triangles.length === 0) throw new InputError('The mesh has no triangle with any area.');
  const points = pointsOf(welded);
  const frame = fitToUnitBox(points);
  const { mesh, turned } = windOutward({ ...welded, positions: flatten(points.map((point) => toFrame(frame, point))) });
  const isSingle = welded.positions.every((value) => Math.fround(value) === value);
  const noise = isSingle ? FLOAT32 * (maxNorm(frame.centre) / frame.unit + frame.size / 2) : frame.noise;

  const twins = twinsOf(mesh);
  const { longestEdges, ...measures } = measureTriangles(mesh, noise);
  const part = { ...mesh, frame, ...measures, twins, closed: isClosed(mesh), turned };
  lendNormals(part, longestEdges);
  return part;
}

function measureTriangles(
  mesh: Mesh,
  noise: number,
): Pick<Part, 'normals' | 'areas' | 'doubts'> & { longestEdges: number[] } {
  const count = mesh.triangles.length / 3;
  const [normals, areas, doubts] = [3 * count, count, count].map((size) => new Float64Array(size));
  const longestEdges = range(count).map((triangle) => {
    const corners = cornersOf(mesh, triangle);
    const sides = corners.map((corner, k) => distance(corner, corners[(k + 1) % 3]));
    const normal = areaVector(corners);
    putAt(normals, triangle, unit(normal));
    areas[triangle] = length(normal) / 2;
    doubts[triangle] = (noise * Math.max(...sides)) / length(normal);
    const longest = argmax(3, (k) => sides[k]);
    return edgeOf(triangle, longest);
  });
  return { normals, areas, doubts, longestEdges };
}

/** Gives each sliver the normal across its longest edge, in rounds until no more can be had. */
function lendNormals({ normals, doubts, twins }: Part, longestEdges: readonly number[]): void {
  let pending = range(doubts.length).filter((triangle) => doubts[triangle] > MOST_DOUBT);
  for (let before = Infinity; pending.length < before;) {
    before = pending.length;
    pending = pending.filter((triangle) => {
      const twin = twins[longestEdges[triangle]];
      const donor = triangleOf(twin);
      if (twin < 0 || doubts[donor] > MOST_DOUBT) return true;
      putAt(normals, triangle, pointAt(normals, donor));
      doubts[triangle] = doubts[donor];
      return false;
    });
  }
}

export const hasNormal = (part: Part, triangle: number): boolean => part.doubts[triangle] <= MOST_DOUBT;

/** The angle through which the surface bends at a half-edge with a twin: positive where it is concave. */
export function bendAt(part: Part, edge: number): number {
  const { positions, triangles, normals, twins, areas } = part;
  // The larger triangle's far corner tells the side more surely.
  const [small, large] =
    areas[triangleOf(edge)] < areas[triangleOf(twins[edge])] ? [edge, twins[edge]] : [twins[edge], edge];
  const normal = pointAt(normals, triangleOf(small));
  const across = subtract(
    pointAt(positions, triangles[previousEdge(large)]),
    pointAt(positions, triangles[nextEdge(large)]),
  );
  const angle = angleBetween(normal, pointAt(normals, triangleOf(large)));
  return dot(normal, across) > 0 ? angle : -angle;
}

/** The groups of joined triangles that hold one of `seeds`, each ascending, in order of their first triangle. */
function groupsOf(part: Part, joins: (edge: number) => boolean, seeds: readonly number[]): number[][] {
  const sets = new DisjointSets(part.areas.length);
  part.twins.forEach((twin, edge) => twin > edge && joins(edge) && sets.join(triangleOf(edge), triangleOf(twin)));
  const groups = new Map(seeds.map((seed): [number, number[]] => [sets.find(seed), []]));
  part.areas.forEach((_, triangle) => groups.get(sets.find(triangle))?.push(triangle));
  return [...groups.values()].sort((a, b) => a[0] - b[0]);
}

/** Triangles joined across concave or flat edges, with at least one concave edge. `tolerance` is in radians. */
export function concaveSurfaces(part: Part, tolerance: number): number[][] {
  const flat = Math.max(tolerance, LEVEL);
  const bends = Float64Array.from(part.twins, (twin, edge) =>
    twin > edge && hasNormal(part, triangleOf(edge)) && hasNormal(part, triangleOf(twin))
      ? bendAt(part, edge)
      : -Infinity,
  );
  // A sliver's rounding must not make a surface of a flat face.
  const doubtAt = (edge: number): number =>
    Math.max(part.doubts[triangleOf(edge)], part.doubts[triangleOf(part.twins[edge])]);
  const concave = range(bends.length).filter(
    (edge) => bends[edge] > flat && (tolerance === 0 || bends[edge] > doubtAt(edge)),
  );
  return groupsOf(part, (edge) => bends[edge] >= -flat, concave.map(triangleOf));
}

/** Ha's pocket surfaces: the connected pieces of what lies off the convex hull. */
export function pocketSurfaces(part: Part): number[][] {
  const hull = convexPolyhedron(pointsOf(part));
  const hierarchy = buildHierarchy(flatten(hull.vertices), hull.triangles);
  const isOff = range(part.areas.length).map((triangle) => {
    const normal = pointAt(part.normals, triangle);
    if (!hasNormal(part, triangle)) return false;
    const top = pointAt(part.positions, hull.inputIndices[extremeVertex(hierarchy, normal)]);
    return (
      dot(normal, subtract(top, cornersOf(part, triangle)[0])) > (COPLANAR + part.doubts[triangle]) * part.frame.size
    );
  });
  const joins = (edge: number): boolean => isOff[triangleOf(edge)] && isOff[triangleOf(part.twins[edge])];
  return groupsOf(
    part,
    joins,
    range(isOff.length).filter((triangle) => isOff[triangle]),
  );
}
