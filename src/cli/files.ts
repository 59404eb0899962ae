import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { InputError } from '../core/math/input-error.ts';
import { pointsOf } from '../core/polyhedron/mesh.ts';
import { inspect, type Inspection } from '../formats/inspect.ts';
import { readJson } from '../formats/json.ts';
import { checkFileSize } from '../formats/limits.ts';
import type { Model } from '../formats/model.ts';
import { loadModel } from '../formats/package-decoders.ts';
import type { SceneInput } from '../scene/schemas.ts';
import { shapeOfMesh } from '../scene/shape.ts';
import { solveToWrite } from '../scene/solve.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read it.',
};

export function load(path: string): Uint8Array {
  try {
    checkFileSize(statSync(path).size);
    return readFileSync(path);
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''];
    throw reason ? new InputError(reason) : error;
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A model may refer to files in its own folder and below, and to nothing else. */
function modelAt(path: string): Promise<Model> {
  const folder = dirname(resolve(path));
  const companions = (name: string): Uint8Array | undefined => {
    const companion = resolve(folder, name);
    return relative(folder, companion).split(sep)[0] !== '..' && existsSync(companion) ? load(companion) : undefined;
  };
  return loadModel(load(path), path, { companions });
}

export const inspectFile = async (path: string): Promise<Inspection> => inspect(await modelAt(path));

const POINT_LISTS = ['points', 'sites', 'queries'];

/**
 * Solves a scene file, first reading each `{"file": …}` in it as a shape, or as the list of points that is due.
 * The answer is for `jsonPieces`.
 */
export async function solveFile(path: string): Promise<object> {
  const warnings: string[] = [];
  const embed = async (value: unknown, isList: boolean): Promise<unknown> => {
    if (!isRecord(value) || typeof value.file !== 'string') return value;
    const { file, ...others } = value;
    try {
      const model = await modelAt(resolve(dirname(path), file));
      warnings.push(...model.warnings);
      if (!isList) return { ...shapeOfMesh(model, basename(file)), ...others };
      const [stray] = Object.keys(others);
      if (stray) throw new InputError(`A list of points from a file takes no field "${stray}".`);
      return pointsOf(model);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
    }
  };

  const scene = readJson(load(path), warnings);
  if (isRecord(scene)) {
    for (const [field, value] of Object.entries(scene)) {
      if (!Array.isArray(value)) scene[field] = await embed(value, POINT_LISTS.includes(field));
      else for (const [k, item] of value.entries()) if (isRecord(item)) value[k] = await embed(item, false);
    }
  }
  const answer = solveToWrite(scene as SceneInput);
  return warnings.length > 0 ? { ...answer, warnings: [...warnings, ...(answer.warnings ?? [])] } : answer;
}
