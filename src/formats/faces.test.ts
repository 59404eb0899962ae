import { describe, expect, it } from 'vitest';
import { binaryStl, utf8 } from '../testing/samples.ts';
import { inspect } from './inspect.ts';
import { readModel } from './read-model.ts';

const read = (content, extension) => readModel(typeof content === 'string' ? utf8(content) : content, `a.${extension}`);

const POINTS = ['0 0 0', '2 0 0', '0 3 0', '0 0 4'];
const FACES = ['0 2 1', '0 1 3', '1 2 3', '0 3 2'].map((face) => face.split(' ').map(Number));
const TETRAHEDRON = { hullVolume: 4, area: expect.closeTo(13 + Math.sqrt(61), 12), triangles: 4, closed: true };

const rowsOf = (points, faces) => [...points, ...faces.map((face) => [face.length, ...face].join(' '))].join('\n');
const plyHeader = (points, faces, format = 'ascii') =>
  `ply\nformat ${format} 1.0\nelement vertex ${points}\nproperty float x\nproperty float y\nproperty float z\nelement face ${faces}\nproperty list uchar uchar vertex_indices\nend_header\n`;
const floats = (points) => Float32Array.from(points.join(' ').split(' '));

const obj = (points = POINTS, faces = FACES) =>
  [...points.map((p) => `v ${p}\n`), ...faces.map((face) => `f ${face.map((k) => k + 1).join(' ')}\n`)].join('');
const off = (points = POINTS, faces = FACES) => `OFF\n${points.length} ${faces.length} 0\n${rowsOf(points, faces)}`;
const ply = (points = POINTS, faces = FACES) => plyHeader(points.length, faces.length) + rowsOf(points, faces);
const stl = (points = POINTS, faces = FACES, name = 'a') =>
  `solid ${name}\n${faces.map((face) => `facet normal 0 0 0\nouter loop\n${face.map((k) => `vertex ${points[k]}\n`).join('')}endloop\nendfacet\n`).join('')}endsolid\n`;
const binaryPly = (points = POINTS, faces = FACES) =>
  Buffer.concat([
    utf8(plyHeader(points.length, faces.length, 'binary_little_endian')),
    new Uint8Array(floats(points).buffer),
    Uint8Array.from(faces.flatMap((face) => [face.length, ...face])),
  ]);

function expectTetrahedron(model, ...warnings) {
  expect(inspect(model)).toMatchObject(TETRAHEDRON);
  expect(model.warnings).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
}

describe.each([
  ['OBJ', 'obj', obj],
  ['OFF', 'off', off],
  ['text PLY', 'ply', ply],
  ['binary PLY', 'ply', binaryPly],
  ['text STL', 'stl', stl],
])('%s', (_, extension, write) => {
  it.each(['nan', '-nan(ind)', '1.#QNAN', '-1.#IND00', '1.#INF', '-inf', 'Infinity', '1e999'])(
    'leaves out a point at %s, and its faces',
    (word) => {
      const faces = [[0, 1, 2, 3], ...FACES.map((face) => face.map((k) => k + 1))];
      expectTetrahedron(read(write([`1 ${word} 1`, ...POINTS], faces), extension), /1 point .* and 1 face /);
    },
  );

  it('leaves out a face of two vertices', () =>
    expectTetrahedron(read(write(POINTS, [[0, 1], ...FACES]), extension), /1 face with fewer than three/));

  it('says that a model has only lines', () =>
    expect(read(write(POINTS, [[0, 1]]), extension).warnings).toEqual([expect.stringMatching(/only lines/)]));

  it('says that no face is left', () =>
    expect(() => read(write(POINTS.with(0, 'nan 0 0'), [FACES[0]]), extension)).toThrow(/Every face .* NaN/));

  it('keeps the corners of a bent polygon', () => {
    const model = read(write(['0 0 0', '4 0 0', '4 4 0', '0 4 0', '2 4 3'], [[0, 1, 2, 3, 4]]), extension);
    expect(inspect(model)).toMatchObject({ hullVolume: 16, triangles: 3 });
  });

  it('has no unit, and an up axis only by convention', () => {
    const { unit, up, parts } = read(write(), extension);
    expect([unit, up, parts]).toEqual([undefined, extension === 'obj' ? 'y' : undefined, undefined]);
  });
});

const coloured = POINTS.map((point) => `${point} 1 2 3`);
const withNormal = (text) => text.replace('float z\n', 'float z\nproperty float nx\n');
const body = (text, change) => text.replace(/^0 0 0$[^]*/m, change);

it.each([
  ['obj', 'names that end in a backslash', `g parts\\lid\\\nmtllib C:\\\n# C:\\\n${obj()}`],
  ['obj', 'a backslash with nothing to continue', obj().replaceAll('\n', ' \\\n')],
  ['obj', 'NaN in normals and colours', `vn nan nan nan\n${obj(POINTS.map((point) => `${point} -nan(ind)`))}`],
  ['obj', "Fortran's exponents", obj(POINTS.with(1, '0.2D+01 0 0'))],
  ['off', 'a word on each line', body(off(), (rows) => rows.replaceAll(' ', '\n'))],
  ['off', 'wrapped faces with colours', off(coloured).replace(/^(3 \d) (\d \d)$/gm, '$1\n$2 0 1 2')],
  ['off', 'everything on one line', off().replaceAll('\n', ' ')],
  ['off', "Qhull's dimension", off().replace('OFF', '3')],
  ['ply', 'a comment that ends in a backslash', ply().replace('element', 'comment C:\\scans\\\nelement')],
  ['ply', 'a word on each line', body(ply(), (rows) => rows.replaceAll(' ', '\n'))],
  ['ply', 'five words on each line', body(ply(), (rows) => rows.replaceAll('\n', ' ').replace(/(\S+ ){5}/g, '$&\n'))],
  ['ply', 'NaN in a normal', withNormal(ply(POINTS.map((point) => `${point} 1.#QNAN`)))],
  ...['vertex_ids', 'vertices', 'indices', 'v'].map((name) => ['ply', name, ply().replace('vertex_indices', name)]),
  [
    'ply',
    'another list first',
    ply()
      .replace('property list', 'property list uchar int texture_indices\n$&')
      .replace('vertex_indices', 'corners')
      .replace(/^3 /gm, '1 9 3 '),
  ],
  ['stl', 'keywords in two words', stl().replaceAll('end', 'end ')],
  ['stl', 'NaN normals', stl().replaceAll('normal 0 0 0', 'normal 1.#QNAN -1.#IND -nan(ind)')],
  ['stl', 'empty normals', stl().replaceAll('normal 0 0 0', 'normal').replaceAll('\n', ' ')],
  ['stl', 'surplus columns and a backslash', stl(coloured, FACES, 'C:\\parts\\')],
])('reads %s with %s', (extension, _, text) => expectTetrahedron(read(text, extension)));

it('leaves out an unused NaN point, and a NaN triangle of a binary STL', () => {
  expectTetrahedron(read(obj([...POINTS, 'nan nan nan']), 'obj'), /1 point .* infinite\. /);
  const corners = [...floats(FACES.flat().map((k) => POINTS[k])), ...floats(['0 0 0', 'NaN 0 0', '9 9 9'])];
  expectTetrahedron(read(binaryStl(corners), 'stl'), /1 point .* and 1 face /);
});

it('never lets surplus columns shift the rest of a PLY', () => {
  expectTetrahedron(read(ply(coloured), 'ply'), /beyond those .* line 10/);
  expect(() => read(plyHeader(4, 0) + '0 0 0 9\n2 0 0 9\n0 3 0 9', 'ply')).toThrow(/ends before/);
  expect(() => read(binaryPly(coloured, []), 'ply')).toThrow(/48 bytes more/);
});

it('names a short row, which looks like a wrapped one', () => {
  expect(() => read(off(POINTS.with(1, '2 0')), 'off')).toThrow(/Line 4: this line has too few values/);
});

it.each([
  ['obj', `${obj(POINTS, [])}l 1 2 3 4`],
  ['ply', ply(POINTS, [[0, 1]]).replace('element face', 'element edge')],
])('reads the lines of an %s as points, and says so', (extension, text) => {
  expect(read(text, extension)).toMatchObject({
    positions: { length: 12 },
    warnings: [expect.stringMatching(/only lines/)],
  });
});

describe('parts', () => {
  const partsOf = (text, extension) => read(text, extension).parts?.map(({ name, from }) => `${from} ${name}`);
  const vertices = obj([...POINTS, 'nan 0 0'], []);

  it("are an OBJ's objects, counted in the triangles that are kept", () => {
    const text = `${vertices}f 1 2 3\no Lid #2 # note\nf 1 2\nf 1 2 3 4\ng side\no Lost\nf 1 2 5\no None\no Base \\\n plate\nf 1 2 4`;
    expect(partsOf(text, 'obj')).toEqual(['0 ', '1 Lid #2', '3 Base plate']);
  });

  it('are else its groups', () => {
    const text = `${vertices}g a\\b\\\nf 1 2 3\ng default\ng a\\b\\\nf 1 2 4\ng\nf 1 3 4`;
    expect(partsOf(text, 'obj')).toEqual(['0 a\\b\\', '2 ']);
    expect(partsOf(`${vertices}g default\nf 1 2 3`, 'obj')).toBeUndefined();
  });

  it("are a text STL's several solids", () => {
    const text = stl(POINTS, [[0, 1], ...FACES], 'Left Wheel') + stl(POINTS, FACES, 'facet cutter');
    expect(partsOf(text, 'stl')).toEqual(['0 Left Wheel', '4 facet cutter']);
    expect(partsOf(text.replaceAll('\nfacet', ' facet'), 'stl')).toEqual(partsOf(text, 'stl'));
  });

  it('are warned of in a legacy encoding', () => {
    const { parts, warnings } = read(Buffer.from(`o pièce\n${obj()}`, 'latin1'), 'obj');
    expect(parts).toEqual([{ name: 'pièce', from: 0 }]);
    expect(warnings).toEqual([expect.stringMatching(/legacy encoding.*"pièce".*UTF-8/)]);
  });
});
