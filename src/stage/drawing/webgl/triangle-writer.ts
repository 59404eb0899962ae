import { normaliseAt } from '../../../core/math/packed-vectors.ts';
import { differenceOfProducts } from '../../../core/math/scalar.ts';
import type { Rgb } from '../../picture/palette.ts';
import { cornerAt, firstCorner, type Strands } from '../../picture/strands.ts';

/** A triangle on the sphere is cut until its sides are no longer than about 6°. */
const FLAT_ENOUGH = Math.cos(0.1);
/** Halving a triangle that lies on the sphere ends long before this. */
const DEEPEST = 64;

/** Turns convex polygons into triangles for the card: flat, or draped over the unit sphere. */
export class TriangleWriter {
  private position = new Float32Array(9 * 1024);
  private paint = new Float32Array(9 * 1024);
  private normal = new Float32Array(9 * 1024);
  private size = 0;
  private isDraped = false;
  /** x, y, z of the polygon's corners, and after them of the middles that draping is at. A point is named by its x's place. */
  private points = new Float64Array(0);
  private readonly facing = new Float64Array(3);
  private rgb: Rgb = [0, 0, 0];

  begin(isDraped: boolean): void {
    this.size = 0;
    this.isDraped = isDraped;
  }

  addPolygon(strands: Strands, item: number, rgb: Rgb): void {
    const first = firstCorner(strands, item);
    const count = firstCorner(strands, item + 1) - first;
    if (this.points.length < 3 * (count + DEEPEST)) this.points = new Float64Array(6 * (count + DEEPEST));
    const { points } = this;
    for (let k = 0; k < count; k++) {
      const at = cornerAt(strands, first + k);
      for (let axis = 0; axis < 3; axis++) points[3 * k + axis] = strands.xyz[at + axis];
    }
    this.rgb = rgb;
    if (!this.isDraped) this.findFacing(count);
    // Cutting off every other corner gives well-shaped triangles where a fan would give slivers.
    for (let step = 1; step < count - 1; step *= 2) {
      for (let k = 0; k + step < count - 1; k += 2 * step) {
        const last = 3 * Math.min(k + 2 * step, count - 1);
        if (this.isDraped) this.drape(3 * k, 3 * (k + step), last, 3 * count);
        else this.put(3 * k, 3 * (k + step), last);
      }
    }
  }

  /** Copies of all since `begin`. */
  arrays(): Record<'position' | 'paint' | 'normal', Float32Array> {
    const position = this.position.slice(0, this.size);
    const normal = this.isDraped ? position : this.normal.slice(0, this.size);
    return { position, paint: this.paint.slice(0, this.size), normal };
  }

  private findFacing(count: number): void {
    const { points: p, facing } = this;
    facing.fill(0);
    for (let c = 6; c < 3 * count; c += 3) {
      for (let axis = 0, i = 1, j = 2; axis < 3; i = j, j = axis++)
        facing[axis] += differenceOfProducts(
          p[c - 3 + i] - p[i],
          p[c + j] - p[j],
          p[c - 3 + j] - p[j],
          p[c + i] - p[i],
        );
    }
    normaliseAt(facing, 0);
  }

  /** Halves the longest side while it is too long. That depends on the side alone, so neighbours meet without cracks. */
  private drape(a: number, b: number, c: number, free: number): void {
    const p = this.points;
    const ab = p[a] * p[b] + p[a + 1] * p[b + 1] + p[a + 2] * p[b + 2];
    const bc = p[b] * p[c] + p[b + 1] * p[c + 1] + p[b + 2] * p[c + 2];
    const ca = p[c] * p[a] + p[c + 1] * p[a + 1] + p[c + 2] * p[a + 2];
    if (bc < ab && bc <= ca) return this.drape(b, c, a, free);
    if (ca < ab) return this.drape(c, a, b, free);
    if (!(ab < FLAT_ENOUGH && ab > -1 + 1e-12) || free === p.length) return this.put(a, b, c);
    for (let axis = 0; axis < 3; axis++) p[free + axis] = p[a + axis] + p[b + axis];
    normaliseAt(p, free / 3);
    this.drape(a, free, c, free + 3);
    this.drape(free, b, c, free + 3);
  }

  private put(a: number, b: number, c: number): void {
    if (this.size === this.position.length) this.grow();
    const { points, position, paint, normal, facing, rgb, size } = this;
    for (let axis = 0, at = size; axis < 3; axis++, at++) {
      position[at] = points[a + axis];
      position[at + 3] = points[b + axis];
      position[at + 6] = points[c + axis];
      paint[at] = paint[at + 3] = paint[at + 6] = rgb[axis];
      if (!this.isDraped) normal[at] = normal[at + 3] = normal[at + 6] = facing[axis];
    }
    this.size += 9;
  }

  private grow(): void {
    for (const name of ['position', 'paint', 'normal'] as const) {
      const larger = new Float32Array(2 * this.size);
      larger.set(this[name]);
      this[name] = larger;
    }
  }
}
