/** A table of numbers: each of its typed arrays is a named column, of which `count` rows are in use. */
export interface Table {
  count: number;
}

/** Replaces each column by one of that many rows, so a column must be read afresh from its table afterwards. */
export function resizeColumns(table: Table, rows: number): void {
  for (const [name, column] of Object.entries(table) as [string, unknown][]) {
    if (!(column instanceof Float64Array || column instanceof Int32Array)) continue;
    const resized = column instanceof Float64Array ? new Float64Array(rows) : new Int32Array(rows);
    resized.set(column.subarray(0, rows));
    Object.assign(table, { [name]: resized });
  }
}

/** A copy that is no longer than its rows in use. */
export function withoutSpareRows<T extends Table>(table: T): T {
  const copy = { ...table };
  resizeColumns(copy, table.count);
  return copy;
}

/** The same numbers in a longer array, if `length` of them do not fit. */
export function withRoomFor(numbers: Float64Array, length: number): Float64Array {
  if (length <= numbers.length) return numbers;
  const longer = new Float64Array(2 * length);
  longer.set(numbers);
  return longer;
}

/** Makes room in a full table, in amortised constant time a row. */
export const growColumns = (table: Table): void => resizeColumns(table, 2 * table.count + 64);
