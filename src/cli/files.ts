import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '../core/math/input-error.ts';
import { type Inspection, inspect } from '../formats/inspect.ts';
import { checkFileSize, readModel } from '../formats/read-model.ts';
import { readShape } from '../scene/library.ts';
import { readJson } from '../scene/parse.ts';
import type { SceneInput } from '../scene/schemas.ts';
import { type Answer, solve } from '../scene/solve.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read it.',
};

function load(path: string): Uint8Array {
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

export const inspectFile = (path: string): Inspection => inspect(readModel(load(path), path));

/** Solves a scene file, first reading each `{"file": …}` in it as a shape. */
export function solveFile(path: string): Answer {
  const warnings: string[] = [];
  const embed = (value: unknown): unknown => {
    if (!isRecord(value) || typeof value.file !== 'string') return value;
    const { file, ...others } = value;
    try {
      const read = readShape(load(resolve(dirname(path), file)), basename(file));
      warnings.push(...read.warnings);
      return { ...read.shape, ...others };
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
    }
  };

  const scene = readJson(load(path));
  if (isRecord(scene)) {
    for (const [field, value] of Object.entries(scene))
      scene[field] = Array.isArray(value) ? value.map(embed) : embed(value);
  }
  const answer = solve(scene as SceneInput);
  return warnings.length > 0 ? { ...answer, warnings: [...warnings, ...(answer.warnings ?? [])] } : answer;
}
