import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { packages } from '../../package-lock.json';
import { neededFolders } from './lockfile.js';

const needs = (tools, name) => neededFolders(packages, tools).includes(`node_modules/${name}`);

test('the app is installed without the tools', () => {
  expect(['vite', 'rolldown', 'react', 'zod'].filter((name) => !needs([], name))).toEqual([]);
  const tools = ['@sparticuz/chromium', 'playwright-core', 'puppeteer-core', 'typescript', 'eslint', 'vitest'];
  expect(tools.filter((name) => needs([], name))).toEqual([]);
  expect(tools.filter((name) => needs(['build'], name))).toEqual(['typescript']);
});

test('the app and its build import nothing that only the tools bring', () => {
  const sources = globSync(['vite.config.ts', 'scripts/single-file.js', 'src/**/*.ts?(x)'], {
    ignore: ['**/*.test.ts', 'src/testing'],
  });
  const imported = sources.flatMap((path) =>
    [
      ...readFileSync(path, 'utf8').matchAll(
        /(?:^import (?!type )[^';]*|import\()'(?!node:)((?:@[\w-]+\/)?\w[\w.-]*)/gm,
      ),
    ].map((match) => match[1]),
  );
  expect(imported).toContain('@vitejs/plugin-react');
  expect(imported.filter((name) => !needs([], name))).toEqual([]);
});

test('every tool is at the top of node_modules, where the whole project finds it', () => {
  expect(Object.keys(packages).filter((folder) => /^scripts\/.*node_modules/.test(folder))).toEqual([]);
});

test('users of the library get no package of the app', () => {
  const shipped = neededFolders({ ...packages, '': { dependencies: packages[''].dependencies } }, []);
  expect(shipped.filter((folder) => /react|three|katex|vite/.test(folder))).toEqual([]);
});

test('the lockfile names no registry', () => {
  expect(Object.values(packages).filter(({ resolved, link }) => resolved && !link)).toEqual([]);
});
