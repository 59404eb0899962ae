import { expect, it } from 'vitest';
import { writeCsv } from './write.ts';

it.each([
  [-1.5, '-1.5'],
  [[1, 2], '1 2'],
  [undefined, ''],
  ['São Paulo', 'São Paulo'],
  ['Washington, "D.C."', '"Washington, ""D.C."""'],
  ['two\nlines', '"two\nlines"'],
  ['a;=1', '"a;=1"'],
  ['=1+1', "'=1+1"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['-1,+2', `"'-1,+2"`],
])('writes the cell %j', (value, written) => expect(writeCsv(['a'], [{ a: value }])).toBe(`a\r\n${written}\r\n`));
