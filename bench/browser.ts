import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { randomDirections } from '../src/core/math/random.ts';
import { torus } from '../src/core/polyhedron/made-meshes.ts';
import { type LabName, SCHEMAS } from '../src/scene/schemas.ts';
import { duration, figure, median, printHead, printRow } from './measure.ts';
import { read, reset, settle, type Site, withSite } from './site.ts';

export const LAB_NAMES = Object.keys(SCHEMAS) as LabName[];

const BALL = { preset: 'random', n: 1000 };
const OVER_BALL = { shape: BALL, source: [0.7, -0.5, 0.5], targets: [[0.2, -0.9, 0.1]] };

/** Each has 1,000 vertices, points or sites. */
const DRAGS: [lab: LabName, handle: string, scene: object, aim: number][] = [
  ['extreme', 'Axis', { shape: BALL, rotations: [[1, 2, 3]], view: { time: 0.5 } }, 1],
  ['voronoi', 'A site', { sites: [[0.74, -0.52, 0.42], ...randomDirections(999, 1)] }, 1],
  ['voronoi', 'Query', { sites: randomDirections(1000, 1), queries: [[0.74, -0.52, 0.42]] }, 1],
  [
    'hull',
    'A point',
    { points: [[0.2, -0.14, 0.97], ...randomDirections(999, 1).map(([x, y, z]) => [x, y, z + 1.5])] },
    1,
  ],
  ['visibility', 'Direction', { shape: torus(50, 20), machine: 'mould', reach: true }, 1],
  ['geodesic', 'Source', OVER_BALL, 3],
  ['geodesic', 'Target', OVER_BALL, 1],
  ['translation', 'Direction', { random: { n: 125, c: 3 }, direction: [0.1, 0.2, 1], view: { time: 0 } }, 1],
];

/** One of a crowd has no handle of its own. It is put in the middle of the sphere, where the camera starts. */
async function placeOf(page: Page, handle: string): Promise<[x: number, y: number]> {
  const target = handle.startsWith('A ') ? '[data-view="sphere"] .viewport' : `[data-handle="${handle}"]`;
  const { x, y, width, height } = (await page.locator(target).first().boundingBox()) as DOMRect;
  return [x + width / 2, y + height / 2];
}

async function dragWait(site: Site, lab: LabName, handle: string, fields: object): Promise<number> {
  const page = await site.open();
  const scene = deflateRawSync(JSON.stringify({ version: 1, lab, ...fields })).toString('base64url');
  await page.goto(`${site.address}#/${lab}?scene=${scene}`);
  await page.waitForFunction('probe.drawCalls > 0');
  await settle(page);
  const [x, y] = await placeOf(page, handle);
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let k = 2; k <= 36; k++) {
    if (k === 21) await reset(page);
    await page.mouse.move(x + k, y + 0.7 * k);
    await settle(page, 30);
  }
  const { waits } = await read(page);
  await page.close();
  if (waits.length === 0) throw new Error(`The drag of "${handle}" in the ${lab} lab moved nothing.`);
  return median(waits);
}

export const measureDrags = (filter: RegExp): Promise<void> =>
  withSite(async (site) => {
    printHead('Drags at 1,000 vertices or sites', ['Lab', 'Dragged', 'To the new picture', 'Aim']);
    for (const [lab, handle, scene, frames] of DRAGS.filter((drag) => filter.test(`${drag[0]} ${drag[1]}`))) {
      const [wait, aim] = [await dragWait(site, lab, handle, scene), (frames * 1000) / 60];
      printRow([lab, handle, duration(wait), `${duration(aim)}${wait > aim ? ', missed' : ''}`]);
    }
  });

async function measureFirstPreset({ address, served, open }: Site, lab: LabName): Promise<void> {
  const page = await open();
  served.length = 0;
  await page.goto(`${address}#/${lab}`);
  await page.waitForFunction('probe.drawCalls > 0');
  const bytes = served
    .filter((path) => path.endsWith('.js'))
    .reduce((total, path) => total + gzipSync(readFileSync(`dist/site${path}`)).length, 0);

  await settle(page);
  await reset(page);
  await page.waitForTimeout(1000);
  const atRest = Object.keys((await read(page)).frames).length;

  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await page.waitForTimeout(1500);
  await reset(page);
  await page.waitForTimeout(6000);
  const frames = Object.values((await read(page)).frames)
    .flatMap(({ ms, drew }) => (drew ? [ms] : []))
    .sort((a, b) => a - b);
  const perFrame = `${duration(median(frames))}, ${duration(frames[Math.floor(0.95 * frames.length)])}`;
  printRow([lab, `${Math.round(bytes / 1000)} kB`, perFrame, figure(frames.length / 6), atRest]);
  await page.close();
}

export const measureBrowser = (filter: RegExp): Promise<void> =>
  withSite(async (site) => {
    printHead('The first preset', [
      'Lab',
      'Script first loaded',
      'Script a frame: median, 95%',
      'Frames a second',
      'Frames at rest',
    ]);
    for (const lab of LAB_NAMES.filter((name) => filter.test(name))) await measureFirstPreset(site, lab);
  });
