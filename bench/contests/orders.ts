import { flatten } from '../../src/core/math/vec3.ts';
import { findBlockings } from '../../src/core/translation/blocking.ts';
import { platesOf, viewpointOf } from '../../src/core/translation/plates.ts';
import { orderOf } from '../../src/core/translation/relation.ts';
import { maximumOverlap } from '../../src/core/visibility/overlap.ts';
import { patchesOf } from '../../src/core/visibility/patches.ts';
import { allPairs, deepestSample, spiral } from '../brute-force.ts';
import { mapsOfNine, shelvedFaces } from '../inputs.ts';
import { agreement, figure, race, type Outcome } from '../measure.ts';

export function overlap(): Outcome {
  const maps = mapsOfNine(200);
  const [normals, directions] = [maps.map((map) => flatten(map.normals)), spiral(40_962)];
  const [peer, own] = race([
    () => deepestSample(normals, directions),
    () =>
      maximumOverlap(
        maps,
        patchesOf(maps, false),
        maps.map(() => 1),
        Math.PI / 2,
      ).regions[0],
  ]);
  const depth = own.value.surfaces.length;
  const isRight = depth >= peer.value && deepestSample(normals, [own.value.direction], 1e-12) === depth;
  return {
    peer: '40,962 samples',
    peerMs: peer.ms,
    ownMs: own.ms,
    answers: agreement(isRight, `${depth} maps, checked; sampling finds ${peer.value}`),
  };
}

export function translation(size: number): Outcome {
  const { faces, count, contact } = shelvedFaces(size);
  const viewpoint = viewpointOf([0.08, 0.05, 1]);
  const [peer, own] = race([
    () => {
      const relation = allPairs(faces, viewpoint, 0);
      return { relation, ...orderOf(relation) };
    },
    () => {
      const { relation, sweep } = findBlockings(platesOf(faces, viewpoint, contact), count, contact, true);
      return { sweep, relation, ...orderOf(relation) };
    },
  ]);
  const places = new Map(own.value.order.map((object, place) => [object, place]));
  const isKept = ([upper, lower]: number[]): boolean => (places.get(upper) ?? NaN) < (places.get(lower) ?? NaN);
  const [all, sparse] = [peer.value.relation, own.value.relation];
  // An overlap of a few contact distances counts as touching.
  const clear = allPairs(faces, viewpoint, 4 * contact);
  const isRight =
    !!own.value.sweep && clear.pairs().every(isKept) && sparse.pairs().every(([upper, lower]) => all.has(upper, lower));
  const crossings = figure((own.value.sweep?.crossings ?? 0) / count);
  return {
    peer: 'all pairs, boxes first',
    peerMs: peer.ms,
    ownMs: own.ms,
    answers: agreement(
      isRight,
      `the order keeps all ${clear.size.toLocaleString('en')} relations; ${crossings} crossings a face`,
    ),
  };
}
