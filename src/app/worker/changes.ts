/** An object as the fields in which it differs from the last one sent. What is not sent keeps its identity. */
export interface Changes {
  keys: string[];
  changed: Record<string, unknown>;
}

type Fields = Record<string, unknown>;

export function changesFrom(last: object, next: object): Changes {
  const changed = Object.entries(next).filter(([key, value]) => value !== (last as Fields)[key]);
  return { keys: Object.keys(next), changed: Object.fromEntries(changed) };
}

export function applyChanges<T extends object>(last: object, { keys, changed }: Changes): T {
  return Object.fromEntries(keys.map((key) => [key, key in changed ? changed[key] : (last as Fields)[key]])) as T;
}
