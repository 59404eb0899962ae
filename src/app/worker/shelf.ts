import { createStore, delMany, get, keys, set, type UseStore } from 'idb-keyval';
import { isRecord } from '../../core/math/packed-list.ts';
import { type Parcel, unwrap, wrap } from './parcel.ts';

let database: UseStore | undefined;

const shelf = (): UseStore => (database ??= createStore('gauss-lab', 'values'));

/** A value with long lists is stored as its parcel, so a parcel's form is a promise. */
export function storedForm(value: unknown): unknown {
  const [parcel] = wrap(value);
  return parcel.lists.length > 0 ? { parcel } : value;
}

export const fromStoredForm = (stored: unknown): unknown =>
  isRecord(stored) && 'parcel' in stored ? unwrap(stored.parcel as Parcel<unknown>, 'packed') : stored;

/** Stores a value of any size in the browser. Returns whether it was stored. */
export async function shelve(key: string, value: unknown): Promise<boolean> {
  try {
    await set(key, storedForm(value), shelf());
    return true;
  } catch {
    return false;
  }
}

export async function unshelve(key: string): Promise<unknown> {
  try {
    return fromStoredForm(await get(key, shelf()));
  } catch {
    return undefined;
  }
}

/** Keeps only the last few of the keys with this prefix, in their sort order. */
export async function trimShelf(prefix: string, most: number): Promise<void> {
  try {
    const own = (await keys<string>(shelf())).filter((key) => key.startsWith(prefix));
    await delMany(own.slice(0, -most), shelf());
  } catch {
    // A store that cannot be read holds nothing to trim.
  }
}

export async function isShelved(key: string): Promise<boolean> {
  try {
    return (await keys(shelf())).includes(key);
  } catch {
    return false;
  }
}
