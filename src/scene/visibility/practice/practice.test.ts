import { expect, it } from 'vitest';
import { argmax, range } from '../../../core/math/lists.ts';
import { randomDirections } from '../../../core/math/random.ts';
import { dot, tangentBasis, TAU } from '../../../core/math/vec3.ts';
import { pointOnArc } from '../../../core/sphere/arc.ts';
import { exerciseOf } from '../../practice/kinds.ts';
import { EXERCISES } from './index.ts';

const drawn = (kind) => range(8).map((seed) => exerciseOf(EXERCISES[kind], seed));
const holders = (surfaces, point) =>
  range(surfaces.length).filter((k) => surfaces[k].every((normal) => dot(normal, point) > -1e-9));
const accepts = ({ scene, judge }, direction) => judge({ ...scene, setup: { direction } }).holds;

it('names the maps that a walk in small steps enters and leaves', () => {
  for (const { scene, stretches, moves } of drawn('border')) {
    const owners = stretches
      .flatMap(({ arcs }) => arcs.flatMap((arc) => range(50).map((k) => pointOnArc(arc, (k + 0.5) / 50))))
      .map((point) => holders(scene.surfaces, point))
      .filter((each, k, all) => String(each) !== String(all[k - 1]));
    const changed = owners.slice(1).map((now, k) => range(4).find((s) => now.includes(s) !== owners[k].includes(s)));
    expect(owners.every((each) => each.includes(0))).toBe(true);
    expect(moves.map(({ right }) => right)).toEqual([...changed, argmax(changed.length, (k) => owners[k].length)]);
  }
});

it('accepts the deepest of many directions, and none that is less deep', () => {
  const directions = randomDirections(8000, 1);
  for (const exercise of drawn('deepest')) {
    const depths = directions.map((direction) => holders(exercise.scene.surfaces, direction).length);
    const most = Math.max(...depths);
    expect(accepts(exercise, directions[depths.indexOf(most)])).toBe(true);
    expect(accepts(exercise, directions[depths.indexOf(most - 1)])).toBe(false);
  }
});

it('accepts the axis whose circle meets the most maps, and none that meets fewer', () => {
  for (const exercise of drawn('rotary').slice(0, 4)) {
    const axes = [exercise.model.setup.direction, exercise.scene.setup.direction, ...randomDirections(60, 1)];
    const counts = axes.map((axis) => {
      const circle = { start: tangentBasis(axis)[0], axis, angle: TAU };
      return new Set(range(400).flatMap((k) => holders(exercise.scene.surfaces, pointOnArc(circle, k / 400)))).size;
    });
    expect(counts[0]).toBe(Math.max(...counts));
    expect(exercise.task).toContain(`reaches ${counts[0]} of`);
    expect(axes.slice(0, 2).map((axis) => accepts(exercise, axis))).toEqual([true, false]);
  }
});
