import { expect, it } from 'vitest';
import { toSpace } from '../../../core/geodesic/surface.ts';
import { fromFrame } from '../../../core/math/frame.ts';
import { range } from '../../../core/math/lists.ts';
import { distance2, lerp2, turn2 } from '../../../core/math/vec2.ts';
import { distance, lerp } from '../../../core/math/vec3.ts';
import { bySearch, lengthAlong, solidOf } from '../../../testing/geodesics.ts';
import { exerciseOf } from '../../practice/kinds.ts';
import { EXERCISES } from './index.ts';
import { solve } from './solids.ts';

const drawn = (kind) => range(6).map((seed) => exerciseOf(EXERCISES[kind], seed));

it('takes the drawn interval that is nearest, at its true distance over the surface', () => {
  for (const { scene, queues, moves, unfolded } of drawn('events')) {
    const { frame } = solidOf(scene.shape.points);
    const { steps } = solve(scene).trace;
    queues.forEach((queue, k) => {
      const nearest = queue.map(({ ends }) =>
        Math.min(...range(501).map((s) => Math.hypot(...lerp2(...ends, s / 500)))),
      );
      const least = Math.min(...nearest);
      expect(queue[nearest.indexOf(least)]).toMatchObject({ id: moves[k].right, into: unfolded[k + 2].face });
      queue.forEach((event, j) => expect(event.distance).toBeCloseTo(nearest[j], 3));
      expect(least * frame.unit).toBeCloseTo(
        bySearch(scene.shape.points, scene.source, fromFrame(frame, steps[k + 1].at)),
        3,
      );
    });
  }
});

it('takes the image that a search over all chains of faces finds, and the edges that its line cuts', () => {
  for (const { scene, images, target, strip, moves } of drawn('query')) {
    const image = images[moves[0].right];
    const shortest = bySearch(scene.shape.points, scene.source, scene.targets[0]);
    expect(distance2(image, target) * solidOf(scene.shape.points).frame.unit).toBeCloseTo(shortest, 6);
    moves.slice(1).forEach(({ right }, k) => {
      const cut = strip[k].exits.filter(
        ({ ends: [a, b] }) => turn2(target, image, a) < 0 && turn2(target, image, b) > 0,
      );
      expect(cut.map(({ into }) => into)).toEqual([right]);
    });
  }
});

it('accepts only a target near three different paths that are all shortest', () => {
  for (const { scene, model, paths, judge, face } of drawn('tie')) {
    const { solid, surface } = solve(scene).ground;
    const [[goal], [start]] = [model.targets, scene.targets];
    const shortest = bySearch(scene.shape.points, scene.source, goal);
    expect(new Set(paths.map(({ crossings }) => String(crossings))).size).toBe(3);
    for (const { points } of paths) expect(lengthAlong(points) * solid.frame.unit).toBeCloseTo(shortest, 2);
    const holds = (targets) => judge({ ...scene, targets }).holds;
    const off = (far) => lerp(goal, start, far / distance(goal, start));
    const corner = fromFrame(solid.frame, toSpace(surface, face, [0, 0]));
    expect([[off(0.13)], [off(0.17)], [corner], [scene.source], [], [goal, goal]].map(holds)).toEqual([
      true,
      false,
      false,
      false,
      false,
      false,
    ]);
  }
});
