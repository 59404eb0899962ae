import { type Axis, withUp } from '../../core/math/axes.ts';
import { fromRotationVector, rotate } from '../../core/math/rotation.ts';
import { clamp } from '../../core/math/scalar.ts';
import {
  add,
  addScaled,
  cross,
  dot,
  length,
  negate,
  ORIGIN,
  reject,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../core/math/vec3.ts';
import type { Camera } from '../../scene/fields.ts';
import type { Handle, Ray } from './figure.ts';
import { perObject } from './memo.ts';
import type { Content, Picture, Playhead } from './picture.ts';

/** Pixels from the view's top left corner, and the distance towards the viewer in world units. */
export interface ScreenPoint {
  x: number;
  y: number;
  depth: number;
}

/** The smaller side of a view in which marks have their nominal pixel sizes. */
const MIDDLING_VIEW = 600;

export const ZOOM_RANGE: [least: number, most: number] = [0.2, 200];

/** Nominal pixels round the content, for the dots, handles and labels on its rim. */
const MARGIN = 24;

/** Pictures are about one unit in size. Content that is seen end on is not enlarged past this. */
const LEAST_REACH = 0.1;

export type Framing = Pick<Picture, 'centre' | 'home' | 'up'> & { content: Content };

export const framingAt = ({ content, centre, home, up }: Picture, playhead: Playhead): Framing => ({
  content: typeof content === 'function' ? content(playhead) : content,
  centre,
  home,
  up,
});

type Axes = [right: Vec3, up: Vec3];

function axesFrom(forward: Vec3, up?: Axis): Axes {
  const sideways = cross(withUp([0, 0, 1], up), forward);
  const right = length(sideways) > 0 ? unit(sideways) : withUp([1, 0, 0], up);
  return [right, cross(forward, right)];
}

/** Room for the three axes at home and two of the turned view. */
const MOST_SPANS = 8;

/** Kept, since frame after frame asks for the same few. */
const spansOf = perObject<readonly Vec3[], Map<string, { least: number; most: number }>>(() => new Map());

function spanAlong(points: readonly Vec3[], axis: Vec3): { least: number; most: number } {
  const [spans, key] = [spansOf(points), axis.join()];
  const known = spans.get(key);
  if (known) return known;
  const span = { least: Infinity, most: -Infinity };
  for (const point of points) {
    const along = dot(point, axis);
    span.least = Math.min(span.least, along);
    span.most = Math.max(span.most, along);
  }
  if (spans.size === MOST_SPANS) spans.clear();
  spans.set(key, span);
  return span;
}

/**
 * The content's middle, and how far it reaches from there across and up the view. Points fill the view from its
 * home, and a turned view only ever shrinks them.
 */
function measure(
  { content, centre = ORIGIN, home = [0, 0, 1], up }: Framing,
  turned: Axes,
): { middle: Vec3; reach: number[] } {
  if (typeof content === 'number' || content.length === 0) {
    const radius = typeof content === 'number' ? content : 1;
    return { middle: centre, reach: [radius, radius] };
  }
  const atHome = axesFrom(unit(home), up);
  const middle = [...atHome, unit(home)].reduce((point, axis) => {
    const { least, most } = spanAlong(content, axis);
    return addScaled(point, axis, (least + most) / 2);
  }, ORIGIN);
  const reachAlong = (axis: Vec3): number => {
    const { least, most } = spanAlong(content, axis);
    return Math.max(most - dot(middle, axis), dot(middle, axis) - least, LEAST_REACH);
  };
  return { middle, reach: [0, 1].map((k) => Math.max(reachAlong(atHome[k]), reachAlong(turned[k]))) };
}

/** A parallel projection between the world and one view's pixels, in which the content fills the view at zoom 1. */
export class Lens {
  readonly forward: Vec3;
  readonly right: Vec3;
  readonly up: Vec3;
  /** What is in the middle of the view. */
  readonly focus: Vec3;
  readonly pixelsPerUnit: number;
  /** Multiplies the sizes of dots, lines and labels. */
  readonly weight: number;

  constructor(
    readonly camera: Camera,
    framing: Framing,
    readonly width: number,
    readonly height: number,
    emphasis: number = 1,
  ) {
    this.forward = unit(camera.from);
    [this.right, this.up] = axesFrom(this.forward, framing.up);
    this.weight = emphasis * clamp(Math.min(width, height) / MIDDLING_VIEW, 0.8, 8);
    const { middle, reach } = measure(framing, [this.right, this.up]);
    const margin = Math.min(MARGIN * this.weight, Math.min(width, height) / 10);
    this.focus = add(middle, subtract(camera.target, framing.centre ?? ORIGIN));
    this.pixelsPerUnit = camera.zoom * Math.min((width / 2 - margin) / reach[0], (height / 2 - margin) / reach[1]);
  }

  project(point: Vec3): ScreenPoint {
    const offset = subtract(point, this.focus);
    return {
      x: this.width / 2 + dot(offset, this.right) * this.pixelsPerUnit,
      y: this.height / 2 - dot(offset, this.up) * this.pixelsPerUnit,
      depth: dot(point, this.forward),
    };
  }

  /** The line of sight through a pixel. Its origin is at depth 0, so hits may lie behind it. */
  rayAt(x: number, y: number): Ray {
    const across = addScaled(this.focus, this.right, (x - this.width / 2) / this.pixelsPerUnit);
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

/** A picture of a model that stands on its up axis. The eye is given as if that were z. */
export const standing = (up?: Axis, eye: Vec3 = USUAL_EYE): Pick<Picture, 'home' | 'up'> => ({
  home: withUp(eye, up),
  up,
});

export const homeCamera = ({ home, centre, zoom = 1 }: Picture): Camera => ({
  from: home ?? [0, 0, 1],
  zoom,
  target: centre ?? [0, 0, 0],
});

/** Scales the angles by which pointer and keys turn things. */
export const gearing = (picture: Picture | undefined, { camera }: Lens): number =>
  picture?.zoom ? 1 / Math.max(1, camera.zoom) : 1;

export const isBehind = ({ at, track, facing }: Handle, { forward }: Lens): boolean =>
  facing ? dot(facing, forward) < 0 : 'radius' in track && length(reject(at, forward)) < 1 && dot(at, forward) < 0;
