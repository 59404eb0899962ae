import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { LABS } from '../src/app/labs.ts';
import { randomDirections } from '../src/core/math/random.ts';
import { torus } from '../src/core/polyhedron/made-meshes.ts';
import { readModel } from '../src/formats/read-model.ts';
import { dracoGltf, meshoptGltf } from '../src/testing/compressed-gltf.ts';
import { BLOCK, stepFile, stepText } from '../src/testing/step-files.ts';
import { GLTF_BUFFER, gltfJson, threeMf } from '../src/testing/model-files.ts';
import { expect, linkTo, test } from './lab-page.ts';

const CUBE = { lab: 'extreme', shape: { preset: 'cube' }, rotations: [[1, 2, 3]], view: { time: 0.5 } };
const sample = (name) => readFileSync(`src/formats/samples/${name}`);
/** Forty thousand points inside a tetrahedron. */
const LARGE = [[-9, -9, -9], [30, -9, -9], [-9, 30, -9], [-9, -9, 30], ...randomDirections(40_000, 1)].join('\n');

test('every lab takes a model', async ({ lab }) => {
  await lab.open(CUBE);
  for (const name of Object.keys(LABS)) {
    await lab.switchTo(`#/${name}`);
    await lab.pick(['bracket.3MF', threeMf()]);
    await expect.poll(() => JSON.stringify(lab.scene())).toContain('[2.5,0,1.5]');
    expect(lab.scene().lab).toBe(name);
    await expect(lab.alert).toBeHidden();
  }
});

test('a glTF file takes its buffer from the files beside it, and never from an address', async ({ lab }) => {
  const naming = (uri) => ['part.gltf', gltfJson({ buffers: [{ uri, byteLength: GLTF_BUFFER.length }] })];
  await lab.open(CUBE);
  await lab.pick(naming(new URL('icon.svg', lab.page.url()).href));
  await expect(lab.alert).toContainText('part.gltf');
  await expect(lab.fact('Faces')).toHaveText('6');
  await lab.pick(['part.bin', GLTF_BUFFER], naming('part.bin'));
  await expect(lab.fact('Faces')).toHaveText('7');
});

test('STEP and compressed glTF load their decoders when they come', async ({ lab, page }) => {
  const asked = [];
  page.context().on('request', (request) => asked.push(request.url()));
  await lab.open(CUBE);
  await lab.pick(['part.step', 'ISO-10303-21;']);
  await expect(lab.alert).toContainText('cut short');
  expect(asked.filter((address) => /occt|draco|meshopt/.test(address))).toEqual([]);
  const bracket = readModel(sample('bracket.off'), 'bracket.off');
  for (const [file, faces] of [
    [['draco.gltf', await dracoGltf(bracket, 0)], '7'],
    [['block.STP', stepFile(BLOCK)], '6'],
    [['meshopt.gltf', await meshoptGltf(bracket, 'EXT_meshopt_compression')], '7'],
  ]) {
    await lab.pick(file);
    await expect(lab.fact('Faces')).toHaveText(faces);
  }
  await lab.paste(stepText(BLOCK));
  await expect(lab.fact('Faces')).toHaveText('6');
  expect(asked.filter((address) => address.endsWith('occt-import-js.wasm'))).toHaveLength(1);
});

test("a rounded model's precision is shown", async ({ lab }) => {
  await lab.open(CUBE);
  await expect(lab.fact('Precision')).toBeHidden();
  await lab.pick([
    'cloud.csv',
    randomDirections(30, 1)
      .map((point) => point.map((part) => part.toFixed(4)))
      .join('\n'),
  ]);
  await expect(lab.fact('Precision')).toHaveText('4 decimals');
});

test('cells, a model, a scene and a link can be pasted', async ({ lab }) => {
  await lab.open(CUBE);
  for (const [text, faces] of [
    ['x\ty\tz\n0\t0\t0\n1,5\t0\t0\n0\t1\t0\n0\t0\t1', '4'],
    [String(sample('bracket.obj')), '7'],
    [JSON.stringify({ version: 1, ...CUBE }), '6'],
    [`file:///stick/gauss-lab.html${linkTo({ ...CUBE, shape: { preset: 'octahedron' } })}`, '8'],
  ]) {
    await lab.paste(text);
    await expect(lab.fact('Faces')).toHaveText(faces);
  }
});

test('a link restores the scene, camera, layers and step, and so does the code to embed', async ({ lab, page }) => {
  await lab.open(CUBE);
  await lab.pick(['bracket.ply', sample('bracket.ply')]);
  await expect(lab.fact('Faces')).toHaveText('7');
  await lab.button('First step').click();
  await lab.button('Step forward').click();
  await page.getByRole('checkbox', { name: 'Voronoi regions' }).check();
  await lab.drag(lab.view('solid'), 60, 20);
  await page.mouse.move(0, 0);
  await lab.button('Share').click();
  const [link, code] = [await lab.control('Link').inputValue(), await lab.control('Code to embed').inputValue()];
  const [sentence, handle] = [await lab.sentence.textContent(), await lab.middleOf(lab.handle('Axis'))];

  await page.goto('about:blank');
  await page.goto(link);
  await expect(lab.sentence).toHaveText(sentence);
  await expect(page.getByRole('checkbox', { name: 'Normal fan' })).toBeChecked();
  await expect.poll(() => lab.middleOf(lab.handle('Axis'))).toEqual(handle);

  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await page.goto('course.html');
  const frame = page.frameLocator('iframe');
  await expect(frame.getByTestId('sentence')).toHaveText(sentence);
  await expect(frame.locator('header, aside')).toHaveCount(0);
  await frame.locator('.overlay > *').first().waitFor();
  await expect(page.locator('iframe')).toHaveScreenshot('embedded.png');
});

test('a model too large for a link survives a reload, and is offered as a scene file', async ({ lab, page }) => {
  await lab.open(CUBE);
  await lab.pick(['cloud.csv', LARGE]);
  await expect(lab.fact('Faces')).toHaveText('4');
  await lab.button('Pause').click();
  await lab.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  const { text } = await lab.saved('Save the scene');
  expect(JSON.parse(text).shape.points).toHaveLength(40_004);
  await page.reload();
  await expect(lab.fact('Faces')).toHaveText('4');
  await page.goto(`./${linkTo(CUBE)}&kept=shape.gone`);
  await expect(lab.alert).toContainText('not stored in this browser');
});

test('a large mesh is shown while it is solved, can be cancelled, and survives a reload', async ({ lab, page }) => {
  const { vertices, faces } = torus(150, 70, 0.15);
  const lines = [
    ...vertices.map((at) => `v ${at.join(' ')}`),
    ...faces.map((face) => `f ${face.map((k) => k + 1).join(' ')}`),
  ];
  const file = ['ring.obj', lines.join('\n')];
  await lab.open(CUBE);
  // The worker needs this for its last stage, so the solve lasts for as long as it is held back.
  await page.route('**/rehearsal-*.js', () => undefined);
  await lab.pick(file);
  await expect(lab.view('preview')).toHaveScreenshot('preview.png', { mask: [page.getByRole('status')] });
  await lab.button('Cancel').click();
  await expect(lab.fact('Faces')).toHaveText('6');

  await page.unroute('**/rehearsal-*.js');
  await lab.pick(file);
  await expect(page.locator('.imported')).toContainText('21,000 faces');
  await lab.button('Pause').click();
  await page.getByRole('checkbox', { name: 'Voronoi regions' }).click();
  await expect(page.getByRole('checkbox', { name: 'Voronoi regions' })).toBeChecked();
  const count = await lab.fact('Faces').textContent();
  await lab.button('Export').click();
  expect(JSON.parse((await lab.saved('Scene file')).text).shape.vertices[0]).toEqual(vertices[0]);
  await page.reload();
  await expect(lab.fact('Faces')).toHaveText(count);
});

test('a blocked browser store does no harm', async ({ lab, page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
    }
  });
  await lab.open(CUBE);
  await lab.button('Dark theme').click();
  await lab.pick(['cloud.csv', LARGE]);
  await expect(page.getByText('a reload will lose it')).toBeVisible();
  await page.goBack();
  await expect(lab.fact('Faces')).toHaveText('6');
  await page.goForward();
  await expect(lab.fact('Faces')).toHaveText('4');
});

test('the app offers itself as one file, which runs with the network off', async ({ lab, page, context }) => {
  await lab.open(CUBE);
  await lab.button('Share').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'in one file' }).click(),
  ]);
  const path = test.info().outputPath('stick/gauss-lab.html');
  await download.saveAs(path);
  expect(readFileSync(path).equals(readFileSync('dist/gauss-lab.html'))).toBe(true);

  await context.setOffline(true);
  const requests = new Set();
  page.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.add(request.url()));
  await page.goto(pathToFileURL(path).href + linkTo(CUBE));
  await expect(lab.handle('Axis')).toBeVisible();
  await page.getByRole('link', { name: 'Geodesics' }).click();
  await expect(lab.sentence).toContainText('shortest way');
  await lab.pick(['bracket.3mf', threeMf()]);
  await page.getByRole('radio', { name: 'Its hull (Mount)' }).check();
  await expect(lab.fact('Vertices')).toHaveText('10');
  await lab.button('Export').click();
  expect((await lab.saved('Shape as OFF')).text).toMatch(/^OFF\n10 7 /);
  expect([...requests]).toEqual([pathToFileURL(path).href]);
});

test('the file dialogs rule out no extension, and a wrong file gets a message', async ({ lab, page }) => {
  await lab.open(CUBE);
  await lab.pick(['photo.jpg', 'JFIF']);
  await expect(lab.alert).toContainText('photo.jpg');
  await lab.button('Write a lesson').click();
  await expect(page.locator('input[type=file]:not([accept])')).toHaveCount(2);
});
