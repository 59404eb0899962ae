import type { LabName } from '../../scene/schemas.ts';
import type { Preset } from '../../stage/lab/presets.ts';
import { LABS, loadLab } from '../labs.ts';

const names = Object.keys(LABS) as LabName[];

export const ALL_PRESETS = Promise.all(names.map(async (name) => [name, (await loadLab(name)).presets] as const)).then(
  (entries): Map<LabName, Preset[]> => new Map(entries),
);
