// The lint rule that keeps imports running one way, between folders and between files.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const SOURCE = resolve(import.meta.dirname, '../src');

/** Each entry may import from the entries before it. Folders that share an entry may not import from each other. */
const ORDER = {
  '': [['core'], ['formats'], ['scene'], ['stage'], ['labs'], ['app']],
  core: [['math'], ['polyhedron'], ['sphere'], ['hemispheres'], ['extreme', 'visibility', 'geodesic', 'translation']],
  stage: [['picture'], ['drawing'], ['handling'], ['controls'], ['lab']],
};

const rankIn = (parent, folder) => ORDER[parent].findIndex((names) => names.includes(folder));

/** Why one file of src may not import another, if it may not. Both are given by their path's parts. */
function faultOf(from, to) {
  if (to[0] === '..' || (to[0] === 'testing' && from.at(-1).endsWith('.test.ts'))) return undefined;
  const depth = from[0] === to[0] ? 1 : 0;
  const [parent, own, other] = [depth ? from[0] : '', from[depth], to[depth]];
  const refusal = `${from.slice(0, depth + 1).join('/')} may not import from ${to.slice(0, depth + 1).join('/')}.`;
  if (own === other) return undefined;
  if (parent === 'labs') return refusal;
  if (!(parent in ORDER)) return undefined;
  const [ownRank, otherRank] = [own === 'cli' ? rankIn('', 'stage') : rankIn(parent, own), rankIn(parent, other)];
  if (ownRank < 0) return `${own} has no place in the order of scripts/layers.js.`;
  return otherRank >= 0 && otherRank < ownRank ? undefined : refusal;
}

const known = new Map();

function importsOf(file) {
  if (!/\.tsx?$/.test(file) || !existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const names = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
    const files = names.filter((name) => name.startsWith('.')).map((name) => resolve(dirname(file), name));
    known.set(file, { mtimeMs, files });
  }
  return known.get(file).files;
}

/** A chain of imports from one file to another, imports of types included. */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

const partsOf = (path) => relative(SOURCE, path).split(sep);

export const layers = {
  create(context) {
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const target = resolve(dirname(context.filename), source.value);
      const circle = chainBetween(target, context.filename)?.map((file) => partsOf(file).join('/'));
      const message =
        faultOf(partsOf(context.filename), partsOf(target)) ??
        (circle && `This closes a circle: ${circle.join(' → ')}.`);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
