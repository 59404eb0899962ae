import { modulo } from '../math/scalar.ts';
import { moveBy } from '../math/vec2.ts';
import { TAU } from '../math/vec3.ts';
import type { Images } from './images.ts';
import type { Intervals } from './intervals.ts';
import { layoutMotion } from './slices.ts';
import { pointOnEdge, toChart } from './surface.ts';

/** A directed edge, or one of its two parts where the cut along angle 0 of the layout splits it. */
export interface Stretch {
  /** The half-edge that the paths leave a face by. */
  exit: number;
  /** The images that the paths give in the next face, in order along the edge. */
  images: number[];
}

export interface Sweep {
  /** Each comes after those that its paths crossed before, as far as the cut allows. */
  stretches: Stretch[];
  /** For each image, its stretch (or -1) and its place there. */
  stretchOf: Int32Array;
  rankOf: Int32Array;
  /** Whether an image's paths are on the same side of the cut as its parent's. */
  follows: (image: number) => boolean;
}

/** Mount's Lemma 4.3: cut along one ray from the source, the directed edges can be ordered so that every path meets them in turn. */
export function sweepOrder(images: Images, intervals: Intervals): Sweep {
  const { stretches, stretchOf, rankOf, angles } = cutIntoStretches(images, intervals);
  const { parent } = images;
  const follows = (image: number): boolean =>
    stretchOf[parent[image]] >= 0 && Math.abs(angles[image] - angles[parent[image]]) < Math.PI;
  const crossedBefore = stretches.map((stretch) => [
    ...new Set(stretch.images.filter(follows).map((image) => stretchOf[parent[image]])),
  ]);
  const order = earlierFirst(crossedBefore);
  const placeOf = new Int32Array(order.length);
  order.forEach((stretch, place) => (placeOf[stretch] = place));
  return {
    stretches: order.map((stretch) => stretches[stretch]),
    stretchOf: stretchOf.map((stretch) => placeOf[stretch] ?? -1),
    rankOf,
    follows,
  };
}

/** The stretches in no order, and the angle at which each image's paths leave the source. */
function cutIntoStretches(images: Images, intervals: Intervals): Omit<Sweep, 'follows'> & { angles: Float64Array } {
  const { surface, count } = images;
  const { side, fate } = intervals;
  const angles = new Float64Array(count);
  const stretchOf = new Int32Array(count).fill(-1);
  const rankOf = new Int32Array(count);
  const stretches: Stretch[] = [];
  surface.twins.forEach((twin, edge) => {
    for (const exit of edge < twin ? [edge, twin] : []) {
      const crossing = intervals.on(edge).filter((interval) => side[interval] === exit && fate[interval] >= 0);
      let lastAngle = Infinity;
      for (const interval of exit === edge ? crossing : crossing.reverse()) {
        const image = fate[interval];
        angles[image] = angleInLayout(images, intervals, edge, interval);
        if (angles[image] < lastAngle) stretches.push({ exit, images: [] });
        lastAngle = angles[image];
        stretchOf[image] = stretches.length - 1;
        rankOf[image] = stretches[stretches.length - 1].images.push(image) - 1;
      }
    }
  });
  return { stretches, stretchOf, rankOf, angles };
}

/** Of the path through the middle of an extended interval, on the lower half-edge `edge`. */
function angleInLayout(images: Images, { low, high, fate }: Intervals, edge: number, interval: number): number {
  const { surface, entry } = images;
  const image = fate[interval];
  const middle = pointOnEdge(surface, edge, (low[interval] + high[interval]) / 2);
  const [x, y] = moveBy(layoutMotion(images, image), toChart(surface, surface.faceOf[entry[image]], middle));
  return modulo(Math.atan2(y, x), TAU);
}

/** A depth-first topological order: each item after those in its list, unless they form a cycle. */
function earlierFirst(before: readonly number[][]): number[] {
  const order: number[] = [];
  const isSeen = new Uint8Array(before.length);
  const stack: number[] = [];
  const visit = (item: number): void => {
    isSeen[item] = 1;
    stack.push(item);
  };
  before.forEach((_, first) => {
    if (!isSeen[first]) visit(first);
    while (stack.length > 0) {
      const earlier = before[stack[stack.length - 1]].find((item) => !isSeen[item]);
      if (earlier === undefined) order.push(stack.pop() as number);
      else visit(earlier);
    }
  });
  return order;
}
