// Which packages a command needs, by package-lock.json.
import { posix } from 'node:path';

export const folderOfTools = (name) => `scripts/tools/${name}`;

/** The folder in which Node finds `name` from the folder `from`. */
function locate(packages, from, name) {
  const folder = posix.join(from, 'node_modules', name);
  if (folder in packages) return folder;
  return from === '.' ? undefined : locate(packages, posix.dirname(from), name);
}

/** The folders of all that the app and the named sets of tools cannot do without. Optional packages are left out. */
export function neededFolders(packages, tools) {
  const starts = ['', ...tools.map(folderOfTools)];
  const reached = new Set(starts);
  for (const folder of reached) {
    const { dependencies, devDependencies, peerDependencies, peerDependenciesMeta } = packages[folder];
    const peers = Object.keys(peerDependencies ?? {}).filter((name) => !peerDependenciesMeta?.[name]?.optional);
    for (const name of [...Object.keys({ ...dependencies, ...devDependencies }), ...peers]) {
      const found = locate(packages, folder, name);
      if (found) reached.add(found);
    }
  }
  return [...reached].slice(starts.length);
}
