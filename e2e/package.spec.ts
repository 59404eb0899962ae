import { expect, test } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { BLOCK, stepFile } from '../src/testing/step-files.ts';

const CLI = 'dist/lib/cli.js';
const MODEL = 'src/formats/samples/bracket.stl';
const env = { ...process.env, FORCE_COLOR: undefined };
const run = (...args) => spawnSync(process.execPath, args, { encoding: 'utf8', env });
const linesOf = (stdout) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Runs the server for as long as `use` takes, which is given its address. */
async function serving(cli, use) {
  const server = spawn(process.execPath, [cli, '--port', '0']);
  try {
    await use(String((await once(server.stdout, 'data'))[0]).trim());
  } finally {
    server.kill();
  }
}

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
  const [broken, good, missing] = linesOf(stdout);
  expect(broken.error).toMatch(/not valid JSON.*line 2/);
  expect(good.sequence).toEqual([{ from: 0, to: 1, vertices: [10] }]);
  expect(missing.error).toContain('no such file');
  expect([stderr, status]).toEqual([`${broken.error}\n${missing.error}\n`, 1]);
});

test('inspect measures a model', () => {
  const { stdout, status } = run(CLI, 'inspect', MODEL);
  expect([JSON.parse(stdout), status]).toMatchObject([{ area: 20.5, triangles: 20, closed: true, bodies: 1 }, 0]);
});

test('the command reads STEP, and prints only its answers', () => {
  const path = (name) => test.info().outputPath(name);
  writeFileSync(path('block.STP'), stepFile(BLOCK));
  writeFileSync(path('bad.step'), Buffer.from(stepFile(BLOCK)).toString().replace('DATA;', 'DATUM;'));
  writeFileSync(path('scene.json'), JSON.stringify({ version: 1, lab: 'extreme', shape: { file: 'block.STP' } }));
  expect(linesOf(run(CLI, 'inspect', path('bad.step'), path('block.STP')).stdout)).toMatchObject([
    { error: expect.stringContaining('damaged') },
    { area: 2200, unit: 'mm', parts: ['block'] },
  ]);
  expect(JSON.parse(run(CLI, 'solve', path('scene.json')).stdout).sequence[0].vertices).toHaveLength(4);
});

test('the command expands patterns, and reports one that matches nothing', () => {
  const { stdout, stderr, status } = run(CLI, 'inspect', '*.nothing', 'src/formats/samples/bracket.o??');
  const error = '*.nothing: No file matches this pattern.';
  expect(linesOf(stdout)).toMatchObject([{ error }, { area: 20.5 }, { area: 20.5 }]);
  expect([stderr, status]).toEqual([`${error}\n`, 1]);
});

test('output that cannot be written is a failure', () => {
  test.skip(!existsSync('/dev/full'));
  const models = `${MODEL} `.repeat(4);
  for (const line of [
    `"$0" ${CLI} inspect ${MODEL} > /dev/full`,
    `"$0" ${CLI} --help > /dev/full`,
    `"$0" ${CLI} --version > /dev/full`,
    `"$0" ${CLI} --port 0 > /dev/full`,
    // The limit of 512 bytes cuts the last line short.
    `printf %100s > "$1"; ulimit -f 1; "$0" ${CLI} inspect ${models} >> "$1"`,
  ]) {
    const args = ['-c', line, process.execPath, test.info().outputPath('answers')];
    const { status, stderr } = spawnSync('sh', args, { encoding: 'utf8', timeout: 20_000 });
    expect([status, stderr], line).toEqual([1, expect.stringContaining('The output could not be written')]);
  }
});

test('a closed pipe stops the command in silence', async () => {
  const command = spawn(process.execPath, [CLI, 'inspect', MODEL, 'missing.stl'], { env });
  command.stdout.destroy();
  const [complaints, [status]] = await Promise.all([command.stderr.toArray(), once(command, 'exit')]);
  expect([complaints.join(''), status]).toEqual(['', 1]);
});

test('an unknown command gets the usage', () => {
  expect(run(CLI, 'dance')).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage:') });
});

test('with no command it serves the app on loopback', ({ page }) =>
  serving(CLI, async (address) => {
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    await page.goto(address);
    await expect(page.getByTestId('sentence')).toContainText('is lowest');
    expect((await fetch(`${address}step/occt-import-js.wasm`)).headers.get('Content-Type')).toBe('application/wasm');
    expect(await (await fetch(`${address}step/NOTICE.txt`)).text()).toContain('Lesser General Public License');
  }));

test('the server outlives bad requests and an update, and lets only hashed files be kept', async () => {
  // A folder with a dot, as where npx installs.
  const path = (name) => test.info().outputPath('.package', name);
  const publish = (version) => {
    rmSync(path('site'), { recursive: true, force: true });
    mkdirSync(path('site/assets'), { recursive: true });
    for (const name of ['index.html', `assets/${version}.js`])
      writeFileSync(path(`site/${name}`), `version ${version}`);
  };
  cpSync('dist/lib', path('lib'), { recursive: true });
  publish('one');
  await serving(path('lib/cli.js'), async (address) => {
    const get = async (name, headers) => {
      const response = await fetch(address + name, { headers });
      return [response.status, response.headers.get('Cache-Control'), await response.text()];
    };
    const refusal = (status) => [status, null, expect.any(String)];
    expect(await get('assets/one.js', { Range: 'bytes=10-5' })).toEqual(refusal(416));
    expect(await get('%E0%A4%A')).toEqual(refusal(400));
    expect(await get('..%2Flib/cli.js')).toEqual(refusal(403));
    expect(await get('?from=mail')).toEqual([200, 'no-cache', 'version one']);
    publish('two');
    expect(await get('assets/one.js')).toEqual(refusal(404));
    expect(await get('assets/two.js')).toEqual([200, 'max-age=31536000, immutable', 'version two']);
    expect(await get('')).toEqual([200, 'no-cache', 'version two']);
  });
});

test('the built library exports only what it means to keep', () => {
  const { stdout } = run('--eval', "import('gauss-lab').then((library) => console.log(Object.keys(library).join()))");
  expect(stdout).toBe(
    'InputError,convexHull,extremeVertices,loadShape,readShape,shortestPaths,solve,sphericalVoronoi\n',
  );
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

/** Words that only one part of the package has in it. */
const TELLTALES = {
  readers: /endsolid|\bglTF\b|SaxesParser|Papa/,
  schemas: /ZodError/,
  voronoi: /function voronoiFromHull/,
  extreme: /function walkCells/,
  meshPaths: /function spreadFrom/,
  otherLabs: /(hull|visibility|geodesic|translation)S(olver|chema) =/,
};

const CUBE = "{ preset: 'cube' }";
const CORNERS = '[[1, 0, 0], [0, 1, 0], [0, 0, 1], [-1, -1, -1]]';

for (const [name, use, printed, parts] of [
  ['convexHull', `(${CORNERS}).faces.length`, 4, []],
  ['sphericalVoronoi', `(${CORNERS}).nearest([0, 2, 1])`, 1, ['voronoi']],
  ['extremeVertices', `(${CUBE}).along([1, 1, 1])`, 7, ['schemas', 'extreme']],
  ['shortestPaths', `(${CUBE}, [[1, 1, 1]]).distances.length`, 8, ['schemas', 'meshPaths']],
  ['solve', `({ version: 1, lab: 'voronoi', sites: ${CORNERS} }).cells.length`, 4, Object.keys(TELLTALES).slice(1)],
  ['readShape', `(new TextEncoder().encode('1 2 3'), 'a.xyz').shape.points.length`, 1, ['readers', 'schemas']],
]) {
  test(`a program that imports ${name} is bundled with only what it needs`, async () => {
    const path = (file) => test.info().outputPath(file);
    // The package is installed as a user would have it.
    for (const part of ['package.json', 'dist/lib'])
      cpSync(part, path(`node_modules/gauss-lab/${part}`), { recursive: true });
    writeFileSync(path('package.json'), '{ "type": "module" }');
    writeFileSync(path('program.js'), `import { ${name} } from 'gauss-lab'; console.log(${name}${use});`);
    await build({
      root: path(''),
      configFile: false,
      logLevel: 'silent',
      build: { minify: false, lib: { entry: 'program.js', formats: ['es'], fileName: 'bundle' } },
    });
    const code = readFileSync(path('dist/bundle.js'), 'utf8');
    expect(Object.keys(TELLTALES).filter((part) => TELLTALES[part].test(code))).toEqual(parts);
    expect(run(path('dist/bundle.js'))).toMatchObject({ stdout: `${printed}\n`, stderr: '' });
  });
}
