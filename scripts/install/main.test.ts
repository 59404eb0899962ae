import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder, writeFiles } from '../../src/testing/temporary-folder.ts';

const APP = ['rolldown', 'lightningcss'];
const ALL = [...APP, 'typescript'];

const entries = (names) => Object.fromEntries(names.map((name) => [`node_modules/${name}`, { version: '1.0.0' }]));
const lockfile = (changes = {}) =>
  JSON.stringify({
    packages: {
      '': { devDependencies: { rolldown: '*' } },
      'scripts/tools/build': { devDependencies: { typescript: '*' } },
      ...entries(ALL),
      'node_modules/rolldown': { version: '1.0.0', dependencies: { lightningcss: '*' } },
      ...changes,
    },
  });
const installed = (names) => ({
  'node_modules/.package-lock.json': JSON.stringify({ packages: entries(names) }),
  ...Object.fromEntries(names.map((name) => [`node_modules/${name}/package.json`, '{"version":"1.0.0"}'])),
  ...Object.fromEntries(names.map((name) => [`node_modules/${name}/index.js`, ''])),
});

/** It notes its arguments, and "installs" by copying a folder. */
const FAKE_NPM = {
  'bin/npm': '#!/bin/sh\nexec "$NODE" bin/npm.cjs "$@"\n',
  'bin/npm.cmd': '@"%NODE%" bin/npm.cjs %*\n',
  'bin/npm.cjs': `const fs = require('fs');
    fs.writeFileSync('asked', process.argv.slice(2).join(' '));
    fs.cpSync('registry', '.', { recursive: true });`,
};

function project(files) {
  const folder = temporaryFolder({ 'package-lock.json': lockfile(), ...FAKE_NPM, ...files });
  writeFiles(join(folder, 'registry'), installed(ALL));
  chmodSync(join(folder, 'bin/npm'), 0o755);
  return folder;
}

function install(cwd, ...tools) {
  const env = { ...process.env, NODE: process.execPath, PATH: join(cwd, 'bin') + delimiter + process.env.PATH };
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve('scripts/install/main.js'), ...tools], {
    cwd,
    env,
  });
  const asked = existsSync(join(cwd, 'asked')) && readFileSync(join(cwd, 'asked'), 'utf8');
  return { status, asked, said: `${stdout}${stderr}` };
}

test('a fresh clone gets the app, and only the tools that are asked for', () => {
  expect(install(project({}))).toMatchObject({ status: 0, asked: expect.stringMatching(/^ci --workspaces=false /) });
  expect(install(project({}), 'build').asked).toMatch(/^ci .*-root --workspace=scripts\/tools\/build /);
});

test('a sound install is left alone, and tools are added to it', () => {
  const folder = project(installed(APP));
  expect(install(folder)).toEqual({ status: 0, asked: false, said: '' });
  expect(install(folder, 'build')).toMatchObject({ status: 0, asked: expect.stringMatching(/^install --no-save /) });
});

const removing = (path) => (folder) => rmSync(join(folder, 'node_modules', path), { recursive: true });
const writing = (path, content) => (folder) => writeFiles(join(folder, 'node_modules'), { [path]: content });

test.each([
  ['an interrupted install', removing('.package-lock.json'), 'did not finish'],
  ['an interrupted addition', writing('typescript/package.json', '{"version":"1.0.0"}'), 'did not finish'],
  ['a deleted package that another needs', removing('lightningcss'), 'damaged or gone'],
  ['a missing native part', writing('rolldown/index.js', 'require("./binding.node")'), 'do not load'],
])('%s is replaced', (_, damage, reason) => {
  const folder = project(installed(APP));
  damage(folder);
  const { status, asked, said } = install(folder, 'build');
  expect([status, asked, said]).toEqual([0, expect.stringMatching(/^ci /), expect.stringContaining(reason)]);
});

test('a changed lockfile is followed, and an install that does not help is an error', () => {
  const changed = lockfile({ 'node_modules/lightningcss': { version: '2.0.0' } });
  const { status, asked, said } = install(project({ ...installed(APP), 'package-lock.json': changed }));
  expect([status, asked]).toEqual([1, expect.stringMatching(/^ci /)]);
  expect(said).toMatch(/not those of package-lock.json[^]*did not help/);
});

test('a failure of npm stops the command', () => {
  const { status, said } = install(project({ 'bin/npm.cjs': 'process.exit(7)' }));
  expect([status, said]).toEqual([1, expect.stringContaining('could not be installed')]);
});
