import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyDirection, forAll, listOf, seeds } from '../../testing/arbitraries.ts';
import { best, folded, gridSurfaces, mapsOf, RIGHT, sees } from '../../testing/gauss-maps.ts';
import { crossingsOf } from '../../testing/integers.ts';
import { range } from '../math/lists.ts';
import { cross, dot, negate, TAU, unit } from '../math/vec3.ts';
import { randomGaussMaps } from './built-in-parts.ts';
import { selectMachine } from './machines.ts';
import { isSeen } from './maps.ts';
import { approachTo, cellsOf } from './rotary.ts';

describe('rotary machines', () => {
  const reachedBy = (maps, axis, middle, travel) =>
    range(maps.length).filter((k) => approachTo(cellsOf(maps[k]), axis, middle, travel));

  it('find the great circle that meets the most maps', () => {
    forAll([listOf(folded(1, 5), 1, 7)], 150, (surfaces) => {
      const corners = surfaces.map((normals) => crossingsOf(normals).filter((point) => sees(normals, point)));
      const distinct = [...new Map(corners.flat().map((point) => [String(unit(point)), point])).values()];
      const met = (axis) =>
        surfaces.filter((normals) =>
          [...normals, [1, 0, 0], [0, 1, 0]].some((normal) =>
            [cross(axis, normal), cross(normal, axis)].some((point) => point.some(Boolean) && sees(normals, point)),
          ),
        );
      const maps = mapsOf(surfaces);
      const [{ direction, middle, surfaces: set }] = best(maps, '4-axis');
      expect(set).toHaveLength(Math.max(...crossingsOf(distinct).map((axis) => met(axis).length)));
      expect(reachedBy(maps, direction, middle, { tilt: 0, turn: TAU })).toEqual(set);
    });
  });

  it('find a band that no sampled axis beats', () => {
    forAll(
      [
        fc.oneof(
          gridSurfaces,
          seeds.map((seed) => randomGaussMaps(14, seed)),
        ),
        fc.constantFrom(0.05, 0.3, Math.PI / 4),
        listOf(anyDirection, 30, 30),
      ],
      60,
      (surfaces, tilt, axes) => {
        const maps = mapsOf(surfaces);
        const [{ direction, middle, surfaces: set }] = best(maps, '5-axis', { tilt });
        expect(reachedBy(maps, direction, middle, { tilt: tilt + 1e-9, turn: TAU })).toEqual(set);
        for (const axis of axes)
          expect(reachedBy(maps, axis, axis, { tilt, turn: TAU }).length).toBeLessThanOrEqual(set.length);
      },
    );
  });

  it('search a limited arc, which reaches points a quarter turn apart only if it is that long', () => {
    const pocket = (axis) => [
      axis,
      ...[
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]
        .filter((wall) => dot(wall, axis) === 0)
        .flatMap((wall) => [wall, negate(wall)]),
    ];
    const maps = mapsOf(
      [
        [1, 0, 0],
        [0, 1, 0],
        [-1, 0, 0],
        [0, 0, 1],
      ].map(pocket),
    );
    expect([1.5, RIGHT, Math.PI].map((turn) => best(maps, '4-axis', { turn })[0].surfaces.length)).toEqual([1, 2, 3]);
  });
});

it('selects machines whose set-ups cover all that can be reached', () => {
  forAll([gridSurfaces], 40, (surfaces) => {
    const maps = mapsOf([
      ...surfaces,
      [
        [1, 1, 1],
        [1, -1, -1],
        [-1, 1, -1],
        [-1, -1, 1],
      ],
    ]);
    const { setups, unreachable, fewestAxes } = selectMachine(maps, { cutter: RIGHT, tilt: 0.3, turn: TAU });
    expect(unreachable).toContain(surfaces.length);
    for (const each of Object.values(setups))
      expect([...each.flatMap((setup) => setup.surfaces), ...unreachable].sort()).toEqual(range(maps.length));
    for (const setup of setups['3-axis'])
      expect(setup.surfaces.every((k) => isSeen(maps[k], setup.direction))).toBe(true);
    expect(fewestAxes === 3).toBe(setups['3-axis'].length <= 1);
  });
});
