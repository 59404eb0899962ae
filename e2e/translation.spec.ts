import { Lens, USUAL_EYE } from '../src/stage/picture/lens.ts';
import { expect, test } from './lab-page.ts';

test.use({ reducedMotion: 'reduce' });

test('dragging the direction frees the sticks', async ({ lab }) => {
  await lab.open('#/translation?preset=sticks');
  await expect(lab.sentence).toContainText('There is no order');
  await lab.drag(lab.handle('Direction'), 170, 170, () =>
    expect(lab.sentence).toContainText('They leave in the order'),
  );
});

test('objects slide out in turn, and a clicked one shows what it hits', async ({ lab, page }) => {
  await lab.open('#/translation');
  await lab.scrubTo(0.18);
  await expect(lab.sentence).toContainText('order 7, 6, 5, 3, 4, 1, 0 and 2. Now 6 slides out');
  const [x, y] = await lab.middleOf(lab.view('scene'));
  await page.mouse.click(x, y + 80);
  await expect(lab.sentence).toContainText('1 hits 5 at once');
  await page.mouse.move(0, 0);
  await expect(page.locator('.views')).toHaveScreenshot('translation-tried.png');
});

test('a click on the sphere chooses a direction', async ({ lab, page }) => {
  await lab.open('#/translation?preset=peg');
  await expect(lab.sentence).toContainText('There is no order');
  const { x, y, width, height } = await lab.view('atlas').boundingBox();
  const top = new Lens({ from: USUAL_EYE, zoom: 1, target: [0, 0, 0] }, { content: 1.02 }, width, height).project([
    0, 0, 1,
  ]);
  await page.mouse.click(x + top.x, y + top.y);
  await expect(lab.sentence).toContainText('They leave in the order 1 and 0');
});

test('the path that runs depends on c', async ({ lab }) => {
  await lab.open('#/translation?preset=seeded');
  await expect(lab.fact('Path')).toHaveText('sweep');
  await lab.control('c').press('End');
  await expect(lab.fact('c')).toHaveText('12');
  await expect(lab.fact('Path')).toHaveText('general');
});

test('undo takes back a view together with the work that it asked for', async ({ lab }) => {
  await lab.open('#/translation?preset=sticks');
  await lab.control('Show').selectOption('directions');
  await expect(lab.view('atlas')).toBeVisible();
  await lab.button('Undo').click();
  await expect(lab.control('Show')).toHaveValue('order');
  await lab.button('Redo').click();
  await expect(lab.control('Show')).toHaveValue('directions');
});

test('a plan follows its fit, and its steps can be saved', async ({ lab, page }) => {
  await lab.open('#/translation?preset=bracket');
  await expect(lab.fact('Moves')).toHaveText('9');
  await lab.button('Export').click();
  expect((await lab.saved('Save the report')).text).toMatch(/<td>9<\/td><td>Bracket<\/td><td>\+z/);
  await page.keyboard.press('Escape');
  await lab.unfold('Fit');
  await lab.type('Fit', 0);
  await expect(lab.sentence).toContainText('which is more than the fit');
  await expect(lab.view('assembly')).toHaveScreenshot('translation-clash.png');
  await page.getByRole('button', { name: /^Use the proposed/ }).click();
  await expect(lab.fact('Locked')).toHaveText('none');
  await lab.control('One direction').check();
  await expect(lab.fact('Path')).toBeVisible();
});

test('pointing at an arrow lights its directions', async ({ lab, page }) => {
  await lab.open('#/translation?preset=atlas');
  const [x, y] = await lab.middleOf(lab.view('small-graph'));
  await page.mouse.move(x, y - 35);
  await expect(page.getByRole('tooltip')).toContainText('is in the way of');
  await expect(lab.view('atlas')).toHaveScreenshot('translation-arrow.png');
});
