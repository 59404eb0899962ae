import { readdirSync, readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { inflateRawSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { writeJson } from '../formats/json.ts';
import { parseLesson } from '../scene/lesson.ts';
import { parseScene } from '../scene/parse.ts';
import { solve } from '../scene/solve.ts';
import { lessonIn, routeOf, sceneIn, slideAt } from './links.ts';
import { fromStoredForm } from './worker/shelf.ts';

// The fixtures are what users have stored. Add to them; never edit one to make a test pass.
const frozen = (name) =>
  readFileSync(new URL(`./fixtures/${name}`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const nearly = (value) =>
  JSON.parse(JSON.stringify(value), (_, part) => (typeof part === 'number' ? expect.closeTo(part, 7) : part));

it.each(
  readdirSync(new URL('./fixtures', import.meta.url))
    .filter((name) => name.startsWith('scenes-'))
    .flatMap(frozen),
)('a version 1 scene of $scene.lab opens whole and means the same (%#)', ({ scene, link, answer }) => {
  expect(parseScene(scene)).toMatchObject(scene);
  expect(sceneIn(routeOf(link))).toEqual(parseScene(scene));
  expect(solve(scene)).toMatchObject(nearly(answer));
});

it.each(frozen('lessons-1-published.jsonl'))(
  'a published lesson opens whole (%#)',
  ({ lesson, link, meta, stored }) => {
    const parsed = parseLesson(lesson);
    expect(parsed).toMatchObject(lesson);
    expect(lessonIn(slideAt(link).packed)).toEqual(parsed);
    expect(lessonIn(/content="(.*)"/.exec(meta)[1])).toEqual(parsed);
    expect(stored['cleared-lessons'].map(parseLesson)).toEqual([parsed]);
  },
);

// `stored` is a large field as the browser's store holds it, in V8's form of a structured clone.
it.each(frozen('storage-1-packed.jsonl'))(
  'a stored $field, packed, opens whole',
  ({ rest, field, stored, json, answer }) => {
    const unpacked = (text) => inflateRawSync(Buffer.from(text, 'base64'));
    const value = fromStoredForm(deserialize(unpacked(stored)));
    expect(writeJson(value)).toBe(unpacked(json).toString());
    expect(solve({ ...rest, [field]: value })).toMatchObject(nearly(answer));
  },
);
