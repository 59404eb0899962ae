import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (name: string): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** The paths of the programs that the tour needs. Throws unless all are installed. */
export function findPrograms() {
  const paths = {
    Firefox: onPath('firefox-esr') ?? onPath('firefox'),
    WebKitWebDriver: onPath('WebKitWebDriver'),
    Xvfb: onPath('Xvfb'),
  };
  const missing = Object.keys(paths).filter((name) => !paths[name]);
  if (missing.length === 0) return paths;
  throw new Error(
    `Not installed: ${missing.join(', ')}. These tests run on Linux. On Debian, run as root: sh e2e/browsers/install.sh`,
  );
}
