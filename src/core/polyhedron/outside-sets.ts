import { NONE } from './half-edges.ts';

/** The points outside each triangle of a growing hull, as linked lists with the farthest first. */
export class OutsideSets {
  /** The triangles in the order in which they got a first point. Some may have lost them all since. */
  readonly pending: number[] = [];
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly greatestHeight: Float64Array;

  constructor(pointCount: number, triangleCount: number) {
    this.first = new Int32Array(triangleCount).fill(NONE);
    this.next = new Int32Array(pointCount);
    this.greatestHeight = new Float64Array(triangleCount);
  }

  /** Of equally far points, the lowest number is the farthest. */
  add(triangle: number, point: number, height: number): void {
    const { next, greatestHeight } = this;
    const first = this.first[triangle];
    if (first === NONE) this.pending.push(triangle);
    if (first === NONE || height > greatestHeight[triangle] || (height === greatestHeight[triangle] && point < first)) {
      next[point] = first;
      this.first[triangle] = point;
      greatestHeight[triangle] = height;
    } else {
      next[point] = next[first];
      next[first] = point;
    }
  }

  /** `NONE` for an empty set. */
  farthest(triangle: number): number {
    return this.first[triangle];
  }

  /** Empties a set, and returns its first point. `after` gives the rest, until they are added elsewhere. */
  release(triangle: number): number {
    const first = this.first[triangle];
    this.first[triangle] = NONE;
    return first;
  }

  after(point: number): number {
    return this.next[point];
  }
}
