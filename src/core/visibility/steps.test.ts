import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll, seeds } from '../../testing/arbitraries.ts';
import { mapsOf, RIGHT, sees } from '../../testing/gauss-maps.ts';
import { range } from '../math/lists.ts';
import { add, TAU, unit } from '../math/vec3.ts';
import { pointOnArc } from '../sphere/arc.ts';
import { randomGaussMaps } from './built-in-parts.ts';
import { bestSetups } from './machines.ts';
import { approachTo, cellsOf } from './rotary.ts';

function traced(maps, tooling) {
  const steps = [];
  const listener = () => (step) => steps.push(step);
  const [solution] = bestSetups(
    maps,
    maps.map(() => 1),
    { cutter: RIGHT, tilt: 0, turn: TAU, ...tooling },
    { listener },
  ).solutions;
  return { solution, of: (...kinds) => steps.filter(({ kind }) => kinds.includes(kind)) };
}

it("reports a narrow cutter's clips and walks as they are", () => {
  forAll([seeds], 10, (seed) => {
    const [surfaces, cutter] = [randomGaussMaps(7, seed), 1.35];
    const { solution, of } = traced(mapsOf(surfaces, cutter), { machine: '3-axis', cutter });
    const holds = (k, arc) => sees(surfaces[k], pointOnArc(arc, 0.5), 1e-9 - Math.cos(cutter));
    for (const { own, other, inside } of of('clip'))
      expect(inside.every((arc) => holds(own, arc) && holds(other, arc))).toBe(true);
    const pieces = of('walk')
      .flatMap((step) => step.pieces)
      .filter(({ arc }) => arc.angle > 1e-6);
    for (const { arc, owners } of pieces) expect(range(7).filter((k) => holds(k, arc))).toHaveLength(owners);
    expect(Math.max(...pieces.map(({ owners }) => owners))).toBe(solution.surfaces.length);
  });
});

it.each([TAU, 2])('reports axes that miss and meet what they say, and ends on the answer (turn %f)', (turn) => {
  forAll([seeds, fc.constantFrom(0, 0.1)], turn < TAU ? 1 : 6, (seed, tilt) => {
    const maps = mapsOf(randomGaussMaps(7, seed));
    const { solution, of } = traced(maps, { machine: '5-axis', tilt, turn });
    const met = (axis, middle, length) =>
      range(7).filter((k) => approachTo(cellsOf(maps[k]), axis, middle, { tilt: tilt + 1e-9, turn: length }));
    expect(of('avoid')).toHaveLength(7);
    for (const { owner, shape } of of('avoid'))
      for (const piece of shape.pieces.slice(0, 1))
        expect(met(unit(piece.reduce(add)), [1, 0, 0], TAU)).not.toContain(owner);
    const tried = of('axis', 'climb', 'travel');
    for (const { axis, middle, surfaces } of tried)
      expect(met(axis, middle ?? axis, middle ? turn : TAU)).toEqual(expect.arrayContaining(surfaces));
    expect(tried.at(-1)).toMatchObject({ axis: solution.direction, surfaces: solution.surfaces });
  });
});
