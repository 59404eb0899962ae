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
  let [least, most] = [Infinity, -Infinity];
  for (let k = 0; k < count; k++) {
    if (keys[k] < least) least = keys[k];
    if (keys[k] > most) most = keys[k];
  }
  const perUnit = most > least && Number.isFinite(count / (most - least)) ? (count - 1) / (most - least) : 0;
  for (let bucket = 0; bucket <= count; bucket++) ends[bucket] = 0;
  for (let k = 0; k < count; k++) ends[(((keys[k] - least) * perUnit) | 0) + 1]++;
  for (let bucket = 0; bucket < count; bucket++) ends[bucket + 1] += ends[bucket];
  for (let k = 0; k < count; k++) order[ends[((keys[k] - least) * perUnit) | 0]++] = k;

  for (let bucket = 0, start = 0; bucket < count; start = ends[bucket++]) {
    if (ends[bucket] - start > SMALL_BUCKET) {
      if (most > least) sortCluster(keys, order.subarray(start, ends[bucket]));
      continue;
    }
    for (let k = start + 1; k < ends[bucket]; k++) {
      const index = order[k];
      let place = k;
      for (; place > start && keys[order[place - 1]] > keys[index]; place--) order[place] = order[place - 1];
      order[place] = index;
    }
  }
  return order;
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
