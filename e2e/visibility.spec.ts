import { readFileSync } from 'node:fs';
import { expect, test } from './lab-page.ts';

test('dragging the direction recolours the part, with a live count', async ({ lab, page }) => {
  await lab.open('#/visibility?preset=through-hole');
  await expect(lab.fact('Reached')).toHaveText('2 of 3');
  await lab.drag(lab.handle('Direction on the sphere'), 40, 90, () => expect(lab.fact('Reached')).toHaveText('0 of 3'));
  await expect(lab.sentence).toContainText('the best set-up reaches 2');
  await page.mouse.move(0, 0);
  await expect(page.locator('.views')).toHaveScreenshot('visibility-undercut.png');
  await lab.button('Go to the best').click();
  await expect(lab.fact('Reached')).toHaveText('2 of 3');
});

test('machines, the cutter and the selection change the answer', async ({ lab, page }) => {
  await lab.open('#/visibility');
  await expect(lab.fact('Best')).toHaveText('4');
  for (const [machine, best] of [
    ['Mould', '5'],
    ['4-axis', '7'],
  ]) {
    await page.getByRole('radio', { name: machine }).check();
    await expect(lab.fact('Best')).toHaveText(best);
  }
  await lab.control('Cutter ν').press('Home');
  await expect(lab.fact('Best')).toHaveText('0');
  await lab.control('Cutter ν').press('End');
  await lab.unfold('Machine selection');
  await lab.control('Compare the machines').check();
  await expect(page.getByText('4 axes are the fewest')).toBeVisible();
  await lab.button('3-axis set-up 1: 4 surfaces').click();
  await expect(lab.fact('Reached')).toHaveText('4 of 7');
});

test('a dropped part is analysed, and a convex one passes', async ({ lab }) => {
  await lab.open('#/visibility');
  await lab.drop('bracket.stl', readFileSync('src/formats/samples/bracket.stl'));
  await expect(lab.fact('Undercut')).toHaveText('none');
  await lab.control('3-axis').check();
  await lab.control("Ha's count").check();
  await expect(lab.fact('Reached')).toHaveText('1 of 1');
  await expect(lab.fact('Clearance')).toHaveText('45.0°');
  await lab.drop('cube.off', 'OFF\n4 4 0\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 2 1\n3 0 1 3\n3 1 2 3\n3 0 3 2');
  await expect(lab.fact('Undercut')).toHaveText('none');
  await lab.control("Ha's count").check();
  await expect(lab.sentence).toContainText('every direction works');
});

test('the advancing edges can be stepped through', async ({ lab, page }) => {
  await lab.open('#/visibility?preset=partition');
  await page.keyboard.press('Home');
  await expect(lab.sentence).toContainText(/The edges .*cross\. That of S\d advances/);
  await lab.scrubTo(0.12);
  await expect(page.locator('.views')).toHaveScreenshot('visibility-advance.png');
});

test('shadows follow a drag, slides come when it ends, and the report says so', async ({ lab, page }) => {
  await lab.open('#/visibility?preset=release');
  await expect(lab.fact('Undercut')).toHaveText('1.0%');
  await lab.type('Least draft', 8);
  await expect(lab.view('object')).toContainText(/Too little draft: \d\d/);
  await lab.drag(lab.handle('Direction on the sphere'), 30, 70, async () => {
    await expect(lab.fact('Undercut')).toHaveText(/^\d\d\.\d%$/);
    await expect(lab.fact('Slides')).toHaveText('…');
  });
  await expect(lab.fact('Slides')).toHaveText(/^\d/);
  await page.keyboard.press('Control+z');
  await expect(lab.fact('Slides')).toHaveText('1');

  await lab.button('Export').click();
  expect((await lab.saved('Result as CSV')).text).toMatch(/^slide 1,0\.010/m);
  const { text } = await lab.saved('Save the report');
  await lab.button('Print the report').click();
  await expect(page.frameLocator('iframe.printing').getByRole('heading')).toHaveText('Mould report: housing');
  await page.setContent(text);
  await expect(page.getByRole('row', { name: /Slide 1/ })).toContainText('1.0%');
  expect((await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test('a decimal more mends the face-based partition', async ({ lab }) => {
  await lab.open('#/visibility?preset=violation');
  await expect(lab.sentence).toContainText('fit on no sphere');
  await lab.type('Decimals', 3);
  await expect(lab.fact('Euler')).toHaveText('2');
});
