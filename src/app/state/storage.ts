import { createStore, delMany, get, keys, set, type UseStore } from 'idb-keyval';

/** A blocked or full store only means that the value is not remembered. Returns whether it was. */
export function remember(area: 'localStorage' | 'sessionStorage', key: string, value: string): boolean {
  try {
    window[area].setItem(`gauss-lab:${key}`, value);
    return true;
  } catch {
    return false;
  }
}

export function recall(area: 'localStorage' | 'sessionStorage', key: string): string | undefined {
  try {
    return window[area].getItem(`gauss-lab:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

let database: UseStore | undefined;

const shelf = (): UseStore => (database ??= createStore('gauss-lab', 'values'));

/** Like `remember`, for values of any size. */
export async function shelve(key: string, value: unknown): Promise<boolean> {
  try {
    await set(key, value, shelf());
    return true;
  } catch {
    return false;
  }
}

export async function unshelve(key: string): Promise<unknown> {
  try {
    return await get(key, shelf());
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
