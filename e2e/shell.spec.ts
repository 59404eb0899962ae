import { readFileSync } from 'node:fs';
import { expect, test } from './lab-page.ts';

const CUBE = { lab: 'extreme', shape: { preset: 'cube' }, rotations: [[1, 2, 3]], view: { time: 0.5 } };

test('opens on a dodecahedron that is already tumbling', async ({ lab, page }) => {
  await lab.open('');
  await expect(page).toHaveURL(/#\/extreme\?scene=/);
  await expect(lab.fact('Faces')).toHaveText('12');
  await expect(lab.clock).not.toHaveText(await lab.clock.textContent());
  for (const [view, text] of [
    ['solid', /^v\d+$/],
    ['sphere', 'nH(t)'],
    ['circle', 'nL(t)'],
  ]) {
    await expect(lab.view(view).getByText(text)).toBeVisible();
  }
});

test('the address holds the scene through reload, Back and Forward', async ({ lab, page }) => {
  await lab.open(CUBE);
  await lab.control('Shape').selectOption('icosahedron');
  await expect(lab.fact('Faces')).toHaveText('20');
  await page.getByRole('checkbox', { name: 'Normal fan' }).check();
  await expect.poll(() => lab.scene().view.layers.fan).toBe(true);
  await page.reload();
  await expect(lab.fact('Faces')).toHaveText('20');
  await expect(page.getByRole('checkbox', { name: 'Normal fan' })).toBeChecked();
  await expect(lab.clock).toHaveText('t = 0.500');
  await page.goBack();
  await expect(lab.fact('Faces')).toHaveText('6');
  await page.goForward();
  await expect(lab.fact('Faces')).toHaveText('20');
});

test('a whole drag is one undo step', async ({ lab, page }) => {
  await lab.open(CUBE);
  const before = await lab.number('Axis latitude').inputValue();
  await lab.drag(lab.handle('Axis'), -40, 70);
  await expect(lab.number('Axis latitude')).not.toHaveValue(before);
  const after = await lab.number('Axis latitude').inputValue();
  await page.keyboard.press('Control+z');
  await expect(lab.number('Axis latitude')).toHaveValue(before);
  await expect(lab.button('Undo')).toBeDisabled();
  await lab.button('Redo').click();
  await expect(lab.number('Axis latitude')).toHaveValue(after);
});

test('undo and redo bring back the scene together with its view, however quickly they are pressed', async ({
  lab,
  page,
}) => {
  const fan = page.getByRole('checkbox', { name: 'Normal fan' });
  await lab.open(CUBE);
  const axis = await lab.middleOf(lab.handle('Axis'));
  await lab.control('Shape').selectOption('octahedron');
  await fan.check();
  await lab.drag(lab.view('solid'), 80, 0);
  await lab.control('Shape').selectOption('icosahedron');
  await expect(lab.fact('Faces')).toHaveText('20');
  await lab.button('Undo').evaluate((button) => [1, 2].forEach(() => button.click()));
  await expect(lab.fact('Faces')).toHaveText('6');
  await expect(fan).not.toBeChecked();
  await expect.poll(() => lab.middleOf(lab.handle('Axis'))).toEqual(axis);
  await expect(lab.button('Undo')).toBeDisabled();
  await lab.button('Redo').click();
  await expect(lab.fact('Faces')).toHaveText('8');
  await expect(fan).toBeChecked();
});

test('turning a view changes the camera and not the scene', async ({ lab }) => {
  await lab.open(CUBE);
  const before = await lab.middleOf(lab.handle('Axis'));
  await lab.drag(lab.view('solid'), 80, 0);
  await expect.poll(() => lab.middleOf(lab.handle('Axis'))).not.toEqual(before);
  await expect(lab.button('Undo')).toBeDisabled();
  await lab.button('Reset the view: The solid over the plane H').click();
  await expect.poll(() => lab.middleOf(lab.handle('Axis'))).toEqual(before);
});

for (const name of ['bracket.stl', 'bracket.obj', 'bracket.off']) {
  test(`a dropped ${name} tumbles as its hull, and survives a reload`, async ({ lab, page }) => {
    await lab.open(CUBE);
    await lab.drop(name, readFileSync(`src/formats/samples/${name}`));
    await expect(page.getByText("the mesh's hull: 10 of its 12")).toBeVisible();
    await expect(lab.button('Pause')).toBeVisible();
    await page.reload();
    await expect(lab.fact('Faces')).toHaveText('7');
  });
}

test('bad input gets a message and leaves the scene as it was', async ({ lab }) => {
  await lab.open(CUBE);
  await lab.drop('<img src=x>.obj', 'v 0 0 0\nv 1 oops 0');
  await expect(lab.alert).toContainText('<img src=x>.obj: Line 2: "oops"');
  await lab.drop('flat.obj', 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3');
  await expect(lab.alert).toContainText('one plane');
  await lab.unfold('Starting pose');
  await lab.control('nH z').fill('0');
  await lab.control('nH z').press('Enter');
  await expect(lab.alert).toContainText('down is the zero vector');
  await expect(lab.fact('Faces')).toHaveText('6');
  await expect(lab.button('Undo')).toBeDisabled();
});

test('a damaged link gets a message over the first preset', async ({ lab }) => {
  await lab.open('#/extreme?scene=abc');
  await expect(lab.alert).toContainText('damaged');
  await expect(lab.fact('Faces')).toHaveText('12');
});

test('a long solve shows progress and can be cancelled', async ({ lab, page }) => {
  await lab.open({ ...CUBE, shape: { preset: 'random', n: 20 } });
  await lab.type('Points', 100_000);
  await lab.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect(lab.number('Points')).toHaveValue('20');
  await lab.type('Points', 9);
  await expect(lab.fact('Vertices')).toHaveText('9');
});

test('without WebGL the page says so and still answers', async ({ lab, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.goto('./');
  await expect(lab.alert).toContainText('need WebGL 2');
  await expect(lab.sentence).toContainText('is lowest');
});

test('a click outside a dialog closes it, and a drag out of it does not', async ({ lab, page }) => {
  await lab.open(CUBE);
  await lab.button('Share').click();
  await lab.drag(lab.control('Link'), -500, 0);
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.mouse.click(20, 400);
  await expect(page.getByRole('dialog')).toBeHidden();
});
