import { cross, dot, negate } from '../core/math/vec3.ts';

const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const isZero = (vector) => !vector.some(Boolean);

export const sameDirection = (a, b) => isZero(cross(a, b)) && dot(a, b) > 0;

/** Every crossing of the poles' and the axes' great circles. Small whole numbers keep it exact. */
export function crossingsOf(poles) {
  const all = [...poles, ...AXES];
  return all.flatMap((a) => all.map((b) => cross(a, b))).filter((vector) => !isZero(vector));
}

const rankOf = (vectors) => {
  if (vectors.length === 0) return 0;
  const normal = vectors.map((vector) => cross(vectors[0], vector)).find((vector) => !isZero(vector));
  return !normal ? 1 : vectors.some((vector) => dot(vector, normal) !== 0) ? 3 : 2;
};

/** The kind of an intersection of hemispheres, from the dimension of its cone and of the lines inside it. */
export function kindByBruteForce(poles) {
  const isInside = (point) => poles.every((pole) => dot(pole, point) >= 0);
  const inside = crossingsOf(poles).filter(isInside);
  const lines = rankOf(inside.filter((point) => isInside(negate(point))));
  return [['empty'], ['point', 'antipodal-points'], ['arc', 'arc', 'great-circle'], ['polygon', 'lune', 'hemisphere']][
    rankOf(inside)
  ][lines];
}
