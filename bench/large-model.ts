import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { LabName } from '../src/scene/schemas.ts';
import { LAB_NAMES } from './browser.ts';
import { torusStl } from './inputs.ts';
import { duration, printHead, printRow } from './measure.ts';
import { read, reset, settle, type Site, withSite } from './site.ts';

async function measureOpening({ address, open }: Site, lab: LabName, file: string): Promise<void> {
  const page = await open();
  await page.goto(`${address}#/${lab}`);
  await page.waitForFunction('probe.drawCalls > 0');
  await settle(page);
  await reset(page);
  await page.locator('header input[type=file]').setInputFiles(file);
  const isOver = "document.querySelector('.imported, .error') && performance.now()";
  const answeredAt = (await (await page.waitForFunction(isOver, undefined, { polling: 100 })).jsonValue()) as number;
  const [fault] = await page.locator('.error').allTextContents();
  await page.waitForFunction("!document.querySelector('[data-busy]')", undefined, { polling: 100 });
  await settle(page);
  await page.locator('.viewport').first().hover();
  await settle(page);
  const { chosenAt = NaN, shownAt = NaN, longTasks } = await read(page);
  const longest = Math.max(0, ...longTasks.map(({ ms }) => ms));
  if (process.env.SHOT) await page.screenshot({ path: process.env.SHOT.replace('LAB', lab) });
  printRow([
    lab,
    duration(shownAt - chosenAt),
    fault ?? duration(answeredAt - chosenAt),
    longest > 0 ? duration(longest) : 'under 50 ms',
    longTasks.filter(({ ms }) => ms > 100).length,
  ]);
  await page.close();
}

/** `MODEL` names a file to open in place of the torus, and `SHOT` where to save a screenshot, with LAB for the lab. */
export async function measureLargeModel(filter: RegExp): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'gauss-lab-'));
  const file = process.env.MODEL ?? join(folder, 'torus.stl');
  if (!process.env.MODEL) writeFileSync(file, torusStl(1_000_000));
  printHead('A million triangles', ['Lab', 'Model shown', 'Answer', 'Longest task', 'Tasks over 100 ms']);
  await withSite(async (site) => {
    for (const lab of LAB_NAMES.filter((name) => filter.test(name))) await measureOpening(site, lab, file);
  }).finally(() => rmSync(folder, { recursive: true }));
}
