import { expect, it } from 'vitest';
import { utf8 } from '../testing/samples.ts';
import { readJson } from './json.ts';

it.each([
  ['{\n"version": 1,\n"points": [\n[0,\nNaN,\n1], [1, 2, 3]]}', /Unexpected "N" \(line 5\)\.$/],
  ['\n// saved by a program\n{"version": 1, "lab": "hull"}', /Unexpected "\/" \(line 2\)\.$/],
  ['{\n"version": 1,,}', /line 2/],
])('names the line of the fault in %j', (text, message) => expect(() => readJson(utf8(text))).toThrow(message));
