import { expect, it } from 'vitest';
import { forAll, gridDirection, listOf } from '../../testing/arbitraries.ts';
import { gridSurfaces } from '../../testing/gauss-maps.ts';
import { crossingsOf } from '../../testing/integers.ts';
import { angleBetween, dot, TAU, unit } from '../math/vec3.ts';
import { selectCutter } from './cutters.ts';

const select = (surfaces, semiBall = 45) =>
  selectCutter(
    surfaces.map((normals) => ({ normals })),
    semiBall,
    { tilt: 0.3, turn: TAU },
  );
const mostOf = (candidates, holds, items) =>
  Math.max(...candidates.map((each) => items.filter((item) => holds(each, item)).length));

it.each([
  [[[[0, 0, 1]], [[0, 0, 2]]], 3, 'flat-end'],
  [[[[0, 0, 1]], [[1, 0, 1]]], 3, 'semi-ball-end'],
  [[[[1, 0, 0]], [[-1, 0, 0]]], 3, 'ball-end'],
  [[[[1, 0, 0]], [[-1, 1, 0]], [[-1, -1, 0]], [[0, 0, 1]], [[0, 0, -1]]], 4, 'semi-ball-end'],
])('chooses the fewest axes, then the flattest cutter (%#)', (surfaces, axes, cutter) => {
  expect(select(surfaces).choice).toMatchObject({ axes, cutter });
});

it('reaches with a flat end the planes that are parallel, or along one axis', () => {
  forAll([listOf(gridDirection(2), 1, 7)], 20, (normals) => {
    const [three, four] = select(normals.map((normal) => [normal])).cutters[0].best;
    expect(three.surfaces).toHaveLength(mostOf(normals, (a, b) => angleBetween(unit(a), unit(b)) < 1e-9, normals));
    expect(four.surfaces).toHaveLength(
      mostOf(crossingsOf([...normals, [1, 0, 0], [0, 1, 0]]), (axis, normal) => dot(axis, normal) === 0, normals),
    );
  });
});

it('loses nothing with a rounder cutter or another axis', () => {
  forAll([gridSurfaces], 15, (surfaces) => {
    const counts = select(surfaces, 50).cutters.map(({ best }) => best.map((each) => each.surfaces.length));
    for (const line of [...counts, ...counts.map((_, k) => counts.map((row) => row[k]))])
      expect(line).toEqual(line.toSorted());
  });
});
