import type { ComponentType } from 'react';
import type { Axis } from '../../core/math/axes.ts';
import type { SceneInput } from '../../scene/schemas.ts';
import type { MeshShape, PointsShape, Shape } from '../../scene/shape.ts';
import type { Result } from '../../scene/solver.ts';
import type { Dials } from '../picture/picture.ts';
import type { Preset } from './presets.ts';
import type { Show } from './show.ts';
import type { Teaching } from './teaching.ts';

export type Layers = Record<string, boolean>;

export interface Layer<Shown> {
  id: string;
  title: string;
  on: boolean;
  /** Offers it only for the scenes that it bears on, or to turn it off again. */
  when?: (showing: Shown) => boolean;
}

export interface Showing<Scene, LabResult> {
  scene: Scene;
  result: LabResult;
  layers: Layers;
  dials: Dials;
  up?: Axis;
}

export interface ControlsProps<Scene, LabResult> extends Showing<Scene, LabResult> {
  /** Dials that belong with the edit are given with it, so that one undo takes back both. */
  edit: (patch: Partial<Scene>, dials?: Dials) => void;
  setDials: (dials: Dials) => void;
}

export interface Lab<Scene, LabResult extends Result> {
  /** The first is what the lab opens on. */
  presets: Preset[];
  layers: Layer<Showing<Scene, LabResult>>[];
  dials: Dials;
  /** While a solve runs, `scene` is newer than `result`. */
  Controls: ComponentType<ControlsProps<Scene, LabResult>>;
  /** Fetches what `show` needs for this scene alone. Returns notices. */
  prepare?(scene: Scene): Promise<string[]>;
  show(showing: Showing<Scene, LabResult>): Show;
  teaching: Teaching<Showing<Scene, LabResult>>;
  /** The scene that a dropped model makes of the open one. Its `view` is laid over the layers that are on. */
  withModel(scene: Scene, shape: MeshShape | PointsShape, up?: Axis): SceneInput;
  /** The scene's own shape, if it has one. */
  shapeOf(scene: Scene): Shape | undefined;
  /** What must follow the up axis, such as the ground. */
  standOn?(up: Axis): Partial<Scene>;
}
