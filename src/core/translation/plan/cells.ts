// Wilson and Latombe's non-directional blocking graph: the sphere in cells, on each of which the graph is constant.
// The regions were shrunk by the fit, so an arc or a point that is free appears as a thin or a tiny cell.
import { ON_PLANE } from '../../math/tolerances.ts';
import { dot, type Vec3 } from '../../math/vec3.ts';
import { splitPolygon } from '../../sphere/polygon.ts';
import { type BlockedRegion, OCTANTS } from './blocked-regions.ts';

/** For each object, as bits, those that it would hit. */
export type Graph = readonly number[];

export interface Cell {
  polygon: Vec3[];
  graph: Graph;
  /** Whether the graph is only part of the cell's, because that part already made it of no use. */
  isHopeless: boolean;
}

/** For each object, as bits, all that would have to move with it. */
export function closureOf(graph: Graph): number[] {
  const reach = [...graph];
  for (let via = 0; via < reach.length; via++)
    for (let k = 0; k < reach.length; k++) if (reach[k] & (1 << via)) reach[k] |= reach[via];
  return reach;
}

export const hasCycle = (graph: Graph): boolean => closureOf(graph).some((bits, k) => bits & (1 << k));

/** The poles whose circles cross a cell, or undefined if one leaves the whole cell out. */
function crossing(poles: readonly Vec3[], polygon: readonly Vec3[]): Vec3[] | undefined {
  const kept: Vec3[] = [];
  for (const pole of poles) {
    let least = Infinity,
      most = -Infinity;
    for (const corner of polygon) {
      const height = dot(pole, corner);
      if (height < least) least = height;
      if (height > most) most = height;
    }
    if (most <= ON_PLANE) return undefined;
    if (least < -ON_PLANE) kept.push(pole);
  }
  return kept;
}

/** Cuts the sphere by the regions. A cell whose graph `isHopeless` is cut no further. Undefined past `most` cells. */
export function cellsOf(
  regions: readonly BlockedRegion[],
  count: number,
  isHopeless: (graph: Graph) => boolean,
  most: number,
): Cell[] | undefined {
  const cells: Cell[] = [];
  const sorted = regions.toSorted((a, b) => b.area - a.area);
  const waiting = OCTANTS.map((polygon) => ({ polygon, known: new Array<number>(count).fill(0), open: sorted }));
  for (let next = waiting.pop(); next && cells.length <= most; next = waiting.pop()) {
    const { polygon } = next;
    const graph = [...next.known];
    const isOpen = ({ mover, other }: BlockedRegion): boolean => !(graph[mover] & (1 << other));
    let open: BlockedRegion[] = [];
    for (const region of next.open) {
      const poles = isOpen(region) && crossing(region.poles, polygon);
      if (!poles) continue;
      if (poles.length === 0) graph[region.mover] |= 1 << region.other;
      else open.push(poles.length === region.poles.length ? region : { ...region, poles });
    }
    open = open.filter(isOpen);
    const isLost = isHopeless(graph);
    if (isLost || open.length === 0) {
      cells.push({ polygon, graph, isHopeless: isLost });
      continue;
    }
    const [first] = open;
    const { inside, outside } = splitPolygon(polygon, first.poles[0]);
    waiting.push(
      { polygon: outside, known: graph, open: open.slice(1) },
      { polygon: inside, known: graph, open: open.with(0, { ...first, poles: first.poles.slice(1) }) },
    );
  }
  return cells.length > most ? undefined : cells;
}
