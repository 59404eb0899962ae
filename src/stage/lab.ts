import type { ComponentType } from 'react';
import type { Vec3 } from '../core/math/vec3.ts';
import type { MeshShape, PointsShape } from '../scene/shape.ts';
import type { SceneInput } from '../scene/schemas.ts';
import type { Result } from '../scene/solver.ts';
import type { Figure, Handle, Patch, Ray, Subject } from './figure.ts';
import type { Ink } from './palette.ts';
import type { Phrase } from './phrase.ts';
import type { Teaching } from './teaching.ts';

export interface Playhead {
  time: number;
  /** The current step. Several steps can share one time. */
  step: number;
}

export interface TimelineSpan {
  from: number;
  to: number;
  ink: Ink;
  text?: string;
  about?: Subject;
}

export interface Timeline {
  duration: number;
  /** When each step happens, ascending. */
  stepTimes: readonly number[];
  /** How many steps ran, if that is more than were kept. */
  totalSteps?: number;
  /** How long one playing takes at normal speed. */
  seconds: number;
  /** A motion plays in a loop from the start; a construction opens finished and plays once. */
  kind: 'motion' | 'construction';
  tracks: { title: string; spans: readonly TimelineSpan[] }[];
  /** The playhead as a short reading. By default, the step's number. */
  clock?: (playhead: Playhead) => string;
}

export interface CodeLine {
  id: string;
  text: string;
  depth?: number;
}

/** A click or a tap in a view. */
export interface Press {
  ray: Ray;
  subject?: Subject;
  onHandle: boolean;
}

export interface Picture {
  id: string;
  title: string;
  /** Half the width of the square about the centre that must stay in sight. */
  radius: number;
  /** What the camera looks at, if not the origin. */
  centre?: Vec3;
  /** Where the camera starts: towards the eye. Without it the picture is flat, in the xy-plane. */
  home?: Vec3;
  /** Small, beside the others. */
  inset?: boolean;
  /** A column of about half the usual width. */
  narrow?: boolean;
  hint?: string;
  /** Its solids can hide each other in ways that no order of flat shapes shows, so it has no SVG. */
  rasterOnly?: boolean;
  draw: (playhead: Playhead) => Figure;
  /** Lets any of a crowd of dots be dragged without a handle for each. */
  grab?: (subject: Subject) => Handle | undefined;
  click?: (press: Press) => { edit?: Patch; dials?: Dials; guess?: Subject } | undefined;
}

/** Everything on the page for one result, as pure functions of the playhead. */
export interface Show {
  pictures: Picture[];
  timeline: Timeline;
  pseudocode: readonly CodeLine[];
  /** The result's few headline numbers. */
  facts: [name: string, value: string][];
  narrate: (playhead: Playhead) => { line?: string; sentence: Phrase };
  describe: (subject: Subject, playhead: Playhead) => Phrase;
  /** A flat figure within the unit circle, for a sheet of paper. */
  printout?: { title: string; draw: () => Figure };
}

export type Layers = Record<string, boolean>;

/** Settings of the picture that do not change the answer. */
export type Dials = Record<string, number>;

export interface Showing<Scene, LabResult> {
  scene: Scene;
  result: LabResult;
  layers: Layers;
  dials: Dials;
}

export interface ControlsProps<Scene, LabResult> extends Showing<Scene, LabResult> {
  edit: (patch: Partial<Scene>) => void;
  setDials: (dials: Dials) => void;
}

export interface Preset {
  id: string;
  title: string;
  /** What to look for. */
  note: string;
  scene: SceneInput;
}

export interface Lab<Scene, LabResult extends Result> {
  /** The first is what the lab opens on. */
  presets: Preset[];
  layers: { id: string; title: string; on: boolean }[];
  dials: Dials;
  /** While a solve runs, `scene` is newer than `result`. */
  Controls: ComponentType<ControlsProps<Scene, LabResult>>;
  show(showing: Showing<Scene, LabResult>): Show;
  teaching: Teaching<Showing<Scene, LabResult>>;
  /** The scene that a dropped model makes of the open one. */
  withModel(scene: Scene, shape: MeshShape | PointsShape): SceneInput;
}
