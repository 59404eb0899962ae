import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';

export const linkTo = (scene) =>
  `#/${scene.lab}?scene=${deflateRawSync(JSON.stringify({ version: 1, ...scene })).toString('base64url')}`;

class LabPage {
  constructor(page) {
    this.page = page;
    this.sentence = page.getByTestId('sentence');
    this.clock = page.getByTestId('clock');
    this.alert = page.getByRole('alert');
  }

  async open(sceneOrHash) {
    await this.page.goto(typeof sceneOrHash === 'string' ? `./${sceneOrHash}` : `./${linkTo(sceneOrHash)}`);
    await this.page.locator('.overlay > *').first().waitFor();
    await this.drawn();
    await this.page.evaluate(() => document.fonts.ready);
  }

  /** Opens a scene or a preset in the page that is already loaded, and waits until it is drawn. */
  async switchTo(hash) {
    await this.page.evaluate((next) => (location.hash = next), hash);
    await this.page.waitForURL((url) => url.hash !== hash);
    await this.drawn();
  }

  /** Waits until the solver is done, and every view has its size and has drawn. */
  async drawn() {
    await this.page.waitForFunction(
      () =>
        !document.querySelector('[data-busy]') &&
        [...document.querySelectorAll('.viewport')].every(
          (view) =>
            Math.abs(view.querySelector('canvas')?.width - view.clientWidth * Math.min(2, devicePixelRatio)) <= 2,
        ),
    );
    await this.page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  }

  /** Waits for the slide with this number, from 1. */
  async atSlide(number) {
    await expect(this.page.getByRole('combobox', { name: 'Slide' })).toHaveValue(String(number - 1));
    await this.drawn();
  }

  view = (id) => this.page.locator(`[data-view="${id}"] .viewport`);
  fact = (name) =>
    this.page
      .locator('.facts div')
      .filter({ has: this.page.getByText(name, { exact: true }) })
      .locator('dd');
  control = (name) => this.page.getByLabel(name, { exact: true });
  button = (name) => this.page.getByRole('button', { name, exact: true });
  number = (name) => this.control(`${name}, as a number`);
  handle = (name) => this.page.locator(`[data-handle="${name}"]`);
  unfold = (title) => this.page.locator('details:not([open]) > summary', { hasText: title }).click();

  /** The scene in the address bar. */
  scene() {
    const packed = /scene=([\w-]+)/.exec(this.page.url())?.[1];
    return packed && JSON.parse(inflateRawSync(Buffer.from(packed, 'base64url')).toString());
  }

  async type(name, value) {
    await this.number(name).fill(String(value));
    await this.number(name).press('Enter');
  }

  async middleOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  /** Drags from an element's middle, and checks `whileHeld` before letting go. */
  async drag(locator, dx, dy, whileHeld) {
    const [x, y] = await this.middleOf(locator);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + dx, y + dy, { steps: 4 });
    await whileHeld?.();
    await this.page.mouse.up();
  }

  async scrubTo(share) {
    const { x, y, width, height } = await this.control('Time').boundingBox();
    await this.page.mouse.click(x + share * width, y + height / 2);
    await this.page.mouse.move(0, 0);
  }

  /** Presses a button, and gives the file that it saves. */
  async saved(button) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    const bytes = readFileSync(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }

  pick = (...files) =>
    this.page
      .locator('header input[type=file]')
      .setInputFiles(files.map(([name, bytes]) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })));

  paste = (text) =>
    this.page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], name));
        return transfer;
      },
      [name, [...Buffer.from(content)]],
    );
    await this.page.dispatchEvent('body', 'drop', { dataTransfer });
  }
}

/** Every test also fails on an uncaught error or a request to another host. */
export const test = base.extend({
  lab: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1[:/])/.test(request.url()) && faults.push(request.url()),
    );
    await use(new LabPage(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
