import { createStore, delMany, get, keys, set, type UseStore } from 'idb-keyval';
import { isRecord } from '../../core/math/packed-list.ts';
import { type Parcel, unwrap, wrap } from './parcel.ts';

let database: UseStore | undefined;

const shelf = (): UseStore => (database ??= createStore('gauss-lab', 'values'));

/** Stores a value of any size, as its parcel if it has long lists. Returns whether it was stored. */
export async function shelve(key: string, value: unknown): Promise<boolean> {
  try {
    const [parcel] = wrap(value);
    await set(key, parcel.lists.length > 0 ? { parcel } : value, shelf());
    return true;
  } catch {
    return false;
  }
}

export async function unshelve(key: string): Promise<unknown> {
  try {
    const stored: unknown = await get(key, shelf());
    return isRecord(stored) && 'parcel' in stored ? unwrap(stored.parcel as Parcel<unknown>, 'packed') : stored;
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
