import { Linter } from 'eslint';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { satisfies } from 'semver';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { packages } from '../../package-lock.json';
import testTools from '../tools/test/package.json';
import { neededFolders } from './lockfile.js';

const CHECK = 'scripts/install/check-node.cjs';
const VERSIONS = Array.from({ length: 30 * 30 }, (_, k) => `${Math.floor(k / 30)}.${k % 30}.0`);

const allowedBy = (...ranges) => VERSIONS.filter((version) => ranges.every((range) => satisfies(version, range)));
const rangesOf = (folders) => [...new Set(folders.map((folder) => packages[folder].engines?.node ?? '*'))];

function checkOn(version, ...args) {
  const program = `Object.defineProperty(process.versions, 'node', { value: '${version}' }); require('./${CHECK}');`;
  return spawnSync(process.execPath, ['--eval', program, CHECK, ...args], { encoding: 'utf8' });
}

describe.each([
  { use: 'the app', range: manifest.devEngines.runtime.version, tools: ['build', 'browser', 'bench'], args: [] },
  { use: 'the tests', range: testTools.engines.node, tools: ['build', 'browser', 'bench', 'test'], args: ['test'] },
])('the range of Node for $use', ({ range, tools, args }) => {
  test('is what the locked packages allow', () => {
    expect(allowedBy(range)).toEqual(allowedBy(...rangesOf(neededFolders(packages, tools))));
  });

  test('is what the check lets through', () => {
    const versions = ['18.20.0', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '22.13.0', '23.0.0', '25.0.0'];
    expect(versions.filter((version) => checkOn(version, ...args).status === 0)).toEqual(
      versions.filter((version) => satisfies(version, range)),
    );
  });

  test('is told in the same words by the check and the README', () => {
    const { stderr } = checkOn('22.11.0', ...args);
    expect(stderr).toContain('This is Node 22.11.0');
    expect(readFileSync('README.md', 'utf8')).toContain(/It needs (.*)\./.exec(stderr)[1]);
  });
});

test("the package's engines hold for all that its users install, and are in the README", () => {
  const { node } = manifest.engines;
  const shipped = neededFolders({ ...packages, '': { dependencies: manifest.dependencies } }, []);
  expect(allowedBy(node, ...rangesOf(shipped))).toEqual(allowedBy(node));
  expect(readFileSync('README.md', 'utf8')).toContain(`any Node from ${node.replace('>=', '')}`);
});

test('the check is ES5', () => {
  const config = { languageOptions: { ecmaVersion: 5, sourceType: 'script' } };
  expect(new Linter().verify(readFileSync(CHECK, 'utf8'), config, { allowInlineConfig: false })).toEqual([]);
});
