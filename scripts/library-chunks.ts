// How the built package is cut into files, so that a user's bundler can drop whole ones.
import { basename } from 'node:path';

interface ModuleGraph {
  getModuleInfo(id: string): { importers: readonly string[]; isEntry: boolean } | null;
}

/** The files that the library's entry takes its functions from. */
const EXPORT_FILE = /[\\/]scene[\\/](library[\\/][^\\/]+|solve\.ts)$/;
const LIBRARY_ENTRY = /[\\/]scene[\\/]library\.ts$/;

/**
 * Modules share a file when the same exports need them, and the file is named after those. What only the command
 * needs is left to the bundler. A file for each module would do as well, but Node takes far longer to load so many.
 */
export function chunkOf(id: string, graph: ModuleGraph): string | undefined {
  if (graph.getModuleInfo(id)?.isEntry) return undefined;
  const importersOf = (module: string): readonly string[] => graph.getModuleInfo(module)?.importers ?? [];
  const users = new Set([id]);
  for (const user of users) for (const importer of importersOf(user)) users.add(importer);
  const isEntry = (module: string): boolean => LIBRARY_ENTRY.test(module);
  const exports = [...users].filter((user) => EXPORT_FILE.test(user) && importersOf(user).some(isEntry));
  const names = exports.map((file) => basename(file, '.ts').split('-').at(-1));
  return names.length > 0 ? `for-${names.sort().join('-')}` : undefined;
}
