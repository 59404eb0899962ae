import Flatbush from 'flatbush';
import { cyclicPairs } from '../../../core/math/lists.ts';
import { areaVector, dot, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';

/** Shares of a segment's length. */
export type Stretch = [from: number, to: number];

/** How far, in pixels, a line may sink into the surface that it lies on and still show. */
const SINK = 0.5;

/** Where a convex polygon hides a segment: both are in pixels, with z towards the viewer. */
function behindPolygon(polygon: readonly Vec3[], a: Vec3, b: Vec3): Stretch | undefined {
  const normal = unit(areaVector(polygon));
  const facing = Math.sign(normal[2]);
  const stretch: Stretch = [0, 1];
  const keepWherePositive = (height: (point: Vec3) => number): void => {
    const [start, end] = [height(a), height(b)];
    if (start <= 0 && end <= 0) stretch[1] = -1;
    else if (start < 0) stretch[0] = Math.max(stretch[0], start / (start - end));
    else if (end < 0) stretch[1] = Math.min(stretch[1], start / (start - end));
  };
  keepWherePositive((point) => facing * dot(normal, subtract(polygon[0], point)) - SINK);
  for (const [p, q] of cyclicPairs(polygon)) {
    keepWherePositive(([x, y]) => facing * ((q[0] - p[0]) * (y - p[1]) - (q[1] - p[1]) * (x - p[0])) + 1e-6);
  }
  return stretch[0] < stretch[1] ? stretch : undefined;
}

/** Convex polygons that hide what is behind them. */
export class Cover {
  private readonly index?: Flatbush;

  constructor(private readonly polygons: readonly (readonly Vec3[])[]) {
    if (polygons.length === 0) return;
    this.index = new Flatbush(polygons.length);
    for (const polygon of polygons) {
      const [xs, ys] = [0, 1].map((axis) => polygon.map((corner) => corner[axis]));
      this.index.add(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
    }
    this.index.finish();
  }

  /** The hidden stretches of a segment, apart and in order. */
  hiddenAlong(a: Vec3, b: Vec3): Stretch[] {
    const near =
      this.index?.search(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1])) ?? [];
    const stretches = near.map((k) => behindPolygon(this.polygons[k], a, b)).filter((stretch) => !!stretch);
    const joined: Stretch[] = [];
    for (const stretch of stretches.sort((p, q) => p[0] - q[0])) {
      const last = joined.at(-1);
      if (last && stretch[0] <= last[1] + 1e-6) last[1] = Math.max(last[1], stretch[1]);
      else joined.push(stretch);
    }
    return joined;
  }

  hides(point: Vec3): boolean {
    return this.hiddenAlong(point, point).length > 0;
  }
}
