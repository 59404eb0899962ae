import type { Vec3 } from '../math/vec3.ts';
import type { Events } from './events.ts';
import type { Intervals } from './intervals.ts';
import { edgeLength, edgesOfFace, pointOnEdge, type Surface } from './surface.ts';

/** One event: an image is unfolded across an edge into `face`. */
export interface ExtensionStep {
  kind: 'extend';
  distance: number;
  at: Vec3;
  image: number;
  fromFace: number;
  face: number;
  trimmed: number;
  deleted: number;
  /** The intervals now on the face's edges. */
  intervals: { ends: [Vec3, Vec3]; isNew: boolean }[];
  /** The next few events, and how many there are. */
  queue: { distance: number; at: Vec3 }[];
  waiting: number;
}

const QUEUE_SHOWN = 6;

/** The step for the event that has just been handled. */
export function describeExtension(
  surface: Surface,
  intervals: Intervals,
  events: Events,
  event: number,
): ExtensionStep {
  const { twins, faceOf } = surface;
  const { owner, side, fate, low, high, trimmed, deleted } = intervals;
  const pointOf = (interval: number, along: number): Vec3 => {
    const edge = side[interval];
    return pointOnEdge(surface, Math.min(edge, twins[edge]), Math.min(along, edgeLength(surface, edge)));
  };
  const eventOf = (interval: number): { distance: number; at: Vec3 } => ({
    distance: events.distanceOf(interval),
    at: pointOf(interval, events.placeOf(interval)),
  });
  const image = fate[event];
  const face = faceOf[twins[side[event]]];
  const waiting = events.waiting();
  return {
    kind: 'extend',
    ...eventOf(event),
    image,
    fromFace: faceOf[side[event]],
    face,
    trimmed,
    deleted,
    intervals: edgesOfFace(surface, face)
      .flatMap((edge) => intervals.on(edge))
      .map((interval) => ({
        ends: [pointOf(interval, low[interval]), pointOf(interval, high[interval])],
        isNew: owner[interval] === image,
      })),
    queue: waiting.slice(0, QUEUE_SHOWN).map(eventOf),
    waiting: waiting.length,
  };
}
