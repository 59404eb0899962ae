import { readFileSync } from 'node:fs';
import { expect, test } from './lab-page.ts';

test.use({ viewport: { width: 1100, height: 660 }, reducedMotion: 'reduce' });

const BRACKET = ['bracket.obj', readFileSync('src/formats/samples/bracket.obj')];

const tetrahedron = (name, z) =>
  `o ${name}\nv 0 0 ${z}\nv 1 0 ${z}\nv 0 1 ${z}\nv 0 0 ${z + 1}\nf -4 -2 -3\nf -4 -3 -1\nf -3 -2 -1\nf -4 -1 -2\n`;

test('a mesh stands upright inside its hull, and is replaced only with a word', async ({ lab, page }) => {
  await lab.open('#/extreme');
  await lab.pick(BRACKET);
  await expect(page.locator('.imported')).toContainText('bracket.obj');
  await expect(lab.control('y up')).toBeChecked();
  expect(lab.scene()).toMatchObject({ down: [0, -1, 0], view: { up: 'y' } });
  await lab.drawn();
  await expect(lab.view('solid')).toHaveScreenshot('mesh-in-hull.png');

  const { shape } = lab.scene();
  await lab.control('z up').check();
  await expect.poll(() => lab.scene()).toMatchObject({ shape, down: [0, 0, -1], view: { up: 'z' } });

  await lab.control('Shape').selectOption('cube');
  await expect(page.locator('.warning')).toHaveText('bracket.obj was replaced. Undo brings it back.');
  await page.keyboard.press('Control+z');
  await expect(page.locator('.imported')).toContainText('bracket.obj');
});

test("parts go by the file's names, as text", async ({ lab }) => {
  await lab.open('#/translation');
  await lab.pick(['pair.obj', tetrahedron('<i>Base', 0) + tetrahedron('=Lid', 2)]);
  await expect(lab.sentence).toContainText('<i>Base');
  await lab.button('Export').click();
  expect((await lab.saved('Result as CSV')).text).toMatch(/<i>Base/);
});

test('guessed columns are shown, and can be changed', async ({ lab, page }) => {
  await lab.open('#/extreme');
  await lab.pick(['cloud.txt', '7 0 0 0\n3 2 0 0\n9 0 3 0\n4 0 0 4\n']);
  await expect(page.getByRole('dialog')).toContainText('this is a guess');
  for (const [axis, column] of [
    ['x', '1'],
    ['y', '2'],
    ['z', '3'],
  ])
    await lab.control(axis).selectOption(column);
  await lab.button('Use these columns').click();
  await expect
    .poll(() => lab.scene().shape.points)
    .toEqual([
      [0, 0, 0],
      [2, 0, 0],
      [0, 3, 0],
      [0, 0, 4],
    ]);
  await lab.button('Columns…').click();
  await expect(lab.control('z')).toHaveValue('3');
});
