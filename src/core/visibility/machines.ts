import { oppositeShape, type RegionShape } from '../hemispheres/region.ts';
import type { Progress } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { negate, TAU, type Vec3 } from '../math/vec3.ts';
import type { BestRegion } from './best-region.ts';
import type { VisibilityMap } from './maps.ts';
import { maximumOverlap, type Overlap, type OverlapOptions } from './overlap.ts';
import { patchesOf } from './patches.ts';
import { bestBand, cellsOf, searchTravel } from './rotary.ts';

export const MACHINES = ['3-axis', 'mould', '4-axis', '5-axis'] as const;

export type Machine = (typeof MACHINES)[number];

export const isRotary = (machine: Machine): boolean => machine === '4-axis' || machine === '5-axis';

/** Angles are in radians. */
export interface Tooling {
  machine: Machine;
  cutter: number;
  /** Of a 5-axis machine. */
  tilt: number;
  /** How far a rotary axis turns. */
  turn: number;
}

export interface Solution {
  /** For a rotary machine, its axis. */
  direction: Vec3;
  surfaces: number[];
  clearance: number;
  /** A mould's surfaces that are seen from the opposite of `direction`. */
  opposite: number[];
  /** The whole region of directions that do as well. */
  shape?: RegionShape;
  /** The middle of a rotary machine's travel. */
  middle?: Vec3;
}

export const tiltOf = ({ machine, tilt }: Tooling): number => (machine === '5-axis' ? tilt : 0);

/** A mould opens both ways, and is named by the upward one. */
function openingUpward(region: BestRegion): BestRegion {
  const { direction, surfaces, opposite, shape } = region;
  if ((direction[2] || -direction[1] || direction[0]) > 0) return region;
  const below = new Set(opposite);
  return {
    ...region,
    direction: negate(direction),
    opposite: surfaces.filter((surface) => !below.has(surface)),
    shape: oppositeShape(shape),
  };
}

/** The best set-ups of one machine: at least one, greatest clearance first. */
export function bestSetups(
  maps: readonly VisibilityMap[],
  weights: readonly number[],
  tooling: Tooling,
  watch: OverlapOptions = {},
): Omit<Overlap, 'regions'> & { solutions: Solution[] } {
  const { machine, cutter, turn } = tooling;
  if (isRotary(machine)) {
    const tilt = tiltOf(tooling);
    const band = bestBand(maps, weights, tilt, watch);
    const { axis, middle, surfaces } =
      turn >= TAU ? band : searchTravel(maps.map(cellsOf), weights, { tilt, turn }, band.axis, watch);
    return {
      solutions: [{ direction: axis, middle, surfaces, opposite: [], clearance: turn >= TAU ? band.clearance : 0 }],
      splitEdges: [],
      isCutShort: false,
    };
  }
  const { regions, ...rest } = maximumOverlap(maps, patchesOf(maps, machine === 'mould'), weights, cutter, watch);
  const anywhere: Solution = { direction: [0, 0, 1], surfaces: [], opposite: [], clearance: Math.PI };
  return {
    solutions: regions.length === 0 ? [anywhere] : machine === 'mould' ? regions.map(openingUpward) : regions,
    ...rest,
  };
}

export interface Selection {
  /** For each machine, set-ups that together reach all that can be reached. Greedy, so perhaps not the fewest. */
  setups: Record<Machine, { direction: Vec3; surfaces: number[] }[]>;
  /** The fewest axes that need one set-up at most. */
  fewestAxes: 3 | 4 | 5 | null;
  unreachable: number[];
}

/** Chen and Woo's problem MS. */
export function selectMachine(maps: readonly VisibilityMap[], tooling: Tooling, onProgress?: Progress): Selection {
  const isEmpty = (surface: number): boolean => maps[surface].shape.kind === 'empty';
  const cover = (machine: Machine): Selection['setups'][Machine] => {
    const setups = [];
    for (let left = range(maps.length).filter((surface) => !isEmpty(surface)); left.length > 0;) {
      const among = left;
      const done = (MACHINES.indexOf(machine) + 1 - left.length / maps.length) / MACHINES.length;
      const [{ direction, surfaces }] = bestSetups(
        among.map((surface) => maps[surface]),
        among.map(() => 1),
        { ...tooling, machine },
        { onProgress: () => onProgress?.(done) },
      ).solutions;
      if (surfaces.length === 0) break;
      setups.push({ direction, surfaces: surfaces.map((index) => among[index]) });
      const reached = new Set(surfaces);
      left = among.filter((_, index) => !reached.has(index));
    }
    return setups;
  };
  const setups = {
    '3-axis': cover('3-axis'),
    mould: cover('mould'),
    '4-axis': cover('4-axis'),
    '5-axis': cover('5-axis'),
  };
  const fewestAxes = ([3, 4, 5] as const).find((axes) => setups[`${axes}-axis`].length <= 1) ?? null;
  return { setups, fewestAxes, unreachable: range(maps.length).filter(isEmpty) };
}
