import { expect, it } from 'vitest';
import { solid } from '../../testing/assemblies.ts';
import { cell } from '../../testing/boxes.ts';
import { scale } from '../math/vec3.ts';
import { penetrations } from './penetration.ts';
import { placeObjects } from './placement.ts';

it.each([
  ['shifted along one axis', cell([0.5, 0, 0])],
  ['identical', cell([0, 0, 0])],
  ['inside', cell([1, 1, 1]).map((point) => scale(point, 0.3))],
])('finds boxes that pass through each other: %s', (_, points) => {
  const { faces, contact } = placeObjects([solid(cell([5, 0, 0])), solid(cell([0, 0, 0])), solid(points)]);
  expect(penetrations(faces, 3, contact, 10)).toEqual([[1, 2]]);
});
