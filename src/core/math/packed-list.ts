// A long list of small arrays or objects is slow to copy between threads and to collect. Packed, it is a few typed arrays.
import { pointAt } from './vec3.ts';

export type NumberArray = Float64Array | Float32Array | Int32Array | Uint32Array;

/** The entries of a list, taken apart. */
export type Packing =
  | NumberArray
  /** Entry k is `entries` from `starts[k]` to `starts[k + 1]`, or the kth run of `width`. */
  | { kind: 'lists'; entries: Packing; starts: Uint32Array; width?: undefined }
  | { kind: 'lists'; entries: Packing; width: number; starts?: undefined }
  | { kind: 'records'; fields: Record<string, Packing> }
  /** Entry k is entry `picks[k]` of `from`. */
  | { kind: 'picks'; from: Packing; picks: Uint32Array }
  | { kind: 'values'; values: readonly unknown[] };

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export function entryOf(packing: Packing, index: number): unknown {
  if (ArrayBuffer.isView(packing)) return packing[index];
  if (packing.kind === 'values') return packing.values[index];
  if (packing.kind === 'picks') return entryOf(packing.from, packing.picks[index]);
  if (packing.kind === 'records') {
    const record: Record<string, unknown> = {};
    for (const name in packing.fields) record[name] = entryOf(packing.fields[name], index);
    return record;
  }
  const { entries, starts, width } = packing;
  if (width === 3 && ArrayBuffer.isView(entries)) return pointAt(entries, index);
  const [from, to] = starts ? [starts[index], starts[index + 1]] : [width * index, width * (index + 1)];
  if (to - from === 3) return [entryOf(entries, from), entryOf(entries, from + 1), entryOf(entries, from + 2)];
  const list: unknown[] = [];
  for (let k = from; k < to; k++) list.push(entryOf(entries, k));
  return list;
}

function packLists(lists: readonly (readonly unknown[])[]): Packing {
  const starts = new Uint32Array(lists.length + 1);
  let width = lists[0].length;
  for (let k = 0; k < lists.length; k++) {
    starts[k + 1] = starts[k] + lists[k].length;
    if (lists[k].length !== width) width = 0;
  }
  const areNumbers = lists.every((list) => list.every((entry) => typeof entry === 'number'));
  const all = areNumbers ? new Float64Array(starts[lists.length]) : new Array<unknown>(starts[lists.length]);
  let at = 0;
  for (const list of lists) for (let k = 0; k < list.length; k++) all[at++] = list[k];
  const entries = Array.isArray(all) ? packed(all) : all;
  return width > 0 ? { kind: 'lists', entries, width } : { kind: 'lists', entries, starts };
}

function haveSameFields(list: readonly unknown[]): list is Record<string, unknown>[] {
  const names = Object.keys(list[0] ?? {});
  const fits = (record: object): boolean => {
    let count = 0;
    for (const name in record) if (name !== names[count++]) return false;
    return count === names.length;
  };
  return list.every((entry) => isRecord(entry) && fits(entry));
}

/** Objects that several entries share come out as equal copies. */
export function packed(list: readonly unknown[]): Packing {
  const known = packingOf(list);
  if (known) return known;
  if (list.every((entry) => typeof entry === 'number')) return new Float64Array(list as number[]);
  if (list.every(Array.isArray)) return packLists(list as unknown[][]);
  if (haveSameFields(list)) {
    const fields = Object.keys(list[0]).map((name) => [name, packed(list.map((record) => record[name]))]);
    return { kind: 'records', fields: Object.fromEntries(fields) };
  }
  const numbers = new Map<unknown, number>();
  const picks = new Uint32Array(list.length);
  for (let k = 0; k < list.length; k++) picks[k] = numbers.get(list[k]) ?? numbers.set(list[k], numbers.size).size - 1;
  return { kind: 'picks', from: { kind: 'values', values: [...numbers.keys()] }, picks };
}

/** A list of so many small things is worth packing. */
export const LONG = 4000;

export const unpackedList = <Entry>(packing: Packing, length: number): Entry[] =>
  Array.from({ length }, (_, index) => entryOf(packing, index) as Entry);

const packings = new WeakMap<object, Packing>();

/** What a list from `packedList` reads from. */
export const packingOf = (list: object): Packing | undefined => packings.get(list);

/**
 * A read-only array that makes each entry when it is first read. It costs nothing to make, and several times more
 * than a plain one to go through. Only its packing can go to another thread. A list shorter than `shortest` comes plain.
 */
export function packedList<Entry>(packing: Packing, length: number, shortest: number = LONG): readonly Entry[] {
  if (length < shortest) return unpackedList(packing, length);
  const made = new Map<number, unknown>();
  const indexIn = (key: string | symbol): number => (typeof key === 'string' && key !== '' ? Number(key) : NaN);
  const holds = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < length;
  const list = new Proxy<Entry[]>([], {
    get(empty, key) {
      const index = indexIn(key);
      if (!holds(index)) return key === 'length' ? length : Reflect.get(empty, key);
      const entry = made.get(index) ?? entryOf(packing, index);
      if (typeof entry === 'object') made.set(index, entry);
      return entry;
    },
    has: (empty, key) => holds(indexIn(key)) || key in empty,
    set: () => false,
  });
  packings.set(list, packing);
  return list;
}

/** The numbers, three to an entry. */
export const triplesOf = (numbers: NumberArray): Packing => ({ kind: 'lists', entries: numbers, width: 3 });

/** The flat x, y, z of a packed list of points. */
export function numbersOfTriples(packing: Packing | undefined): NumberArray | undefined {
  const isTriples = packing && 'entries' in packing && !ArrayBuffer.isView(packing) && packing.width === 3;
  return isTriples && ArrayBuffer.isView(packing.entries) ? packing.entries : undefined;
}
