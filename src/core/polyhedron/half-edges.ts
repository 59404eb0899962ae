/**
 * A closed surface of triangles. Half-edge h belongs to triangle ⌊h/3⌋, starts at vertex `corners[h]`
 * and runs counter-clockwise seen from outside; `twins[h]` runs the other way.
 */
export interface HalfEdges {
  corners: Int32Array;
  twins: Int32Array;
}

export type Triangle = readonly [a: number, b: number, c: number];

export const trianglesOf = ({ corners }: HalfEdges): Triangle[] =>
  Array.from({ length: corners.length / 3 }, (_, k) => [corners[3 * k], corners[3 * k + 1], corners[3 * k + 2]]);

export const NONE = -1;

// A step round the triangle. The wrap is arithmetic in place of a branch, which the processor could not predict.
export const nextEdge = (edge: number): number => edge + 1 - (((1 - (edge % 3)) >> 31) & 3);
export const previousEdge = (edge: number): number => edge - 1 + 3 * ((1 << (edge % 3)) & 1);
export const triangleOf = (edge: number): number => (edge / 3) | 0;
export const headOf = (mesh: HalfEdges, edge: number): number => mesh.corners[nextEdge(edge)];

/** The next half-edge out of the same vertex, counter-clockwise. */
export const nextSpoke = (mesh: HalfEdges, edge: number): number => mesh.twins[previousEdge(edge)];

/** A triangle's half-edge from its corner number `side`. */
export function edgeOf(triangle: number, side: number): number {
  return 3 * triangle + side;
}

export function pair(twins: Int32Array, a: number, b: number): void {
  twins[a] = b;
  twins[b] = a;
}

/** One half-edge out of each vertex; `NONE` for a vertex that the surface does not use. */
export function firstSpokes(mesh: HalfEdges, vertexCount: number): Int32Array {
  const spokes = new Int32Array(vertexCount).fill(NONE);
  for (let edge = mesh.corners.length - 1; edge >= 0; edge--) spokes[mesh.corners[edge]] = edge;
  return spokes;
}

/** All half-edges out of the vertex where `first` starts, counter-clockwise. Empty for `NONE`. */
export function spokesFrom(mesh: HalfEdges, first: number): number[] {
  const spokes: number[] = [];
  if (first === NONE) return spokes;
  let edge = first;
  do {
    spokes.push(edge);
    edge = nextSpoke(mesh, edge);
  } while (edge !== first);
  return spokes;
}

/**
 * For each half-edge of some triangles, the next one between the same two vertices, in either direction. They form a
 * cycle: a half-edge on an open border is its own, and two on a manifold edge are each other's.
 */
export function cyclesOf(corners: Int32Array | Uint32Array, vertexCount: number): Int32Array {
  const lastFrom = new Int32Array(vertexCount).fill(-1);
  const earlier = new Int32Array(corners.length);
  for (let edge = 0; edge < corners.length; edge++) {
    const low = Math.min(corners[edge], corners[nextEdge(edge)]);
    earlier[edge] = lastFrom[low];
    lastFrom[low] = edge;
  }
  const cycles = new Int32Array(corners.length);
  const seenFrom = new Int32Array(vertexCount).fill(-1);
  const seenEdge = new Int32Array(vertexCount);
  for (let low = 0; low < vertexCount; low++) {
    for (let edge = lastFrom[low]; edge >= 0; edge = earlier[edge]) {
      const high = Math.max(corners[edge], corners[nextEdge(edge)]);
      if (seenFrom[high] === low) {
        cycles[edge] = cycles[seenEdge[high]];
        cycles[seenEdge[high]] = edge;
      } else {
        seenFrom[high] = low;
        cycles[edge] = seenEdge[high] = edge;
      }
    }
  }
  return cycles;
}

/** Finds the twins. Undefined unless every edge is run exactly once in each direction. */
export function linkTriangles(corners: Int32Array, vertexCount: number): HalfEdges | undefined {
  const twins = cyclesOf(corners, vertexCount);
  for (let edge = 0; edge < twins.length; edge++)
    if (twins[twins[edge]] !== edge || corners[twins[edge]] === corners[edge]) return undefined;
  return { corners, twins };
}

/**
 * Replaces the edge a→b of triangles (a, b, c) and (b, a, d) by c–d.
 * Returns the four half-edges around them.
 */
export function flip({ corners, twins }: HalfEdges, edge: number): number[] {
  const twin = twins[edge];
  const fromC = previousEdge(edge);
  const fromD = previousEdge(twin);
  const beyondC = twins[fromC];
  const beyondD = twins[fromD];
  corners[edge] = corners[fromD];
  corners[twin] = corners[fromC];
  pair(twins, edge, beyondD);
  pair(twins, twin, beyondC);
  pair(twins, fromC, fromD);
  return [edge, nextEdge(edge), twin, nextEdge(twin)];
}
