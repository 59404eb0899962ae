import { existsSync } from 'node:fs';
import { escapePath, globSync } from 'tinyglobby';

export const NO_MATCH = 'No file matches this pattern.';

const WILDCARD = /[*?]/;
const IS_WINDOWS = process.platform === 'win32';

/**
 * The paths that an argument stands for, since Windows shells pass patterns on as they are. Only `*`, `**` and `?` are
 * special: brackets are common in names. A file of that very name wins, and a pattern with no match gives none.
 */
export function expandPattern(argument: string): string[] {
  if (!WILDCARD.test(argument) || existsSync(argument)) return [argument];
  const path = IS_WINDOWS ? argument.replaceAll('\\', '/') : argument;
  const start = path.lastIndexOf('/', path.search(WILDCARD)) + 1;
  const folder = argument.slice(0, start);
  const pattern = path.slice(start).replace(/[^*?]+/g, (text) => escapePath(text));
  return globSync(pattern, { cwd: folder || '.', expandDirectories: false, caseSensitiveMatch: !IS_WINDOWS })
    .sort()
    .map((match) => folder + match);
}
