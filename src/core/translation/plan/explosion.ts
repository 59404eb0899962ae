import { addScaled, dot, ORIGIN, tangentBasis, type Vec3 } from '../../math/vec3.ts';
import type { Move } from './planner.ts';
import type { Solid } from './solids.ts';

/** The gap that is left between parts, as a share of the assembly's size. */
const GAP = 0.12;

/** How far each move goes in an exploded view: until it is clear of its group, as the later moves leave that. */
export function travelsOf(solids: readonly Solid[], moves: readonly Move[], size: number): number[] {
  const offsets: Vec3[] = solids.map(() => ORIGIN);
  const spans = new Map<string, number[][]>();
  const spanAlong = (object: number, axis: Vec3): number[] => {
    const known = spans.get(String(axis)) ?? [];
    spans.set(String(axis), known);
    if (!known[object]) {
      const { positions } = solids[object];
      const [x, y, z] = axis;
      let least = Infinity,
        most = -Infinity;
      for (let at = 0; at < positions.length; at += 3) {
        const height = positions[at] * x + positions[at + 1] * y + positions[at + 2] * z;
        if (height < least) least = height;
        if (height > most) most = height;
      }
      known[object] = [least, most];
    }
    return known[object];
  };
  const travels = moves.toReversed().map(({ objects, from, direction }) => {
    const axes = [direction, ...tangentBasis(direction)];
    const boxesOf = (object: number): number[][][] => {
      const home = axes.map((axis) => spanAlong(object, axis));
      return [home, home.map((span, k) => span.map((end) => end + dot(offsets[object], axes[k])))];
    };
    const others = from.flatMap(boxesOf);
    let travel = GAP * size;
    for (const own of objects.flatMap(boxesOf)) {
      for (const other of others) {
        if ([1, 2].every((k) => own[k][0] < other[k][1] && other[k][0] < own[k][1]))
          travel = Math.max(travel, other[0][1] - own[0][0] + GAP * size);
      }
    }
    for (const object of objects) offsets[object] = addScaled(offsets[object], direction, travel);
    return travel;
  });
  return travels.reverse();
}
