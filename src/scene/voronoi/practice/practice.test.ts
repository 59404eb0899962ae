import { expect, it } from 'vitest';
import { argmax, range } from '../../../core/math/lists.ts';
import { areaVector, dot, negate, subtract, unit } from '../../../core/math/vec3.ts';
import { exerciseOf } from '../../practice/kinds.ts';
import { degreesApart, offCentre } from '../../practice/sphere-draws.ts';
import { EXERCISES } from './index.ts';

const made = (kind) => range(15).map((seed) => exerciseOf(EXERCISES[kind], seed));
const numbersIn = (text) => [...text.matchAll(/s(\d+)/g)].map((match) => Number(match[1]));

it('keeps the nearest of each choice, and ends on the nearest of all', () => {
  for (const { scene, moves } of made('locate')) {
    const nearness = scene.sites.map((site) => dot(unit(site), scene.queries[0]));
    for (const { choices, right } of moves)
      expect(choices[argmax(choices.length, (k) => nearness[choices[k].id])].id).toBe(right);
    expect(moves.at(-1).right).toBe(argmax(nearness.length, (site) => nearness[site]));
  }
});

it('ends each arc at the one other plane that has all sites on one side', () => {
  for (const { scene, moves } of made('empty-circle')) {
    const sites = scene.sites.map(unit);
    for (const { ask, choices, right } of moves) {
      const [a, b] = numbersIn(ask).map((site) => sites[site]);
      const isFace = ({ id }) => {
        const heights = sites.map((site) => dot(subtract(site, a), areaVector([a, b, sites[id]])));
        return heights.every((height) => height < 1e-9) || heights.every((height) => height > -1e-9);
      };
      expect(choices.filter(isFace).map(({ id }) => id)).toEqual([right]);
    }
  }
});

it('accepts a query where the three named sites are nearest and within 3° of a tie', () => {
  for (const { scene, task, judge, model } of made('equidistant')) {
    const [vertex] = model.queries;
    for (const query of [negate(vertex), ...range(24).map((k) => offCentre(unit(vertex), k / 4, 0.38 * k))]) {
      const away = scene.sites.map((site) => degreesApart(site, query));
      const holds = numbersIn(task).every((site) => away[site] <= Math.min(...away) + 3);
      expect(judge({ ...scene, queries: [query] }).holds).toBe(holds);
    }
    for (const queries of [[], [vertex, vertex]]) expect(judge({ ...scene, queries }).holds).toBe(false);
  }
});
