import { markPile, type MarkRow, marksAsCsv, type PileFile } from '../scene/practice/marking.ts';
import { load } from './files.ts';
import { expandPattern, NO_MATCH } from './patterns.ts';

function filesOf(pattern: string): PileFile[] {
  const paths = expandPattern(pattern);
  if (paths.length > 0) return paths.map((name) => ({ name, read: () => load(name) }));
  return [{ name: pattern, read: () => Promise.reject(new Error(NO_MATCH)) }];
}

/** The CSV of marks for handed-in files. Each file that has a fault is also reported, as it is met. */
export async function grade(
  patterns: readonly string[],
  refuse: (path: string, reason: string) => void,
): Promise<string> {
  const rows: MarkRow[] = [];
  for await (const row of markPile(patterns.flatMap(filesOf))) {
    if (row.fault) refuse(String(row.file), String(row.fault));
    rows.push(row);
  }
  return marksAsCsv(rows);
}
