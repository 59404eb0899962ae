import { expect, it } from 'vitest';
import { distance } from '../../../core/math/vec3.ts';
import { parseScene } from '../../../scene/parse.ts';
import { solverOf } from '../../../scene/solve.ts';
import { Workspace } from '../../../scene/solver.ts';
import { layOutGraph } from './graph-layout.ts';

function expectApart({ places, radius }, count) {
  expect(places.filter((at) => at.every((part) => Math.abs(part) <= 1))).toHaveLength(count);
  const gaps = places.flatMap((a, k) => places.slice(0, k).map((b) => distance(a, b)));
  expect(gaps.filter((gap) => gap < 2.2 * radius)).toEqual([]);
}

it.each([1, 2, 20, 45, 120].flatMap((n) => ['segments', 'polyhedra'].map((kind) => [n, kind])))(
  'no nodes touch among %i %s, and arrows run downward',
  (n, kind) => {
    const scene = parseScene({
      version: 1,
      lab: 'translation',
      random: { kind, n, c: 4, seed: 2 },
      direction: [0.2, -0.3, 1],
    });
    const { pairs, order, cycle } = solverOf('translation').analyse(scene, new Workspace(true));
    const layout = layOutGraph({ count: n, pairs, order, cycle });
    expectApart(layout, n);
    const leaving = pairs.filter(([, lower]) => order.includes(lower));
    expect(leaving.filter(([upper, lower]) => layout.places[upper][1] <= layout.places[lower][1])).toEqual([]);
  },
);

it.each([2, 3, 12])('a cycle of %i stands clear of what is above and below it', (size) => {
  const cycle = [...Array(size).keys()];
  const pairs = [...cycle.map((k) => [k, (k + 1) % size]), [size, 0], [1, size + 1]];
  expectApart(layOutGraph({ count: size + 3, pairs, order: [size, size + 2], cycle }), size + 3);
});
