import { readFileSync } from 'node:fs';
import { expect, test } from './lab-page.ts';

test('the path follows a drag of the target, and of the source', async ({ lab }) => {
  await lab.open('#/geodesic');
  for (const handle of ['Target', 'Source']) {
    const before = await lab.fact('Length').textContent();
    await lab.drag(lab.handle(handle), handle === 'Target' ? -60 : 40, 50, () =>
      expect(lab.fact('Length')).not.toHaveText(before),
    );
  }
});

test('the known lengths are shown, by both stores', async ({ lab, page }) => {
  await lab.open('#/geodesic?preset=spider');
  await expect(lab.fact('Length')).toHaveText('40');
  await page.getByRole('radio', { name: 'Tree', exact: true }).check();
  await expect(lab.fact('Tree nodes')).toBeVisible();
  await expect(lab.fact('Length')).toHaveText('40');
  await lab.control('Preset').selectOption('farthest');
  await expect(lab.sentence).toContainText('2.8504 long. It is on a ridge, where 4 paths tie');
});

test('the solid opens from folded to flat, and the wavefront steps', async ({ lab, page }) => {
  await lab.open('#/geodesic');
  for (const share of [0, 50]) {
    await lab.type('Unfold', share);
    await expect(lab.view('layout')).toHaveScreenshot(`geodesic-unfold-${share}.png`);
  }
  await lab.type('Unfold', 100);
  await lab.scrubTo(0.3);
  await lab.button('Step forward').click();
  await expect(lab.sentence).toContainText(/an image unfolds from F\d+ into F\d+.* in the queue/);
  await expect(page.locator('.views')).toHaveScreenshot('geodesic-event.png');
});

test('a dropped mesh opens as itself, with its hull one click away', async ({ lab, page }) => {
  await lab.open('#/geodesic');
  await lab.drop('bracket.stl', readFileSync('src/formats/samples/bracket.stl'));
  await expect(lab.control('The mesh itself')).toBeChecked();
  const before = await lab.fact('Length').textContent();
  await lab.drag(lab.handle('Target'), -50, 40, () => expect(lab.fact('Length')).not.toHaveText(before));
  await lab.button('Add a source').click();
  await expect(lab.sentence).toContainText('from the nearest');
  await lab.button('Export').click();
  expect((await lab.saved('Distances as CSV')).text).toMatch(/^vertex,x,y,z,distance,source\r\n0,/);
  await page.keyboard.press('Escape');
  await lab.control('Its hull (Mount)').check();
  await expect(lab.fact('Slices')).toBeVisible();
});

test('stepping over a mesh shows a saddle open its shadow', async ({ lab, page }) => {
  await lab.open('#/geodesic?preset=l-block');
  await page.keyboard.press('Home');
  for (let step = 0; step < 60 && !(await lab.sentence.textContent()).includes('450° round it'); step++) {
    await page.keyboard.press('ArrowRight');
    await lab.drawn();
  }
  await expect(lab.view('model')).toHaveScreenshot('geodesic-saddle.png');
});
