import { addScaled, distance, dot, lerp, negate, scale, tangentBasis, type Vec3 } from '../../../core/math/vec3.ts';
import { splitPolygon } from '../../../core/sphere/polygon.ts';
import { type Figure, inkOf } from '../../../stage/picture/figure.ts';
import { faces } from '../../../stage/picture/marks.ts';

/** Central projection onto the plane that touches the sphere at `up`, drawn as the square |x|, |y| ≤ `reach` at z = 1. */
export class Projection {
  private readonly east: Vec3;
  private readonly north: Vec3;
  /** The hemispheres whose intersection projects onto the square. */
  private readonly walls: Vec3[];

  constructor(
    private readonly up: Vec3,
    readonly reach: number,
  ) {
    [this.east, this.north] = tangentBasis(up);
    this.walls = [this.east, this.north].flatMap((axis) =>
      [1, -1].map((sign) => addScaled(scale(up, reach), axis, sign)),
    );
  }

  /** A point of the sphere, turned so that `up` is the z-axis. */
  turned(point: Vec3): Vec3 {
    return [dot(point, this.east), dot(point, this.north), dot(point, this.up)];
  }

  /** Undefined where the image is outside the square. */
  image(point: Vec3): Vec3 | undefined {
    const upper = dot(point, this.up) < 0 ? negate(point) : point;
    return this.walls.every((wall) => dot(wall, upper) >= 0) ? this.onPlane(upper) : undefined;
  }

  /** Projects marks of the sphere. What crosses the equator comes out in two parts. */
  figure(marks: Figure): Figure {
    const labelled: Vec3[] = [];
    return marks.flatMap((mark): Figure => {
      if (!mark) return [];
      if (mark.kind === 'label') {
        const at = this.image(mark.at);
        // Antipodes land together, and the first one names the place.
        if (!at || labelled.some((other) => distance(other, at) < 1e-9)) return [];
        labelled.push(at);
        return [{ ...mark, at, facing: undefined }];
      }
      if (mark.kind !== 'dots' && mark.kind !== 'lines' && mark.kind !== 'regions') return [];
      const project = <Item>(parts: Item[][]): Pick<typeof mark, 'ink' | 'about'> & { items: Item[] } => {
        const sources = parts.flatMap((each, item) => each.map(() => item));
        const about = mark.about && {
          kind: mark.about.kind,
          ids: sources.map((item) => mark.about?.ids?.[item] ?? item),
        };
        return { items: parts.flat(), ink: sources.map((item) => inkOf(mark, item)), about };
      };
      if (mark.kind === 'dots')
        return [{ ...mark, ...project(mark.items.map((point) => [this.image(point)].filter((at) => !!at))) }];
      if (mark.kind === 'lines') return [{ ...mark, ghost: 1, ...project(mark.items.map((path) => this.paths(path))) }];
      const { items, ink } = project(mark.items.map((polygon) => this.polygons(polygon)));
      return [faces(items, ink, 'flat', { opacity: mark.opacity, hatched: mark.hatched })];
    });
  }

  private onPlane(point: Vec3): Vec3 {
    const [x, y, z] = this.turned(point);
    return [x / z, y / z, 1];
  }

  private polygons(polygon: readonly Vec3[]): Vec3[][] {
    return [polygon, polygon.map(negate)]
      .map((side) => this.walls.reduce((rest, wall) => splitPolygon(rest, wall).inside, side))
      .filter((rest) => rest.length > 2)
      .map((rest) => rest.map((corner) => this.onPlane(corner)));
  }

  private paths(path: readonly Vec3[]): Vec3[][] {
    return [path, path.map(negate)].flatMap((side) =>
      side.slice(1).flatMap((to, k) => {
        const from = side[k];
        let [start, end] = [0, 1];
        for (const wall of this.walls) {
          const [a, b] = [dot(wall, from), dot(wall, to)];
          if (a < 0) start = Math.max(start, b > a ? a / (a - b) : Infinity);
          else if (b < 0) end = Math.min(end, a / (a - b));
        }
        return start < end ? [[start, end].map((share) => this.onPlane(lerp(from, to, share)))] : [];
      }),
    );
  }
}
