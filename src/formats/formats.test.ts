import { describe, expect, it } from 'vitest';
import { binaryStl, sample, sampleText, utf8 } from '../testing/samples.ts';
import { inspect } from './inspect.ts';
import { checkFileSize } from './limits.ts';
import { readModel } from './read-model.ts';

const BRACKET = {
  bounds: { min: [0, 0, 0], max: [2.5, 2, 1.5] },
  area: expect.closeTo(20.5, 12),
  hullVolume: expect.closeTo(6.375, 12),
  precision: { kind: 'full', error: expect.closeTo(0, 12) },
  triangles: 20,
  closed: true,
  bodies: 1,
};

const read = (content, name) => inspect(readModel(typeof content === 'string' ? utf8(content) : content, name));
const utf16 = (text) => Buffer.from(text, 'utf16le');

const RESAVINGS = {
  'as it is': (text) => text,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'in UTF-16': (text) => utf16(`\ufeff${text}`),
  'in big-endian UTF-16 without a mark': (text) => utf16(text).swap16(),
  'in a legacy code page': (text) => Buffer.from(`# pièce\n${text}`, 'latin1'),
  'with Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
  'with old Mac line ends': (text) => text.replaceAll('\n', '\r'),
  'in capitals': (text) => text.toUpperCase(),
  'with tabs and blank lines': (text) => text.replaceAll(' ', '\t').replaceAll('\n', ' \n\n'),
  'with comments': (text) => text.replaceAll('\n', ' # note\n'),
  'with decimal commas': (text) => text.replaceAll('.', ','),
};

describe.each(['bracket.obj', 'bracket.off', 'bracket.stl', 'bracket.ply'])('%s', (name) => {
  it.each(Object.entries(RESAVINGS))('is read %s', (_, resave) => {
    const parts = name.endsWith('obj') ? [expect.stringMatching(/^bracket$/i)] : undefined;
    expect(read(resave(sampleText(name)), name.toUpperCase())).toEqual({ ...BRACKET, parts });
  });
});

describe('binary STL', () => {
  const { positions, triangles } = readModel(sample('bracket.stl'), 'bracket.stl');
  const corners = [...triangles].flatMap((vertex) => [...positions.subarray(3 * vertex, 3 * vertex + 3)]);

  it.each([
    ['plain', binaryStl(corners)],
    ['starting with "solid"', binaryStl(corners, 'solid bracket'.padEnd(80))],
    [
      'starting with "solid" and padded',
      Uint8Array.from([...binaryStl(corners, 'solid bracket'.padEnd(80)), 0, 0, 26]),
    ],
    ['with a count left at zero', binaryStl(corners, '', 0)],
  ])('is read when %s', (_, bytes) => expect(read(bytes, 'a.stl')).toEqual(BRACKET));

  it('is refused when cut short or overclaiming', () => {
    expect(() => read(binaryStl(corners).subarray(0, 500), 'a.stl')).toThrow(/promises 20 triangles.*room for 8/);
    expect(() => read(binaryStl(corners, '', 4e9), 'a.stl')).toThrow(/promises 4000000000/);
  });
});

it('reads OBJ negative indices, slashes, lines and continued lines', () => {
  const text = 'v 0 0 0\nv 2 0 0 0.1 0.2 0.3\nv 0 \\\n 1 0\nl 1 2\nf -3/1/1 -2//1 \\\n -1\n';
  expect(read(text, 'a.obj')).toMatchObject({ area: 1, hullVolume: 0, triangles: 1, closed: false });
});

it('reads an OFF whose count runs into its keyword, with colours', () => {
  expect(read('COFF3 1 0\n0 0 0 9 9 9\n2 0 0 9 9 9\n0 1 0 9 9 9\n3 0 1 2 255 0 0', 'a.off').area).toBe(1);
});

it('warns of a text STL that stops between facets', () => {
  expect(read(sampleText('bracket.stl').replace(/endsolid.*/, ''), 'a.stl').warnings).toEqual([
    expect.stringMatching(/endsolid/),
  ]);
});

it.each([
  ['a.obj', 'v 0 0 0\nv 1 one 0', /Line 2: "one"/],
  ['a.obj', 'v 0 0 0\nf 1 1 7', /Line 2: .*vertex 7/],
  ['a.obj', 'v 0 0 0\nf 0 1 1', /Line 2: .*counts from 1/],
  ['a.obj', 'hello', /no vertices/],
  ['a.off', 'OFF\n4000000000 1 0\n0 0 0', /ends before vertex 2/],
  ['a.off', 'OFF\n1 1 0\n0 0 0\n3 0 0 5', /Line 4: there is no vertex 5/],
  ['a.stl', 'solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0', /ends inside facet 1/],
  ['a.stl', '', /empty/],
  ['a.igs', 'S      1', /IGS files are not read.* STEP, STL or 3MF/],
])('names the fault in %s: %j', (name, text, message) => {
  expect(() => read(text, name)).toThrow(message);
});

it('refuses a file past the limit by its size alone', () => {
  expect(() => checkFileSize(200 * 2 ** 20)).not.toThrow();
  expect(() => checkFileSize(2 ** 30)).toThrow(/1,024 MB, and the limit is 256/);
});
