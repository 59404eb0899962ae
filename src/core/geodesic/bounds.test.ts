import { expect, it } from 'vitest';
import { forAll, seeds, turned } from '../../testing/arbitraries.ts';
import { shapes, solidOf, spotsOn } from '../../testing/geodesics.ts';
import { fromFrame, toFrame } from '../math/frame.ts';
import { range } from '../math/lists.ts';
import { randomDirections } from '../math/random.ts';
import { addScaled, distance, lerp, scale } from '../math/vec3.ts';
import { convexPolyhedron } from '../polyhedron/polyhedron.ts';
import { groundOf, targetOf } from './ground.ts';
import { lengthsBySlices, pathsBySlices } from './paths.ts';
import { propagate } from './propagation.ts';
import { locate, surfaceOf } from './surface.ts';
import { vicinityFinder } from './vicinity.ts';

const ring = (n, z) => range(n).map((k) => [Math.cos((2 * Math.PI * k) / n), Math.sin((2 * Math.PI * k) / n), z]);
const prism = (n) => [...ring(n, -1), ...ring(n, 1)];
const LARGE = {
  ball: randomDirections(150, 1),
  plate: turned(
    randomDirections(200, 2).map(([x, y, z]) => [x, y, z / 1000]),
    [1, 2, 3],
  ),
  needle: turned(
    randomDirections(200, 3).map(([x, y, z]) => [x / 100, y / 100, z]),
    [1, 2, 3],
  ),
  prism: prism(150),
  'turned prism': turned(prism(150), [1, 2, 3]),
  pyramid: [...ring(150, 0), [0, 0, 1]],
  'rounded ball': randomDirections(200, 4).map((point) => point.map(Math.fround)),
};

it.each(Object.keys(LARGE))('finds the point that the scan finds, on and off a %s', (name) => {
  const own = solidOf(LARGE[name]);
  const spots = spotsOn(LARGE[name], 1, 16);
  const nudges = randomDirections(spots.length, 5);
  for (const triangulated of [false, true]) {
    const surface = surfaceOf(own, triangulated);
    const ground = groundOf(own, surface, spots[0], false);
    const vicinityOf = vicinityFinder(own, surface);
    for (const off of [0, 1e-10, 3e-8, 1e-5, 1e-2, 3]) {
      spots.forEach((spot, k) => {
        const [found, scanned] = [vicinityOf, undefined].map(
          (finder) => targetOf(own, surface, ground, spots[0], addScaled(spot, nudges[k], off), finder).onSolid,
        );
        expect([found.kind, found.faces.toSorted()]).toEqual([scanned.kind, scanned.faces.toSorted()]);
        expect(distance(found.at, scanned.at)).toBeLessThanOrEqual(surface.nearness);
      });
    }
  }
});

it.each([
  ['ball', randomDirections(2000, 1), false],
  ['prism', prism(1000), false],
  ['turned prism and an outside source', turned(prism(1000), [1, 2, 3]), true],
])('takes logarithmically many steps to a face of a %s', (_, points, outside) => {
  const own = solidOf(points);
  const { solid, surface } = groundOf(own, surfaceOf(own, false), [0.3, 2.1, 1.7], outside);
  const tally = { steps: 0 };
  const vicinityOf = vicinityFinder(solid, surface, tally);
  for (const face of solid.faces) {
    const [a, b, c] = [0, face.length >> 1, face.length - 1].map((k) => solid.vertices[face[k]]);
    vicinityOf(lerp(lerp(a, b, 0.4), c, 0.3));
  }
  expect(tally.steps / solid.faces.length).toBeLessThan(5 * Math.log2(points.length));
});

it('gives an outside source the hull that is found from scratch', () => {
  forAll([shapes, seeds], 30, (points, seed) => {
    const own = solidOf(points);
    const [a, b] = spotsOn(points, seed, 2);
    const [from, to] = own.faces[0].map((vertex) => fromFrame(own.frame, own.vertices[vertex]));
    // In general position, often in a face's plane, and in line with an edge.
    for (const source of [scale(randomDirections(1, seed)[0], 30), lerp(a, b, 3), lerp(from, to, 2)]) {
      const { solid, isEnlarged } = groundOf(own, surfaceOf(own, false), source, true);
      if (!isEnlarged) continue;
      const all = [...own.vertices.map((vertex) => fromFrame(own.frame, vertex)), source];
      const { vertices, faces } = convexPolyhedron(all, 0, own.frame.precision);
      expect([solid.vertices, solid.faces]).toEqual([vertices, faces]);
    }
  });
});

it('is right where an edge has hundreds of intervals', () => {
  const cap = randomDirections(700, 1).map(([x, y]) => [x / 4, y / 4, Math.sqrt(1 - (x * x + y * y) / 16)]);
  const solid = solidOf([...cap, ...ring(3, 0)]);
  const surface = surfaceOf(solid, false);
  const [top, under] = [
    [0, 0, 1],
    [0.1, 0.45, 0],
  ].map((point) => locate(surface, toFrame(solid.frame, point)));
  const { images, intervals } = propagate(surface, top);
  const lists = Array.from(surface.twins, (_, edge) => intervals.on(edge));
  const longest = lists.reduce((best, list) => (list.length > best.length ? list : best));
  expect(longest.length).toBeGreaterThan(128);
  const { along, off, low, high } = intervals;
  longest.forEach((interval, k) => {
    if (k > 0) expect(low[interval]).toBe(high[longest[k - 1]]);
    const reach = (each) => Math.hypot(along[each] - (low[interval] + high[interval]) / 2, off[each]);
    expect(reach(interval)).toBeCloseTo(Math.min(...longest.map(reach)), 11);
  });
  expect(lengthsBySlices(images)(under)).toBeCloseTo(
    pathsBySlices(propagate(surface, under).images)(top)[0].length,
    10,
  );
});
