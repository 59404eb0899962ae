/** So few are compared pair by pair. */
const FEW = 20;
/** A cut is worth making if its two sides together hold at most this many times the boxes. */
const MOST_SHARED = 1.5;
/** Once the cuts have passed over each box this often, the rest are not told apart. */
const MOST_PASSES = 100;

/**
 * Marks the boxes that may overlap another by `depth`; the others surely do not. A box is six numbers: its least
 * x, y and z, and then its greatest. Space is cut by planes until few are left in each cell.
 */
export function crowdedBoxes(boxes: Float64Array, chosen: Int32Array, depth: number): Uint8Array {
  const isCrowded = new Uint8Array(boxes.length / 6);
  // Each cell's boxes lie after those of the cell round it.
  const cells = new Int32Array(8 * chosen.length + 64);
  cells.set(chosen);
  let budget = MOST_PASSES * chosen.length;

  const compare = (from: number, to: number): void => {
    for (let k = from; k < to; k++) {
      const a = 6 * cells[k];
      const left = boxes[a],
        front = boxes[a + 1],
        bottom = boxes[a + 2];
      const right = boxes[a + 3] - depth,
        back = boxes[a + 4] - depth,
        top = boxes[a + 5] - depth;
      for (let other = k + 1; other < to; other++) {
        const b = 6 * cells[other];
        // Arithmetic in place of branches, which the processor could not predict.
        const apart =
          Number(boxes[b] > right) |
          Number(boxes[b + 1] > back) |
          Number(boxes[b + 2] > top) |
          Number(left > boxes[b + 3] - depth) |
          Number(front > boxes[b + 4] - depth) |
          Number(bottom > boxes[b + 5] - depth);
        if (apart === 0) isCrowded[cells[k]] = isCrowded[cells[other]] = 1;
      }
    }
  };

  const part = (from: number, to: number, free: number, firstAxis: number): void => {
    const count = to - from;
    if (count <= FEW) return compare(from, to);
    for (let tries = 0; tries < 3 && free + 2 * count <= cells.length && (budget -= count) > 0; tries++) {
      const axis = (firstAxis + tries) % 3;
      let total = 0;
      for (let k = from; k < to; k++) total += boxes[6 * cells[k] + axis] + boxes[6 * cells[k] + axis + 3];
      const cut = total / (2 * count);
      let low = free,
        high = free + count;
      for (let k = from; k < to; k++) {
        const box = (cells[low] = cells[high] = cells[k]);
        low += Number(boxes[6 * box + axis] <= cut);
        high += Number(boxes[6 * box + axis + 3] > cut);
      }
      if (low + high - 2 * free - count > MOST_SHARED * count || low === free + count || high === free + 2 * count)
        continue;
      part(free, low, high, axis + 1);
      return part(free + count, high, high, axis + 1);
    }
    if (count <= 8 * FEW) return compare(from, to);
    for (let k = from; k < to; k++) isCrowded[cells[k]] = 1;
  };
  part(0, chosen.length, chosen.length, 0);
  return isCrowded;
}
