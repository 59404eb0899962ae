import { expect, it } from 'vitest';
import { argmax, range } from '../../../core/math/lists.ts';
import { seededRandom } from '../../../core/math/random.ts';
import { lerp } from '../../../core/math/vec3.ts';
import { exerciseOf } from '../../practice/kinds.ts';
import { EXERCISES } from './index.ts';

const drawn = (kind) => range(8).map((seed) => exerciseOf(EXERCISES[kind], seed));

/** How far one stick is over another where their shadows meet, by trying pairs of points. */
function lead(...sticks) {
  const [own, other] = sticks.map(({ segment }) => range(101).map((k) => lerp(...segment, k / 100)));
  let best = { apart: 0.01, gap: 0 };
  for (const p of own)
    for (const q of other) {
      const apart = (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2;
      if (apart < best.apart) best = { apart, gap: p[2] - q[2] };
    }
  return best.gap;
}

it('takes the only stick that has none over it', () => {
  for (const { scene, moves } of drawn('order')) {
    const leads = scene.objects.map((a) => scene.objects.map((b) => lead(a, b)));
    for (const { choices, right } of moves) {
      const free = choices.filter(({ id }) => choices.every((other) => leads[other.id][id] <= 0));
      expect(free.map(({ id }) => id)).toEqual([right]);
    }
  }
});

it('takes the nearest face on each ray', () => {
  for (const { scene, shots, moves } of drawn('sweep')) {
    const rings = scene.objects.map(({ polygon }) => polygon[0]);
    shots.forEach(({ from, at, way }, k) => {
      expect(rings[from]).toContainEqual(at);
      const far = rings.map(([low, , high]) =>
        [0, 1].every((axis) => low[axis] < at[axis] && at[axis] < high[axis]) && way * (low[2] - at[2]) > 0
          ? Math.abs(low[2] - at[2])
          : Infinity,
      );
      expect(moves[k].right).toBe(argmax(far.length, (face) => -far[face]));
    });
  }
});

it('accepts just the sticks that lie over each other in a ring, and are moved by the rules', () => {
  const random = seededRandom(1);
  for (const { scene, model, judge } of drawn('lock')) {
    const holds = (objects) => judge({ ...scene, objects }).holds;
    const [a, b, solved] = model.objects;
    const slid = range(10).map(() => ({ segment: solved.segment.map(([x, y]) => [x, y, 6 * random()]) }));
    for (const c of [solved, ...slid]) {
      const leads = [lead(a, b), lead(b, c), lead(c, a)];
      if (leads.some((gap) => Math.abs(Math.abs(gap) - 0.3) < 0.1)) continue;
      expect(holds([a, b, c])).toBe(leads.every((gap) => gap > 0.3) || leads.every((gap) => gap < -0.3));
    }
    const nudged = ({ segment }) => ({ segment: segment.map(([x, y, z]) => [x + 0.1, y, z]) });
    for (const objects of [[a, b], [nudged(a), b, solved], [a, b, nudged(solved)], [a, b, solved, a], undefined])
      expect(holds(objects)).toBe(false);
  }
});
