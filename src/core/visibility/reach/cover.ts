// Slides and set-ups: straight approaches, chosen greedily by the area that is still unreached.
import { bothWays, distinct } from '../../math/lines.ts';
import type { Progress } from '../../math/listener.ts';
import { argmax, range } from '../../math/lists.ts';
import { NO_UNDERCUT } from '../../math/tolerances.ts';
import { addScaled, cross, dot, length, reject, scale, tangentBasis, TAU, unit, type Vec3 } from '../../math/vec3.ts';
import { geodesicPoints } from '../../sphere/geodesic-grid.ts';
import { isRotary, tiltOf, type Tooling } from '../machines.ts';
import { linesOf } from './candidates.ts';
import { areaOfPieces, gatherPieces, noPieces, type Pieces } from './pieces.ts';
import { Probes } from './probes.ts';
import { Shadows } from './shadows.ts';
import type { Workpiece } from './workpiece.ts';

/** A slide's direction, a mill's, or a rotary axis with the middle of its travel. */
export interface Placing {
  direction: Vec3;
  middle?: Vec3;
}

export interface Approach extends Placing {
  /** The directions that it comes from. A rotary machine's are some of the positions that it can be indexed to. */
  ways: Vec3[];
  /** What it reaches that none before it does. */
  pieces: Pieces;
}

export interface Cover {
  approaches: Approach[];
  left: Pieces;
  /** Whether the limit on their number stopped it, though another approach would reach more. */
  isCutShort: boolean;
}

export const MOST_APPROACHES = 6;
/** An approach that adds less than this share of the area is not listed. */
export const LEAST_GAIN = 1e-4;
const PROBES = 300;
/** How many positions a full turn is indexed to. */
const POSITIONS = 24;
const ROUNDS = 4;
/** Of choices that reach this nearly as much, the first is taken: they come in order of preference. */
const AS_GOOD = 0.985;

/** Positions of a rotary machine: evenly round its travel, and along each of the lines that it can point along. */
function waysAbout({ direction: axis, middle }: Placing, tooling: Tooling, lines: readonly Vec3[]): Vec3[] {
  const tilt = tiltOf(tooling);
  const across = [middle, ...lines]
    .map((line) => line && reject(line, axis))
    .find((line) => line && length(line) > 0.1);
  const start = across ? unit(across) : tangentBasis(axis)[0];
  const side = cross(axis, start);
  const steps = Math.ceil((POSITIONS * tooling.turn) / TAU);
  const even = range(tooling.turn < TAU ? steps + 1 : steps).flatMap((k) => {
    const angle = tooling.turn * (k / steps - 0.5);
    const level = addScaled(scale(start, Math.cos(angle)), side, Math.sin(angle));
    return (tilt > 0 ? [0, tilt, -tilt] : [0]).map((lean) =>
      addScaled(scale(level, Math.cos(lean)), axis, Math.sin(lean)),
    );
  });
  const isWithin = (way: Vec3): boolean =>
    Math.abs(dot(way, axis)) <= Math.sin(tilt) + 1e-5 &&
    Math.abs(Math.atan2(dot(way, side), dot(way, start))) <= tooling.turn / 2 + 1e-9;
  return distinct([...bothWays(lines).filter(isWithin), ...even], (way) => way, 1e-5, true);
}

function placingsFor(tooling: Tooling, lines: readonly Vec3[], opening: Vec3 | undefined): Placing[] {
  if (!isRotary(tooling.machine)) {
    const flat = opening
      ? waysAbout({ direction: opening }, { ...tooling, turn: TAU }, []).slice(0, POSITIONS / 2)
      : [];
    const isLevel = (line: Vec3): boolean => !!opening && Math.abs(dot(line, opening)) < 1e-3;
    const ways = [
      ...bothWays([...lines.filter(isLevel), ...flat, ...lines.filter((line) => !isLevel(line))]),
      ...geodesicPoints(3),
    ];
    return ways.map((direction) => ({ direction }));
  }
  const [first, ...rest] = lines.slice(0, 5);
  const common = rest.map((line) => cross(first, line)).filter((axis) => length(axis) > 0.1);
  const axes = distinct([...lines.slice(0, 8), ...common.map(unit), ...geodesicPoints(1)], (axis) => axis, 1e-3);
  if (tooling.turn >= TAU) return axes.map((direction) => ({ direction }));
  return axes.flatMap((direction) =>
    waysAbout({ direction }, { ...tooling, machine: '4-axis', turn: TAU }, lines.slice(0, 3))
      .filter((_, k) => k < 4 || k % 4 === 0)
      .map((middle) => ({ direction, middle })),
  );
}

/** The ways that between them reach all the probes that any does, the most useful first. */
function usefulWays(probes: Probes, ways: readonly Vec3[]): Vec3[] {
  let seen = ways.map((way) => range(probes.count).filter((probe) => probes.sees(probe, way)));
  const useful: Vec3[] = [];
  for (;;) {
    const counts = seen.map((each) => each.length);
    // The first lie along the part's own lines, and leave no slivers.
    const best = argmax(ways.length, (k) => counts[k] * (1 + 4 / (4 + k)));
    if (counts[best] === 0) return useful;
    useful.push(ways[best]);
    const taken = new Set(seen[best]);
    seen = seen.map((each) => each.filter((probe) => !taken.has(probe)));
  }
}

/** What one placing reaches of some pieces, by clipping, and what it leaves. */
export function approachFrom(
  workpiece: Workpiece,
  pieces: Pieces,
  placing: Placing,
  tooling: Tooling,
): [Approach, left: Pieces] {
  const { part, area } = workpiece;
  const approach: Approach = { direction: placing.direction, middle: placing.middle, ways: [], pieces: noPieces() };
  let left = pieces;
  const clip = (way: Vec3): void => {
    const [lit, dark] = new Shadows(part, way).split(left, 1);
    if (lit.count > 0) approach.ways.push(way);
    [approach.pieces, left] = [gatherPieces([approach.pieces, lit]), dark];
  };
  if (!isRotary(tooling.machine)) clip(placing.direction);
  // Each round probes what is left afresh, and so more finely.
  for (
    let round = 0;
    isRotary(tooling.machine) && round < ROUNDS && areaOfPieces(part, left) > NO_UNDERCUT * area;
    round++
  ) {
    const ways = waysAbout(placing, tooling, linesOf(part, round === 0 ? workpiece.pieces : left, 12));
    usefulWays(new Probes(workpiece, left, PROBES), ways).forEach(clip);
  }
  return [approach, left];
}

/** The placing that reaches most of some pieces, by sampled rays, and the share of them that it reaches. */
export function bestPlacing(
  workpiece: Workpiece,
  pieces: Pieces,
  tooling: Tooling,
  opening?: Vec3,
): Placing & { share: number } {
  const { part } = workpiece;
  const lines = distinct([...linesOf(part, workpiece.pieces, 3), ...linesOf(part, pieces, 12)], (line) => line, 1e-5);
  const probes = new Probes(workpiece, pieces, isRotary(tooling.machine) ? 2 * PROBES : PROBES);
  const placings = placingsFor(tooling, lines, opening);
  let most = 0;
  const shares = placings.map((placing) => {
    const ways = isRotary(tooling.machine) ? waysAbout(placing, tooling, lines) : [placing.direction];
    const share = Math.max(0, 1 - probes.missedFrom(ways, 1 - AS_GOOD * most));
    most = Math.max(most, share);
    return share;
  });
  const chosen = shares.findIndex((share) => share >= (isRotary(tooling.machine) ? 1 : AS_GOOD) * most);
  return { ...placings[chosen], share: shares[chosen] };
}

/** Adds approaches to `first` until they reach the pieces. A mould's are slides, which prefer to run across its `opening`. */
export function coverOf(
  workpiece: Workpiece,
  pieces: Pieces,
  tooling: Tooling,
  { opening, first = [], onProgress }: { opening?: Vec3; first?: Approach[]; onProgress?: Progress } = {},
): Cover {
  const { part, area } = workpiece;
  const approaches = [...first];
  let left = pieces;
  while (areaOfPieces(part, left) >= LEAST_GAIN * area) {
    onProgress?.(approaches.length / MOST_APPROACHES);
    const placing = bestPlacing(workpiece, left, tooling, opening);
    if (placing.share * areaOfPieces(part, left) < LEAST_GAIN * area) break;
    if (approaches.length === MOST_APPROACHES) return { approaches, left, isCutShort: true };
    const [approach, rest] = approachFrom(workpiece, left, placing, tooling);
    if (areaOfPieces(part, approach.pieces) < LEAST_GAIN * area) break;
    approaches.push(approach);
    left = rest;
  }
  return { approaches, left, isCutShort: false };
}

/** The cover with the fewest set-ups, and then the least left, among those that begin with each of `starts`. */
export function fewestSetups(
  workpiece: Workpiece,
  starts: readonly Placing[],
  tooling: Tooling,
  onProgress?: Progress,
): Cover {
  const covers: Cover[] = [];
  for (const [k, start] of starts.entries()) {
    onProgress?.(k / starts.length);
    const [first, left] = approachFrom(workpiece, workpiece.pieces, start, tooling);
    covers.push(coverOf(workpiece, left, tooling, { first: [first] }));
    // The first start reaches most, so no other does it alone.
    if (covers[k].approaches.length <= 2) break;
  }
  const costOf = ({ approaches, left }: Cover): number =>
    approaches.length + areaOfPieces(workpiece.part, left) / workpiece.area;
  return covers[argmax(covers.length, (k) => -costOf(covers[k]))];
}
