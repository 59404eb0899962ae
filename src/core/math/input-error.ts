/** A fault in what the caller supplied. Its message names the cause and is fit to show to a user. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
