import { type HalfEdges, headOf } from './half-edges.ts';

/** Rings of half-edges, end to end: ring k is `edges` from `starts[k]` up to `starts[k + 1]`. */
export interface Outlines {
  starts: Int32Array;
  edges: Int32Array;
}

/** Insertion sort orders up to so many rings at one vertex. */
const FEW_RINGS = 16;

/** Rings start at their lowest vertex and are sorted, so that their numbers do not depend on the triangulation. */
export function inVertexOrder({ starts, edges }: Outlines, mesh: HalfEdges, vertexCount: number): Outlines {
  const { corners } = mesh;
  const count = starts.length - 1;
  const lowestAt = new Int32Array(count);
  const seconds = new Int32Array(count);
  const ends = new Int32Array(vertexCount + 1);
  for (let ring = 0; ring < count; ring++) {
    let lowest = starts[ring];
    for (let k = lowest + 1; k < starts[ring + 1]; k++) if (corners[edges[k]] < corners[edges[lowest]]) lowest = k;
    lowestAt[ring] = lowest;
    seconds[ring] = headOf(mesh, edges[lowest]);
    ends[corners[edges[lowest]] + 1]++;
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) ends[vertex + 1] += ends[vertex];
  const order = new Int32Array(count);
  for (let ring = 0; ring < count; ring++) order[ends[corners[edges[lowestAt[ring]]]]++] = ring;
  for (let vertex = 0; vertex < vertexCount; vertex++) sortBy(seconds, order, vertex && ends[vertex - 1], ends[vertex]);

  const sorted = { starts: new Int32Array(count + 1), edges: new Int32Array(edges.length) };
  for (let place = 0, used = 0; place < count; place++) {
    const ring = order[place];
    for (let k = lowestAt[ring]; k < starts[ring + 1]; k++) sorted.edges[used++] = edges[k];
    for (let k = starts[ring]; k < lowestAt[ring]; k++) sorted.edges[used++] = edges[k];
    sorted.starts[place + 1] = used;
  }
  return sorted;
}

function sortBy(keys: Int32Array, order: Int32Array, from: number, to: number): void {
  if (to - from > FEW_RINGS) return void order.subarray(from, to).sort((a, b) => keys[a] - keys[b]);
  for (let k = from + 1; k < to; k++) {
    const item = order[k];
    let place = k;
    for (; place > from && keys[order[place - 1]] > keys[item]; place--) order[place] = order[place - 1];
    order[place] = item;
  }
}

/** Each ring as the list of its vertices, or of their `names`. */
export function ringsOf({ starts, edges }: Outlines, { corners }: HalfEdges, names?: Int32Array): number[][] {
  // Scattered reads are quicker in a loop that allocates nothing.
  const all = new Int32Array(edges.length);
  for (let k = 0; k < all.length; k++) all[k] = names ? names[corners[edges[k]]] : corners[edges[k]];
  const rings = new Array<number[]>(starts.length - 1);
  for (let ring = 0; ring < rings.length; ring++) rings[ring] = listOf(all, starts[ring], starts[ring + 1]);
  return rings;
}

/** A stretch of a typed array as a plain list. */
export function listOf(items: Int32Array, from: number, to: number): number[] {
  if (to - from === 3) return [items[from], items[from + 1], items[from + 2]];
  const list = new Array<number>(to - from);
  for (let k = from; k < to; k++) list[k - from] = items[k];
  return list;
}
