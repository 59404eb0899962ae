import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { LABS } from '../src/app/labs.ts';
import { homeworkAt } from '../src/app/practice/addresses.ts';
import { tasksOf } from '../src/scene/practice/homework.ts';
import { nameOfTask } from '../src/scene/practice/work.ts';
import { drawingOf, pixelOn, stageFor } from '../src/testing/practice-pictures.ts';
import { everyKind, exerciseFor, wrongChoiceOf } from '../src/testing/practice.ts';
import { expect, test } from './lab-page.ts';

test.use({ reducedMotion: 'reduce' });

const STUDENT = '=Étudiant, 1';

const verdictOf = (page) => page.getByTestId('verdict');
const byName = (page, { name }) =>
  page.getByRole('group', { name: 'Your answer' }).getByRole('button', { name, exact: true });

async function at(lab, task) {
  await lab.page.locator(`[data-exercise="${nameOfTask(task)}"]`).waitFor({ state: 'attached' });
  await lab.page.locator('.viewport canvas').first().waitFor();
  await lab.drawn();
}

async function clickInPicture(lab, pictures, subject) {
  await lab.drawn();
  for (const picture of pictures) {
    const box = await lab.view(picture.id).boundingBox();
    const pixel = pixelOn(subject, drawingOf(picture, box));
    if (pixel) return lab.page.mouse.click(box.x + pixel.x, box.y + pixel.y);
  }
  throw new Error(`No picture shows ${subject.kind} ${subject.id}.`);
}

/** Fails the first move by name, makes the second in the picture, and the rest by keyboard. Returns the score. */
async function trace(lab, task, { moves }, picturesAt) {
  const { page } = lab;
  for (const [k, move] of moves.entries()) {
    await expect(page.locator('.practice .ask')).toHaveText(move.ask);
    const [right, wrong] = [move.choices.find(({ id }) => id === move.right), wrongChoiceOf(move)];
    if (k === 0) await byName(page, wrong).click();
    else if (k === 1) await clickInPicture(lab, picturesAt({ move: k }), { kind: move.kind, id: move.right });
    else await byName(page, right).press('Enter');
    await expect(verdictOf(page)).toHaveText(
      k === 0 ? `Not ${wrong.name}. ${move.why(wrong.id)}` : `Right. ${move.why(move.right)}`,
    );
    if (k + 1 < moves.length) await lab.button('Next move').press('Enter');
  }
  return 1 - 1 / moves.length;
}

/** Drags each handle to where the model answer has it. */
async function dragToModel(lab, task, construction) {
  const goals = (await stageFor(task, construction, construction.model))();
  const dragged = new Set();
  for (const picture of (await stageFor(task, construction))()) {
    const box = await lab.view(picture.id).boundingBox();
    const { lens, figure } = drawingOf(picture, box);
    const { handles } = drawingOf(
      goals.find(({ id }) => id === picture.id),
      box,
    ).figure;
    for (const { name, at } of figure.handles.filter(({ name }) => !dragged.has(name))) {
      const [from, to] = [at, handles.find((goal) => goal.name === name).at].map((point) => lens.project(point));
      if (Math.hypot(to.x - from.x, to.y - from.y) < 1) continue;
      dragged.add(name);
      await lab.drag(lab.view(picture.id).locator(`[data-handle="${name}"]`), to.x - from.x, to.y - from.y);
      await lab.drawn();
    }
  }
}

async function construct(lab, task, construction) {
  await lab.button('Check').click();
  await expect(verdictOf(lab.page)).toContainText('Not yet.');
  await dragToModel(lab, task, construction);
  await lab.button('Check').click();
  await expect(verdictOf(lab.page)).toContainText('Right.');
  return 1;
}

for (const [name, { title }] of Object.entries(LABS)) {
  test(`homework of each kind in ${name} is set, failed, solved, handed in and marked`, async ({ lab, page }, info) => {
    test.slow();
    const kinds = (await everyKind()).filter((kind) => kind.lab === name);
    await page.goto('./#/set-homework');
    for (const kind of kinds) await lab.control(`${title}: ${kind.title}`).selectOption('1');
    await page.getByLabel('Title').fill('Week 1');
    await page.getByLabel('Seed').fill('7');
    await page.getByLabel('Vary the exercises').check();
    const code = await page.getByTestId('code').innerText();
    const link = await lab.control('Link for students').inputValue();

    await page.goto(link);
    await expect(page.locator('main')).toContainText('no secure examination');
    await page.getByLabel('Your name').fill(STUDENT);
    const blank = await lab.saved('Save the file to hand in');
    await page.getByRole('list', { name: 'Exercises' }).getByRole('link').first().click();
    let score = 0;
    for (const task of tasksOf(homeworkAt(new URL(link).hash).homework, STUDENT)) {
      const exercise = await exerciseFor(task);
      await at(lab, task);
      score += await (exercise.type === 'trace' ? trace : construct)(
        lab,
        task,
        exercise,
        await stageFor(task, exercise),
      );
      await page.getByRole('button', { name: /Next exercise|Review and hand in/ }).click();
    }
    await page.getByLabel('Your name').waitFor();
    await page.reload();
    const done = await lab.saved('Save the file to hand in');

    const pile = Object.entries({
      'done.json': done.text,
      'cut.json': done.text.slice(0, 50),
      'blank.json': blank.text,
    });
    await lab.pick(...pile);
    await expect(page.locator('.pile').getByRole('status')).toHaveText('2 marked, 1 with a fault.');
    const csv = (await lab.saved('Save as CSV')).text;
    const common = { student: `'${STUDENT}`, homework: 'Week 1', code, set: kinds.length };
    expect(Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data).toMatchObject([
      { ...common, done: kinds.length, score: expect.closeTo(score, 1), fault: null },
      { file: 'cut.json', score: null, fault: expect.stringContaining('not valid JSON') },
      { ...common, done: 0, score: 0 },
    ]);

    for (const [file, text] of pile) writeFileSync(info.outputPath(file), text);
    const command = [`${process.cwd()}/dist/lib/cli.js`, 'grade', ...pile.map(([file]) => file)];
    const { status, stdout } = spawnSync(process.execPath, command, { cwd: info.outputPath(), encoding: 'utf8' });
    // Each JavaScript engine has its own words for broken JSON.
    const [inApp, byCommand] = [csv, stdout].map((text) => text.replace(/^(cut\.json,+).*not valid JSON.*/m, '$1'));
    expect([status, byCommand]).toEqual([1, inApp]);
  });
}

test('practice hides the lab, survives a reload, and gives the lab back as it was', async ({ lab, page }) => {
  await lab.open('#/hull');
  const before = lab.scene();
  await page.getByRole('link', { name: 'Practice' }).click();
  await lab.control('Kind of exercise').selectOption('scan');
  await at(lab, { lab: 'hull', kind: 'scan', seed: 1 });
  for (const hidden of [page.locator('aside'), lab.sentence]) await expect(hidden).toBeHidden();
  await expect(lab.button('Export')).toBeDisabled();
  await lab.button('Hint').click();
  await expect(page.getByTestId('hint')).toBeVisible();
  await lab.button('Model answer').click();
  await page.reload();
  await expect(lab.button('Move 1: shown')).toBeVisible();
  await lab.button('Another').click();
  await expect(page).toHaveURL(/#\/practice\/hull\?seed=2&kind=scan$/);

  await lab.control('Kind of exercise').selectOption('no-hemisphere');
  await at(lab, { lab: 'hull', kind: 'no-hemisphere', seed: 1 });
  const handle = page.locator('.handle').first();
  const start = await lab.middleOf(handle);
  await lab.drag(handle, 20, 20);
  await expect.poll(() => lab.middleOf(handle)).not.toEqual(start);
  await lab.button('Undo').click();
  await expect.poll(() => lab.middleOf(handle)).toEqual(start);
  await lab.button('Model answer').click();
  await expect(verdictOf(page)).toContainText('One answer.');

  await page.getByRole('link', { name: 'Back to the lab' }).click();
  await expect(page.locator('aside')).toBeVisible();
  expect({ ...lab.scene(), view: undefined }).toEqual({ ...before, view: undefined });
});
