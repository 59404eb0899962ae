import { roundingsOf } from './roundings.ts';
import { maxNorm, unit, type Vec3 } from './vec3.ts';

type Integers = readonly [bigint, bigint, bigint];

export type Sign = -1 | 0 | 1;

/** Bounds the rounding of one normalisation, dot product or cross product of unit vectors. */
const ROUNDING = 4 * Number.EPSILON;
/** A cross product whose estimate would be worse than this is worked out exactly at once. */
const WORST_ESTIMATE = 1e-12;

const bits = new DataView(new ArrayBuffer(8));

function decompose(value: number): { mantissa: bigint; exponent: number } {
  bits.setFloat64(0, Math.abs(value));
  const high = bits.getUint32(0);
  const size = ((high & 0xfffff) + (high >>> 20 > 0 ? 0x100000 : 0)) * 2 ** 32 + bits.getUint32(4);
  return { mantissa: BigInt(value < 0 ? -size : size), exponent: Math.max(1, high >>> 20) - 1075 };
}

function integersOf(vector: Vec3): Integers {
  if (vector.every(Number.isSafeInteger)) return [BigInt(vector[0]), BigInt(vector[1]), BigInt(vector[2])];
  const parts = vector.map(decompose);
  const least = Math.min(...parts.filter(({ mantissa }) => mantissa !== 0n).map(({ exponent }) => exponent));
  const [x, y, z] = parts.map(({ mantissa, exponent }) => mantissa << BigInt(Math.max(0, exponent - least)));
  return [x, y, z];
}

/** The bits in the largest part, to within four. */
const widthOf = (integers: Integers): number =>
  4 * Math.max(...integers.map((part) => (part < 0n ? -part : part).toString(16).length));

const crossIntegers = (a: Integers, b: Integers): Integers => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/**
 * An exact direction in space. Signs come from a unit estimate with an error bound, and from whole numbers
 * only where the estimate cannot tell.
 */
export class Direction {
  private integers?: Integers;

  private constructor(
    readonly x: number,
    readonly y: number,
    readonly z: number,
    /** How far the estimate can be from the true unit vector. */
    readonly error: number,
    /** What gives the whole numbers: input, an opposite, or the two factors of a cross product. */
    private readonly first?: Vec3 | Direction,
    private readonly second?: Direction,
  ) {}

  /** Exactly the direction of these numbers, which must not all be zero. */
  static of(vector: Vec3): Direction {
    const estimate = unit(vector);
    return new Direction(estimate[0], estimate[1], estimate[2], ROUNDING, vector);
  }

  private static ofIntegers(integers: Integers): Direction | undefined {
    if (integers.every((part) => part === 0n)) return undefined;
    const shift = BigInt(Math.max(0, widthOf(integers) - 128));
    const [x, y, z] = unit([Number(integers[0] >> shift), Number(integers[1] >> shift), Number(integers[2] >> shift)]);
    const direction = new Direction(x, y, z, ROUNDING);
    direction.integers = integers;
    return direction;
  }

  /** A sum with positive weights, about equal. The directions must lie in one open hemisphere. */
  static amid(directions: readonly Direction[]): Direction {
    const widths = directions.map((direction) => widthOf(direction.exact()));
    const widest = widths.reduce((most, width) => Math.max(most, width));
    const total: [bigint, bigint, bigint] = [0n, 0n, 0n];
    directions.forEach((direction, k) => {
      const integers = direction.exact();
      const shift = BigInt(60 - widths[k]);
      const size = Math.hypot(...integers.map((part) => Number(part << shift))) / 2 ** 60;
      const weight = BigInt(Math.round(2 ** 20 / size)) << BigInt(widest - widths[k]);
      integers.forEach((part, axis) => (total[axis] += weight * part));
    });
    const sum = Direction.ofIntegers(total);
    if (!sum) throw new RangeError('Opposed directions have no middle.');
    return sum;
  }

  get vector(): Vec3 {
    return [this.x + 0, this.y + 0, this.z + 0];
  }

  /** This direction in doubles: first its unit vector, then vectors of nearly that length which point more truly. */
  roundings(): Generator<Vec3> {
    return roundingsOf(this.exact(), maxNorm(this.vector));
  }

  opposite(): Direction {
    return new Direction(-this.x, -this.y, -this.z, this.error, this);
  }

  /** The sign of the dot product: which side of this pole's great circle `other` is on. */
  side(other: Direction): Sign {
    const estimate = this.x * other.x + this.y * other.y + this.z * other.z;
    const bound = this.error + other.error + ROUNDING;
    if (estimate > bound) return 1;
    return estimate < -bound ? -1 : this.exactSide(other);
  }

  private exactSide(other: Direction): Sign {
    if (other.isCrossOf(this) || this.isCrossOf(other)) return 0;
    const a = this.exact();
    const b = other.exact();
    const product = a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    return product > 0n ? 1 : product < 0n ? -1 : 0;
  }

  /** The sign of this · (a × b): positive when b is less than a half turn anticlockwise from a, about this. */
  turn(a: Direction, b: Direction): Sign {
    const estimate =
      this.x * (a.y * b.z - a.z * b.y) + this.y * (a.z * b.x - a.x * b.z) + this.z * (a.x * b.y - a.y * b.x);
    if (Math.abs(estimate) > this.error + a.error + b.error + 2 * ROUNDING) return estimate > 0 ? 1 : -1;
    return this.exactTurn(a, b);
  }

  private exactTurn(a: Direction, b: Direction): Sign {
    if (a === b || a === this || b === this) return 0;
    const own = this.exact();
    const normal = crossIntegers(a.exact(), b.exact());
    const volume = own[0] * normal[0] + own[1] * normal[1] + own[2] * normal[2];
    return volume > 0n ? 1 : volume < 0n ? -1 : 0;
  }

  /** The cross product; undefined for the same or the opposite direction. */
  tryCross(other: Direction): Direction | undefined {
    const x = this.y * other.z - this.z * other.y;
    const y = this.z * other.x - this.x * other.z;
    const z = this.x * other.y - this.y * other.x;
    const size = Math.sqrt(x * x + y * y + z * z);
    const error = (2 * (this.error + other.error + ROUNDING)) / size + ROUNDING;
    if (error <= WORST_ESTIMATE) return new Direction(x / size, y / size, z / size, error, this, other);
    return Direction.ofIntegers(crossIntegers(this.exact(), other.exact()));
  }

  /** The cross product of directions that are known not to be parallel. */
  cross(other: Direction): Direction {
    const product = this.tryCross(other);
    if (!product) throw new RangeError('Parallel directions have no cross product.');
    return product;
  }

  equals(other: Direction): boolean {
    const gap = Math.abs(this.x - other.x) + Math.abs(this.y - other.y) + Math.abs(this.z - other.z);
    return this === other || (gap <= 2 * (this.error + other.error) && !this.tryCross(other));
  }

  /** Some direction at right angles to this one. */
  perpendicular(): Direction {
    return this.cross(Math.abs(this.x) < 0.7 ? X_AXIS : Y_AXIS);
  }

  private isCrossOf(factor: Direction): boolean {
    return this.second !== undefined && (this.first === factor || this.second === factor);
  }

  private exact(): Integers {
    if (this.integers) return this.integers;
    const { first, second } = this;
    if (!(first instanceof Direction)) return (this.integers = integersOf(first as Vec3));
    const [x, y, z] = first.exact();
    return (this.integers = second ? crossIntegers([x, y, z], second.exact()) : [-x, -y, -z]);
  }
}

export const X_AXIS = Direction.of([1, 0, 0]);
export const Y_AXIS = Direction.of([0, 1, 0]);
export const Z_AXIS = Direction.of([0, 0, 1]);

export const vectorsOf = (directions: readonly Direction[]): Vec3[] => directions.map((direction) => direction.vector);
