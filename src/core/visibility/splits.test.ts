import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll } from '../../testing/arbitraries.ts';
import { folded } from '../../testing/gauss-maps.ts';
import { haHull } from '../hemispheres/ha-hull.ts';
import { Direction } from '../math/direction.ts';
import { patchOf } from './partition.ts';
import { splitByClipping, splitter } from './splits.ts';

it.each(['closed', 'open'])('advancing edges split a boundary where plain clipping does, by %s polygons', (closure) => {
  const polygons = fc
    .oneof(folded(1, 6), folded(2, 8), folded(9, 14))
    .map((normals) => haHull(normals.map(Direction.of)).intersection)
    .filter(({ kind }) => kind === 'polygon');
  const plain = (splits) =>
    splits.map(({ edge, at, enters }) => `${edge} ${enters} ${at.vector.map((x) => Math.round(1e9 * x) + 0)}`).sort();
  forAll([polygons, polygons], 2000, (own, other) => {
    let steps = 0;
    expect(plain(splitter(patchOf(0, 1, own), closure)(patchOf(1, 1, other), () => steps++))).toEqual(
      plain(splitByClipping(own, other, closure)),
    );
    expect(steps).toBeLessThanOrEqual(3 * (own.edges.length + other.edges.length + 3));
  });
});
