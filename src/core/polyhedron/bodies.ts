import { DisjointSets } from '../math/disjoint-sets.ts';
import { argmax } from '../math/lists.ts';
import { modulo } from '../math/scalar.ts';
import { COPLANAR } from '../math/tolerances.ts';
import { areaVector, boundsOf, dot, pointAt, reject, subtract, TAU, unit, type Vec3 } from '../math/vec3.ts';
import { nextEdge, previousEdge, triangleOf } from './half-edges.ts';
import { edgeCycles, type Mesh, properTriangles, weld, withoutCollapsed } from './mesh.ts';
import { cornersOf } from './orient.ts';

/** Of several triangles on one edge, the one that closes the solid behind this one: the first met by turning inward. */
function partnerOf(mesh: Mesh, edge: number, others: readonly number[]): number | undefined {
  const { positions, triangles } = mesh;
  const from = pointAt(positions, triangles[edge]);
  const axis = unit(subtract(pointAt(positions, triangles[nextEdge(edge)]), from));
  const wingOf = (each: number): Vec3 =>
    unit(reject(subtract(pointAt(positions, triangles[previousEdge(each)]), from), axis));
  const normal = unit(areaVector(cornersOf(mesh, triangleOf(edge))));
  const opposed = others.filter((other) => triangles[other] !== triangles[edge]);
  const turnTo = (other: number): number =>
    modulo(Math.atan2(-dot(wingOf(other), normal), dot(wingOf(other), wingOf(edge))) - 10 * COPLANAR, TAU);
  return opposed[argmax(opposed.length, (k) => -turnTo(opposed[k]))];
}

function shellsOf(mesh: Mesh, cycles: Int32Array): number[][] {
  const sets = new DisjointSets(mesh.triangles.length / 3);
  cycles.forEach((next, edge) => {
    if (cycles[next] === edge) return sets.join(triangleOf(edge), triangleOf(next));
    const others: number[] = [];
    for (let other = next; other !== edge; other = cycles[other]) others.push(other);
    sets.join(triangleOf(edge), triangleOf(partnerOf(mesh, edge, others) ?? next));
  });
  const shells = new Map<number, number[]>();
  for (let triangle = 0; triangle < mesh.triangles.length / 3; triangle++) {
    const shell = shells.get(sets.find(triangle));
    if (shell) shell.push(triangle);
    else shells.set(triangle, [triangle]);
  }
  return [...shells.values()];
}

/** A shell that is wound inward, inside the box of one wound outward, is that one's cavity. */
function withCavities(mesh: Mesh, shells: number[][]): number[][] {
  if (shells.length === 1) return shells;
  const measured = shells.map((triangles) => {
    const corners = triangles.map((triangle) => cornersOf(mesh, triangle));
    const volume = corners.reduce((total, each) => total + dot(areaVector(each), subtract(each[0], corners[0][0])), 0);
    return { triangles, volume, ...boundsOf(corners.flat()) };
  });
  const solids = measured.filter(({ volume }) => volume > 0).sort((a, b) => a.volume - b.volume);
  const bodies = measured.filter((inner) => {
    const holds = ({ min, max }: typeof inner): boolean =>
      min.every((low, axis) => low < inner.min[axis] && inner.max[axis] < max[axis]);
    const outer = inner.volume < 0 ? solids.find(holds) : undefined;
    if (outer) outer.triangles = outer.triangles.concat(inner.triangles);
    return !outer;
  });
  return bodies.map(({ triangles }) => triangles);
}

/**
 * A mesh's bodies, in order of their first triangle. Bodies that touch stay apart: by the file's own vertex
 * numbers where those close every edge, and otherwise by which triangles enclose a solid together.
 */
export function bodiesOf(input: Mesh): (Mesh & { firstTriangle: number })[] {
  let whole = input;
  let mesh = withoutCollapsed(whole);
  let cycles = edgeCycles(mesh);
  if (cycles.some((next, edge) => next === edge)) {
    whole = weld(input);
    mesh = withoutCollapsed(whole);
    cycles = edgeCycles(mesh);
  }
  const { positions, triangles } = mesh;
  const kept = properTriangles(whole);
  return withCavities(mesh, shellsOf(mesh, cycles)).map((shell) => ({
    firstTriangle: kept[shell[0]],
    positions,
    triangles: new Uint32Array(3 * shell.length).map((_, k) => triangles[3 * shell[triangleOf(k)] + (k % 3)]),
  }));
}
