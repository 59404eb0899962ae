import { expect, test } from 'vitest';
import { temporaryFolder } from '../testing/temporary-folder.ts';
import { expandPattern } from './patterns.ts';

function matches(pattern, names) {
  const folder = `${temporaryFolder(Object.fromEntries(names.map((name) => [name, ''])))}/`;
  return expandPattern(folder + pattern).map((path) => path.replace(folder, ''));
}

test.each([
  ['*.stl', ['a.stl', 'b (1).stl', 'b.stl']],
  ['?.*', ['a.obj', 'a.stl', 'b.stl']],
  ['**/c.stl', ['old [x86]/c.stl', 'parts.stl/deep/c.stl']],
  ['old [x86]/*', ['old [x86]/c.stl']],
  ['*[x86]/*', ['old [x86]/c.stl']],
  ['*(1).stl', ['b (1).stl']],
  ['parts.stl/../*.obj', ['parts.stl/../a.obj']],
  ['*.ply', []],
  ['nowhere/*', []],
  ['a.stl/*', []],
  ['missing (2).stl', ['missing (2).stl']],
])('%s gives %j', (pattern, expected) => {
  const names = ['b.stl', 'a.stl', 'a.obj', '.hidden.stl', 'b (1).stl', 'old [x86]/c.stl', 'parts.stl/deep/c.stl'];
  expect(matches(pattern, names)).toEqual(expected);
});

test.skipIf(process.platform === 'win32')('a file of that very name wins', () => {
  expect(matches('*.stl', ['a.stl', '*.stl'])).toEqual(['*.stl']);
});
