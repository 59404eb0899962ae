import { expect, it } from 'vitest';
import { range } from '../../../core/math/lists.ts';
import { randomDirections } from '../../../core/math/random.ts';
import { cross, dot, negate } from '../../../core/math/vec3.ts';
import { exerciseOf } from '../../practice/kinds.ts';
import { EXERCISES } from './index.ts';

const made = (kind) => range(15).map((seed) => exerciseOf(EXERCISES[kind], seed));
const det = (a, b, c) => dot(a, cross(b, c));
const numbersIn = (text) => [...text.matchAll(/p(\d+)/g)].map((match) => Number(match[1]));

it('joins each point to its neighbour on the hull of those so far', () => {
  for (const { scene, moves } of made('scan')) {
    for (const { ask, choices, right } of moves) {
      const added = scene.points[numbersIn(ask)[0]];
      const ids = choices.map(({ id }) => id);
      const supports = (from) => ids.every((id) => id === from || det(scene.points[from], added, scene.points[id]) > 0);
      expect(ids.filter(supports)).toEqual([right]);
    }
  }
});

it('advances the edge that the stated rule names', () => {
  for (const { scene, moves } of made('advance')) {
    const images = scene.points.map(([x, y, z]) => [x / z, y / z, 1]);
    for (const { choices, right } of moves) {
      const edges = choices.map(({ name }) => numbersIn(name).map((point) => images[point]));
      const [tails, heads] = [0, 1].map((end) => edges.map((edge, side) => det(...edges[1 - side], edge[end])));
      const aims = heads.map((head, side) => head * (head - tails[side]) < 0);
      expect(right).toBe(aims[0] === aims[1] ? heads.findIndex((head) => head < 0) : aims.indexOf(true));
    }
  }
});

it('accepts a place just if some triangle of the fixed points holds its antipode', () => {
  for (const { scene, judge, model } of made('no-hemisphere')) {
    const fixed = scene.points.slice(0, -1);
    for (const place of [model.points.at(-1), ...randomDirections(40, 3)]) {
      const isHeld = range(4).some((skipped) => {
        const corners = fixed.toSpliced(skipped, 1);
        return range(3).every((k) => det(...corners.with(k, negate(place))) * det(...corners) > 0);
      });
      expect(judge({ ...scene, points: [...fixed, place] }).holds).toBe(isHeld);
    }
    for (const points of [model.points.slice(1), model.points.with(0, negate(fixed[1])), [...model.points, fixed[0]]])
      expect(judge({ ...scene, points }).holds).toBe(false);
  }
});
