import type { ComponentType } from 'react';
import type { SceneInput } from '../../scene/schemas.ts';
import type { MeshShape, PointsShape } from '../../scene/shape.ts';
import type { Result } from '../../scene/solver.ts';
import type { Dials } from '../picture/picture.ts';
import type { Preset } from './presets.ts';
import type { Show } from './show.ts';
import type { Teaching } from './teaching.ts';

export type Layers = Record<string, boolean>;

export interface Showing<Scene, LabResult> {
  scene: Scene;
  result: LabResult;
  layers: Layers;
  dials: Dials;
}

export interface ControlsProps<Scene, LabResult> extends Showing<Scene, LabResult> {
  /** Dials that belong with the edit are given with it, so that one undo takes back both. */
  edit: (patch: Partial<Scene>, dials?: Dials) => void;
  setDials: (dials: Dials) => void;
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
