import { type Browser, chromium, type Page } from '@playwright/test';
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { launchOptions } from '../e2e/browser.ts';
import { installProbe, type Probe } from './page-probe.ts';

export interface Site {
  address: string;
  /** The paths that have been asked for. */
  served: string[];
  /** A new page with the probe in it. */
  open: () => Promise<Page>;
}

export const read = (page: Page): Promise<Probe> => page.evaluate('probe');
export const reset = (page: Page): Promise<unknown> => page.evaluate('probe.reset()');

/** Waits until nothing has been drawn for a while. Software rendering would otherwise take both cores from what is measured. */
export async function settle(page: Page, quiet: number = 500): Promise<void> {
  for (let seen = -1, now = 0; now !== seen; now = (await read(page)).drawCalls) {
    seen = now;
    await page.waitForFunction("!document.querySelector('[data-busy]')", undefined, { polling: 20 });
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await page.waitForTimeout(quiet);
  }
}

async function openPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, reducedMotion: 'reduce' });
  page.setDefaultTimeout(600_000);
  page.on('pageerror', (error) => console.error(error));
  page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
  await page.addInitScript(installProbe);
  return page;
}

/** Builds and serves the app, for as long as `measure` takes. */
export async function withSite(measure: (site: Site) => Promise<void>): Promise<void> {
  execSync('npx vite build', { stdio: 'ignore' });
  const served: string[] = [];
  const files = sirv('dist/site');
  const server = createServer((request, response) => {
    served.push(request.url ?? '');
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch(launchOptions());
  try {
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    await measure({ address, served, open: () => openPage(browser) });
  } finally {
    await browser.close();
    server.close();
  }
}
