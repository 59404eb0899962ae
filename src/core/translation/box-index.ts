import Flatbush from 'flatbush';

/** Anything with a bounding box, in the plane or in space. */
export interface Boxed {
  min: readonly number[];
  max: readonly number[];
}

/** The items whose boxes come within `reach` of a box, in x and y, and whose places in the list are wanted. */
export type Search<Item> = (box: Boxed, reach?: number, isWanted?: (place: number) => boolean) => Item[];

/** So few are quicker to scan. */
const SCANNED = 16;

export function indexOf<Item extends Boxed>(items: readonly Item[]): Search<Item> {
  if (items.length <= SCANNED)
    return (box, reach = 0, isWanted) =>
      items.filter((item, k) => isWanted?.(k) !== false && boxesMeet(item, box, reach, 2));
  const index = new Flatbush(items.length);
  for (const { min, max } of items) index.add(min[0], min[1], max[0], max[1]);
  index.finish();
  return ({ min, max }, reach = 0, isWanted) =>
    index.search(min[0] - reach, min[1] - reach, max[0] + reach, max[1] + reach, isWanted).map((k) => items[k]);
}

/** Whether two boxes come within `reach` of each other. A negative reach asks for an overlap of that depth. */
export function boxesMeet(a: Boxed, b: Boxed, reach: number, axes = 3): boolean {
  for (let axis = 0; axis < axes; axis++)
    if (a.min[axis] > b.max[axis] + reach || b.min[axis] > a.max[axis] + reach) return false;
  return true;
}
