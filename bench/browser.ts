import { type Browser, chromium, type Page } from '@playwright/test';
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { deflateRawSync, gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { launchOptions } from '../e2e/browser.ts';
import { randomDirections } from '../src/core/math/random.ts';
import type { LabName } from '../src/scene/schemas.ts';
import { duration, median, printHead, printRow } from './measure.ts';
import { installProbe, type Probe } from './page-probe.ts';

const LABS: Record<LabName, { handle: string; sizes: [number, number]; scene: (n: number) => object }> = {
  extreme: {
    handle: 'Axis',
    sizes: [100, 10_000],
    scene: (n) => ({ shape: { preset: 'random', n }, rotations: [[1, 2, 3]], view: { time: 0.5 } }),
  },
  voronoi: { handle: 'Site 13', sizes: [100, 10_000], scene: (n) => ({ random: { n } }) },
  hull: {
    handle: 'Point 0',
    sizes: [100, 10_000],
    scene: (n) => ({ points: randomDirections(n, 1).map(([x, y, z]) => [x, y, z + 1.5]) }),
  },
  visibility: { handle: 'Direction', sizes: [20, 500], scene: (n) => ({ random: { n } }) },
  geodesic: {
    handle: 'Source',
    sizes: [20, 1000],
    scene: (n) => ({ shape: { preset: 'random', n }, source: [1, 1, 1], targets: [[-1, 0, 0]] }),
  },
  translation: {
    handle: 'Direction',
    sizes: [20, 2000],
    scene: (n) => ({ random: { n }, direction: [0.1, 0.2, 1], view: { time: 0 } }),
  },
};

const read = (page: Page): Promise<Probe> => page.evaluate('probe');
const reset = (page: Page): Promise<unknown> =>
  page.evaluate('Object.assign(probe, { drawCalls: 0, frames: {}, waits: [], longestStall: 0, solves: 0 })');

/** Waits until nothing has been drawn for a while. Software rendering would otherwise take both cores from what is measured. */
async function settle(page: Page, quiet: number = 500): Promise<void> {
  for (let seen = -1, now = 0; now !== seen; now = (await read(page)).drawCalls) {
    seen = now;
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await page.waitForTimeout(quiet);
  }
}

async function dragWait(page: Page, handle: string): Promise<number> {
  const { x, y, width, height } = (await page.locator(`[data-handle="${handle}"]`).boundingBox()) as DOMRect;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  for (let k = 1; k <= 50; k++) {
    if (k === 20) await reset(page);
    await page.mouse.move(x + width / 2 + k, y + height / 2 + 0.7 * k);
    await settle(page, 30);
  }
  await page.mouse.up();
  return median((await read(page)).waits);
}

async function measureLab(browser: Browser, site: string, lab: LabName, served: string[]): Promise<void> {
  const { handle, sizes, scene } = LABS[lab];
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, reducedMotion: 'reduce' });
  await page.addInitScript(installProbe);
  served.length = 0;
  await page.goto(`${site}#/${lab}`);
  await page.waitForFunction('probe.drawCalls > 0');
  const bytes = served
    .filter((path) => path.endsWith('.js'))
    .reduce((total, path) => total + gzipSync(readFileSync(`dist/site${path}`)).length, 0);

  await settle(page);
  await reset(page);
  await page.waitForTimeout(1000);
  const atRest = Object.keys((await read(page)).frames).length;
  const wait = await dragWait(page, handle);

  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await page.waitForTimeout(1500);
  await reset(page);
  await page.waitForTimeout(4000);
  const frames = Object.values((await read(page)).frames);
  await page.keyboard.press('End');

  const calls: number[] = [];
  let stall = 0;
  for (const n of sizes) {
    await settle(page);
    await reset(page);
    await page.goto(
      `${site}#/${lab}?scene=${deflateRawSync(JSON.stringify({ version: 1, lab, ...scene(n) })).toString('base64url')}`,
    );
    await page.waitForFunction('probe.solves > 0', undefined, { polling: 200 });
    stall = (await read(page)).longestStall;
    await settle(page);
    await reset(page);
    // A change of theme draws each view once.
    await page.getByRole('button', { name: /theme/ }).click();
    await settle(page);
    calls.push((await read(page)).drawCalls);
  }
  const perFrame = `${duration(median(frames))}, ${duration(frames.toSorted((a, b) => a - b)[Math.floor(0.95 * frames.length)])}`;
  printRow([
    lab,
    duration(wait),
    perFrame,
    atRest,
    sizes.map((n, k) => `${calls[k]} at ${n.toLocaleString('en')}`).join(', '),
    duration(stall),
    `${Math.round(bytes / 1000)} kB`,
  ]);
  await page.close();
}

export async function measureBrowser(filter: RegExp): Promise<void> {
  execSync('npx vite build', { stdio: 'ignore' });
  const served: string[] = [];
  const files = sirv('dist/site');
  const server = createServer((request, response) => {
    served.push(request.url ?? '');
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch(launchOptions());
  printHead('In the browser', [
    'Lab',
    'Drag to answer',
    'Script a frame: median, 95%',
    'Frames at rest',
    'Draw calls at n',
    'Longest stall in the larger solve',
    'Script first loaded',
  ]);
  try {
    for (const lab of Object.keys(LABS).filter((name) => filter.test(name))) {
      await measureLab(browser, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, lab as LabName, served);
    }
  } finally {
    await browser.close();
    server.close();
  }
}
