const BITS = 6;
const CELLS = 1 << BITS;

/** Each number below `CELLS` with two zeros after each of its bits. */
const SPREAD = Int32Array.from({ length: CELLS }, (_, value) => parseInt([...value.toString(2)].join('00'), 2));

/**
 * The points' indices along a Z-order curve through their bounding cube, so that near points are mostly near
 * in memory. Points in one cell, and so equal points, keep their order.
 */
export function spatialOrder(xyz: Float64Array): Int32Array {
  const count = xyz.length / 3;
  let [least, most] = [Infinity, -Infinity];
  for (let k = 0; k < xyz.length; k++) {
    if (xyz[k] < least) least = xyz[k];
    if (xyz[k] > most) most = xyz[k];
  }
  const perUnit = (CELLS - 0.01) / (most - least);
  const cells = new Int32Array(count);
  const starts = new Int32Array(CELLS ** 3 + 1);
  for (let point = 0; point < count; point++) {
    for (let axis = 0; axis < 3; axis++)
      cells[point] |= SPREAD[((xyz[3 * point + axis] - least) * perUnit) | 0] << axis;
    starts[cells[point] + 1]++;
  }
  for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
  const order = new Int32Array(count);
  for (let point = 0; point < count; point++) order[starts[cells[point]]++] = point;
  return order;
}
