import { fromRotationVector, rotate } from '../../core/math/rotation.ts';
import { clamp } from '../../core/math/scalar.ts';
import {
  addScaled,
  cross,
  dot,
  length,
  negate,
  reject,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../core/math/vec3.ts';
import type { Camera } from '../../scene/fields.ts';
import type { Handle, Ray } from './figure.ts';
import type { Picture } from './picture.ts';

/** Pixels from the view's top left corner, and the distance towards the viewer in world units. */
export interface ScreenPoint {
  x: number;
  y: number;
  depth: number;
}

/** The smaller side of a view in which marks have their nominal pixel sizes. */
const MIDDLING_VIEW = 600;

export const ZOOM_RANGE: [least: number, most: number] = [0.2, 200];

/** A parallel projection between the world and one view's pixels. */
export class Lens {
  readonly forward: Vec3;
  readonly right: Vec3;
  readonly up: Vec3;
  readonly pixelsPerUnit: number;
  /** Multiplies the sizes of dots, lines and labels. */
  readonly weight: number;

  constructor(
    readonly camera: Camera,
    radius: number,
    readonly width: number,
    readonly height: number,
    emphasis: number = 1,
  ) {
    this.forward = unit(camera.from);
    const sideways = cross([0, 0, 1], this.forward);
    this.right = length(sideways) > 0 ? unit(sideways) : [1, 0, 0];
    this.up = cross(this.forward, this.right);
    this.pixelsPerUnit = (camera.zoom * Math.min(width, height)) / (2 * radius);
    this.weight = emphasis * clamp(Math.min(width, height) / MIDDLING_VIEW, 0.8, 8);
  }

  project(point: Vec3): ScreenPoint {
    const offset = subtract(point, this.camera.target);
    return {
      x: this.width / 2 + dot(offset, this.right) * this.pixelsPerUnit,
      y: this.height / 2 - dot(offset, this.up) * this.pixelsPerUnit,
      depth: dot(point, this.forward),
    };
  }

  /** The line of sight through a pixel. Its origin is at depth 0, so hits may lie behind it. */
  rayAt(x: number, y: number): Ray {
    const across = addScaled(this.camera.target, this.right, (x - this.width / 2) / this.pixelsPerUnit);
    const point = addScaled(across, this.up, (this.height / 2 - y) / this.pixelsPerUnit);
    return { origin: reject(point, this.forward), direction: negate(this.forward) };
  }

  /** Turns a point about the origin so that its near side moves right and up by these angles. */
  nudge(point: Vec3, right: number, up: number): Vec3 {
    return rotate(fromRotationVector(addScaled(scale(this.up, right), this.right, -up)), point);
  }
}

/** Along no axis or diagonal, so that a regular figure does not hide its own back. */
export const USUAL_EYE: Vec3 = [0.74, -0.52, 0.42];

export const homeCamera = ({ home, centre }: Picture): Camera => ({
  from: home ?? [0, 0, 1],
  zoom: 1,
  target: centre ?? [0, 0, 0],
});

export const isBehind = ({ at, track, facing }: Handle, { forward }: Lens): boolean =>
  facing ? dot(facing, forward) < 0 : 'radius' in track && length(reject(at, forward)) < 1 && dot(at, forward) < 0;
