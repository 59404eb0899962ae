import AxeBuilder from '@axe-core/playwright';
import { LABS } from '../src/app/labs.ts';
import { expect, test } from './lab-page.ts';

test.use({ reducedMotion: 'reduce' });

async function expectNoViolation(page, where) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`),
      where,
    )
    .toEqual([]);
}

const unfoldAll = (page) => page.locator('details').evaluateAll((all) => all.forEach((each) => (each.open = true)));

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no violation in the ${colorScheme} theme`, async ({ lab, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await lab.open('#/lesson/hull/2');
    await expectNoViolation(page, 'a question');
    for (const name of Object.keys(LABS)) {
      await lab.switchTo(`#/${name}`);
      await unfoldAll(page);
      await expectNoViolation(page, name);
    }
    for (const button of ['Export', 'Share', 'Keys', 'Write a lesson']) {
      await lab.button(button).click();
      if (button === 'Write a lesson') await lab.button('Capture the current view').click();
      await page.getByRole('dialog').waitFor();
      await expectNoViolation(page, button);
      await lab.button('Close').click();
    }
    await page.getByRole('link', { name: 'Gallery' }).click();
    await page.locator('.cards').first().waitFor();
    await expectNoViolation(page, 'the gallery');
  });
}

for (const name of Object.keys(LABS)) {
  test(`in ${name}, every slider goes to both its ends and the handles move by keyboard`, async ({ lab, page }) => {
    test.slow();
    await page.setViewportSize({ width: 900, height: 500 });
    await lab.open(`#/${name}`);
    await expect(lab.button('Play')).toBeVisible();
    const sceneText = () => JSON.stringify({ ...lab.scene(), view: undefined });
    for (const handle of (await page.locator('.handle').all()).slice(0, 4)) {
      const before = sceneText();
      await handle.press('Shift+ArrowLeft');
      await expect.poll(sceneText).not.toBe(before);
      await expect(handle).toHaveCSS('outline-style', 'solid');
    }
    await unfoldAll(page);
    for (let k = 0; k < (await page.locator('aside input[type=range]').count()); k++) {
      for (const key of ['End', 'Home']) {
        await page.locator('aside input[type=range]').nth(k).press(key);
        await lab.drawn();
        await expect(lab.alert).toBeHidden();
        await expect(page.locator('.app')).not.toContainText(/NaN|undefined|Infinity/);
      }
    }
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  /** The times are given, so that the drag is quick however busy the machine is. */
  async function flick(session, [x, y]) {
    const start = Date.now() / 1000;
    for (const [k, type] of ['touchStart', 'touchMove', 'touchMove', 'touchEnd'].entries()) {
      const touchPoints = type === 'touchEnd' ? [] : [{ x: x + 15 * k, y: y + 15 * k }];
      await session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + 0.004 * k });
    }
  }

  test('a tap straight after a quick drag is not lost', async ({ lab, page, context }) => {
    await lab.open('#/hull');
    const session = await context.newCDPSession(page);
    const button = await lab.middleOf(lab.button('Lesson'));
    await flick(session, await lab.middleOf(page.locator('.handle:not(.behind)').first()));
    await page.touchscreen.tap(...button);
    await lab.atSlide(1);
  });

  test('the pictures have most of the first screen, and the whole sentence stands above the player', async ({
    lab,
    page,
  }) => {
    await lab.open('#/translation');
    for (const name of Object.keys(LABS)) {
      await page.getByRole('button', { expanded: false }).click();
      await page.getByRole('link', { name: LABS[name].title }).click();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(LABS[name].question);
      await lab.drawn();
      const [views, sentence, player] = await Promise.all(
        [page.locator('.views'), lab.sentence, page.getByRole('region', { name: 'Player' })].map((part) =>
          part.boundingBox(),
        ),
      );
      expect(views.y, name).toBeLessThan(844 / 8);
      expect(views.height, name).toBeGreaterThan(0.64 * 844);
      expect(sentence.y, name).toBeGreaterThanOrEqual(views.y + views.height - 1);
      expect(sentence.y + sentence.height, name).toBeLessThanOrEqual(player.y + 1);
      expect(player.y + player.height, name).toBeLessThanOrEqual(845);
    }
  });

  test('nothing is wider than the screen, and a finger drags a handle in every lab', async ({ lab, page, context }) => {
    await lab.open('#/translation');
    const session = await context.newCDPSession(page);
    for (const name of Object.keys(LABS)) {
      await lab.switchTo(`#/${name}`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      const before = JSON.stringify({ ...lab.scene(), view: undefined });
      const handle = page.locator('.handle:not(.behind)').first();
      await handle.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      await flick(session, await lab.middleOf(handle));
      await expect.poll(() => JSON.stringify({ ...lab.scene(), view: undefined }), name).not.toBe(before);
    }
    await lab.button('Lesson').tap();
    await lab.atSlide(1);
    await expect(page).toHaveScreenshot('phone.png');
  });
});
