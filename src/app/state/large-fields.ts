import { InputError } from '../../core/math/input-error.ts';
import type { Scene } from '../../scene/schemas.ts';
import { bulkOf } from '../links.ts';
import { isShelved, shelve, trimShelf, unshelve } from '../worker/shelf.ts';
import { client } from './solver.ts';
import { setState } from './store.ts';

/** Packing more numbers than this into the address, at every turn of the camera, would stall the page. */
const LARGE = 40_000;
const MOST_SHELVED = 12;
const MOST_IN_MEMORY = 2;
const PREFIX = 'model:';

const keysByValue = new WeakMap<object, string>();
/** Lets Back work while the browser's store is blocked or full. */
const recent = new Map<string, object>();

function keyFor(value: object): string {
  const known = keysByValue.get(value);
  if (known) return known;
  // Keys sort by age.
  const key = Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
  keysByValue.set(value, key);
  recent.set(key, value);
  for (const old of [...recent.keys()].slice(0, -MOST_IN_MEMORY)) recent.delete(old);
  void trimShelf(PREFIX, MOST_SHELVED - 1).then(async () => {
    await client.shelve(PREFIX + key, value);
    // Under file:// the worker may have no store, or not the page's.
    if ((await isShelved(PREFIX + key)) || (await shelve(PREFIX + key, value))) return;
    const notice = 'This browser would not store the model, so a reload will lose it. Save the scene to keep it.';
    setState(({ notices }) => ({ notices: [...new Set([...notices, notice])] }));
  });
  return key;
}

/** Stores a scene's large fields in the browser, once each. Gives the rest, and `FIELD.KEY` for each one stored. */
export function setAside(scene: Scene): { rest: Pick<Scene, 'lab'>; references: string[] } {
  const isLarge = ([, value]: [string, unknown]): boolean => bulkOf(value) > LARGE;
  const fields: [string, unknown][] = Object.entries(scene);
  return {
    rest: { ...Object.fromEntries(fields.filter((field) => !isLarge(field))), lab: scene.lab },
    references: fields.filter(isLarge).map(([name, value]) => `${name}.${keyFor(value as object)}`),
  };
}

export async function takeBack(references: readonly string[]): Promise<object> {
  const fields = references.map(async (reference) => {
    const [name, key] = reference.split('.');
    const value = recent.get(key) ?? (await unshelve(PREFIX + key));
    if (!value) {
      throw new InputError(
        "This address names a large model that is not stored in this browser. Open the model's file, or ask for a link or a scene file from Share.",
      );
    }
    keysByValue.set(value, key);
    return [name, value];
  });
  return Object.fromEntries(await Promise.all(fields));
}
