// Installs what the app needs, and the sets in scripts/tools that the arguments name, unless they are there and sound.
// So any npm script can be the first command on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { diagnose } from './diagnose.js';
import { folderOfTools } from './lockfile.js';

/** Warnings are off, since npm warns of the engines even of tools that it leaves out. */
const FLAGS =
  '--include=dev --include=optional --ignore-scripts --prefer-offline --no-audit --no-fund --loglevel=error';

function stop(message) {
  console.error(message);
  process.exit(1);
}

const tools = process.argv.slice(2);
const { damage, isComplete } = diagnose(tools);

if (!isComplete) {
  console.log(damage ? `${damage} Installing afresh…` : 'Installing packages…');
  // `npm ci` empties node_modules first, which would pull a running `npm start` down.
  const verb = damage || !existsSync('node_modules') ? 'ci' : 'install --no-save';
  const workspaces = tools.map((name) => `--workspace=${folderOfTools(name)}`).join(' ');
  const scope = workspaces ? `--include-workspace-root ${workspaces}` : '--workspaces=false';
  if (spawnSync(`npm ${verb} ${scope} ${FLAGS}`, { stdio: 'inherit', shell: true }).status !== 0)
    stop('The packages could not be installed. Mend what npm reports above, and run the command again.');

  const after = diagnose(tools);
  if (!after.isComplete) stop(`Installing did not help. ${after.damage ?? 'Some packages are still missing.'}`);
}
