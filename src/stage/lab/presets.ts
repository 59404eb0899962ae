import { SCENE_VERSION } from '../../scene/fields.ts';
import type { LabName, SceneInput } from '../../scene/schemas.ts';

export interface Preset {
  id: string;
  title: string;
  /** What to look for. */
  note: string;
  scene: SceneInput;
}

type Fields<Lab extends LabName> = Omit<SceneInput<Lab>, 'version' | 'lab'>;

/** Makes one lab's presets, which share the `common` fields. */
export const presetMaker =
  <Lab extends LabName>(lab: Lab, common: Partial<Fields<Lab>> = {}) =>
  (id: string, title: string, note: string, fields: Fields<Lab>): Preset => ({
    id,
    title,
    note,
    scene: { version: SCENE_VERSION, lab, ...common, ...fields } as unknown as SceneInput,
  });

/** Makes scenes for slides from a lab's presets. A slide's view is laid over the preset's own. */
export const sceneMaker =
  <Lab extends LabName>(presets: readonly Preset[]) =>
  (id: string, view: SceneInput['view'] = {}, fields: Partial<Fields<Lab>> = {}): SceneInput => {
    const { scene } = presets.find((preset) => preset.id === id) as Preset;
    const merged = {
      ...scene.view,
      ...view,
      layers: { ...scene.view?.layers, ...view.layers },
      dials: { ...scene.view?.dials, ...view.dials },
    };
    return { ...scene, ...fields, view: merged } as SceneInput;
  };
