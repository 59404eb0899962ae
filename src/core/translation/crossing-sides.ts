import { cyclicPairs, range } from '../math/lists.ts';
import { RankedList } from '../math/ranked-list.ts';
import { turn2, type Vec2 } from '../math/vec2.ts';

const byPosition = (a: Vec2, b: Vec2): number => a[0] - b[0] || a[1] - b[1];

/**
 * Whether two sides of some rings cross, away from their ends. By Shamos and Hoey's sweep, in O(n log n): the first two
 * to cross are neighbours along the sweep line before they do. `steps` counts the nodes that its tree visited.
 */
export function sweepForCrossing(rings: readonly (readonly Vec2[])[]): { crosses: boolean; steps: number } {
  const sides = rings.flatMap(cyclicPairs).map((ends) => ends.sort(byPosition));
  const cut = new RankedList(sides.length);
  const crossesAt = (place: number): boolean => {
    const [lower, upper] = [cut.at(place - 1), cut.at(place)];
    if (lower === undefined || upper === undefined) return false;
    const [[a, b], [p, q]] = [sides[lower], sides[upper]];
    return turn2(a, b, p) * turn2(a, b, q) < 0 && turn2(p, q, a) * turn2(p, q, b) < 0;
  };
  // Event 2k is side k's start, and 2k + 1 its end. At one point, ends come first.
  const events = range(2 * sides.length)
    .filter((event) => byPosition(...sides[event >> 1]) !== 0)
    .sort((a, b) => byPosition(sides[a >> 1][a & 1], sides[b >> 1][b & 1]) || (b & 1) - (a & 1));
  const crosses = events.some((event) => {
    const side = event >> 1;
    if (event & 1) {
      const place = cut.placeOf(side);
      cut.removeAt(place);
      return crossesAt(place);
    }
    const [start, end] = sides[side];
    const place = cut.countLeading((other) => (turn2(...sides[other], start) || turn2(...sides[other], end)) > 0);
    cut.insert(place, side);
    return crossesAt(place) || crossesAt(place + 1);
  });
  return { crosses, steps: cut.steps };
}
