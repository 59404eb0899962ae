import type { Model, Part } from './model.ts';
import { legacyWarnings } from './text.ts';

/** A model's `parts`, which it has only if one of them has a name. */
export const namedParts = (parts: Part[]): Pick<Model, 'parts'> => (parts.some(({ name }) => name) ? { parts } : {});

/** The parts of `count` faces, once face k has become `trianglesOf(k)` triangles. Those left empty are dropped. */
export function recountedParts(
  parts: readonly Part[],
  count: number,
  trianglesOf: (face: number) => number,
): Pick<Model, 'parts'> {
  if (parts.length === 0) return {};
  const runs = [{ name: '', from: 0 }, ...parts];
  const kept: Part[] = [];
  let total = 0;
  runs.forEach(({ name, from }, k) => {
    const first = total;
    for (let face = from; face < (runs[k + 1]?.from ?? count); face++) total += trianglesOf(face);
    if (total > first) kept.push({ name, from: first });
  });
  return namedParts(kept);
}

/** For a file in a legacy encoding, where only the names depend on it. */
export const nameWarnings = (parts: readonly Part[]): string[] =>
  legacyWarnings(parts.map(({ name }) => name).join('\n'));
