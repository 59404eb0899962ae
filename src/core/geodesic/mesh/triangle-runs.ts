import type { Mesh } from '../../polyhedron/mesh.ts';
import type { TriangleTree } from '../../polyhedron/triangle-tree.ts';

const RUN = 32;

/**
 * Boxes round runs of consecutive triangles. They cost one pass, and since most files list neighbours together, they
 * spare a scan most of its work.
 */
export class TriangleRuns implements Pick<TriangleTree, 'search'> {
  /** How many boxes and triangles all searches have visited. */
  visits = 0;
  private readonly boxes: Float64Array;
  private readonly count: number;

  constructor({ positions, triangles }: Mesh) {
    this.count = triangles.length / 3;
    this.boxes = new Float64Array(6 * Math.ceil(this.count / RUN));
    for (let run = 0; run * RUN < this.count; run++) {
      const end = Math.min(triangles.length, 3 * RUN * (run + 1));
      for (let axis = 0; axis < 3; axis++) {
        let low = Infinity,
          high = -Infinity;
        for (let corner = 3 * RUN * run; corner < end; corner++) {
          const value = positions[3 * triangles[corner] + axis];
          if (value < low) low = value;
          if (value > high) high = value;
        }
        this.boxes[6 * run + axis] = low;
        this.boxes[6 * run + axis + 3] = high;
      }
    }
  }

  /** Visits, in order, the triangles in every box that `enters` accepts. */
  search(enters: (boxes: Float64Array, at: number) => boolean, visit: (triangle: number) => void): void {
    for (let run = 0; run * RUN < this.count; run++) {
      this.visits++;
      if (!enters(this.boxes, 6 * run)) continue;
      this.visits += RUN;
      for (let triangle = run * RUN; triangle < Math.min(this.count, (run + 1) * RUN); triangle++) visit(triangle);
    }
  }
}
