import { geoArea } from 'd3-geo';
import { feature } from 'topojson-client';
import coarse from 'world-atlas/land-110m.json?raw';
import fine from 'world-atlas/land-50m.json?raw';
import { expect, it } from 'vitest';
import { placeAt } from '../../core/math/degrees.ts';
import { sum } from '../../core/math/lists.ts';
import { randomDirections } from '../../core/math/random.ts';
import { addScaled, angleBetween } from '../../core/math/vec3.ts';
import { polygonArea } from '../../core/sphere/polygon.ts';
import { byRoom, inksOn, logarithmicScale, quantiles } from './field.ts';
import { flattenFigure } from './figure.ts';
import { outlookOn } from './globe.ts';
import { graticuleOf } from './graticule.ts';
import { landOf } from './land-shapes.ts';
import { label } from './marks.ts';

it.each([
  ['coarse', coarse],
  ['fine', fine],
])('the triangles of the %s atlas have the area of its land', async (_, json) => {
  const atlas = JSON.parse(json);
  const area = sum((await landOf(json)).triangles.map((triangle) => Math.abs(polygonArea(triangle))));
  expect(area).toBeCloseTo(geoArea(feature(atlas, atlas.objects.land)), 3);
});

it('zooms to a region on the date line, whatever a few far places say', () => {
  const middle = placeAt(-17, 180);
  const region = randomDirections(300, 1).map((offset) => addScaled(middle, offset, 0.05));
  const { home, zoom } = outlookOn([...region, ...randomDirections(10, 2)]);
  expect(angleBetween(home, middle)).toBeLessThan(0.01);
  expect(zoom).toBeGreaterThan(15);
  expect(zoom).toBeLessThan(20);
  expect([randomDirections(50, 1), [middle]].map((points) => outlookOn(points).zoom)).toEqual([1, 1]);
});

it.each([
  ['earth', [-17, 180], 10, ['178°E', '180°', '178°W', '16°S']],
  ['earth', [90, 0], 20, ['89°N', '30°W']],
  ['sky', [0, 0], 1, ['330°', '+30°', '−60°']],
])('numbers the graticule of the %s at %j', (globe, place, zoom, texts) =>
  expect(graticuleOf(globe, placeAt(...place), zoom).labels.map(({ text }) => text)).toEqual(
    expect.arrayContaining(texts),
  ),
);

it('finds the quantiles that sorting would, among ties too', () => {
  for (const count of [1, 2, 3, 10, 101]) {
    const values = Array.from({ length: count }, (_, k) => (k * k * 7) % 23);
    const shares = values.map((_, k) => k / Math.max(1, count - 1));
    expect(quantiles(values, shares)).toEqual(values.toSorted((a, b) => a - b));
  }
});

it('shades equal values alike, and draws small things only when there is room', () => {
  const [one, other] = inksOn(logarithmicScale([1, 1 + 1e-12, 0], 'low'), [1, 1 + 1e-12]);
  expect(one).toBe(other);
  const figure = byRoom([1, 0.01, 0], 10, (items) => [label([0, 0, 0], items.join())]);
  const seen = (pixel) => flattenFigure(figure, pixel).labels.map(({ text }) => text);
  expect([1, 0.01, 1e-4].map(seen)).toEqual([[], ['0'], ['0', '1']]);
});
