import { oppositeRegion, type Region, regionOfPoles, shapeOf } from '../hemispheres/region.ts';
import { Direction, vectorsOf } from '../math/direction.ts';
import { range, sum } from '../math/lists.ts';
import { randomDirection, seededRandom } from '../math/random.ts';
import { clamp } from '../math/scalar.ts';
import { CAP_TOUCH } from '../math/tolerances.ts';
import { add, addScaled, cross, dot, negate, reject, scale, tangentBasis, TAU, unit, type Vec3 } from '../math/vec3.ts';
import { pointOnArc, pointsAlong } from '../sphere/arc.ts';
import { arcCrossing, splitPolygon } from '../sphere/polygon.ts';
import { capsShape } from './caps.ts';
import type { VisibilityMap } from './maps.ts';
import { patchOf } from './partition.ts';
import { listOf, type Patches, sweep, type Watch } from './patches.ts';
import { Tally } from './tally.ts';

/** The directions that a machine with a rotary axis can take: a band about the axis's equator, or a stretch of it. */
export interface Travel {
  /** The band's half-width, in radians: 0 for four axes. */
  tilt: number;
  /** Its length, in radians. */
  turn: number;
}

export interface RotarySetup {
  axis: Vec3;
  /** The middle of a limited travel, on the axis's equator. */
  middle: Vec3;
  surfaces: number[];
}

/** A map as convex polygons, arcs and points with short sides. A narrow cutter's are inscribed in it. */
export function cellsOf({ regions, radii, shape }: VisibilityMap): Vec3[][] {
  return (radii ? [shape] : regions.map(shapeOf)).flatMap(({ pieces, arcs, vertices }) => {
    if (pieces.length > 0) return pieces;
    const paths = arcs.map((arc) => pointsAlong(arc, 1));
    return arcs.length > 0
      ? paths.flatMap((path) => path.slice(1).map((end, k) => [path[k], end]))
      : vertices.map((vertex) => [vertex]);
  });
}

/** The cell's point nearest to the equator of `axis`. */
function nearestToEquator(cell: readonly Vec3[], axis: Vec3): Vec3 {
  let [low, high] = [cell[0], cell[0]];
  for (const corner of cell) {
    if (dot(corner, axis) < dot(low, axis)) low = corner;
    if (dot(corner, axis) > dot(high, axis)) high = corner;
  }
  if (dot(low, axis) >= 0) return low;
  return dot(high, axis) <= 0 ? high : arcCrossing(low, dot(low, axis), high, dot(high, axis));
}

/** A direction of the map that the machine can take, if there is one. */
export function approachTo(
  cells: readonly Vec3[][],
  axis: Vec3,
  middle: Vec3,
  { tilt, turn }: Travel,
): Vec3 | undefined {
  const edgeAt = (angle: number): Vec3 => cross(axis, pointOnArc({ start: middle, axis, angle }, 1));
  const reach = turn / 2 + CAP_TOUCH;
  // Each half of the travel is a wedge of at most a half turn.
  const wedges =
    turn >= TAU
      ? [[]]
      : [
          [edgeAt(-reach), negate(edgeAt(CAP_TOUCH))],
          [edgeAt(-CAP_TOUCH), negate(edgeAt(reach))],
        ];
  for (const cell of cells) {
    for (const walls of wedges) {
      const part = walls.reduce((rest, wall) => splitPolygon(rest, wall).inside, cell);
      const point = part.length > 0 ? nearestToEquator(part, axis) : undefined;
      if (point && Math.abs(dot(point, axis)) <= Math.sin(tilt) + CAP_TOUCH) return point;
    }
  }
  return undefined;
}

/** The corners of the convex pieces of a map that a band can pass by; none where every band meets the map. */
function avoidablePieces(map: VisibilityMap): Direction[][] {
  if (map.radii) {
    const { pieces, vertices } = map.shape;
    return [(pieces.length > 0 ? pieces.map((piece) => piece[1]) : vertices).map(Direction.of)];
  }
  const isAvoidable = ({ kind, edges }: Region): boolean => kind === 'polygon' || edges.length <= 1;
  return map.regions.every(isAvoidable)
    ? map.regions.map(({ kind, vertices }) => (kind === 'antipodal-points' ? [vertices[0]] : vertices))
    : [];
}

/** Moves an axis uphill on `score`, by steps that shrink. */
function climb(
  start: Vec3,
  score: (axis: Vec3) => number,
  tries: number,
  onGain?: (axis: Vec3, score: number) => void,
): Vec3 {
  const random = seededRandom(tries);
  let [best, bestScore] = [start, score(start)];
  for (const k of range(tries)) {
    const axis = unit(addScaled(best, randomDirection(random), 0.4 * 1e-3 ** (k / tries)));
    const value = score(axis);
    if (!(value > bestScore)) continue;
    [best, bestScore] = [axis, value];
    onGain?.(axis, value);
  }
  return best;
}

/** For each piece of each map, the two opposite regions of axes whose band passes it by. */
function axesThatMiss(pieces: readonly Direction[][][], tilt: number, isExact: boolean): Patches {
  const signed = pieces.flatMap((each, owner) =>
    each.flatMap((corners) => ([1, -1] as const).map((sign) => ({ owner, sign, corners }))),
  );
  return isExact
    ? {
        regions: signed.map(({ owner, sign, corners }) =>
          patchOf(owner, sign, sign > 0 ? regionOfPoles(corners) : oppositeRegion(regionOfPoles(corners))),
        ),
      }
    : {
        caps: signed.map(({ owner, sign, corners }) => ({
          owner,
          sign,
          hasArea: true,
          radii: corners.map(() => Math.PI / 2 - tilt),
          centres: vectorsOf(corners).map((corner) => scale(corner, sign)),
        })),
      };
}

/** How far an axis can turn before its band loses one of the maps with these pieces. */
function roomAmong(pieces: readonly Direction[][][], tilt: number): (axis: Vec3) => number {
  const corners = pieces.map((each) => each.map(vectorsOf)).filter((each) => each.length > 0);
  const roomIn = (piece: readonly Vec3[], axis: Vec3): number => {
    let [low, high] = [1, -1];
    for (const corner of piece) [low, high] = [Math.min(low, dot(corner, axis)), Math.max(high, dot(corner, axis))];
    return tilt + Math.asin(clamp(Math.min(high, -low), -1, 1));
  };
  return (axis) =>
    corners.reduce(
      (least, each) => Math.min(least, Math.max(...each.map((piece) => roomIn(piece, axis)))),
      Math.PI / 2,
    );
}

/**
 * The best whole band, exactly. A band passes a convex piece by when all its corners are to one side, that
 * is when the axis or its opposite is within 90° − tilt of them all. So it is the least overlap of those open regions.
 */
export function bestBand(
  maps: readonly VisibilityMap[],
  weights: readonly number[],
  tilt: number,
  watch?: Watch,
): RotarySetup & { clearance: number } {
  const reachable = range(maps.length).filter((owner) => maps[owner].shape.kind !== 'empty');
  const pieces = maps.map((map) => (map.shape.kind === 'empty' || tilt >= Math.PI / 2 ? [] : avoidablePieces(map)));
  const isExact = tilt === 0 && maps.every(({ radii }) => !radii);
  const patches = axesThatMiss(pieces, tilt, isExact);
  listOf(patches).forEach(({ owner, sign }, k) => {
    if (sign < 0) return;
    watch?.listener?.()?.({
      kind: 'avoid',
      owner,
      shape: 'regions' in patches ? shapeOf(patches.regions[k].region) : capsShape(patches.caps[k]),
    });
  });

  const tally = new Tally(
    listOf(patches),
    weights,
    pieces.map((each) => each.length || 1),
  );
  let best = { missed: Infinity, axis: [0, 0, 1] as Vec3, surfaces: reachable };
  const point = (at: () => Vec3): void => {
    if (tally.weight >= best.missed) return;
    best = { missed: tally.weight, axis: at(), surfaces: reachable.filter((owner) => !tally.owns(owner)) };
    watch?.listener?.()?.({ kind: 'axis', axis: best.axis, surfaces: best.surfaces });
  };
  sweep(patches, 'open', tally, { point }, watch, () => best.missed > 0);

  // The axis found only just reaches some map, so it is moved to where all of them have more room.
  const room = roomAmong(
    best.surfaces.map((owner) => pieces[owner]),
    tilt,
  );
  const axis = climb(best.axis, room, 300, (to, gained) =>
    watch?.listener?.()?.({ kind: 'climb', axis: to, surfaces: best.surfaces, room: gained }),
  );
  return { axis, middle: tangentBasis(axis)[0], surfaces: best.surfaces, clearance: Math.max(0, room(axis)) };
}

const SEARCHED_AXES = 200;
const CLIMBED_AXES = 100;
const SEARCHED_MIDDLES = 12;

/** A limited travel, by sampling and climbing from the best whole band. It can miss the best. */
export function searchTravel(
  cells: readonly Vec3[][][],
  weights: readonly number[],
  travel: Travel,
  wholeBand: Vec3,
  { listener, onProgress }: Watch = {},
): RotarySetup {
  const weigh = (surfaces: readonly number[]): number => sum(surfaces.map((owner) => weights[owner]));
  const reached = (among: readonly number[], axis: Vec3, middle: Vec3, turn: number): number[] =>
    among.filter((owner) => approachTo(cells[owner], axis, middle, { ...travel, turn }));
  let best: RotarySetup = { axis: wholeBand, middle: tangentBasis(wholeBand)[0], surfaces: [] };

  const tryAxis = (axis: Vec3): number => {
    const [east] = tangentBasis(axis);
    const inBand = reached(range(cells.length), axis, east, TAU);
    if (weigh(inBand) <= weigh(best.surfaces)) return 0;
    // Besides even steps, a travel that starts or ends at a map, which finds maps that are mere points.
    const atMaps = inBand.slice(0, SEARCHED_MIDDLES).flatMap((owner) => {
      const start = unit(reject(approachTo(cells[owner], axis, east, { ...travel, turn: TAU }) as Vec3, axis));
      return [-0.5, 0.5].map((share) => pointOnArc({ start, axis, angle: travel.turn }, share));
    });
    for (const middle of [...atMaps, ...pointsAlong({ start: east, axis, angle: TAU }, TAU / SEARCHED_MIDDLES)]) {
      const surfaces = reached(inBand, axis, middle, travel.turn);
      if (weigh(surfaces) <= weigh(best.surfaces)) continue;
      best = { axis, middle, surfaces };
      listener?.()?.({ kind: 'travel', ...best });
    }
    return weigh(best.surfaces);
  };

  const random = seededRandom(cells.length);
  const centres = cells
    .filter((each) => each.length > 0)
    .slice(0, 12)
    .map(([cell]) => unit(cell.reduce(add)));
  const throughPairs = centres
    .flatMap((a, k) => centres.slice(0, k).map((b) => unit(cross(a, b))))
    .filter((axis) => axis.some(Boolean));
  const axes = [wholeBand, ...throughPairs, ...range(SEARCHED_AXES).map(() => randomDirection(random))];
  let tried = 0;
  const tryNext = (axis: Vec3): number => {
    onProgress?.(tried++ / (axes.length + CLIMBED_AXES + 1));
    return tryAxis(axis);
  };
  for (const axis of axes) tryNext(axis);
  climb(best.axis, tryNext, CLIMBED_AXES);
  return best;
}
