import type { Progress } from '../../math/listener.ts';
import { range, sum } from '../../math/lists.ts';
import { mean, unit, type Vec3 } from '../../math/vec3.ts';
import { polygonArea } from '../../sphere/polygon.ts';
import { type BlockedRegion, blockedRegions, holdsDirection } from './blocked-regions.ts';
import { type Cell, cellsOf, closureOf, type Graph, hasCycle } from './cells.ts';
import { convexPieces } from './convex-pieces.ts';
import type { Solid } from './solids.ts';
import type { Hits } from './sweeps.ts';

/** The size up to which every direction is considered. */
export const EXACT_LIMITS = { objects: 20, triangles: 2000, piecePairs: 20_000, cells: 200_000 };

/** Who hits whom, for every direction at once. */
export class ExactSphere {
  private constructor(
    readonly count: number,
    readonly regions: BlockedRegion[][],
  ) {}

  /** Undefined unless all the objects are closed solids, and within the limits. */
  static of(solids: readonly Solid[], fit: number, contact: number, onProgress?: Progress): ExactSphere | undefined {
    const isSmall =
      solids.length <= EXACT_LIMITS.objects && sum(solids.map(({ areas }) => areas.length)) <= EXACT_LIMITS.triangles;
    if (!isSmall || !solids.every(({ isClosed }) => isClosed)) return undefined;
    const pieces = solids.map((solid) => convexPieces(solid, contact / 4));
    const counts = pieces.map((each) => each.length);
    if ((sum(counts) ** 2 - sum(counts.map((each) => each * each))) / 2 > EXACT_LIMITS.piecePairs) return undefined;
    return new ExactSphere(solids.length, blockedRegions(pieces, Math.max(fit, contact), onProgress));
  }

  readonly hits: Hits = (mover, other, direction) =>
    this.regions[mover * this.count + other].some((region) => holdsDirection(region, direction));

  graphAlong(direction: Vec3): Graph {
    const all = range(this.count);
    return all.map((mover) =>
      sum(all.filter((other) => this.hits(mover, other, direction)).map((other) => 1 << other)),
    );
  }

  /** The cells, of which those that are not hopeless have an order. */
  orderCells(): Cell[] | undefined {
    return cellsOf(this.regions.flat(), this.count, hasCycle, EXACT_LIMITS.cells);
  }

  /** The directions in which one object hits another, as polygons that do not overlap. */
  blockedPolygons(mover: number, other: number): Vec3[][] {
    const cells =
      cellsOf(this.regions[mover * this.count + other], this.count, (graph) => graph[mover] > 0, EXACT_LIMITS.cells) ??
      [];
    return cells.filter(({ isHopeless }) => isHopeless).map(({ polygon }) => polygon);
  }

  /** A direction for each blocking graph that lets a group be split, from its largest cell. */
  waysToSplit(group: readonly number[]): Vec3[] | undefined {
    const bits = sum(group.map((object) => 1 << object));
    const among = group.flatMap((mover) => group.flatMap((other) => this.regions[mover * this.count + other]));
    const isLocked = (graph: Graph): boolean => {
      const closure = closureOf(graph);
      return group.every((object) => closure[object] === bits);
    };
    const cells = cellsOf(among, this.count, isLocked, EXACT_LIMITS.cells)?.filter(({ isHopeless }) => !isHopeless);
    if (!cells) return undefined;
    const largestLast = cells
      .map((cell) => ({ ...cell, area: polygonArea(cell.polygon) }))
      .sort((a, b) => a.area - b.area);
    const byGraph = new Map(largestLast.map((cell) => [String(cell.graph), cell]));
    return [...byGraph.values()].sort((a, b) => b.area - a.area).map(({ polygon }) => unit(mean(polygon)));
  }
}
