import { expect, it } from 'vitest';
import { convexPolyhedron } from '../polyhedron/polyhedron.ts';
import { MOST_SCATTERED_ORIENTATIONS, scatterObjects } from './scatter.ts';

it('makes a solid of any three orientations', () => {
  const faceCounts = scatterObjects(3, 2000, MOST_SCATTERED_ORIENTATIONS, 1).map(
    (corners) => convexPolyhedron(corners).faces.length,
  );
  expect(new Set(faceCounts)).toEqual(new Set([6]));
});
