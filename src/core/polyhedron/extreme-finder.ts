import { fineOffset } from '../math/fine-points.ts';
import type { Listener } from '../math/listener.ts';
import { dot, maxNorm, type Vec3 } from '../math/vec3.ts';
import { type DescentStep, extremeVertex } from './extreme-vertex.ts';
import { firstSpokes, headOf, NONE, spokesFrom } from './half-edges.ts';
import type { Hierarchy } from './hierarchy.ts';

/** A climb that has looked at this many neighbours gives way to the hierarchy. */
const PATIENCE = 96;
/** Bounds the rounding of a rise, per unit of the offset's size, and what the rest of a fine point adds to it. */
const RISE_ERROR = 1e-14;

/**
 * Answers many extreme-vertex queries. A cube of cells round the origin holds the answer for the middle of each
 * cell, and a query climbs from there: about one step, where the normal fan's cells are of like size. A climb
 * that is long, or ends in a tie, descends the hierarchy instead, so no query takes more than O(log n).
 */
export class ExtremeFinder {
  private readonly firstNeighbour: Int32Array;
  private readonly neighbours: Int32Array;
  private readonly side: number;
  private readonly starts: Int32Array;

  /** Takes O(n) time, and O(n log n) at worst. */
  constructor(private readonly hierarchy: Hierarchy) {
    const [hull] = hierarchy.levels;
    const spokes = firstSpokes(hull, hierarchy.xyz.length / 3);
    this.firstNeighbour = new Int32Array(spokes.length + 1);
    this.neighbours = new Int32Array(hull.corners.length);
    let used = 0;
    spokes.forEach((first, vertex) => {
      for (const spoke of spokesFrom(hull, first)) this.neighbours[used++] = headOf(hull, spoke);
      this.firstNeighbour[vertex + 1] = used;
    });

    const side = (this.side = Math.ceil(Math.sqrt(hull.corners.length / 18)));
    this.starts = new Int32Array(6 * side * side);
    const middleOf = (place: number): number => (2 * (place % side) + 1) / side - 1;
    for (let cell = 0; cell < this.starts.length; cell++) {
      const face = Math.floor(cell / side ** 2);
      const [major, u, v] = [face % 2 === 0 ? 1 : -1, middleOf(Math.floor(cell / side)), middleOf(cell)];
      const direction: Vec3 = face < 2 ? [major, u, v] : face < 4 ? [v, major, u] : [u, v, major];
      const near = cell === 0 ? hull.corners[0] : this.starts[cell - (cell % side === 0 ? side : 1)];
      this.starts[cell] = this.climb(near, direction);
    }
  }

  /** A vertex farthest along `direction`, which must not be zero. */
  find(direction: Vec3): number {
    const size = maxNorm(direction);
    const scaled: Vec3 = [direction[0] / size, direction[1] / size, direction[2] / size];
    const axis = Math.abs(scaled[0]) === 1 ? 0 : Math.abs(scaled[1]) === 1 ? 1 : 2;
    const { side } = this;
    const row = Math.min(side - 1, ((scaled[(axis + 1) % 3] + 1) * side) >> 1);
    const column = Math.min(side - 1, ((scaled[(axis + 2) % 3] + 1) * side) >> 1);
    return this.climb(this.starts[((2 * axis + (scaled[axis] > 0 ? 0 : 1)) * side + row) * side + column], scaled);
  }

  /** On a convex solid, a vertex that is certainly above all its neighbours is above all the others. */
  private climb(start: number, direction: Vec3): number {
    const { firstNeighbour, neighbours } = this;
    const { xyz, rest } = this.hierarchy;
    for (let vertex = start, looked = 0; vertex !== NONE;) {
      looked += firstNeighbour[vertex + 1] - firstNeighbour[vertex];
      if (looked > PATIENCE) break;
      let higher = NONE;
      let most = 0;
      let isTop = true;
      for (let k = firstNeighbour[vertex]; k < firstNeighbour[vertex + 1]; k++) {
        const dx = xyz[3 * neighbours[k]] - xyz[3 * vertex];
        const dy = xyz[3 * neighbours[k] + 1] - xyz[3 * vertex + 1];
        const dz = xyz[3 * neighbours[k] + 2] - xyz[3 * vertex + 2];
        const error = RISE_ERROR * (Math.abs(dx) + Math.abs(dy) + Math.abs(dz));
        let rise = dx * direction[0] + dy * direction[1] + dz * direction[2];
        if (rest && Math.abs(rise) < error + RISE_ERROR)
          rise = dot(fineOffset(xyz, rest, vertex, neighbours[k]), direction);
        if (rise > -error) isTop = false;
        if (rise <= most) continue;
        most = rise;
        higher = neighbours[k];
      }
      if (isTop) return vertex;
      vertex = higher;
    }
    return extremeVertex(this.hierarchy, direction);
  }
}

export type Locate = (direction: Vec3, listen?: Listener<DescentStep>) => number;

/** Once there has been a query for every so many vertices, a table of starting points pays for itself. */
const VERTICES_A_QUERY = 20;

/** Finds extreme vertices: by descent while the queries are few or watched, and then with an `ExtremeFinder`. */
export function extremeLocator(hierarchy: Hierarchy): Locate {
  let finder: ExtremeFinder | undefined;
  let asked = 0;
  return (direction, listen) =>
    listen || ++asked * VERTICES_A_QUERY < hierarchy.xyz.length / 3
      ? extremeVertex(hierarchy, direction, listen)
      : (finder ??= new ExtremeFinder(hierarchy)).find(direction);
}
