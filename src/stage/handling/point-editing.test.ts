import { expect, it } from 'vitest';
import { LONG } from '../../core/math/packed-list.ts';
import { randomDirections } from '../../core/math/random.ts';
import { flatten } from '../../core/math/vec3.ts';
import { packedPoints } from '../picture/strands.ts';
import { spliced } from './point-editing.ts';

it.each([
  [7, 1, [1, 2, 3]],
  [0, 1],
  [LONG, 0, [1, 2, 3]],
])('edits a packed list as it would a plain one, and leaves it as it was (%#)', (...edit) => {
  const plain = randomDirections(LONG, 1);
  const points = packedPoints(flatten(plain));
  expect([...spliced(points, ...edit)]).toEqual(plain.toSpliced(...edit));
  expect([...points]).toEqual(plain);
});
