import { range } from '../math/lists.ts';
import { add, distance, dot, unit, type Vec3 } from '../math/vec3.ts';
import { geodesicTriangles } from '../sphere/geodesic-grid.ts';
import { type Patch, Tally } from './tally.ts';

/** Triangles are halved this often at most, to about 0.02°. */
const DEEPEST = 12;
/** A triangle with no more boundaries in it than this is not worth halving. */
const FEW = 12;
/** Far above the rounding of a dot product. */
const ROOM = 1e-9;

function quartersOf([a, b, c]: readonly Vec3[]): Vec3[][] {
  const [ab, bc, ca] = [add(a, b), add(b, c), add(c, a)].map(unit);
  return [
    [a, ab, ca],
    [ab, b, bc],
    [ca, bc, c],
    [ab, bc, ca],
  ];
}

/** A small cap in which a place of greatest weight may lie. */
export interface Hotspot {
  holds: (point: Vec3) => boolean;
  /** The patches that cover it all, and those whose boundary may pass through it. */
  covering: readonly number[];
  crossing: readonly number[];
  /** No place in it weighs more. */
  most: number;
}

/**
 * Caps that together hold every best place, the most promising first, for patches that are intersections of
 * hemispheres. The sphere is halved into triangles, and one is given up when all that reaches into it weighs
 * less than a place already seen. Every doubt keeps a triangle.
 */
export function hotspotsOf(patches: readonly Patch[], weights: readonly number[]): Hotspot[] {
  const tally = new Tally(patches, weights);
  const weightWith = (more: readonly number[]): number => {
    for (const patch of more) tally.enter(patch);
    const { weight } = tally;
    for (const patch of more) tally.leave(patch);
    return weight;
  };
  const found: Hotspot[] = [];
  let surest = 0;

  /** Its `covering` is only what is new since the triangle round it. */
  const judge = (corners: readonly Vec3[], candidates: readonly number[]): Hotspot & { corners: readonly Vec3[] } => {
    const centre = unit(corners.reduce(add));
    const reach = Math.max(...corners.map((corner) => distance(corner, centre))) + ROOM;
    const [covering, crossing, atCentre]: number[][] = [[], [], []];
    for (const patch of candidates) {
      let least = 1;
      for (const pole of patches[patch].centres) least = Math.min(least, dot(pole, centre));
      if (least >= -reach - ROOM) (least > reach + ROOM ? covering : crossing).push(patch);
      if (least > ROOM) atCentre.push(patch);
    }
    surest = Math.max(surest, weightWith(atCentre));
    return {
      corners,
      holds: (point) => distance(point, centre) <= reach,
      covering,
      crossing,
      most: weightWith([...covering, ...crossing]),
    };
  };
  const search = (triangles: readonly (readonly Vec3[])[], candidates: readonly number[], depth: number): void => {
    for (const spot of triangles.map((corners) => judge(corners, candidates)).sort((a, b) => b.most - a.most)) {
      const { corners, covering, crossing } = spot;
      if (spot.most < surest) return;
      for (const patch of covering) tally.enter(patch);
      // Boundaries that run together are never parted by halving.
      const isStuck = depth > DEEPEST / 2 && crossing.length > 0.95 * candidates.length;
      if (depth < DEEPEST && crossing.length > FEW && !isStuck) search(quartersOf(corners), crossing, depth + 1);
      else if (crossing.length > 0) found.push({ ...spot, covering: tally.here() });
      for (const patch of covering) tally.leave(patch);
    }
  };
  search(geodesicTriangles(1), range(patches.length), 0);
  return found.filter(({ most }) => most >= surest).sort((a, b) => b.most - a.most);
}
