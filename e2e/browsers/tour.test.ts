import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { LABS } from '../../src/app/labs.ts';
import { serve } from '../../src/cli/serve.ts';
import { writeHandIn } from '../../src/scene/practice/hand-in.ts';
import { tasksOf } from '../../src/scene/practice/homework.ts';
import { everyKind, exerciseFor, rightAnswerTo } from '../../src/testing/practice.ts';
import { App, CLOCK, PATIENCE, SENTENCE, VIEW } from './app.ts';
import { startDisplay } from './display.ts';
import { launchFirefox } from './firefox.ts';
import { countInk } from './pixels.ts';
import { withProbe } from './probe.ts';
import { launchWebKit } from './webkit.ts';

const SCREENSHOTS = 'test-results/browsers';
/** It does not start to play, which would keep a software renderer busy. */
const STILL_LAB = '#/geodesic';
const MODEL = resolve('src/formats/samples/bracket.stl');

const folder = mkdtempSync(join(tmpdir(), 'gauss-lab-'));
const addresses = {};
let display;

/** Ten exercises of every kind, with the answers that are right in Node. */
async function rightHandIn() {
  const sets = (await everyKind()).map(({ lab, kind }) => ({ lab, kind, count: 10 }));
  const homework = { title: 'Every kind', seed: 7, varied: false, sets };
  const work = [];
  for (const task of tasksOf(homework, 'Student')) work.push({ ...task, ...rightAnswerTo(await exerciseFor(task)) });
  return writeHandIn('Student', homework, work);
}

beforeAll(async () => {
  writeFileSync(join(folder, 'handed-in.json'), await rightHandIn());
  display = await startDisplay(folder);
  cpSync('dist/site', join(folder, 'site'), { recursive: true });
  for (const page of ['site/index.html', 'gauss-lab.html'])
    writeFileSync(join(folder, page), withProbe(readFileSync(join('dist', page), 'utf8')));
  addresses.http = await serve(join(folder, 'site'), 0);
  addresses.file = pathToFileURL(join(folder, 'gauss-lab.html')).href;
  mkdirSync(SCREENSHOTS, { recursive: true });
});

afterAll(() => {
  display?.stop();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

describe.each([
  ['Firefox', 'http', launchFirefox],
  ['Firefox', 'file', launchFirefox],
  ['WebKit', 'http', launchWebKit],
  ['WebKit', 'file', launchWebKit],
])('%s over %s', (browser, protocol, launch) => {
  let app;

  beforeEach(async () => {
    app ??= new App(await launch(display.env), addresses[protocol]);
  });

  afterEach(async ({ task }) => {
    if (task.result.state !== 'fail') return expect(await app.errors()).toEqual([]);
    // The browser may have crashed, which should not fail the next test too.
    await app?.driver.close();
    app = undefined;
  });

  afterAll(() => app?.driver.close());

  test.each(Object.keys(LABS))('the %s lab draws and steps', async (lab) => {
    await app.open(`#/${lab}`);
    await app.click('First step');
    await app.settled();
    const reading = async () => [await app.text(CLOCK), await app.text(SENTENCE)];
    const first = await reading();
    await app.click('Step forward');
    await expect.poll(reading, PATIENCE).not.toEqual(first);

    // Halfway, since a view may be empty at either end.
    await app.driver.press('left', [await app.middleOf('input', 'Time')]);
    await expect
      .poll(() => app.inkOfViews(), PATIENCE)
      .toSatisfy((views) => views.length > 0 && views.every((ink) => ink > 200));
    writeFileSync(`${SCREENSHOTS}/${browser}-${protocol}-${lab}.png`, await app.driver.screenshot(), 'base64');
    expect(await app.text('[role=alert]')).toBe('');
  });

  test('a dropped file opens', async () => {
    await app.open(STILL_LAB);
    await app.drop(MODEL);
    await app.until(() => document.body.textContent.includes('bracket'));
    expect(await app.text('[role=alert]')).toBe('');
    await app.settled();
    await app.click('Export');
    const { shape } = JSON.parse((await app.save('Scene file')).bytes);
    expect(shape.vertices).toContainEqual([2.5, 0, 1.5]);
  });

  test('a seed gives the same exercises as in Node', async () => {
    await app.open(STILL_LAB);
    await app.drop(join(folder, 'handed-in.json'));
    const row = await app.until(() => document.querySelector('.marks tbody tr')?.innerText);
    expect(row.trim().split(/\s+/).slice(-6, -2)).toEqual(['180', '180', '180', '100']);
  });

  test('a picture and a video are exported', async () => {
    await app.open(STILL_LAB);
    await app.click('Export');
    await app.middleOf('button', 'Save PNG');
    for (const field of Object.entries({ Width: 480, Height: 240, 'Length of the video': 0.2 }))
      await app.fill(...field);

    const { bytes, base64 } = await app.save('Save PNG');
    expect([bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual(['PNG', 480, 240]);
    expect((await app.run(countInk, base64))[0]).toBeGreaterThan(5000);

    const video = await app.save('Save video');
    expect(video.complaint).toBeUndefined();
    expect(video.bytes.toString('latin1', 0, 64)).toContain(video.name.endsWith('.mp4') ? 'ftyp' : 'webm');
    expect(video.bytes.length).toBeGreaterThan(2000);
  });

  test('a click outside a dialog closes it, and one inside does not', async () => {
    const isOpen = () => app.run(() => !!document.querySelector('dialog[open]'));
    await app.open(STILL_LAB);
    await app.click('Keys');
    await app.driver.press('left', [await app.middleOf('dialog h2')]);
    await app.settled();
    expect(await isOpen()).toBe(true);
    await app.driver.press('left', [[3, 3]]);
    await expect.poll(isOpen, PATIENCE).toBe(false);
  });

  test('the middle button pans, and does not paste the selection', async () => {
    await app.open(STILL_LAB);
    await app.add('<textarea id="selected">#/hull</textarea><textarea id="pasted"></textarea>');
    await app.driver.press('left', [await app.middleOf('#selected')]);
    await app.driver.shortcut('a');
    // Shows that there is a selection to paste. Under WebDriver, WebKit pastes none.
    if (browser === 'Firefox') {
      await app.driver.press('middle', [await app.middleOf('#pasted')]);
      await app.until(() => document.querySelector('#pasted').value === '#/hull');
    }

    const [x, y] = await app.run((selector) => {
      document.activeElement.blur();
      const { x, y, height } = document.querySelector(selector).getBoundingClientRect();
      return [Math.round(x + 20), Math.round(y + height / 2)];
    }, VIEW);
    const before = await app.hash();
    await app.driver.press(
      'middle',
      [0, 20, 40].map((shift) => [x + shift, y]),
    );
    await expect.poll(app.hash, PATIENCE).not.toBe(before);
    await app.settled();
    expect(await app.hash()).toContain(`${STILL_LAB}?scene=`);
  });
});
