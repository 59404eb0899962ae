import { expect, it, vi } from 'vitest';
import { InputError } from '../core/math/input-error.ts';
import { isClosed } from '../core/polyhedron/mesh.ts';
import { utf8 } from '../testing/samples.ts';
import { BLOCK, stepFile, stepText } from '../testing/step-files.ts';
import { extensionOfText } from './extensions.ts';
import { inspect } from './inspect.ts';
import { loadModel } from './package-decoders.ts';
import { readModel } from './read-model.ts';
import { declaredSolids } from './step-products.ts';

const load = (...args) => loadModel(stepFile(...args), 'a.step');
const SHEET = { sheet: [50, 50, 50] };

it('reads a solid in millimetres, with its CAD faces', async () => {
  const model = await loadModel(stepFile(BLOCK), 'BLOCK.STP');
  expect(model).toMatchObject({ cadFaces: [0, 2, 4, 6, 8, 10], warnings: [], precision: { kind: 'full' } });
  expect([model.positions.length, isClosed(model)]).toEqual([24, true]);
  expect(inspect(model)).toMatchObject({ area: 2200, bodies: 1, unit: 'mm', parts: ['block'] });
  expect(inspect(await load(BLOCK, '$')).bounds.max).toEqual([10_000, 20_000, 30_000]);
});

it('closes a curved solid, with its vertices on the surface', async () => {
  const model = await load({ name: 'ball', items: [{ ball: 5 }] });
  expect([model.cadFaces, isClosed(model), model.warnings]).toEqual([[0], true, []]);
  expect(inspect(model).area / (100 * Math.PI)).toBeCloseTo(1, 1.8);
  expect(model.precision.error).toBeLessThan(1e-9);
});

it('measures the precision by how flat the flat faces are', async () => {
  const text = stepText(BLOCK).replace('10.000000000,20.000000000,30.000000000', '10.,20.,30.0001');
  const { precision } = await loadModel(utf8(text), 'a.step');
  expect(precision).toEqual({ kind: 'digits', count: 6, error: expect.closeTo(5e-5, 6) });
});

it('keeps touching solids apart, and names each by its product at any depth', async () => {
  const twins = { name: "B\\X2\\00FC\\X0\\gel ''A''", items: [{ box: [1, 1, 1] }, { box: [1, 1, 1], at: [1, 0, 0] }] };
  const inner = {
    name: 'inner',
    components: [
      [twins, [0, 0, 30]],
      [BLOCK, [0, 0, 0]],
    ],
  };
  const model = await load({
    name: 'all',
    components: [
      [BLOCK, [-10, 0, 0]],
      [inner, [0, 0, 0]],
      [twins, [0, 0, -1]],
    ],
  });
  const twin = "Bügel 'A'";
  expect(model.parts).toEqual(['block', twin, twin, 'block', twin, twin].map((name, k) => ({ name, from: 12 * k })));
  expect([model.positions.length, model.warnings]).toEqual([6 * 24, []]);
  expect(inspect(model)).toMatchObject({ bodies: 6, closed: true, bounds: { min: [-10, 0, -1], max: [10, 20, 31] } });
});

it('decodes every escape in a name', () => {
  const name = '\\X2\\30D630ED\\X0\\ \\X\\E9\\S\\i \\X4\\0001F529\\X0\\ a\\\\b; #1';
  const decoded = 'ブロ éé 🔩 a\\b; #1';
  expect(declaredSolids(stepText({ ...BLOCK, name }))(decoded)).toEqual([{ name: decoded, faces: 6 }]);
});

it('leaves out loose surfaces beside solids, and reads them where there is nothing else', async () => {
  const mixed = await load({ name: 'block', items: [SHEET, ...BLOCK.items] });
  expect(inspect(mixed)).toMatchObject({
    area: 2200,
    closed: true,
    warnings: [expect.stringMatching(/Loose.*1, in "block"/)],
  });
  const alone = await load({ name: 'sheet', items: [SHEET] });
  expect(inspect(alone)).toMatchObject({ area: 2500, closed: false, warnings: [expect.stringMatching(/no solids/)] });
});

it('keeps a solid that lacks a face, and says so', async () => {
  const model = await load({
    name: 'cup',
    items: [
      { box: [1, 1, 1], without: 1 },
      { box: [1, 1, 1], at: [5, 0, 0] },
    ],
  });
  expect(inspect(model)).toMatchObject({ area: 11, warnings: [expect.stringMatching(/not closed: 1, in "cup"/)] });
});

it('reports a faulty record, and prints nothing', async () => {
  const log = vi.spyOn(console, 'log');
  const { warnings } = await loadModel(utf8(stepText(BLOCK).replace(/#\d+=PLANE.*/, '')), 'a.stp');
  expect(warnings[0]).toMatch(/faulty records.*Unresolved Reference/);
  expect(log).not.toHaveBeenCalled();
  log.mockRestore();
});

it('takes pasted text, a byte order mark and a legacy encoding', async () => {
  const text = stepText({ ...BLOCK, name: 'Stück' });
  expect(extensionOfText(`\n${text}`)).toBe('step');
  for (const bytes of [utf8(`\ufeff\n${text}`), Buffer.from(text, 'latin1')])
    expect(inspect(await loadModel(bytes, 'a.step')).parts).toEqual(['Stück']);
});

const EMPTY = stepText({ name: 'nothing' });

it.each([
  ['solid a', /does not begin with/],
  [stepText(BLOCK).slice(0, 900), /cut short/],
  [stepText(BLOCK).replace('DATA;', 'DATUM;'), /damaged \(Line \d+: Incorrect syntax/],
  [EMPTY, /no solids or surfaces/],
  [
    EMPTY.replace('DATA;', "DATA;\n#99=DOCUMENT_TYPE('');\n#98=DOCUMENT_FILE('lid.stp','','',#99,'','');"),
    /other files, such as "lid.stp"/,
  ],
])('names the cause of refusal %#', async (text, message) => {
  const error = await loadModel(utf8(text), 'a.step').catch((error) => error);
  expect([error instanceof InputError, error.message]).toEqual([true, expect.stringMatching(message)]);
});

it('is refused by the synchronous reader, even once the decoder has loaded', async () => {
  await load(BLOCK);
  expect(() => readModel(stepFile(BLOCK), 'a.step')).toThrow(/STEP decoder.*loadShape/);
});
