import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { loadCourse } from '../src/app/course/course.ts';
import { addressOfSlide } from '../src/app/links.ts';
import { expect, test } from './lab-page.ts';

test.use({ reducedMotion: 'reduce' });

const { lesson, link, meta, stored } = JSON.parse(readFileSync('src/app/fixtures/lessons-1-published.jsonl', 'utf8'));

const verdictOf = (page) => page.getByTestId('verdict');

/** Puts values where the app keeps them. */
const shelve = (page, values) =>
  page.evaluate(
    (values) =>
      new Promise((resolve) => {
        const request = indexedDB.open('gauss-lab');
        request.onupgradeneeded = () => request.result.createObjectStore('values');
        request.onsuccess = () => {
          const transaction = request.result.transaction('values', 'readwrite');
          for (const [key, value] of Object.entries(values)) transaction.objectStore('values').put(value, key);
          transaction.oncomplete = () => resolve(request.result.close());
        };
      }),
    values,
  );

test('a sent lesson keeps its text as text and its answers, and prints with or without them', async ({ lab, page }) => {
  await lab.open(link);
  await expect(page.locator('.words li').last()).toContainText('is 2 * 3 * 4 </script><b>');
  await expect(page.locator('.words em')).toHaveText('cell');
  await expect(page.locator('.view')).toHaveCount(1);
  await page.keyboard.press('PageDown');
  await lab.control('Your answer').selectOption('0');
  await lab.button('Check').click();
  await page.keyboard.press('PageUp');
  await page.getByRole('link', { name: 'Brown 1979' }).click();
  await expect(page.locator('.entries [aria-current]')).toContainText('Kevin Q. Brown');
  await page.goBack();
  await lab.button('Next slide').click();
  await expect(verdictOf(page)).toContainText('Not s0.');
  await expect(page.locator('.view')).toHaveCount(1);

  await page.getByRole('link', { name: 'Handout' }).click();
  await expect(lab.button('Print')).toBeEnabled();
  await expect(page.locator('.handout')).toContainText(/Which one\?.*Kevin Q. Brown/);
  await expect(page.locator('.handout')).not.toContainText('s2');
  await expect(page.locator('.sheet img').last()).toHaveAttribute('alt', 'The sites');
  await lab.control('With answers').click();
  await expect(verdictOf(page)).toContainText('It is s2, 36.7° away. So it is.');
});

test('a slide embeds with its question, and without its answer', async ({ lab, page }) => {
  await lab.open(link.replace('sent', 'sent/2'));
  await page.keyboard.press('PageDown');
  await lab.button('Share').click();
  const [, address] = /src="[^#]*(.*?)"/.exec(await lab.control('Code to embed').inputValue());
  await page.goto('about:blank');
  await lab.open(address.replaceAll('&amp;', '&'));
  await expect(page.locator('.slide')).toContainText('Which one?');
  await expect(page.locator('header, nav, [data-testid=verdict]')).toHaveCount(0);
  await lab.button('Reveal').click();
  await expect(verdictOf(page)).toContainText('It is s2');

  await page.goto('./#/lesson/voronoi/1?embed');
  await expect(page.getByRole('link', { name: 'Open in Gauss Lab' })).toHaveAttribute('href', '#/lesson/voronoi/1');
  await expect(page).toHaveURL(/voronoi\/1\?embed$/);
});

test('a lesson goes out as one HTML file, which can write another', async ({ lab, page }, { outputDir }) => {
  const openFile = async (name, text) => {
    writeFileSync(`${outputDir}-${name}`, text);
    await page.goto(pathToFileURL(`${outputDir}-${name}`).href);
    await expect(page.locator('.words')).toContainText('</script><b>');
    await lab.button('Share').click();
  };
  await lab.open(link);
  await lab.button('Share').click();
  const first = await lab.saved('The lesson as one HTML file');
  await openFile('first.html', first.text);
  const second = await lab.saved('The lesson as one HTML file');
  await openFile('second.html', second.text.replace(/<meta name="gauss-lab-lesson" content="[\w-]+">/, meta));
  await expect(page).toHaveURL(/#\/lesson\/file\/1$/);
});

test('nothing of a lesson being written is lost', async ({ lab, page }) => {
  await lab.open('#/voronoi');
  await shelve(page, stored);
  const bringBack = page.getByRole('button', { name: /^Bring back “Four sites/ });
  await lab.button('Write a lesson').click();
  await bringBack.click();
  await lab.button('Show slide 1').click();
  await lab.atSlide(1);
  await lab.view('sphere').click();
  await lab.button('Keep').waitFor();
  await page.keyboard.press('PageDown');
  await lab.atSlide(2);
  await expect(lab.button('Keep')).toHaveCount(0);
  await page.keyboard.press('PageUp');
  await lab.button('Keep').click();
  await expect(lab.button('Keep')).toHaveCount(0);

  await lab.button('Write a lesson').click();
  await lab.button('Start afresh').click();
  await bringBack.waitFor();
  await lab.open(link);
  await page.reload();
  await lab.button('Write a lesson').click();
  await bringBack.click();
  await lab.button('Publish').click();
  await expect(lab.control('Link to the whole lesson')).toHaveValue(/#\/lesson\/sent\?lesson=/);
  const { slides } = JSON.parse((await lab.saved('Save as a file')).text);
  expect(slides.map(({ scene }) => scene.sites.length)).toEqual([5, 4]);
  expect(slides[0].text).toBe(lesson.slides[0].text);
});

test('the editor previews, and says when a question does not fit', async ({ lab, page }) => {
  await lab.open({ ...lesson.slides[0].scene, queries: [] });
  await lab.button('Write a lesson').click();
  await lab.button('Capture the current view').click();
  await lab.control('Text').fill('**Near** [s1], not [s9]');
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview.locator('strong')).toHaveText('Near');
  await expect(page.getByRole('dialog')).toContainText('Nothing in this scene is called “s9”');
  const count = await preview.getByRole('img').count();
  await page.getByRole('group', { name: 'Views' }).getByRole('checkbox').first().uncheck();
  await expect(preview.getByRole('img')).toHaveCount(count - 1);
  await lab.control('Question').selectOption('nearest');
  await expect(lab.alert).toContainText('does not fit');
  await lab.control('Question').selectOption('largest-cell');
  await expect(lab.alert).toHaveCount(0);
});

test('a word is explained in place, and in the glossary', async ({ lab, page }) => {
  const { id, term, firstUse } = [...(await loadCourse()).glossary.values()].find(({ id, firstUse }) =>
    firstUse?.lesson.slides[firstUse.index].text.includes(`(#/glossary/${id})`),
  );
  await lab.open(`#/lesson/${firstUse.name}/${addressOfSlide(firstUse.name, firstUse.lesson, firstUse.index)}`);
  await page.locator(`.words [href="#/glossary/${id}"]`).first().click();
  await expect(page.getByRole('note')).toContainText(term);
  await page.getByRole('link', { name: 'In the glossary' }).click();
  await page.locator('.entries [aria-current] .note a').click();
  await lab.atSlide(firstUse.index + 1);
});
