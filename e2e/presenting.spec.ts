import { LABS } from '../src/app/labs.ts';
import { expect, test } from './lab-page.ts';

test.use({ viewport: { width: 1024, height: 768 }, reducedMotion: 'reduce' });

test('presenting fills the screen, and a clicker and the keys drive it', async ({ lab, page }) => {
  await lab.open('#/voronoi');
  await lab.button('Present').click();
  await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(true);
  await expect(page.locator('header, aside')).toHaveCount(0);
  for (const [key, reading] of [
    ['Home', '1 / 84'],
    ['ArrowRight', '2 / 84'],
    ['End', '84 / 84'],
    ['ArrowLeft', '83 / 84'],
  ]) {
    await page.keyboard.press(key);
    await expect(lab.clock).toHaveText(reading);
  }
  for (const key of ['+', '+', '-']) await page.keyboard.press(key);
  await expect(page.locator('.speed')).toHaveText('2×');

  await page.keyboard.press('PageDown');
  await lab.atSlide(1);
  for (const key of ['PageDown', 'PageDown', 'PageDown', 'PageUp', 's']) await page.keyboard.press(key);
  await lab.atSlide(2);
  await page.mouse.move(200, 150);
  await expect(page).toHaveScreenshot('presenting.png');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Spotlight');
  await lab.button('Close').click();
  await page.keyboard.press('p');
  await expect(page.locator('header')).toBeVisible();
});

for (const isGivenBack of [true, false]) {
  test(`a lost context that is ${isGivenBack ? '' : 'not '}given back recovers with the scene intact`, async ({
    lab,
  }) => {
    await lab.open('#/geodesic');
    const view = lab.view('solid');
    const before = await view.screenshot();
    const loser = await view.locator('canvas').evaluateHandle(async (canvas) => {
      const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      extension.loseContext();
      await new Promise((resolve) => canvas.addEventListener('webglcontextlost', resolve));
      return extension;
    });
    if (isGivenBack) await loser.evaluate((extension) => extension.restoreContext());
    await expect.poll(async () => (await view.screenshot()).equals(before)).toBe(true);
  });
}

test('switching labs does not grow memory', async ({ lab, page, context }) => {
  test.slow();
  await page.setViewportSize({ width: 840, height: 420 });
  await lab.open('#/translation');
  const session = await context.newCDPSession(page);
  const after = async (rounds) => {
    for (let round = 0; round < rounds; round++) for (const name of Object.keys(LABS)) await lab.switchTo(`#/${name}`);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return { bytes: usedSize + backingStorageSize, ...(await session.send('Memory.getDOMCounters')) };
  };
  const [early, late] = [await after(3), await after(Number(process.env.ROUNDS ?? 4))];
  if (process.env.ROUNDS) console.log(early, late);
  // The undo list and compiled code are still filling up. A view that leaked would cost far more.
  expect(late.bytes - early.bytes).toBeLessThan(3e6);
  expect(late.nodes).toBeLessThan(1.2 * early.nodes);
});
