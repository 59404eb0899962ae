import type { Model, Part } from './model.ts';

/** A model's `parts`, which it has only if one of them has a name. */
export const namedParts = (parts: Part[]): Pick<Model, 'parts'> => (parts.some(({ name }) => name) ? { parts } : {});
