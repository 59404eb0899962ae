import { expect, it } from 'vitest';
import { range } from '../math/lists.ts';
import { aboveAt } from '../math/predicates.ts';
import { refineToUnitAt } from '../math/fine-points.ts';
import { randomDirection, seededRandom } from '../math/random.ts';
import { addScaled, flatten, tangentBasis, TAU } from '../math/vec3.ts';
import { TrianglePlanes } from './triangle-planes.ts';

it('has the exact sign for four points that are nearly on one circle, of any size', () => {
  const random = seededRandom(1);
  for (const run of range(2000)) {
    const centre = randomDirection(random);
    const [u, v] = tangentBasis(centre);
    const radius = 10 ** (-17 * random());
    const at = (angle) => addScaled(addScaled(centre, u, radius * Math.cos(angle)), v, radius * Math.sin(angle));
    const xyz = flatten(range(4).map(() => at(TAU * random())));
    const rest = run % 2 ? new Float64Array(12) : undefined;
    if (rest) for (const point of range(4)) refineToUnitAt({ xyz, rest }, point);
    const planes = new TrianglePlanes(xyz, rest, 1);
    planes.fit(0, 0, 1, 2);
    const isAbove = aboveAt(xyz, 0, 1, 2, 3, rest) > 0;
    expect([planes.isAbove(0, 1, 2, 3), planes.height(0, 3) > 0]).toEqual([isAbove, isAbove]);
  }
});
