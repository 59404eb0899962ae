import { resizeColumns } from './columns.ts';
import { cross, dot, length, negate, type Vec3 } from './vec3.ts';

/** Lines this near in angle are tallied together. */
export const SAME_LINE = 1e-3;

export const bothWays = (lines: readonly Vec3[]): Vec3[] => lines.flatMap((line) => [line, negate(line)]);

/** Leaves out each line that an earlier one is within `angle` of. With `isSigned`, opposite directions differ. */
export function distinct<Item>(
  items: readonly Item[],
  directionOf: (item: Item) => Vec3,
  angle: number,
  isSigned: boolean = false,
): Item[] {
  const kept: Item[] = [];
  for (const item of items) {
    const isNear = (other: Item): boolean => {
      const [a, b] = [directionOf(item), directionOf(other)];
      return length(cross(a, b)) < Math.sin(angle) && (!isSigned || dot(a, b) > 0);
    };
    if (!kept.some(isNear)) kept.push(item);
  }
  return kept;
}

const NO_ROWS = new Float64Array(0);

/** Adds up weights by line, or with `isSigned` by direction. Each line is given by its heaviest member, which rounding has turned least. */
export class LineTally {
  /** A hash table of lines, each as its row plus 1. */
  private slots = new Int32Array(16);
  private readonly lines = {
    count: 0,
    keys: NO_ROWS,
    totals: NO_ROWS,
    heaviest: NO_ROWS,
    xs: NO_ROWS,
    ys: NO_ROWS,
    zs: NO_ROWS,
  };

  constructor(private readonly isSigned: boolean = false) {}

  add(direction: Vec3, weight: number): void {
    this.addParts(direction[0], direction[1], direction[2], weight);
  }

  /** Adds vector number `index` of a flat x, y, z array. */
  addAt(xyz: Float64Array, index: number, weight: number): void {
    this.addParts(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2], weight);
  }

  /** Of equal weights, the first to arrive. */
  heaviest(count: number): Vec3[] {
    const { totals, xs, ys, zs } = this.lines;
    const rows: number[] = [];
    for (let row = 0; row < this.lines.count; row++) {
      let place = rows.length;
      while (place > 0 && totals[rows[place - 1]] < totals[row]) place--;
      if (place >= count) continue;
      rows.splice(place, 0, row);
      if (rows.length > count) rows.pop();
    }
    return rows.map((row) => [xs[row], ys[row], zs[row]]);
  }

  private addParts(x: number, y: number, z: number, weight: number): void {
    const { lines } = this;
    const steps = (!this.isSigned && x * 0.62 + y * 0.53 + z * 0.58 < 0 ? -1 : 1) / SAME_LINE;
    const key =
      (4 / SAME_LINE) * ((4 / SAME_LINE) * Math.round(steps * x) + Math.round(steps * y)) + Math.round(steps * z);
    if (lines.count === lines.keys.length) this.grow();
    const slot = this.slotOf(key);
    const isNew = this.slots[slot] === 0;
    if (isNew) this.slots[slot] = ++lines.count;
    const row = this.slots[slot] - 1;
    lines.totals[row] += weight;
    if (!isNew && !(weight > lines.heaviest[row])) return;
    lines.keys[row] = key;
    lines.heaviest[row] = weight;
    lines.xs[row] = x;
    lines.ys[row] = y;
    lines.zs[row] = z;
  }

  private slotOf(key: number): number {
    const { slots } = this;
    let slot = Math.imul(key | 0, 0x9e3779b1) >>> (Math.clz32(slots.length) + 1);
    while (slots[slot] > 0 && this.lines.keys[slots[slot] - 1] !== key) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  private grow(): void {
    const { lines } = this;
    resizeColumns(lines, Math.max(8, 4 * lines.count));
    this.slots = new Int32Array(2 * lines.keys.length);
    for (let row = 0; row < lines.count; row++) this.slots[this.slotOf(lines.keys[row])] = row + 1;
  }
}
