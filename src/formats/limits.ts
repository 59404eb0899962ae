import { InputError } from '../core/math/input-error.ts';

const MEGABYTE = 2 ** 20;

export const MAX_FILE_BYTES = 256 * MEGABYTE;
/** What the parts of one archive may unpack to. */
export const MAX_UNPACKED_BYTES = 480 * MEGABYTE;
/** Counted with every instance. */
export const MAX_TRIANGLES = 10_000_000;
export const MAX_VERTICES = 10_000_000;
export const MAX_INSTANCES = 1_000_000;
export const MAX_NESTING = 200;

/** Refuses a count before any work is done on it. */
export function checkLimit(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  const shown = count < 1e15 ? count.toLocaleString('en') : 'too many';
  throw new InputError(
    `The file has ${shown} ${what}, and the limit is ${limit.toLocaleString('en')}. Export a smaller or coarser model.`,
  );
}

export const checkFileSize = (bytes: number): void =>
  checkLimit(Math.ceil(bytes / MEGABYTE), MAX_FILE_BYTES / MEGABYTE, 'MB');

export const checkUnpackedSize = (bytes: number): void =>
  checkLimit(Math.ceil(bytes / MEGABYTE), MAX_UNPACKED_BYTES / MEGABYTE, 'MB once unpacked');
