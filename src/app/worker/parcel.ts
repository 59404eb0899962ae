import {
  isRecord,
  LONG,
  packed,
  packedList,
  type Packing,
  packingOf,
  unpackedList,
} from '../../core/math/packed-list.ts';

/** A typed array of so many numbers is handed over, and not copied by the thread that gets it. */
const BULKY = 50_000;

/** Deeper than a lesson holds its scenes' meshes. */
const DEEPEST = 10;

/** Whether a list holds numbers or points, judging by its first entry. */
const isOfNumbers = (list: readonly unknown[]): boolean =>
  typeof list[0] === 'number' || (Array.isArray(list[0]) && list[0].length <= 3 && typeof list[0][0] === 'number');

/** Whether a list holds texts that seldom repeat, as names do and inks do not, judging by its first entries. */
const isOfNames = (list: readonly unknown[]): boolean =>
  typeof list[0] === 'string' && !packingOf(list) && new Set(list.slice(0, 200)).size > 100;

type Holder = Record<string, unknown>;

/** A value on its way to another thread. */
export interface Parcel<Value> {
  holder: { value: Value };
  /** The lists that were taken out, each with the places where it belongs. */
  lists: { packing: Packing; length: number; places: [holder: Holder, field: string][] }[];
}

/** Numbers are quickly cloned as they are, and a list of unlike objects or of many texts gains nothing. */
function packingFor(list: readonly unknown[]): Packing | undefined {
  if (!packingOf(list) && (list.length < LONG || typeof list[0] === 'number')) return undefined;
  const packing = packed(list);
  const isUnlike =
    'from' in packing &&
    'values' in packing.from &&
    (typeof list[0] === 'object' || packing.from.values.length >= LONG);
  return isUnlike && !packingOf(list) ? undefined : packing;
}

/** Leaves the value as it is. What it holds twice still arrives as one object. */
export function wrap<Value>(value: Value): [parcel: Parcel<Value>, copiesToTransfer: ArrayBuffer[]] {
  if (!isLarge(value)) return [{ holder: { value }, lists: [] }, []];
  const buffers: ArrayBuffer[] = [];
  const lists = new Map<unknown, Parcel<Value>['lists'][number]>();
  const copies = new Map<object, unknown>();

  function copyOf(part: object): unknown {
    if (ArrayBuffer.isView(part)) {
      const numbers = part as Float64Array;
      // A view would be cloned with all of its buffer.
      if (numbers.length < BULKY && numbers.buffer.byteLength < 8 * BULKY) return part;
      const copy = numbers.slice();
      buffers.push(copy.buffer);
      return copy;
    }
    if (Array.isArray(part)) {
      if (isOfNames(part)) return part;
      const packing = packingFor(part);
      if (packing) lists.set(part, { packing: visit(packing) as Packing, length: part.length, places: [] });
      if (packing || isOfNumbers(part)) return part;
    } else if (!isRecord(part)) return part;
    const fields = part as Holder;
    let copy: Holder | undefined;
    for (const field in fields) {
      const inner = visit(fields[field]);
      const list = typeof inner === 'object' && lists.get(inner);
      if (!list && Object.is(inner, fields[field])) continue;
      copy ??= (Array.isArray(part) ? [...part] : { ...part }) as Holder;
      copy[field] = list ? undefined : inner;
      if (list) list.places.push([copy, field]);
    }
    return copy ?? part;
  }

  function visit(part: unknown): unknown {
    if (typeof part !== 'object' || part === null) return part;
    if (!copies.has(part)) copies.set(part, part).set(part, copyOf(part));
    return copies.get(part);
  }

  const holder = visit({ value }) as { value: Value };
  return [{ holder, lists: [...lists.values()] }, buffers];
}

/** The page keeps long lists packed. The worker, which goes through them again and again, has them `plain`. */
export function unwrap<Value>({ holder, lists }: Parcel<Value>, form: 'packed' | 'plain'): Value {
  for (const { packing, length, places } of lists) {
    const list = form === 'packed' ? packedList(packing, length, 1) : unpackedList(packing, length);
    for (const [place, field] of places) place[field] = list;
  }
  return holder.value;
}

/** Whether there is a long list or a bulky array anywhere in the value. A trace is capped, and does not count. */
export function isLarge(value: unknown, depth: number = DEEPEST): boolean {
  if (ArrayBuffer.isView(value)) return (value as Float64Array).length >= BULKY;
  if (depth === 0) return false;
  if (Array.isArray(value))
    return (
      value.length >= LONG ||
      !!packingOf(value) ||
      (!isOfNumbers(value) && value.some((entry) => isLarge(entry, depth - 1)))
    );
  if (!isRecord(value) || ('steps' in value && 'total' in value)) return false;
  for (const field in value) if (typeof value[field] === 'object' && isLarge(value[field], depth - 1)) return true;
  return false;
}
