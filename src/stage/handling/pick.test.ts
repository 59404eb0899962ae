import { expect, it } from 'vitest';
import { randomDirections } from '../../core/math/random.ts';
import { dot, flatten } from '../../core/math/vec3.ts';
import { convexPolyhedron } from '../../core/polyhedron/polyhedron.ts';
import { flattenFigure } from '../picture/figure.ts';
import { Lens } from '../picture/lens.ts';
import { dots, faces, GLOBE, lines, regions } from '../picture/marks.ts';
import { packedPaths, packedPoints } from '../picture/strands.ts';
import { pick } from './pick.ts';

const lens = new Lens({ from: [0.3, -0.8, 0.5], zoom: 1, target: [0, 0, 0] }, { content: 1 }, 6000, 6000);
const points = randomDirections(300, 1);
const solid = convexPolyhedron(points, 0);
const corners = Uint32Array.from(solid.triangles.corners, (vertex) => solid.inputIndices[vertex]);
const triangles = packedPaths(flatten(points), corners, 3);
const about = { kind: 'item' };
const middleOf = (path) => [0, 1, 2].map((axis) => path.reduce((sum, point) => sum + point[axis], 0) / path.length);
const onSphere = (point) => point.map((part) => part / Math.hypot(...point));
const spokes = points.map((point) => [point, onSphere([point[0] + 1e-3, point[1], point[2]])]);

it.each([
  ['faces', (items) => [faces(items, 'solid', 'solid', { about })], triangles, middleOf],
  ['regions', (items) => [GLOBE, regions(items, 'solid', { about })], triangles, (path) => onSphere(middleOf(path))],
  ['lines', (items) => [GLOBE, lines(items, 'ink', 1, { about })], spokes, middleOf],
  ['dots', (items) => [GLOBE, dots(items, 'ink', 1, { about })], packedPoints(flatten(points)), (point) => point],
])('finds each of the %s in sight under its own middle, packed or plain', (_, figureOf, given, spotOf) => {
  for (const items of [given, [...given]]) {
    const { drawn } = flattenFigure(figureOf(items));
    const inSight = [...items.keys()].filter((item) => dot(spotOf(items[item]), lens.forward) > 0.3);
    const found = inSight.map((item) => {
      const { x, y } = lens.project(spotOf(items[item]));
      return pick(drawn, lens, x, y)?.id;
    });
    expect(inSight.length).toBeGreaterThan(50);
    expect(found).toEqual(inSight);
  }
});
