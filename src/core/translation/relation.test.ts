import { expect, it } from 'vitest';
import { directions, forAll } from '../../testing/arbitraries.ts';
import { AXES, blockingsOf, packedBoxes, passesThrough, solid } from '../../testing/assemblies.ts';
import { orderOf } from './relation.ts';

it('gives an order that respects every pair, or a true cycle', () => {
  forAll([packedBoxes, directions], 30, (boxes, direction) => {
    const objects = boxes.map((points) => solid(points));
    const { order, cycle } = orderOf(blockingsOf(objects, direction, 'auto').relation);
    const blocks = (a, b) => passesThrough(boxes[b], boxes[a], direction, AXES);
    if (cycle) cycle.forEach((object, k) => expect(blocks(object, cycle[(k + 1) % cycle.length])).toBe(true));
    else order.forEach((object, k) => expect(order.slice(k + 1).some((later) => blocks(later, object))).toBe(false));
  });
});
