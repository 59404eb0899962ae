import { deflateSync } from 'fflate';
import { expect, it } from 'vitest';
import { randomDirections } from '../core/math/random.ts';
import { parseScene } from '../scene/parse.ts';
import { linkTo, routeOf, sceneIn } from './links.ts';

const sceneOf = (count) =>
  parseScene({ version: 1, lab: 'extreme', shape: { points: randomDirections(count, 1), name: '<b>pièce</b>' } });

it('carries a scene exactly', () => {
  expect(sceneIn(routeOf(linkTo(sceneOf(500))))).toEqual(sceneOf(500));
});

it('makes no link too long for an address', () => {
  expect(linkTo(sceneOf(40_000))).toBeUndefined();
});

it('says what is wrong with a link', () => {
  expect(() => routeOf('#/nowhere')).toThrow(/no such lab/);
  expect(() => sceneIn(routeOf(linkTo(sceneOf(50)).slice(0, -40)))).toThrow(/cut short/);
  const bomb = Buffer.from(deflateSync(new Uint8Array(70 * 2 ** 20), { level: 1 })).toString('base64url');
  expect(() => sceneIn(routeOf(`#/extreme?scene=${bomb}`))).toThrow(/limit of 64 MB/);
});
