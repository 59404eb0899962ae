import { endsOf, type Surface } from '../../../core/geodesic/surface.ts';
import { compose, fromRotationVector, IDENTITY, rotate, type Rotation } from '../../../core/math/rotation.ts';
import {
  angleBetween,
  boundsOf,
  cross,
  lerp,
  negate,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import { place, type Placement } from '../../../stage/picture/figure.ts';

/** Where a piece goes when it swings open by `share` about `entry`, the half-edge that joins it to its parent. */
export function swing(surface: Surface, parent: Placement, entry: number, share: number): Placement {
  const [from, to] = endsOf(surface, entry).map((vertex) => surface.vertices[vertex]);
  const [own, other] = [entry, surface.twins[entry]].map((edge) => surface.charts[surface.faceOf[edge]].normal);
  const turn = fromRotationVector(scale(unit(subtract(to, from)), share * angleBetween(own, other)));
  return { pose: compose(turn, parent.pose), offset: place(parent, subtract(from, rotate(turn, from))) };
}

/** Lays a face in the xy-plane, outside up, with `origin` at the origin and its own x-axis at `heading`. */
export function layFlat({ charts }: Surface, face: number, origin: Vec3, heading: number): Placement {
  const { u, normal } = charts[face];
  const tilt = angleBetween(normal, [0, 0, 1]);
  const level: Rotation =
    tilt === 0 ? IDENTITY : fromRotationVector(scale(tilt > Math.PI - 1e-9 ? u : unit(cross(normal, [0, 0, 1])), tilt));
  const east = rotate(level, u);
  const pose = compose(level, fromRotationVector([0, 0, heading - Math.atan2(east[1], east[0])]));
  return { pose, offset: negate(rotate(pose, origin)) };
}

/** The ball about the middle of some points' box that holds them. */
export function ballOf(points: readonly Vec3[]): { middle: Vec3; reach: number } {
  const { min, max } = boundsOf(points);
  const middle = lerp(min, max, 0.5);
  let most = 0;
  for (const point of points)
    most = Math.max(most, (point[0] - middle[0]) ** 2 + (point[1] - middle[1]) ** 2 + (point[2] - middle[2]) ** 2);
  return { middle, reach: Math.sqrt(most) };
}

/** Keeps what opens in the middle of the view, and as large as fits. */
export function framing(points: readonly Vec3[]): (point: Vec3) => Vec3 {
  const { middle, reach } = ballOf(points);
  return (point) => [(point[0] - middle[0]) / reach, (point[1] - middle[1]) / reach, (point[2] - middle[2]) / reach];
}
