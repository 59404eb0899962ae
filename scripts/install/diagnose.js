// What is wrong with node_modules in the current folder, if anything.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { neededFolders } from './lockfile.js';

/** npm writes this last, so it lists only what has been installed in full. */
const RECORD = 'node_modules/.package-lock.json';

/** npm leaves out their native parts, in silence, on a Node that they do not support. Those are also per platform. */
const NATIVE = ['rolldown', 'lightningcss'];

function readJson(path) {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}

function nativePartsLoad() {
  const program = NATIVE.map((name) => `import '${name}';`).join('');
  return spawnSync(process.execPath, ['--input-type=module', '--eval', program]).status === 0;
}

/** `damage` says why node_modules cannot be kept. Otherwise `isComplete` says whether it has the app and these tools. */
export function diagnose(tools) {
  if (!existsSync('node_modules')) return { isComplete: false };
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const recorded = readJson(RECORD)?.packages;
  const needed = neededFolders(packages, tools);
  if (!recorded || needed.some((folder) => !recorded[folder] && existsSync(folder)))
    return { damage: 'The last install did not finish.' };

  const installed = needed.filter((folder) => recorded[folder]);
  if (installed.some((folder) => recorded[folder].version !== packages[folder].version))
    return { damage: 'The installed packages are not those of package-lock.json.' };
  if (installed.some((folder) => readJson(`${folder}/package.json`)?.version !== packages[folder].version))
    return { damage: 'An installed package is damaged or gone.' };
  if (!nativePartsLoad()) return { damage: 'The installed packages do not load on this Node and this system.' };
  return { isComplete: installed.length === needed.length };
}
