import type { Vec3 } from './vec3.ts';

type Integers = readonly bigint[];

/** Ratios are kept to this many bits, and the spacing of doubles is `SPACING` in the lattice. */
const BITS = 128;
const SPACING = 1n << BigInt(BITS);
/** The length changes by less than 2⁴⁰ last places, or 1 in 4,000, which takes about so many rounds. */
const [STRETCH_BITS, ROUNDS] = [40, 64];
/** A basis that was short before the last round needs only a few passes. */
const PASSES = 4;

const bitsOf = (value: bigint): number => (value < 0n ? -value : value).toString(2).length;
const dot = (a: Integers, b: Integers): bigint => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The vector less the whole multiple of `step` that leaves it shortest. */
function shortened(vector: Integers, step: Integers): Integers {
  const twice = (2n * dot(vector, step)) / dot(step, step);
  const multiple = (twice + (twice < 0n ? -1n : 1n)) / 2n;
  return vector.map((part, axis) => part - multiple * step[axis]);
}

/**
 * Changes to `lead` after which its products with two ratios lose less and less to rounding. A change and its two
 * losses are a point of a shifted lattice. Each round doubles the weight of the losses and finds a short point.
 */
function* stretches(lead: bigint, ratios: Integers): Generator<bigint> {
  const [p, q] = ratios.map((ratio) => ratio << BigInt(BITS + 53 - bitsOf(ratio * lead)));
  let basis: Integers[] = [
    [SPACING, p, q],
    [0n, SPACING, 0n],
    [0n, 0n, SPACING],
  ];
  let point: Integers = [0n, (lead * p) % SPACING, (lead * q) % SPACING];
  yield 0n;
  for (let round = 0; round < ROUNDS; round++) {
    [point, ...basis] = [point, ...basis].map(([stretch, first, second]) => [stretch, 2n * first, 2n * second]);
    for (let pass = 0; pass < PASSES; pass++) {
      for (let k = 0; k < 3; k++) basis[k] = basis.toSpliced(k, 1).reduce(shortened, basis[k]);
      point = basis.reduce(shortened, point);
    }
    const stretch = point[0] / SPACING;
    if (bitsOf(stretch) > STRETCH_BITS) return;
    yield stretch;
  }
}

/**
 * Vectors of doubles that come nearer and nearer, on the whole, to the direction of three whole numbers. The first
 * has `size`, between 1/2 and 1, for its largest part. The others give up a little of that length for their aim.
 */
export function* roundingsOf(integers: Integers, size: number): Generator<Vec3> {
  const sizes = integers.map((part) => (part < 0n ? -part : part));
  const largest = sizes.reduce((most, each) => (each > most ? each : most));
  const shifts = integers.map((part) => bitsOf(largest) - bitsOf(part));
  const ratios = integers.map((part, axis) => (part << BigInt(BITS + shifts[axis])) / largest);
  const lead = BigInt(Math.round(size * 2 ** 53));
  for (const stretch of stretches(lead, ratios.toSpliced(sizes.indexOf(largest), 1))) {
    const [x, y, z] = ratios.map(
      (ratio, axis) => Number(ratio * (lead + stretch)) * 2 ** -(BITS + 53) * 2 ** -shifts[axis] + 0,
    );
    yield [x, y, z];
  }
}
