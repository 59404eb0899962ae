import { expect, it } from 'vitest';
import { argmax, range } from '../../../core/math/lists.ts';
import { randomDirections } from '../../../core/math/random.ts';
import { fromRotationVector, rotate } from '../../../core/math/rotation.ts';
import { dot, scale } from '../../../core/math/vec3.ts';
import { exerciseOf } from '../../practice/kinds.ts';
import { hullOfShape } from '../../shape.ts';
import { EXERCISES } from './index.ts';

const made = (kind) => range(12).map((seed) => exerciseOf(EXERCISES[kind], seed));
const farthest = (points, direction) => argmax(points.length, (k) => dot(points[k], direction));

it.each([
  ['next-vertex', (shape) => shape.points],
  ['next-region', (shape) => hullOfShape(shape).normals],
])('%s accepts what turning the solid in small steps finds', (kind, pointsOf) => {
  for (const { scene, moves } of made(kind)) {
    const points = pointsOf(scene.shape);
    const lowest = range(500).map((step) => {
      const pose = fromRotationVector(scale(scene.rotations[0], step / 500));
      const turned = points.map((point) => rotate(pose, point));
      return farthest(turned, scene.down);
    });
    const changes = lowest.filter((each, k) => k > 0 && each !== lowest[k - 1]);
    expect(moves.map(({ right }) => right)).toEqual(changes.slice(0, moves.length));
  }
});

it('accepts a direction just if the face with the nearest normal misses the farthest vertex', () => {
  for (const { scene, judge, model } of made('lemma-fails')) {
    const { normals, faces } = hullOfShape(scene.shape);
    for (const down of [model.down, ...randomDirections(40, 3)]) {
      const isHeld = faces[farthest(normals, down)].includes(farthest(scene.shape.points, down));
      expect(judge({ ...scene, down }).holds).toBe(!isHeld);
    }
  }
});
