import { range } from '../math/lists.ts';
import { distance } from '../math/vec3.ts';
import type { Face } from './faces.ts';

/**
 * Sorts items into classes. Each class is led by the largest item left, and takes all that fit it.
 * Undefined if that needs more than `most`.
 */
export function classify(
  sizes: ArrayLike<number>,
  fits: (item: number, leader: number) => boolean,
  most: number,
): { leaders: number[]; classOf: Int32Array } | undefined {
  const classOf = new Int32Array(sizes.length);
  const left = range(sizes.length);
  const leaders: number[] = [];
  for (let count = left.length; count > 0;) {
    if (leaders.length === most) return undefined;
    let leader = left[0];
    for (let k = 1; k < count; k++) if (sizes[left[k]] > sizes[leader]) leader = left[k];
    let kept = 0;
    for (let k = 0; k < count; k++) {
      if (left[k] === leader || fits(left[k], leader)) classOf[left[k]] = leaders.length;
      else left[kept++] = left[k];
    }
    count = kept;
    leaders.push(leader);
  }
  return { leaders, classOf };
}

/** The paper's c: how many directions the edges have, to within `noise` over each edge's length. At most `most` are told apart. */
export function countOrientations(faces: readonly Face[], noise: number, most: number): number | undefined {
  const [dxs, dys, dzs, lengths]: number[][] = [[], [], [], []];
  for (const { rings } of faces) {
    for (const ring of rings) {
      for (let k = 0; k < ring.length; k++) {
        const from = ring[k];
        const to = ring[(k + 1) % ring.length];
        dxs.push(to[0] - from[0]);
        dys.push(to[1] - from[1]);
        dzs.push(to[2] - from[2]);
        lengths.push(distance(from, to));
      }
    }
  }
  const isParallel = (edge: number, leader: number): boolean => {
    const x = dys[edge] * dzs[leader] - dzs[edge] * dys[leader];
    const y = dzs[edge] * dxs[leader] - dxs[edge] * dzs[leader];
    const z = dxs[edge] * dys[leader] - dys[edge] * dxs[leader];
    return x * x + y * y + z * z <= (noise * lengths[leader]) ** 2;
  };
  return classify(lengths, isParallel, most)?.leaders.length;
}
