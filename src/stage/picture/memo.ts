/** Remembers what `build` makes of each object, for as long as the object lives. */
export function perObject<Key extends object, Value>(build: (key: Key) => Value): (key: Key) => Value {
  const built = new WeakMap<Key, Value>();
  return (key) => {
    if (!built.has(key)) built.set(key, build(key));
    return built.get(key) as Value;
  };
}

/** Remembers the last result, so that a mark stays the same object while its arguments do. */
export function lastOf<Args extends unknown[], Value>(build: (...args: Args) => Value): (...args: Args) => Value {
  let last: { args: Args; value: Value } | undefined;
  return (...args) => {
    if (!last || args.some((arg, k) => arg !== last?.args[k])) last = { args, value: build(...args) };
    return last.value;
  };
}
