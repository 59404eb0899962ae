/** Insertion sort finishes buckets up to this size. */
const SMALL_BUCKET = 24;

/**
 * The indices of finite keys in ascending order, equal ones by index. Linear for evenly spread keys, and O(n log n) at
 * worst. A caller with many short lists may sort the first `count` keys, and lend the two arrays.
 */
export function sortedIndices(
  keys: ArrayLike<number>,
  count: number = keys.length,
  order: Int32Array = new Int32Array(count),
  ends: Int32Array = new Int32Array(count + 1),
): Int32Array {
  // Each pass is a function of its own, so that the engine compiles it once.
  const least = extremeOf(keys, count, -1);
  const span = extremeOf(keys, count, 1) - least;
  const perUnit = span > 0 && Number.isFinite(count / span) ? (count - 1) / span : 0;
  ends.fill(0, 0, count + 1);
  countInBuckets(keys, count, least, perUnit, ends);
  const largest = startBuckets(ends, count);
  dealOut(keys, count, least, perUnit, ends, order);
  if (largest > SMALL_BUCKET && span > 0) sortLargeBuckets(keys, count, ends, order);
  insertInOrder(keys, count, order);
  return order;
}

function extremeOf(keys: ArrayLike<number>, count: number, side: 1 | -1): number {
  let most = -Infinity;
  for (let k = 0; k < count; k++) if (side * keys[k] > most) most = side * keys[k];
  return side * most;
}

function countInBuckets(
  keys: ArrayLike<number>,
  count: number,
  least: number,
  perUnit: number,
  ends: Int32Array,
): void {
  for (let k = 0; k < count; k++) ends[(((keys[k] - least) * perUnit) | 0) + 1]++;
}

/** Turns the buckets' sizes into their starts, and returns the largest. */
function startBuckets(ends: Int32Array, count: number): number {
  let largest = 0;
  for (let bucket = 1, total = 0; bucket <= count; bucket++) {
    if (ends[bucket] > largest) largest = ends[bucket];
    ends[bucket] = total += ends[bucket];
  }
  return largest;
}

function dealOut(
  keys: ArrayLike<number>,
  count: number,
  least: number,
  perUnit: number,
  ends: Int32Array,
  order: Int32Array,
): void {
  for (let k = 0; k < count; k++) order[ends[((keys[k] - least) * perUnit) | 0]++] = k;
}

function sortLargeBuckets(keys: ArrayLike<number>, count: number, ends: Int32Array, order: Int32Array): void {
  for (let bucket = 0, start = 0; bucket < count; start = ends[bucket++])
    if (ends[bucket] - start > SMALL_BUCKET) sortCluster(keys, order.subarray(start, ends[bucket]));
}

/** No index leaves its bucket. */
function insertInOrder(keys: ArrayLike<number>, count: number, order: Int32Array): void {
  for (let k = 1; k < count; k++) {
    const index = order[k];
    const key = keys[index];
    let place = k;
    for (; place > 0 && keys[order[place - 1]] > key; place--) order[place] = order[place - 1];
    order[place] = index;
  }
}

/** Sorts ascending indices by their keys: by buckets again, if they are few enough for that to end soon. */
function sortCluster(keys: ArrayLike<number>, indices: Int32Array): void {
  if (2 * indices.length > keys.length) return void indices.sort((a, b) => keys[a] - keys[b] || a - b);
  const given = indices.slice();
  const own = new Float64Array(given.length);
  for (let k = 0; k < given.length; k++) own[k] = keys[given[k]];
  const order = sortedIndices(own);
  for (let k = 0; k < given.length; k++) indices[k] = given[order[k]];
}
