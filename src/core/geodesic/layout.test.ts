import { expect, it } from 'vitest';
import { forAll, seeds, solids } from '../../testing/arbitraries.ts';
import { boxOfSize } from '../../testing/boxes.ts';
import { shapes, solidOf, spotsOn } from '../../testing/geodesics.ts';
import { DisjointSets } from '../math/disjoint-sets.ts';
import { fromFrame, toFrame } from '../math/frame.ts';
import { cyclicPairs, sum } from '../math/lists.ts';
import { area2, distance2, unpacked2 } from '../math/vec2.ts';
import { distance } from '../math/vec3.ts';
import { faceOfImage } from './images.ts';
import { layOut } from './layout.ts';
import { propagate } from './propagation.ts';
import { unpackRidges } from './ridges.ts';
import { noSlices, unpackSlices } from './slices.ts';
import { locate, polygonOfFace, surfaceOf } from './surface.ts';

/** The images, and their layout in the model's coordinates. */
function layoutOver(points, source) {
  const solid = solidOf(points);
  const { frame } = solid;
  const surface = surfaceOf(solid, false);
  const { images } = propagate(surface, locate(surface, toFrame(frame, source)));
  const slices = noSlices();
  const { ridges, outline, farthest } = layOut(images, { slices });
  return {
    images,
    slices: unpackSlices(slices),
    unit: frame.unit,
    ridges: unpackRidges(surface, ridges, frame.centre, frame.unit),
    outline: unpacked2(outline, frame.unit),
    farthest: { point: fromFrame(frame, farthest.at), distance: farthest.distance * frame.unit },
  };
}

it('tiles each face with slices, and lays out the whole area inside twice the ridges', () => {
  forAll([shapes, seeds], 100, (points, seed) => {
    const [source] = spotsOn(points, seed, 1);
    const { images, slices, outline, ridges, unit } = layoutOver(points, source);
    const { surface } = images;
    const areas = surface.faces.map((_, face) => area2(polygonOfFace(surface, face)));
    areas.forEach((area, face) =>
      expect(
        sum(slices.filter(({ image }) => faceOfImage(images, image) === face).map(({ corners }) => area2(corners))),
      ).toBeCloseTo(area, 9),
    );
    expect(area2(outline) / (sum(areas) * unit ** 2)).toBeCloseTo(1, 7);
    const cuts = images.source.kind === 'vertex' ? 2 * Math.hypot(...outline[1]) : 0;
    expect(sum(cyclicPairs(outline).map(([a, b]) => distance2(a, b))) - cuts).toBeCloseTo(
      2 * sum(ridges.map(([a, b]) => distance(a, b))),
      6,
    );
  });
});

it('has ridges that form one tree through every vertex but the source', () => {
  forAll([solids, seeds], 40, (points, seed) => {
    const [source] = spotsOn(points, seed, 1);
    const { vertices, frame } = solidOf(points);
    const { ridges } = layoutOver(points, source);
    const joints = [];
    const numberOf = (point) => {
      const known = joints.findIndex((joint) => distance(joint, point) < 1e-7);
      return known >= 0 ? known : joints.push(point) - 1;
    };
    const links = ridges.map((ends) => ends.map(numberOf)).filter(([a, b]) => a !== b);
    const pieces = new DisjointSets(joints.length);
    for (const [a, b] of links) pieces.join(a, b);
    expect(links).toHaveLength(joints.length - 1);
    expect(joints.every((_, joint) => pieces.find(joint) === 0)).toBe(true);
    for (const vertex of vertices.map((each) => fromFrame(frame, each)).filter((each) => distance(each, source) > 1e-7))
      numberOf(vertex);
    expect(joints).toHaveLength(links.length + 1);
  });
});

it('finds that the farthest point of a 1×1×2 box is no corner', () => {
  expect(layoutOver(boxOfSize(1, 1, 2), [0, 0, 0]).farthest).toEqual({
    point: [0.75, 0.75, 2].map((x) => expect.closeTo(x, 12)),
    distance: expect.closeTo(Math.sqrt(65 / 8), 12),
  });
});
