import { expect, test } from './lab-page.ts';

const ROLLING = {
  lab: 'extreme',
  shape: { preset: 'cube' },
  rotations: [[2 * Math.PI, 0, 0]],
  method: 'voronoi',
  view: { time: 0 },
};
const TUMBLING = {
  lab: 'extreme',
  shape: { preset: 'dodecahedron' },
  orientation: [0.35, 0.2, 0.1],
  rotations: [[4.5, 1.9, 3.9]],
  method: 'voronoi',
  view: { time: 0.3 },
};

test('scrubbing and stepping show the ties of a rolling cube', async ({ lab, page }) => {
  await lab.open(ROLLING);
  await expect(lab.sentence).toContainText('is level: v0, v2, v4 and v6 tie');
  await lab.scrubTo(0.3);
  await expect(lab.clock).toHaveText(/t = 0\.(30|29)/);
  await expect(lab.sentence).toContainText('An edge is level: v1 and v5 tie');
  await lab.button('Step forward').click();
  await expect(lab.clock).toHaveText('t = 0.375');
  await expect(lab.sentence).toContainText('until t = 0.625');
  await expect(page.locator('.pseudocode [aria-current]')).toContainText('for each region');
  await page.keyboard.press('ArrowRight');
  await expect(lab.sentence).toContainText('In-type, as τ = 90.0° ≥ δ = 90.0°');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(lab.clock).toHaveText('t = 0.250');
  await lab.button('First step').click();
  await expect(lab.sentence).toContainText('Locating nH');
});

test('the angle slider sets the number of spans', async ({ lab }) => {
  await lab.open(ROLLING);
  await lab.control('Angle').press('End');
  await expect(lab.fact('Spans')).toHaveText('12');
  await lab.control('Angle').press('Home');
  await expect(lab.fact('Spans')).toHaveText('1');
  await lab.type('Angle', 100);
  await expect(lab.fact('Spans')).toHaveText('2');
});

test('nH follows a drag on the sphere, and the answer follows before the release', async ({ lab }) => {
  await lab.open(TUMBLING);
  await expect(lab.sentence).toContainText('v9 is lowest');
  const [x, y] = await lab.middleOf(lab.handle('nH(t)'));
  await lab.drag(lab.handle('nH(t)'), -120, 110, async () => {
    await expect(lab.sentence).not.toContainText('v9 is lowest');
    await expect
      .poll(async () => {
        const [nowX, nowY] = await lab.middleOf(lab.handle('nH(t)'));
        return Math.hypot(nowX - (x - 120), nowY - (y + 110));
      })
      .toBeLessThan(2);
  });
  await expect.poll(() => lab.scene().down).not.toEqual([0, 0, -1]);
});

test('the axis moves by keyboard', async ({ lab }) => {
  await lab.open(ROLLING);
  await lab.handle('Axis').press('Shift+ArrowUp');
  await expect(lab.number('Axis latitude')).not.toHaveValue('0');
  await expect(lab.number('Angle')).toHaveValue('360');
  await expect(lab.clock).toHaveText('t = 0.000');
});

test('stretching breaks Lemma 1', async ({ lab }) => {
  await lab.open({ ...TUMBLING, shape: { preset: 'icosahedron' } });
  await expect(lab.fact('Lemma 1 fails on')).toHaveText('0.0%');
  await lab.unfold('Stretch');
  await lab.type('Stretch along x', 4);
  await lab.type('Stretch along z', 0.3);
  await expect(lab.fact('Lemma 1 fails on')).toHaveText(/^[1-9]\d*\.\d%$/);
});

test("where Kim's method errs, both vertices are shown", async ({ lab }) => {
  await lab.open('#/extreme?preset=lemma-fails');
  await lab.scrubTo(0.33);
  await expect(lab.sentence).toContainText("Kim's method names v3, but the lowest is v6");
  await expect(lab.view('solid').getByText('v3 wrong')).toBeVisible();
  await expect(lab.view('solid').getByText('v6 right')).toBeVisible();
  await lab.page.getByRole('radio', { name: 'Normal fan' }).check();
  await expect(lab.sentence).toContainText('v6 is lowest');
});

test('pointing at a region shows its numbers', async ({ lab, page }) => {
  await lab.open(TUMBLING);
  const [x, y] = await lab.middleOf(lab.view('sphere'));
  await page.mouse.move(x + 40, y + 50);
  await expect(page.getByRole('tooltip')).toContainText(/F\d+: 5 vertices.*8\.3% of the sphere/);
});

for (const layer of ['voronoi', 'fan', 'dual', 'hierarchy', 'lemma']) {
  test(`the ${layer} layer looks as it should`, async ({ lab, page }) => {
    const layers = { voronoi: false, lemma: false, [layer]: true };
    const shape = layer === 'lemma' ? { shape: { preset: 'random', n: 12, seed: 18 }, stretch: [2.2, 1, 0.6] } : {};
    await lab.open({ ...TUMBLING, ...shape, view: { time: 0.3, layers } });
    await expect(page.locator('.views')).toHaveScreenshot(`extreme-layer-${layer}.png`);
  });
}

test('a falling solid stops at a contact that the frames miss', async ({ lab, page }) => {
  await lab.open('#/extreme?preset=missed-contact');
  await expect(page.getByRole('img', { name: 'Gap over time' })).toContainText('missed');
  await expect(lab.fact('By frames')).toHaveText('none');
  await lab.scrubTo(0.95);
  await expect(lab.sentence).toContainText('the solid stops');
});
