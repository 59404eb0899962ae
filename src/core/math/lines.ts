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

/** Adds up weights by line, or with `isSigned` by direction. Each line is given by its heaviest member, which rounding has turned least. */
export class LineTally {
  private readonly lines = new Map<number, { direction: Vec3; heaviest: number; total: number }>();

  constructor(private readonly isSigned: boolean = false) {}

  add(direction: Vec3, weight: number): void {
    const steps = (!this.isSigned && dot(direction, [0.62, 0.53, 0.58]) < 0 ? -1 : 1) / SAME_LINE;
    const key = direction.reduce((code, part) => (4 / SAME_LINE) * code + Math.round(steps * part), 0);
    const line = this.lines.get(key);
    if (!line) return void this.lines.set(key, { direction, heaviest: weight, total: weight });
    line.total += weight;
    if (weight > line.heaviest) [line.direction, line.heaviest] = [direction, weight];
  }

  heaviest(count: number): Vec3[] {
    return [...this.lines.values()]
      .sort((a, b) => b.total - a.total)
      .slice(0, count)
      .map(({ direction }) => direction);
  }
}
