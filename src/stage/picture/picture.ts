import type { Axis } from '../../core/math/axes.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import type { Figure, Handle, Patch, Ray, Subject } from './figure.ts';
import type { Ink } from './palette.ts';

export interface Playhead {
  time: number;
  /** The current step. Several steps can share one time. */
  step: number;
}

/** Settings of the picture that do not change the answer. */
export type Dials = Record<string, number>;

/** A click or a tap in a view. */
export interface Press {
  ray: Ray;
  subject?: Subject;
  onHandle: boolean;
}

/** A ball of this radius about the picture's centre, or these points. */
export type Content = number | readonly Vec3[];

/** What colours mean: a ramp with a text at each end, by default the whole scale of `heat`, or a text for each. */
export type Legend = { title?: string } & (
  | { ends: readonly [low: string, high: string]; ramp?: readonly Ink[] }
  | { swatches: readonly { ink: Ink; text: string }[] }
);

export interface Picture {
  id: string;
  title: string;
  /** What must stay in sight. It must not follow a handle, which would then slip from under the pointer. */
  content: Content | ((playhead: Playhead) => Content);
  /** The target of a camera that has not been moved, if not the origin. Stored cameras rely on it. */
  centre?: Vec3;
  /** Where the camera starts: towards the eye. Without it the picture is flat, in the xy-plane. */
  home?: Vec3;
  /** The axis that points up the page, if not z. */
  up?: Axis;
  /** For a globe: the zoom at which the camera starts. The nearer it is, the more slowly the globe turns. */
  zoom?: number;
  /** Small, beside the others. */
  inset?: boolean;
  /** Exported at about half the usual width. */
  narrow?: boolean;
  hint?: string;
  /** Its solids can hide each other in ways that no order of flat shapes shows, so it has no SVG. */
  rasterOnly?: boolean;
  legend?: (playhead: Playhead) => Legend | undefined;
  draw: (playhead: Playhead) => Figure;
  /** Lets any of a crowd of dots be dragged without a handle for each. */
  grab?: (subject: Subject) => Handle | undefined;
  click?: (press: Press) => { edit?: Patch; dials?: Dials; guess?: Subject } | undefined;
}
