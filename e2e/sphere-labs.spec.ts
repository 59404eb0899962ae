import { expect, test } from './lab-page.ts';

const FROM_ABOVE = { cameras: { sphere: { from: [0, -0.01, 1] } } };

test('sites are added, dragged and deleted, and the query follows', async ({ lab, page }) => {
  await lab.open({
    lab: 'voronoi',
    sites: [
      [-1, 0, 2],
      [1, 0, 1],
      [0, 1, -1],
    ],
    queries: [[0.1, 0.3, 1]],
    view: FROM_ABOVE,
  });
  await expect(lab.sentence).toContainText('3 cells from pole to pole. The site nearest to q is s0');
  await lab.drag(lab.handle('Site 1'), -110, -20, () => expect(lab.sentence).toContainText('nearest to q is s1'));
  const [x, y] = await lab.middleOf(lab.view('sphere'));
  await page.mouse.click(x, y + 120);
  await expect(lab.fact('Sites')).toHaveText('4');
  await expect(lab.fact('Arcs')).toHaveText('6');
  await expect(lab.fact('Total area')).toHaveText('4.000000 π');
  await lab.handle('Site 3').dblclick();
  await expect(lab.fact('Sites')).toHaveText('3');
  await lab.handle('Site 1').press('Delete');
  await expect(lab.sentence).toContainText('2 cells from pole to pole. The site nearest to q is s0');
});

test('one of 10,000 sites can be dragged', async ({ lab }) => {
  await lab.open('#/voronoi');
  await lab.control('Random sites').press('End');
  await expect(lab.fact('Arcs')).toHaveText('29,994');
  await lab.drag(lab.view('sphere'), 30, 30);
  await expect.poll(() => lab.scene().sites?.length).toBe(10_000);
  await expect(lab.fact('Total area')).toHaveText('4.000000 π');
});

test("Kim's construction shows the wrong arcs and their repair", async ({ lab, page }) => {
  await lab.open('#/voronoi?preset=lemma-three');
  await expect(lab.fact('Wrong arcs')).toHaveText('12 of 36');
  await lab.scrubTo(0.3);
  await expect(lab.sentence).toContainText('Lemma 3 fails');
  await expect(page.locator('.views')).toHaveScreenshot('voronoi-repair.png');
});

test('the search for a query steps down the levels', async ({ lab, page }) => {
  await lab.open('#/voronoi?preset=search');
  const nearest = /nearest to q is (s\d+)/.exec(await lab.sentence.textContent())[1];
  await lab.button('Step back').click();
  await expect(lab.sentence).toContainText(new RegExp(`On level 0, .* is ${nearest},`));
  await page.keyboard.press('Home');
  await expect(lab.sentence).toContainText('after 4 candidates');
});

test('dragging a point round the back ends the hemisphericity', async ({ lab }) => {
  await lab.open({
    lab: 'hull',
    points: [
      [2, 0, 1],
      [-1, 2, 1],
      [-1, -2, 1],
      [0, 0, 1],
    ],
    view: FROM_ABOVE,
  });
  await expect(lab.fact('Corners')).toHaveText('3');
  await lab.drag(lab.handle('Point 3'), 370, 0, () => expect(lab.fact('Hemispherical')).toHaveText('no'));
  await expect(lab.fact('Intersection')).toHaveText('empty');
  await expect(lab.fact('Both methods')).toHaveText('agree');
});

test('pointing at a corner lights its edge of the intersection', async ({ lab, page }) => {
  await lab.open('#/hull');
  await lab.handle('Point 1').hover();
  await expect(page.getByRole('tooltip')).toContainText(/p1 .* a corner, whose edge of the intersection is \d+/);
  await expect(page.locator('.views')).toHaveScreenshot('hull-duality.png');
});

test('each kind of intersection has its preset', async ({ lab }) => {
  await lab.open('#/hull');
  for (const kind of ['hemisphere', 'lune', 'great-circle', 'arc', 'antipodal-points', 'point', 'empty', 'polygon']) {
    await lab.control('Preset').selectOption(kind);
    await expect(lab.fact('Intersection')).toHaveText(kind.replace('-', ' '));
  }
});

test('places are typed in degrees, exported with their names, and replaced only on request', async ({ lab, page }) => {
  await lab.open('#/voronoi?preset=cities');
  await expect(page.locator('.source')).toContainText('Natural Earth');
  await expect(lab.control('Random sites')).toHaveCount(0);
  for (const [name, degrees] of [
    ['q latitude', '52.5'],
    ['q longitude', '-0.12'],
  ]) {
    await lab.control(name).fill(degrees);
    await lab.control(name).press('Enter');
  }
  await expect(lab.sentence).toContainText(/nearest to q is London, at 111\skm/);
  await lab.button('Export').click();
  const { text } = await lab.saved('Cells as GeoJSON');
  expect(JSON.parse(text).features[0].properties).toMatchObject({ name: 'London', latitude: 51.5 });
  await page.keyboard.press('Escape');
  await lab.button('Replace with random sites').click();
  await expect(lab.sentence).toContainText('The sphere is covered by 48 cells');
});
