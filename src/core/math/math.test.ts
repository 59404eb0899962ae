import { describe, expect, it } from 'vitest';
import { anyDirection, directions, forAll } from '../../testing/arbitraries.ts';
import { above, determinant, triangleNormal } from './predicates.ts';
import { seededRandom } from './random.ts';
import { compose, fromRotationVector, rotate, toRotationVector } from './rotation.ts';
import { distance, ORIGIN, unit } from './vec3.ts';

const [X, Y, Z] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

describe('predicates', () => {
  it('are positive for the right-handed axes', () => {
    expect(above(ORIGIN, X, Y, Z)).toBe(1);
    expect(determinant(X, Y, Z)).toBe(1);
    expect(triangleNormal(ORIGIN, X, Y)).toEqual(Z);
  });

  it('see a difference that plain arithmetic rounds away', () => {
    const big = 2 ** 30;
    expect(determinant([big + 1, big, 0], [big + 2, big + 1, 0], Z)).toBe(1);
  });
});

describe('rotations', () => {
  it('are right-handed', () => {
    expect(distance(rotate(fromRotationVector([0, 0, Math.PI / 2]), X), Y)).toBeLessThan(1e-15);
  });

  it('compose in order and survive the trip through a rotation vector', () => {
    forAll([directions, directions, anyDirection], 50, (first, second, point) => {
      const [a, b] = [first, second].map(fromRotationVector);
      const both = fromRotationVector(toRotationVector(compose(a, b)));
      expect(distance(rotate(both, point), rotate(b, rotate(a, point)))).toBeLessThan(1e-14);
    });
  });
});

it('normalises at any magnitude', () => {
  expect(unit([0, 3e-320, 0])).toEqual(Y);
  expect(unit([1.7e308, 0, 0])).toEqual(X);
});

it('keeps the random sequence that stored scenes rely on', () => {
  const random = seededRandom(1);
  expect([random(), random()]).toMatchInlineSnapshot(`
    [
      0.5883937727194279,
      0.07318899407982826,
    ]
  `);
});
