import * as z from 'zod';
import { InputError } from '../core/math/input-error.ts';
import { checked, checkVersion, shown } from '../formats/json.ts';
import { SCENE_VERSION } from './fields.ts';
import { isLabName, type LabName, type Scene, SCHEMAS } from './schemas.ts';

/** Checks a scene and fills in its defaults. Throws an `InputError` that names the first faulty field. */
export function parseScene(value: unknown): Scene {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError(`A scene must be a JSON object, not ${shown(value)}.`);
  }
  const { version, lab } = value as Record<string, unknown>;
  if (version === undefined) throw new InputError(`The scene has no version. Add "version": ${SCENE_VERSION}.`);
  checkVersion(version, SCENE_VERSION, 'scene');
  if (!isLabName(lab))
    throw new InputError(`lab is ${shown(lab)}, but must be one of ${Object.keys(SCHEMAS).join(', ')}.`);
  return checked<Scene>(SCHEMAS[lab], value, 'The scene');
}

/** Checks only the fields that an edit replaces, so that a drag does not go over a large model again. */
export function checkEdit(lab: LabName, patch: Record<string, unknown>): void {
  const fields: Record<string, z.ZodType> = SCHEMAS[lab].shape;
  checked(z.object(Object.fromEntries(Object.keys(patch).map((name) => [name, fields[name]]))), patch, 'The edit');
}
