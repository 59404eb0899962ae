import fc from 'fast-check';
import { expect, it } from 'vitest';
import { directions, forAll, solids } from '../../testing/arbitraries.ts';
import { dot, ORIGIN, scale, TAU, unit } from '../math/vec3.ts';
import { convexPolyhedron } from '../polyhedron/polyhedron.ts';
import { solidPoints } from '../polyhedron/solids.ts';
import { followMotion } from './follow.ts';
import { kimWalk } from './kim-walk.ts';
import { prepareExtreme } from './model.ts';
import { planLegs, pointOnPath } from './motion.ts';
import { listPiece, verticesOfPiece } from './pieces.ts';

const modelOf = (points) => prepareExtreme(convexPolyhedron(points, 0));
const prisms = fc.integer({ min: 3, max: 60 }).map((sides) => solidPoints('prism', sides));

it('describes by its ends the very vertices that a piece lists', () => {
  const angles = fc.constantFrom(0.3, Math.PI, TAU);
  forAll([fc.oneof(solids, prisms), directions, directions, angles], 120, (points, down, axis, angle) => {
    const model = modelOf(points);
    const { faces, vertices } = model.solid;
    const [{ path }] = planLegs(down, ORIGIN, [scale(unit(axis), angle)]);
    for (const { face, pieces } of kimWalk(model, path, 0, angle, false).visits) {
      for (const piece of pieces) {
        const listed = listPiece(model, path, face, piece).map(({ cell }) => cell);
        const described = verticesOfPiece(faces[face], piece);
        expect(described).toEqual(listed.filter((vertex, k) => vertex !== listed[k - 1]));
        expect(described.at(-1)).toBe(piece.last);
        for (const share of [0.01, 0.3, 0.6, 0.99]) {
          const normal = pointOnPath(path, piece.from + share * (piece.to - piece.from));
          const farthest = (some) => Math.max(...some.map((vertex) => dot(vertices[vertex], normal)));
          expect(farthest(described)).toBeCloseTo(farthest(faces[face]), 8);
        }
      }
    }
  });
});

it('gives a whole round of 1,000 vertices after reading a few', () => {
  const model = modelOf(solidPoints('prism', 1000));
  let reads = 0;
  const vertices = new Proxy(model.solid.vertices, { get: (list, key) => (reads++, list[key]) });
  const legs = planLegs([0.1, 0.0123, -1], ORIGIN, [[0, 0, TAU]]);
  const { sequence, visits } = followMotion({ ...model, solid: { ...model.solid, vertices } }, legs, 'compact');
  expect(sequence).toEqual([]);
  expect(visits).toMatchObject([{ pieces: [{ edges: 1000, sense: 'anticlockwise' }] }]);
  expect(reads).toBeLessThan(30);
});
