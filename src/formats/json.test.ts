import { expect, it } from 'vitest';
import { utf8 } from '../testing/samples.ts';
import { checkVersion, readJson } from './json.ts';

it.each([
  ['{\n"version": 1,\n"points": [\n[0,\nNaN,\n1], [1, 2, 3]]}', /Unexpected "N" \(line 5\)\.$/],
  ['\n// saved by a program\n{"version": 1, "lab": "hull"}', /Unexpected "\/" \(line 2\)\.$/],
  ['{\n"version": 1,,}', /line 2/],
])('names the line of the fault in %j', (text, message) => expect(() => readJson(utf8(text))).toThrow(message));

it('says that a file is empty', () => expect(() => readJson(utf8('\n'))).toThrow(/empty/));

it.each([
  ['1', /is "1", which is text.*without quotes/],
  [2, /A newer one/],
  [0, /no version of the format/],
  [null, /no version of the format/],
])('names what is wrong with version %j', (version, message) =>
  expect(() => checkVersion(version, 1, 'scene')).toThrow(message),
);

it('reads a legacy encoding with a warning, and names it where it breaks the JSON', () => {
  const warnings = [];
  expect(readJson(utf8('{"title": "Géodésie"}'), warnings)).toEqual({ title: 'Géodésie' });
  expect(warnings).toEqual([]);
  expect(readJson(Buffer.from('{"title": "Géodésie"}', 'latin1'), warnings)).toEqual({ title: 'Géodésie' });
  expect(warnings).toEqual([expect.stringMatching(/legacy encoding.*"Géodésie".*UTF-8/)]);
  // A Shift JIS character whose second byte is a backslash.
  expect(() => readJson(Buffer.from('{"title": "\x95\x5c"}', 'latin1'))).toThrow(/not in UTF-8/);
});
