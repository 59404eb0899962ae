import { solve } from 'gauss-lab';
import { distance, boundsOf, flatten, type Vec3 } from '../../src/core/math/vec3.ts';
import { CONTACT } from '../../src/core/math/tolerances.ts';
import { orderOf } from '../../src/core/translation/relation.ts';
import { randomGaussMaps } from '../../src/core/visibility/built-in-parts.ts';
import { allPairs, deepestSample, spiral } from '../brute-force.ts';
import { shelvedSheets } from '../inputs.ts';
import { agreement, type Outcome, race } from '../measure.ts';

export function overlap(): Outcome {
  const [surfaces, directions] = [randomGaussMaps(200, 1, 9), spiral(40_962)];
  const [peer, own] = race([
    () => deepestSample(surfaces.map(flatten), directions),
    () => solve({ version: 1, lab: 'visibility', surfaces }),
  ]);
  const { count, solutions } = own.value;
  const isRight =
    count >= peer.value.count && deepestSample(surfaces.map(flatten), [solutions[0].direction], 1e-12).count === count;
  return {
    peer: '40,962 samples',
    peerMs: peer.ms,
    ownMs: own.ms,
    answers: agreement(isRight, `${count} maps, checked; sampling finds ${peer.value.count}`),
  };
}

export function translation(size: number): Outcome {
  const objects = shelvedSheets(size);
  const direction: Vec3 = [0.08, 0.05, 1];
  const [peer, own] = race([
    () => orderOf(allPairs(objects, direction, 0)),
    () => solve({ version: 1, lab: 'translation', direction, objects }),
  ]);
  const { order = [], method } = own.value;
  const places = new Map(order.map((object, place) => [object, place]));
  const isKept = ([upper, lower]: number[]): boolean => (places.get(upper) ?? NaN) < (places.get(lower) ?? NaN);
  // An overlap of a few contact distances counts as touching.
  const { min, max } = boundsOf(objects.flatMap(({ polygon }) => polygon[0]));
  const clear = allPairs(objects, direction, 4 * CONTACT * distance(min, max));
  const isRight =
    method === 'sweep' && places.size === size && peer.value.order.length === size && clear.pairs().every(isKept);
  return {
    peer: 'all pairs, boxes first',
    peerMs: peer.ms,
    ownMs: own.ms,
    answers: agreement(isRight, `the order keeps all ${clear.size.toLocaleString('en')} relations`),
  };
}
