import { modulo } from '../math/scalar.ts';
import { moveBy } from '../math/vec2.ts';
import { TAU } from '../math/vec3.ts';
import { FATE, HIGH, type Intervals, LINKS, LOW, NUMBERS, SIDE } from './intervals.ts';
import { HISTORY, type Images, PARENT } from './propagation.ts';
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
export function sweepOrder(images: Images, { lists, numbers, links }: Intervals): Sweep {
  const { surface, history, count } = images;
  const angles = new Float64Array(count);
  const stretchOf = new Int32Array(count).fill(-1);
  const rankOf = new Int32Array(count);
  const unordered: Stretch[] = [];

  lists.forEach((list, edge) => {
    for (const exit of list.length > 0 ? [edge, surface.twins[edge]] : []) {
      const crossing = list.filter(
        (interval) => links.data[LINKS * interval + SIDE] === exit && links.data[LINKS * interval + FATE] >= 0,
      );
      let lastAngle = Infinity;
      for (const interval of exit === edge ? crossing : crossing.reverse()) {
        const image = links.data[LINKS * interval + FATE];
        const middle = pointOnEdge(
          surface,
          edge,
          (numbers.data[NUMBERS * interval + LOW] + numbers.data[NUMBERS * interval + HIGH]) / 2,
        );
        const [x, y] = moveBy(
          layoutMotion(images, image),
          toChart(surface, surface.faceOf[surface.twins[exit]], middle),
        );
        angles[image] = modulo(Math.atan2(y, x), TAU);
        if (angles[image] < lastAngle) unordered.push({ exit, images: [] });
        lastAngle = angles[image];
        stretchOf[image] = unordered.length - 1;
        rankOf[image] = unordered[unordered.length - 1].images.push(image) - 1;
      }
    }
  });

  const follows = (image: number): boolean => {
    const parent = history[HISTORY * image + PARENT];
    return stretchOf[parent] >= 0 && Math.abs(angles[image] - angles[parent]) < Math.PI;
  };
  const before = unordered.map((stretch) => [
    ...new Set(stretch.images.filter(follows).map((image) => stretchOf[history[HISTORY * image + PARENT]])),
  ]);
  const order: number[] = [];
  const isSeen = new Uint8Array(unordered.length);
  unordered.forEach((_, first) => {
    const stack = isSeen[first] ? [] : [first];
    for (isSeen[first] = 1; stack.length > 0;) {
      const earlier = before[stack[stack.length - 1]].find((each) => !isSeen[each]);
      if (earlier === undefined) order.push(stack.pop() as number);
      else isSeen[stack[stack.push(earlier) - 1]] = 1;
    }
  });
  const placeOf = new Int32Array(order.length);
  order.forEach((stretch, place) => (placeOf[stretch] = place));
  return {
    stretches: order.map((stretch) => unordered[stretch]),
    stretchOf: stretchOf.map((stretch) => placeOf[stretch] ?? -1),
    rankOf,
    follows,
  };
}
