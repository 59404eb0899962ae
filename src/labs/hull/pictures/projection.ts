import {
  addScaled,
  cross,
  distance,
  dot,
  lerp,
  negate,
  pointAt,
  scale,
  tangentBasis,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import { splitPolygon } from '../../../core/sphere/polygon.ts';
import {
  type Dots,
  type Faces,
  type Figure,
  inkOf,
  type Itemised,
  type Lines,
  type Regions,
} from '../../../stage/picture/figure.ts';
import { faces } from '../../../stage/picture/marks.ts';
import { PathWriter } from '../../../stage/picture/path-writer.ts';
import { cornerAt, firstCorner, packedPoints, strandsOf } from '../../../stage/picture/strands.ts';

export const squareOf = (reach: number): Vec3[] => [
  [-reach, -reach, 1],
  [reach, -reach, 1],
  [reach, reach, 1],
  [-reach, reach, 1],
];

/** The inks and subjects of a mark's images, given the item that each comes from. */
function paintOf(mark: Itemised, sources: ArrayLike<number>): Pick<Itemised, 'ink' | 'about'> {
  const { ink, about } = mark;
  const ids = about?.ids;
  return {
    ink: typeof ink === 'string' ? ink : Array.from(sources, (item) => inkOf(mark, item)),
    about: about && { kind: about.kind, ids: ids ? Array.from(sources, (item) => ids[item]) : sources },
  };
}

const BOTH_SIDES = [1, -1];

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
  /** A mark that stays keeps its image. Each is always asked for with the same sides. */
  private readonly images = new WeakMap<Itemised, Itemised>();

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
  figure(marks: Figure, sides: readonly number[] = BOTH_SIDES): Figure {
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
      if (!this.images.has(mark)) {
        const image =
          mark.kind === 'dots'
            ? this.dots(mark)
            : mark.kind === 'lines'
              ? this.lines(mark, sides)
              : this.regions(mark, sides);
        this.images.set(mark, image);
      }
      return [this.images.get(mark)];
    });
  }

  private onPlane(point: Vec3): Vec3 {
    const height = dot(point, this.up);
    const size = this.map ? this.reach : 1;
    return [
      (dot(point, this.east) / height - this.middle[0]) / size,
      (dot(point, this.north) / height - this.middle[1]) / size,
      1,
    ];
  }

  /** `image` of each dot, in plain numbers since there may be a million. */
  private dots(mark: Dots): Dots {
    const strands = strandsOf(mark);
    const { xyz, count } = strands;
    const [ex, ey, ez, nx, ny, nz, ux, uy, uz] = [...this.east, ...this.north, ...this.up];
    const [[left, low], size, reach] = [this.middle, this.map ? this.reach : 1, this.reach];
    const [images, sources] = [new Float64Array(3 * count), new Uint32Array(count)];
    let kept = 0;
    for (let item = 0; item < count; item++) {
      const at = cornerAt(strands, item);
      const height = xyz[at] * ux + xyz[at + 1] * uy + xyz[at + 2] * uz;
      const x = (xyz[at] * ex + xyz[at + 1] * ey + xyz[at + 2] * ez) / height - left;
      const y = (xyz[at] * nx + xyz[at + 1] * ny + xyz[at + 2] * nz) / height - low;
      if (!(Math.abs(x) <= reach && Math.abs(y) <= reach)) continue;
      images[3 * kept] = x / size;
      images[3 * kept + 1] = y / size;
      images[3 * kept + 2] = 1;
      sources[kept++] = item;
    }
    return { ...mark, items: packedPoints(images.subarray(0, 3 * kept)), ...paintOf(mark, sources.subarray(0, kept)) };
  }

  /** Each segment comes out by itself. */
  private lines(mark: Lines, sides: readonly number[]): Lines {
    const strands = strandsOf(mark);
    const writer = new PathWriter();
    const sources: number[] = [];
    for (let item = 0; item < strands.count; item++) {
      for (const side of sides) {
        for (let k = firstCorner(strands, item) + 1; k < firstCorner(strands, item + 1); k++) {
          const from = pointAt(strands.xyz, cornerAt(strands, k - 1) / 3);
          const to = pointAt(strands.xyz, cornerAt(strands, k) / 3);
          let start = 0;
          let end = 1;
          for (let wall = 0; wall < this.walls.length && start < end; wall++) {
            const a = side * dot(this.walls[wall], from);
            const b = side * dot(this.walls[wall], to);
            if (a < 0) start = Math.max(start, b > a ? a / (a - b) : Infinity);
            else if (b < 0) end = Math.min(end, a / (a - b));
          }
          if (!(start < end)) continue;
          writer.path([this.onPlane(lerp(from, to, start)), this.onPlane(lerp(from, to, end))]);
          sources.push(item);
        }
      }
    }
    return { ...mark, ghost: 1, items: writer.paths(), ...paintOf(mark, sources) };
  }

  private regions(mark: Regions, sides: readonly number[]): Faces {
    const writer = new PathWriter();
    const sources: number[] = [];
    mark.items.forEach((polygon, item) => {
      for (const side of sides) {
        if (this.walls.some((wall) => polygon.every((corner) => side * dot(wall, corner) < 0))) continue;
        const rest = this.walls.reduce(
          (left, wall) => (left.every((corner) => dot(wall, corner) > 0) ? left : splitPolygon(left, wall).inside),
          side > 0 ? polygon : polygon.map(negate),
        );
        if (rest.length <= 2) continue;
        writer.path(rest.map((corner) => this.onPlane(corner)));
        sources.push(item);
      }
    });
    return faces(writer.paths(), paintOf(mark, sources).ink, 'flat', { opacity: mark.opacity, hatched: mark.hatched });
  }
}
