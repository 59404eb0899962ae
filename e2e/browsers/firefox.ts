import puppeteer from 'puppeteer-core';
import { type Driver, WINDOW } from './driver.ts';
import { findPrograms } from './programs.ts';

const PREFERENCES = {
  'webgl.force-enabled': true,
  'middlemouse.paste': true,
  // Firefox would otherwise call home.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
};

export async function launchFirefox(env: NodeJS.ProcessEnv): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findPrograms().Firefox,
    // Headless, it has no WebGL.
    headless: false,
    env,
    extraPrefsFirefox: PREFERENCES,
    defaultViewport: WINDOW,
    timeout: 120_000,
  });
  const page = await browser.newPage();
  const { mouse, keyboard } = page;
  return {
    goto: async (url) => void (await page.goto(url, { timeout: 0 })),
    evaluate: (expression) => page.evaluate(expression),
    async press(button, [start, ...rest]) {
      await mouse.move(...start);
      await mouse.down({ button });
      for (const point of rest) await mouse.move(...point);
      await mouse.up({ button });
    },
    async shortcut(key) {
      await keyboard.down('Control');
      await keyboard.press(key);
      await keyboard.up('Control');
    },
    chooseFile: async (selector, path) => (await page.$(selector)).uploadFile(path),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}
