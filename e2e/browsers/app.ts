import { vi } from 'vitest';
import type { Driver, Point } from './driver.ts';
import { countInk } from './pixels.ts';

export const PATIENCE = { timeout: 60_000, interval: 100 };

export const SENTENCE = '[data-testid=sentence]';
export const CLOCK = '[data-testid=clock]';
export const VIEW = '[data-view] canvas';

/** The app as a user meets it, in any browser. Whatever looks for an element waits for it. */
export class App {
  constructor(
    readonly driver: Driver,
    readonly address: string,
  ) {}

  /** Runs a function in the page. It sees only its arguments. */
  run = (action, ...args) => this.driver.evaluate(`(${action})(...${JSON.stringify(args)})`);

  until = (action, ...args) =>
    vi.waitFor(async () => {
      const result = await this.run(action, ...args);
      if (!result) throw new Error(`Never true of ${JSON.stringify(args)}: ${action}`);
      return result;
    }, PATIENCE);

  text = (selector) => this.run((selector) => document.querySelector(selector)?.textContent ?? '', selector);
  hash = () => this.run(() => location.hash);
  errors = () => this.run(() => window.noted.errors);

  async open(hash) {
    await this.driver.goto('about:blank');
    await this.driver.goto(this.address + hash);
    await this.until((selector) => document.querySelector(selector)?.textContent, SENTENCE);
    await this.until(() => document.fonts.status === 'loaded');
    await this.settled();
  }

  /** Waits until the solver is done, and two frames more. */
  async settled() {
    await this.until(() => !document.querySelector('[data-busy]'));
    await this.run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(true)))));
  }

  /** The middle of the first element that matches, and has this name if one is given, once nothing covers it. */
  middleOf = (selector, name = ''): Promise<Point> =>
    this.until(
      (selector, name) => {
        const element = [...document.querySelectorAll(selector)].find(
          (each) => !name || (each.getAttribute('aria-label') ?? each.textContent) === name,
        );
        if (!element || element.disabled) return false;
        element.scrollIntoView({ block: 'nearest' });
        const { x, y, width, height } = element.getBoundingClientRect();
        const middle = [Math.round(x + width / 2), Math.round(y + height / 2)];
        return element.contains(document.elementFromPoint(...middle)) && middle;
      },
      selector,
      name,
    );

  async click(button) {
    await this.driver.press('left', [await this.middleOf('button', button)]);
  }

  async fill(name, value) {
    await this.run(
      (name, value) => {
        const field = document.querySelector(`input[aria-label="${name}"]`);
        field.focus();
        field.select();
        document.execCommand('insertText', false, value);
        field.blur();
      },
      name,
      String(value),
    );
  }

  /** Adds an element of the test's own, in the top left corner and over the app. */
  add = (html) =>
    this.run((html) => {
      document.body.insertAdjacentHTML('beforeend', `<div style="position:fixed;top:0;z-index:99">${html}</div>`);
    }, html);

  /** Drops a file that is on disk, as one from a file manager is. */
  async drop(path) {
    await this.add('<input type="file" id="dropped">');
    await this.driver.chooseFile('#dropped', path);
    await this.until(() => document.querySelector('#dropped').files.length);
    await this.run(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(document.querySelector('#dropped').files[0]);
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    });
  }

  /** Presses a button, and gives the file that it saves, or else the complaint that it shows. */
  async save(button) {
    await this.click(button);
    const outcome = await this.until(
      () => window.noted.saved.shift() ?? document.querySelector('[role=alert]')?.textContent,
    );
    if (typeof outcome === 'string') return { complaint: outcome };
    return { ...outcome, bytes: Buffer.from(outcome.base64, 'base64') };
  }

  /** For each view, the pixels that WebGL alone has put on the screen. */
  async inkOfViews(): Promise<number[]> {
    await this.add(
      `<style id="bare">body * { visibility: hidden !important } ${VIEW} { visibility: visible !important }</style>`,
    );
    const screenshot = await this.driver.screenshot();
    const boxes = await this.run((selector) => {
      document.querySelector('#bare').remove();
      return [...document.querySelectorAll(selector)].map((view) => view.getBoundingClientRect().toJSON());
    }, VIEW);
    return this.run(countInk, screenshot, boxes);
  }
}
