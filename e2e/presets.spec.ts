import { LESSONS } from '../src/app/course/lessons.ts';
import { LABS } from '../src/app/labs.ts';
import { expect, test } from './lab-page.ts';

test.use({ viewport: { width: 1100, height: 660 }, reducedMotion: 'reduce' });

for (const name of Object.keys(LABS)) {
  test(`every preset of ${name} looks as it should`, async ({ lab, page }) => {
    test.slow();
    const { PRESETS } = await import(`../src/labs/${name}/presets.ts`);
    await lab.open(`#/${name}`);
    for (const { id } of PRESETS) {
      await lab.switchTo(`#/${name}?preset=${id}`);
      await expect(lab.control('Preset')).toHaveValue(id);
      await expect.soft(page.locator('main')).toHaveScreenshot(['presets', `${name}-${id}.png`]);
    }
  });
}

for (const [name, lesson] of Object.entries(LESSONS)) {
  test(`every slide of ${name} looks as it should`, async ({ lab, page }) => {
    test.slow();
    const { LESSON } = await lesson();
    await lab.open(`#/lesson/${name}`);
    for (const [k, { id, question }] of LESSON.slides.entries()) {
      await lab.atSlide(k + 1);
      await expect(page.locator('.katex-error')).toHaveCount(0);
      await expect.soft(page.locator('main')).toHaveScreenshot(['slides', `${name}-${id}.png`]);
      if (question) await page.keyboard.press('PageDown');
      await expect(page.getByTestId('verdict')).toHaveCount(question ? 1 : 0);
      expect(await page.locator('.words').evaluate((words) => words.scrollHeight - words.clientHeight)).toBe(0);
      await page.keyboard.press('PageDown');
    }
  });
}
