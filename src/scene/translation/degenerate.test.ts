import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../core/math/input-error.ts';
import { range } from '../../core/math/lists.ts';
import { scale } from '../../core/math/vec3.ts';
import { directions, forAll, gridPoint, listOf } from '../../testing/arbitraries.ts';
import { disguises } from '../../testing/disguises.ts';
import { analysed, disguised } from '../../testing/touching-scenes.ts';

const points = (least, most) => listOf(gridPoint(1), least, most);
const tangles = fc
  .tuple(listOf(listOf(gridPoint(2), 3, 7), 1, 3), gridPoint(1))
  .map(([rings, [a, b, c]]) => ({ polygon: rings.map((ring) => ring.map(([x, y]) => [x, y, a * x + b * y + c])) }));
const pieces = fc.oneof(
  fc.record({ segment: points(2, 2) }),
  fc.record({ points: points(6, 9) }),
  fc.record({ vertices: points(6, 6), faces: listOf(listOf(fc.nat(5), 3, 4), 1, 8) }),
  tangles,
);

it('answers or refuses tangled polygons, broken meshes and segments of no length, at any scale', () => {
  const powers = fc.constantFrom(0, -200, 200);
  forAll([listOf(pieces, 1, 3), directions, disguises, powers], 40, (objects, direction, disguise, power) => {
    const scaled = { ...disguise, placing: () => ({ place: (point) => scale(point, 10 ** power) }) };
    const scenes = [disguised(objects, direction, disguise), disguised(objects, direction, scaled)];
    for (const fields of [{ objects, direction }, ...scenes.map((scene) => scene.fields)]) {
      let result;
      try {
        result = analysed({ ...fields, extra: 'painting' }, true);
      } catch (error) {
        if (error instanceof InputError) continue;
        throw error;
      }
      if (result.cycle) expect(result.cycle.length).toBeGreaterThan(1);
      else expect(result.order.toSorted()).toEqual(range(objects.length));
    }
  });
});
