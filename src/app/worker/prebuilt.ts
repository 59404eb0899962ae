import { isRecord } from '../../core/math/packed-list.ts';
import { type Built, builtOf } from '../../stage/picture/ahead.ts';

/** Something built ahead, with the way from the result to the object that it was built of. */
export interface Prebuilt extends Built {
  path: string[];
  name: string;
}

/** The result's field that each went to the page with. Once that is sent anew, the page has other objects. */
const sentWith = new WeakMap<Built, Map<string, object>>();

const DEEPEST = 5;

/** What has been built of the result and its parts, less what the page has already. */
export function collectPrebuilt(result: object): Prebuilt[] {
  const found: Prebuilt[] = [];
  const visit = (key: object, path: string[], field: object): void => {
    for (const [name, built] of builtOf(key)) {
      const mark = `${name} ${path[0]}`;
      if (sentWith.get(built)?.get(mark) === field) continue;
      sentWith.set(built, (sentWith.get(built) ?? new Map()).set(mark, field));
      found.push({ ...built, path, name });
    }
    if (!isRecord(key) || path.length === DEEPEST) return;
    for (const [name, part] of Object.entries(key))
      if (typeof part === 'object' && part !== null) visit(part, [...path, name], path.length === 0 ? part : field);
  };
  visit(result, [], result);
  return found;
}

export function adoptPrebuilt(result: object, prebuilt: readonly Prebuilt[]): void {
  for (const { path, name, ...built } of prebuilt)
    builtOf(path.reduce((part, field) => (part as Record<string, object>)[field], result)).set(name, built);
}
