import { describe, expect, it } from 'vitest';
import { placeAt } from '../core/math/degrees.ts';
import { randomDirections } from '../core/math/random.ts';
import { addScaled } from '../core/math/vec3.ts';
import { parseScene } from '../scene/parse.ts';
import { solverOf } from '../scene/solve.ts';
import { Workspace } from '../scene/solver.ts';
import { svgOf } from '../stage/drawing/print/svg.ts';
import { plainText } from '../stage/lab/phrase.ts';
import { stillAt } from './export/frames.ts';
import { loadLab } from './labs.ts';

const THREE = {
  name: 'three.csv',
  points: [placeAt(10, -20), placeAt(-30, 40), placeAt(50, 60)],
  names: ['A', 'B <b>', 'C'],
  globe: 'earth',
};

describe.each([
  ['voronoi', 'site', 'sites', 1],
  ['hull', 'point', 'points', 0],
])('places in the %s lab', async (name, kind, field, sphere) => {
  const lab = await loadLab(name);
  const opened = (shape, scene = parseScene(lab.presets[0].scene)) => parseScene(lab.withModel(scene, shape));
  const layers = Object.fromEntries(lab.layers.map(({ id, on }) => [id, on]));
  const showOf = (scene) =>
    lab.show({ scene, result: solverOf(name).analyse(scene, new Workspace(true)), layers, dials: lab.dials });

  it('keep their names through edits, and lose them with the list', () => {
    const scene = opened(THREE);
    const picture = showOf(scene).pictures[sphere];
    const after = (patch) => parseScene({ ...scene, ...patch });
    const handle = picture.grab({ kind, id: 1 });
    expect(after(handle.move([0, 0, 1]))).toMatchObject({ names: THREE.names, source: { name: 'three.csv' } });
    expect(after(handle.remove()).names).toEqual(['A', 'C']);
    const { edit } = picture.click({ ray: { origin: [0, 0, 0], direction: [0, 0, -1] }, onHandle: false });
    expect(after(edit).names).toEqual([...THREE.names, '']);
    expect(() => after({ [field]: THREE.points.slice(1) })).toThrow(/names must have one entry/);
    const mesh = opened(
      {
        name: 'm.obj',
        vertices: randomDirections(4, 1),
        faces: [
          [0, 1, 2],
          [1, 2, 3],
        ],
      },
      scene,
    );
    expect([mesh.names, mesh.globe, (mesh.source ?? mesh.normalsOf).name]).toEqual([undefined, undefined, 'm.obj']);
  });

  it('are told by name and in degrees', () => {
    const told = (globe) => plainText(showOf(opened({ ...THREE, globe })).describe({ kind, id: 0 }));
    expect(told('earth')).toMatch(/^A .*\(10\.00°\sN, 20\.00°\sW\).* [\d,]+\skm/);
    expect(told('sky')).toContain('(RA 340.00°, dec 10.00°)');
  });

  it('have a legend and few labels when they are a crowd', async () => {
    const points = randomDirections(1100, 1).map((offset) => addScaled(placeAt(50, 10), offset, 0.4));
    const scene = opened({ points, names: points.map((_, k) => `Place ${k}`), globe: 'earth' });
    expect(await lab.prepare(scene)).toEqual([]);
    const { pictures, timeline } = showOf(scene);
    for (const picture of pictures) {
      const still = stillAt(picture, { step: timeline.duration }, { cameras: {} }, 500, 500);
      expect(still.labels.length).toBeLessThan(45);
      const svg = svgOf(still, { title: '', theme: 'dark', transparent: false });
      expect(svg).toMatch(/>≥ [\d.,]+/);
      expect(svg).not.toMatch(/NaN|undefined/);
    }
  });
});
