import { expect, test } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const CLI = 'dist/lib/cli.js';
const run = (...args) =>
  spawnSync(process.execPath, args, { encoding: 'utf8', env: { ...process.env, FORCE_COLOR: undefined } });

test('solve answers each file in order, and goes on past a failure', () => {
  const path = (name) => test.info().outputPath(name);
  mkdirSync(path('parts'));
  copyFileSync('src/formats/samples/bracket.off', path('parts/bracket.off'));
  writeFileSync(
    path('good.json'),
    JSON.stringify({ version: 1, lab: 'extreme', shape: { file: 'parts/bracket.off' }, down: [1, 2, 3] }),
  );
  writeFileSync(path('broken.json'), '{\n"version": 1,,}');
  const { stdout, stderr, status } = run(CLI, 'solve', path('broken.json'), path('good.json'), path('missing.json'));
  const [broken, good, missing] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(broken.error).toMatch(/not valid JSON.*line 2/);
  expect(good.sequence).toEqual([{ from: 0, to: 1, vertices: [10] }]);
  expect(missing.error).toContain('no such file');
  expect([stderr, status]).toEqual([`${broken.error}\n${missing.error}\n`, 1]);
});

test('inspect measures a model', () => {
  const { stdout, status } = run(CLI, 'inspect', 'src/formats/samples/bracket.stl');
  expect([JSON.parse(stdout), status]).toMatchObject([{ area: 20.5, triangles: 20, closed: true, bodies: 1 }, 0]);
});

test('an unknown command gets the usage', () => {
  expect(run(CLI, 'dance')).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage:') });
});

test('with no command it serves the app on loopback', async ({ page }) => {
  const server = spawn(process.execPath, [CLI, '--port', '0']);
  try {
    const address = String((await once(server.stdout, 'data'))[0]).trim();
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    await page.goto(address);
    await expect(page.getByTestId('sentence')).toContainText('is lowest');
  } finally {
    server.kill();
  }
});

test('the built library exports only what it means to keep', () => {
  const { stdout } = run('--eval', "import('gauss-lab').then((library) => console.log(Object.keys(library).join()))");
  expect(stdout).toBe('InputError,readShape,solve\n');
});

test('the library imports by its name, with types', () => {
  const program = test.info().outputPath('program.mts');
  writeFileSync(
    program,
    `import { solve } from 'gauss-lab';
     const vertices: number[] = solve({ version: 1, lab: 'extreme', shape: { preset: 'cube' } }).sequence[0].vertices;
     console.log(vertices.join());
     // @ts-expect-error There is no such preset.
     () => solve({ version: 1, lab: 'extreme', shape: { preset: 'ball' } });`,
  );
  const compiled = run(
    'node_modules/typescript/bin/tsc',
    '--ignoreConfig',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    program,
  );
  expect(compiled.stdout).toBe('');
  expect(run(program.replace(/mts$/, 'mjs')).stdout).toBe('0,2,4,6\n');
});

test("the library's examples print what their comments say", () => {
  const examples = [...readFileSync('docs/library.md', 'utf8').matchAll(/```js\n(.*?)```/gs)].map((match) => match[1]);
  expect(examples.length).toBeGreaterThan(0);
  for (const code of examples) {
    const stdout = [...code.matchAll(/; \/\/ (.*\n)/g)].map((match) => match[1]).join('');
    expect(run('--input-type=module', '--eval', code)).toMatchObject({ stdout, stderr: '' });
  }
});
