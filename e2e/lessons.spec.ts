import { readFileSync } from 'node:fs';
import { LESSONS } from '../src/app/course/lessons.ts';
import { expect, test } from './lab-page.ts';

test.use({ reducedMotion: 'reduce' });

const verdictOf = (page) => page.getByTestId('verdict');

/** A built-in slide by its address, with its place in the lesson from 1. */
async function slideOf(name, id) {
  const { slides } = (await LESSONS[name]()).LESSON;
  const index = slides.findIndex((slide) => slide.id === id);
  return { ...slides[index], number: index + 1 };
}

test('a prediction is made in the picture, with the result hidden, and judged', async ({ lab, page }) => {
  await lab.open('#/lesson/geodesic/1');
  await expect(page.locator('main')).not.toContainText('40');
  const clickOn = async (name) =>
    page.mouse.click(...(await lab.middleOf(lab.view('solid').getByText(name, { exact: true }))));
  await clickOn('F3');
  await expect(verdictOf(page)).toContainText('Not F3.');
  await expect(lab.sentence).toContainText('is 40 long');

  await page.reload();
  await clickOn('F2');
  await expect(verdictOf(page)).toContainText('Right.');
});

test('a prediction can be made by keyboard', async ({ lab, page }) => {
  await lab.open('#/lesson/hull/2');
  await lab.control('Your answer').press('End');
  await lab.button('Check').press('Enter');
  await expect(verdictOf(page)).toContainText('Right. Inside the hull: p5.');
});

test('a term lights up what it names', async ({ lab, page }) => {
  await lab.open('#/lesson/geodesic/4');
  await page.locator('.slide .term', { hasText: 'ridges' }).hover();
  await expect(lab.view('solid')).toHaveScreenshot('term-lit.png');
});

test('Esc explores a slide, L returns to it, and each has an address', async ({ lab, page }) => {
  await lab.open('#/extreme');
  await lab.button('Lesson').click();
  await lab.atSlide(1);
  const { number } = await slideOf('extreme', '7');
  await page.getByRole('combobox', { name: 'Slide' }).selectOption(String(number - 1));
  await expect(page).toHaveURL(/#\/lesson\/extreme\/7$/);
  await page.keyboard.press('Escape');
  await expect(lab.fact('Faces')).toHaveText('6');
  await lab.control('Shape').selectOption('icosahedron');
  await expect(lab.fact('Faces')).toHaveText('20');
  await lab.view('solid').press('l');
  await lab.atSlide(number);
  await expect(lab.sentence).toContainText('Face F2 is level');
  await page.goto('./#/lesson/extreme/99');
  await expect(lab.alert).toContainText('no slide 99');
});

test('a lecturer writes a lesson, saves it and opens it again', async ({ lab, page }) => {
  const capture = async (title) => {
    await lab.button('Write a lesson').click();
    await lab.button('Capture the current view').click();
    await lab.control('Title').fill(title);
  };
  await lab.open('#/hull');
  await capture('<img src=x>');
  await lab.control('Text').fill('The [hull] has $n^2$ <b>corners</b>. $\\href{a}{b}\\includegraphics{c}$');
  await lab.control('Question').selectOption('inner');
  await page.keyboard.press('Escape');
  await lab.switchTo('#/geodesic?preset=spider');
  await capture('Spider');
  await lab.button('Move slide 2 up').click();
  await lab.button('Delete slide 1').click();
  await lab.button('Undo the last change').click();
  await lab.button('2. <img src=x>').click();
  await page.getByRole('region', { name: 'Preview' }).getByRole('img').first().waitFor();
  await expect(page.getByRole('dialog')).toHaveScreenshot('editor.png');

  await page.reload();
  await lab.button('Write a lesson').click();
  const { name, text } = await lab.saved('Save as a file');
  expect(JSON.parse(text).slides.map(({ title }) => title)).toEqual(['Spider', '<img src=x>']);
  await page.keyboard.press('Escape');
  await lab.drop(name, text);
  await expect(page).toHaveURL(/#\/lesson\/opened\/1$/);
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<img src=x>');
  await expect(page.locator('.slide')).toContainText('<b>corners</b>');
  await expect(page.locator('.slide .term').first()).toHaveText('hull');
  await expect(page.locator('.slide .words :is(img, a, b)')).toHaveCount(0);
  await expect(lab.button('Reveal')).toBeVisible();
});

test('a version 1 lesson opens whole, and leaves the one being written alone', async ({ lab, page }) => {
  const { title, number } = await slideOf('hull', '2');
  await lab.open('#/hull');
  await lab.button('Write a lesson').click();
  await lab.button("Add this lab's slides").click();
  await expect(page.getByRole('listitem').filter({ hasText: `${number}. ${title}` })).toBeVisible();
  await page.keyboard.press('Escape');
  await lab.drop('old.json', readFileSync('src/app/fixtures/lesson-1.jsonl'));
  await expect(page.locator('.slide')).toContainText('Which one?');
  await page.keyboard.press('PageDown');
  await expect(verdictOf(page)).toContainText('It is s2, 36.7° away. So it is.');
  await page.goto(`./#/lesson/own/${number}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
});

test('the gallery draws its presets, and leads to them and to the connections', async ({ lab, page }) => {
  await page.goto('./#/gallery');
  await page.getByRole('link', { name: 'how the six connect' }).click();
  const first = page.locator('.connection').first();
  await expect(first.locator('[data-drawn]')).toHaveCount(2);
  await expect(first).toHaveScreenshot('connection.png');
  await page.getByRole('link', { name: 'Gallery' }).click();
  const card = page.getByRole('link', { name: 'The spider and the fly' });
  await card.scrollIntoViewIfNeeded();
  await card.click();
  await expect(lab.fact('Length')).toHaveText('40');
});

test('undo does not carry a scene from one slide to the next', async ({ lab, page }) => {
  await lab.open('#/lesson/voronoi/3');
  await lab.view('one-circle').click();
  await expect(lab.button('Undo')).toBeEnabled();
  await page.keyboard.press('PageDown');
  await lab.atSlide((await slideOf('voronoi', '3')).number + 1);
  await expect(lab.button('Undo')).toBeDisabled();
});

test('a lesson is taken up where it was left', async ({ lab, page }) => {
  await lab.open('#/lesson/hull/5');
  await page.keyboard.press('Escape');
  await page.reload();
  await lab.view('sphere').waitFor();
  await lab.button('Lesson').click();
  await lab.atSlide((await slideOf('hull', '5')).number);
});

test('an edit reaches the lesson being shown, and the editor in another tab', async ({ lab, page, context }) => {
  await lab.open('#/hull');
  await lab.button('Write a lesson').click();
  await lab.button('Capture the current view').click();
  await lab.button('Show slide 1').click();
  await lab.atSlide(1);
  const other = await context.newPage();
  await other.goto('./#/hull');
  await other.getByRole('button', { name: 'Write a lesson' }).click();
  await other.getByRole('button', { name: '1. Untitled' }).waitFor();

  await lab.button('Write a lesson').click();
  await lab.button('1. Untitled').click();
  await lab.control('Title').fill('Renamed');
  await expect(other.getByRole('button', { name: '1. Renamed' })).toBeVisible();
  await lab.button('Close').click();
  await lab.button('Back to slide 1').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Renamed');
});
