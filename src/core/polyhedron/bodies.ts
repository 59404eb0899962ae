import { DisjointSets } from '../math/disjoint-sets.ts';
import { argmax } from '../math/lists.ts';
import { modulo } from '../math/scalar.ts';
import { COPLANAR } from '../math/tolerances.ts';
import { areaVector, dot, pointAt, reject, subtract, TAU, unit, type Vec3 } from '../math/vec3.ts';
import { nextEdge, previousEdge, triangleOf } from './half-edges.ts';
import { edgeCycles, type Mesh, properTriangles, weld, withoutCollapsed } from './mesh.ts';
import { cornersOf, measureShell } from './orient.ts';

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

function shellsOf(mesh: Mesh, cycles: Int32Array): Int32Array[] {
  const count = mesh.triangles.length / 3;
  const sets = new DisjointSets(count);
  for (let edge = 0; edge < cycles.length; edge++) {
    const next = cycles[edge];
    if (cycles[next] === edge) {
      if (next > edge) sets.join(triangleOf(edge), triangleOf(next));
      continue;
    }
    const others: number[] = [];
    for (let other = next; other !== edge; other = cycles[other]) others.push(other);
    sets.join(triangleOf(edge), triangleOf(partnerOf(mesh, edge, others) ?? next));
  }
  const sizes = new Int32Array(count);
  for (let triangle = 0; triangle < count; triangle++) sizes[sets.find(triangle)]++;
  const [listed, places] = [new Int32Array(count), new Int32Array(count)];
  const shells: Int32Array[] = [];
  for (let triangle = 0, used = 0; triangle < count; triangle++) {
    if (sizes[triangle] > 0) shells.push(listed.subarray((places[triangle] = used), (used += sizes[triangle])));
    listed[places[sets.find(triangle)]++] = triangle;
  }
  return shells;
}

function trianglesIn({ triangles }: Mesh, shells: readonly Int32Array[]): Uint32Array {
  const chosen = new Uint32Array(3 * shells.reduce((total, shell) => total + shell.length, 0));
  let corner = 0;
  for (const shell of shells)
    for (let k = 0; k < shell.length; k++)
      for (let side = 0; side < 3; side++) chosen[corner++] = triangles[3 * shell[k] + side];
  return chosen;
}

/** A shell that is wound inward, inside the box of one wound outward, is that one's cavity. */
function withCavities(mesh: Mesh, shells: Int32Array[]): Int32Array[][] {
  if (shells.length === 1) return [shells];
  const measured = shells.map((shell) => ({ shells: [shell], ...measureShell(mesh, shell) }));
  const solids = measured.filter(({ volume }) => volume > 0).sort((a, b) => a.volume - b.volume);
  const bodies = measured.filter((inner) => {
    const holds = ({ min, max }: typeof inner): boolean =>
      min.every((low, axis) => low < inner.min[axis] && inner.max[axis] < max[axis]);
    const outer = inner.volume < 0 ? solids.find(holds) : undefined;
    if (outer) outer.shells.push(...inner.shells);
    return !outer;
  });
  return bodies.map((body) => body.shells);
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
  const kept = mesh.triangles.length < whole.triangles.length ? properTriangles(whole) : undefined;
  return withCavities(mesh, shellsOf(mesh, cycles)).map((shells) => ({
    firstTriangle: kept?.[shells[0][0]] ?? shells[0][0],
    positions: mesh.positions,
    triangles: trianglesIn(mesh, shells),
  }));
}
