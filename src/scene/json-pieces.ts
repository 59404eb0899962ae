/** A long list whose entries are worked out and written one at a time, so that it is never held whole. */
export class JsonList {
  constructor(
    readonly count: number,
    readonly jsonOf: (index: number) => string,
  ) {}
}

/** In characters. Longer pieces would be no quicker to write, and slower to collect. */
const PIECE = 2 ** 15;

/** The JSON of an object, in one or more pieces. Any of its own fields may be a `JsonList`. */
export function* jsonPieces(fields: object): Generator<string> {
  let piece = '{';
  let separator = '';
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    piece += `${separator}${JSON.stringify(name)}:`;
    separator = ',';
    if (!(value instanceof JsonList)) {
      piece += JSON.stringify(value);
      continue;
    }
    piece += '[';
    for (let index = 0; index < value.count; index++) {
      piece += index > 0 ? `,${value.jsonOf(index)}` : value.jsonOf(index);
      if (piece.length < PIECE) continue;
      yield piece;
      piece = '';
    }
    piece += ']';
  }
  yield `${piece}}`;
}
