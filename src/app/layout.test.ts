import { ESLint } from 'eslint';
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LABS } from './labs.ts';

const SKELETON = [
  'Controls.tsx',
  'index.ts',
  'lesson.ts',
  'narration.ts',
  'pictures',
  'presets.ts',
  'show.ts',
  'showing.ts',
  'teaching.ts',
];

it.each(Object.keys(LABS))('the %s lab has the common skeleton', (name) => {
  const entries = readdirSync(`src/labs/${name}`).filter(
    (entry) => entry === 'pictures' || (entry.includes('.') && !entry.endsWith('.test.ts')),
  );
  expect(entries.sort()).toEqual(SKELETON);
});

const eslint = new ESLint();

it.each([
  ['core/polyhedron/new.ts', '../sphere/arc.ts', /core.polyhedron may not import from core.sphere/],
  ['core/geodesic/new.ts', '../extreme/walk.ts', /may not import from core.extreme/],
  ['core/new/new.ts', '../math/vec3.ts', /no place in the order/],
  ['stage/picture/new.ts', '../handling/host.ts', /may not import from stage.handling/],
  ['stage/lab/teaching.ts', './lab.ts', /circle: stage.lab.lab.ts → stage.lab.teaching.ts/],
  ['labs/hull/new.ts', '../voronoi/show.ts', /may not import from labs.voronoi/],
  ['scene/new.ts', '../stage/lab/lab.ts', /scene may not import from stage/],
  ['cli/new.ts', '../stage/lab/lab.ts', /cli may not import from stage/],
  ['app/new.ts', '../testing/samples.ts', /may not import from testing/],
  ['cli/new.ts', '../scene/solve.ts', /^$/],
  ['stage/lab/new.ts', '../picture/marks.ts', /^$/],
])('the linter judges an import from %s of %s', async (file, target, verdict) => {
  const [{ messages }] = await eslint.lintText(`import '${target}';\n`, { filePath: `src/${file}` });
  expect(messages.map(({ message }) => message).join()).toMatch(verdict);
});
