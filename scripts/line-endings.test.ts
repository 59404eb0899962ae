import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../src/testing/temporary-folder.ts';

const PATHS = ['.gitattributes', '.ci/run', 'README.md', 'src/formats/samples/bracket.obj', 'docs/labs.png'];

test.skipIf(spawnSync('git', ['--version']).error)('a checkout with core.autocrlf=true changes no file', () => {
  const cwd = temporaryFolder(Object.fromEntries(PATHS.map((path) => [path, readFileSync(path)])));
  // In a git hook, the variables would point at the project's own repository.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
  const git = (...args) => execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd, env, stdio: 'pipe' });
  git('init');
  git('add', '.');
  for (const path of PATHS) rmSync(join(cwd, path));
  git('checkout-index', '--all');
  expect(PATHS.filter((path) => !readFileSync(join(cwd, path)).equals(readFileSync(path)))).toEqual([]);
});
