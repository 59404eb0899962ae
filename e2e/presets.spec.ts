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
