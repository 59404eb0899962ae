import { TAU, type Vec3 } from './vec3.ts';

/** Uniform in [0, 1). */
export type Random = () => number;

/** A Weyl sequence through an integer mixer. Stored scenes name seeds, so its output must never change. */
export function seededRandom(seed: number): Random {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function randomDirection(random: Random): Vec3 {
  const z = 2 * random() - 1;
  const longitude = TAU * random();
  const radius = Math.sqrt(1 - z * z);
  return [radius * Math.cos(longitude), radius * Math.sin(longitude), z];
}

/** Uniform on the sphere. A longer list of the same seed begins with the shorter. */
export function randomDirections(count: number, seed: number): Vec3[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => randomDirection(random));
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const result = [...items];
  for (let k = result.length - 1; k > 0; k--) {
    const other = Math.floor(random() * (k + 1));
    [result[k], result[other]] = [result[other], result[k]];
  }
  return result;
}
