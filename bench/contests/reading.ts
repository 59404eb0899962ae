import { type PackedMesh, readShape } from 'gauss-lab';
import { STLLoader } from 'three/examples/jsm/loaders/STLLoader.js';
import { mergeVertices } from 'three/examples/jsm/utils/BufferGeometryUtils.js';
import { sameItems } from '../../src/core/math/lists.ts';
import { torusStl } from '../inputs.ts';
import { agreement, race, type Outcome } from '../measure.ts';

export function stl(): Outcome {
  const bytes = torusStl(1_000_000);
  // With its normals, three would not weld across an edge.
  const [peer, own] = race(
    [
      () => mergeVertices(new STLLoader().parse(bytes.buffer).deleteAttribute('normal')),
      () => readShape(bytes, 'torus.stl', { packed: true }).shape as PackedMesh,
    ],
    3,
  );
  const isSame = sameItems([...(peer.value.index?.array ?? [])], [...own.value.faces]);
  return {
    peer: 'STLLoader and mergeVertices',
    peerMs: peer.ms,
    ownMs: own.ms,
    answers: agreement(isSame, 'the same indices'),
  };
}
