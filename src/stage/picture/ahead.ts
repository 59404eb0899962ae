import { sameItems } from '../../core/math/lists.ts';

// The worker draws a large result once, and sends the page all that was built through `ahead` on the way.

type Setting = string | number | boolean | undefined;

export interface Built {
  settings: readonly Setting[];
  value: unknown;
}

const BUILT = new WeakMap<object, Map<string, Built>>();

/** What has been built of an object, by name. */
export function builtOf(key: object): Map<string, Built> {
  if (!BUILT.has(key)) BUILT.set(key, new Map());
  return BUILT.get(key) as Map<string, Built>;
}

/**
 * Remembers the last thing of this name that was built of `key`, for as long as the settings stay. For work as large
 * as the input: `key` is the result or an object among its fields, at any depth but in no list, and the value is
 * plain data, without functions. Its long lists reach the page as packed lists.
 */
export function ahead<Value>(name: string, key: object, settings: readonly Setting[], build: () => Value): Value {
  const known = builtOf(key).get(name);
  if (known && sameItems(known.settings, settings)) return known.value as Value;
  const value = build();
  builtOf(key).set(name, { settings, value });
  return value;
}

/** `perObject`, built ahead. */
export const aheadPerObject =
  <Key extends object, Settings extends Setting[], Value>(
    name: string,
    build: (key: Key, ...settings: Settings) => Value,
  ): ((key: Key, ...settings: Settings) => Value) =>
  (key, ...settings) =>
    ahead(name, key, settings, () => build(key, ...settings));
