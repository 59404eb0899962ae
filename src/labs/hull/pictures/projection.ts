import {
  addScaled,
  cross,
  distance,
  dot,
  lerp,
  negate,
  scale,
  tangentBasis,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import { splitPolygon } from '../../../core/sphere/polygon.ts';
import { type Figure, inkOf } from '../../../stage/picture/figure.ts';
import { faces } from '../../../stage/picture/marks.ts';

export const squareOf = (reach: number): Vec3[] => [
  [-reach, -reach, 1],
  [reach, -reach, 1],
  [reach, reach, 1],
  [-reach, reach, 1],
];

const facing = (points: readonly Vec3[], sides: readonly number[]): (readonly Vec3[])[] =>
  sides.map((side) => (side > 0 ? points : points.map(negate)));

interface MapOptions {
  /** Of the square, in the plane. */
  middle?: readonly [number, number];
  northUp?: boolean;
}

/**
 * Central projection onto the plane that touches the sphere at `up`, drawn as the square |x|, |y| ≤ `reach` at z = 1.
 * A map's square may lie anywhere in the plane, and is drawn as |x|, |y| ≤ 1.
 */
export class Projection {
  private readonly east: Vec3;
  private readonly north: Vec3;
  private readonly middle: readonly [number, number];
  /** The hemispheres whose intersection projects onto the square. */
  private readonly walls: Vec3[];

  constructor(
    private readonly up: Vec3,
    readonly reach: number,
    private readonly map?: MapOptions,
  ) {
    const east = unit(cross([0, 0, 1], up));
    [this.east, this.north] = map?.northUp && east.some(Boolean) ? [east, cross(up, east)] : tangentBasis(up);
    this.middle = map?.middle ?? [0, 0];
    this.walls = [this.east, this.north].flatMap((axis, k) =>
      [1, -1].map((sign) => addScaled(scale(up, reach - sign * this.middle[k]), axis, sign)),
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

  /** Projects marks of the sphere. What crosses the equator comes out in two parts, unless `sides` keeps only the upper (1) or the lower (−1). */
  figure(marks: Figure, sides: readonly number[] = [1, -1]): Figure {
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
      if (mark.kind === 'lines')
        return [{ ...mark, ghost: 1, ...project(mark.items.map((path) => this.paths(path, sides))) }];
      const { items, ink } = project(mark.items.map((polygon) => this.polygons(polygon, sides)));
      return [faces(items, ink, 'flat', { opacity: mark.opacity, hatched: mark.hatched })];
    });
  }

  private onPlane(point: Vec3): Vec3 {
    const [x, y, z] = this.turned(point);
    const size = this.map ? this.reach : 1;
    return [(x / z - this.middle[0]) / size, (y / z - this.middle[1]) / size, 1];
  }

  private polygons(polygon: readonly Vec3[], sides: readonly number[]): Vec3[][] {
    return facing(polygon, sides)
      .map((side) => this.walls.reduce((rest, wall) => splitPolygon(rest, wall).inside, side))
      .filter((rest) => rest.length > 2)
      .map((rest) => rest.map((corner) => this.onPlane(corner)));
  }

  private paths(path: readonly Vec3[], sides: readonly number[]): Vec3[][] {
    return facing(path, sides).flatMap((side) =>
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
