import { ascending, modulo } from '../math/scalar.ts';
import { INSTANT, LEVEL, TOUCH } from '../math/tolerances.ts';
import { dot, length, subtract, TAU, type Vec3 } from '../math/vec3.ts';
import { type CirclePath, pointOnPath } from './motion.ts';

/**
 * A partition of the sphere that gives each direction to the point farthest along it. With a polyhedron's
 * vertices it is the normal fan; with unit vectors it is their Voronoi diagram.
 */
export interface Cells {
  points: readonly Vec3[];
  /** The points whose cells border on this one's. */
  neighboursOf: (point: number) => readonly number[];
}

export interface Fan extends Cells {
  /** By how much the heights of two points this far apart may differ, and they still tie. */
  slackAt: (distance: number) => number;
}

/** The path is in one cell between two angles. */
export interface Stay {
  cell: number;
  from: number;
  to: number;
}

/** The height of an offset along the path, mean + a cos θ + b sin θ, per unit of the offset's length. */
interface Wave {
  mean: number;
  a: number;
  b: number;
  swing: number;
}

export function waveOf({ centre, u, v }: CirclePath, offset: Vec3): Wave {
  const size = length(offset);
  const a = dot(offset, u) / size;
  const b = dot(offset, v) / size;
  return { mean: dot(offset, centre) / size, a, b, swing: Math.sqrt(a * a + b * b) };
}

const staysLevel = ({ mean, swing }: Wave, slope: number): boolean => Math.abs(mean) + swing <= slope;

/**
 * In closed form, how far past `angle` the wave next reaches zero from below: 0 when it is positive
 * already, Infinity when it never does.
 */
function angleToRise(wave: Wave, angle: number): number {
  const { mean, a, b, swing } = wave;
  if (staysLevel(wave, LEVEL) || mean + swing < -TOUCH) return Infinity;
  if (mean - swing >= -TOUCH) return 0;
  const halfWidth = mean + swing <= TOUCH ? 0 : Math.acos(-mean / swing);
  const sinceRise = modulo(angle - (Math.atan2(b, a) - halfWidth), TAU);
  return sinceRise < 2 * halfWidth ? 0 : TAU - sinceRise;
}

/** The neighbour that next overtakes `cell`, and how far past `angle`. The wait is Infinity if none does. */
export function nextRival(
  { points, neighboursOf }: Cells,
  path: CirclePath,
  cell: number,
  angle: number,
): { rival: number; wait: number } {
  let wait = Infinity;
  let rival = cell;
  for (const neighbour of neighboursOf(cell)) {
    const until = angleToRise(waveOf(path, subtract(points[neighbour], points[cell])), angle);
    if (until >= wait) continue;
    wait = until;
    rival = neighbour;
    if (wait === 0) break;
  }
  return { rival, wait };
}

/**
 * The cells that the path passes between two angles, starting from a cell at or near the first. It scans
 * each cell's borders once. A cell that the path only touches gets no stay, but ends the current one.
 * Each border is crossed at most once each way, and `lookAhead` bounds the search at one event.
 */
export function walkCells(cells: Cells, path: CirclePath, start: number, from: number, to: number): Stay[] {
  const stays: Stay[] = [];
  // Deciding just after each event, rather than at it, settles a passage through a corner of many cells.
  let lookAhead = INSTANT;
  const triedNow = new Set<number>();
  let cell = start;
  let angle = from;
  for (;;) {
    const { rival, wait } = nextRival(cells, path, cell, angle + lookAhead);
    if (wait === 0) {
      triedNow.add(cell);
      // Rounding can order three rivals in a circle, but only very near the event.
      if (triedNow.has(rival)) lookAhead *= 2;
      if (lookAhead < TAU) {
        cell = rival;
        continue;
      }
    }
    const exit = angle + lookAhead + wait;
    if (exit >= to - INSTANT) return [...stays, { cell, from: angle, to }];
    stays.push({ cell, from: angle, to: exit });
    angle = exit;
    lookAhead = INSTANT;
    triedNow.clear();
  }
}

/** Every point is compared with `start` itself, so that a tie cannot spread from edge to edge. */
function tiedWith(
  { points, neighboursOf, slackAt }: Fan,
  start: number,
  isLevel: (offset: Vec3, slope: number) => boolean,
): number[] {
  const ties = (point: number): boolean => {
    const offset = subtract(points[point], points[start]);
    return isLevel(offset, slackAt(length(offset)) / length(offset));
  };
  if (!neighboursOf(start).some(ties)) return [start];
  const found = new Set([start]);
  for (const point of found) {
    for (const neighbour of neighboursOf(point)) if (!found.has(neighbour) && ties(neighbour)) found.add(neighbour);
  }
  return [...found].sort(ascending);
}

/** The points, ascending, that are level with `point` all along the path. */
export const levelThroughout = (fan: Fan, path: CirclePath, point: number): number[] =>
  tiedWith(fan, point, (offset, slope) => staysLevel(waveOf(path, offset), slope));

/** The points, ascending, that are level with `point` at one angle. */
export function levelAt(fan: Fan, path: CirclePath, point: number, angle: number): number[] {
  const direction = pointOnPath(path, angle);
  return tiedWith(fan, point, (offset, slope) => Math.abs(dot(offset, direction)) <= slope * length(offset));
}
