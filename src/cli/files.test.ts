import { join } from 'node:path';
import { expect, test } from 'vitest';
import { randomDirections } from '../core/math/random.ts';
import { jsonPieces } from '../scene/json-pieces.ts';
import { solve } from '../scene/solve.ts';
import { temporaryFolder } from '../testing/temporary-folder.ts';
import { solveFile } from './files.ts';

const POLES = { file: 'poles.csv' };

function solved(scene) {
  const files = { 'poles.csv': 'lat,lon\n90,10\n-90,70\n', 'scene.json': JSON.stringify({ version: 1, ...scene }) };
  return solveFile(join(temporaryFolder(files), 'scene.json'));
}

test('reads points, sites and queries from a file', async () => {
  expect((await solved({ lab: 'hull', points: POLES })).intersection.kind).toBe('great-circle');
  expect((await solved({ lab: 'voronoi', sites: POLES, queries: POLES })).nearest).toEqual([0, 1]);
});

test('refuses other fields beside the file of a list', async () => {
  await expect(solved({ lab: 'hull', points: { ...POLES, scale: 2 } })).rejects.toThrow('takes no field "scale"');
});

test('writes, piece by piece, the very JSON of what solve gives', async () => {
  const sites = randomDirections(300, 1);
  for (const scene of [
    { lab: 'voronoi', sites: [...sites, sites[0]], queries: sites.slice(0, 2) },
    { lab: 'voronoi', sites: sites.slice(0, 3) },
    { lab: 'voronoi', normalsOf: { preset: 'octahedron' } },
    { lab: 'extreme', shape: { preset: 'cube' }, compact: true },
  ]) {
    const pieces = [...jsonPieces(await solved(scene))];
    expect(pieces.join('')).toBe(JSON.stringify(solve({ version: 1, ...scene })));
    expect(pieces.length > 1).toBe(scene.sites?.length > 300);
  }
});
