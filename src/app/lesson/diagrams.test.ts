import { describe, expect, it } from 'vitest';
import { DIAGRAMS as HULL } from '../../labs/hull/diagrams/index.ts';
import { lab as hull } from '../../labs/hull/index.ts';
import { DIAGRAMS as VISIBILITY } from '../../labs/visibility/diagrams/index.ts';
import { lab as visibility } from '../../labs/visibility/index.ts';
import { parseScene } from '../../scene/parse.ts';
import { solverOf } from '../../scene/solve.ts';
import { Workspace } from '../../scene/solver.ts';
import { flattenFigure } from '../../stage/picture/figure.ts';
import { FIRST_VIEW } from '../../stage/lab/diagrams.ts';

const QUICK = ['through-hole', 'dovetail', 'hidden', 'partition', 'separating'];

// A diagram's layer stays on while its scene is explored, so it meets scenes that it was not made for.
describe.each([
  ['hull', hull, HULL, hull.presets],
  ['visibility', visibility, VISIBILITY, visibility.presets.filter(({ id }) => QUICK.includes(id))],
])('the diagrams of %s', (name, lab, diagrams, presets) => {
  it.each(presets)('are finite on $id, and absent until asked for', (preset) => {
    const scene = parseScene(preset.scene);
    const result = solverOf(name).analyse(scene, new Workspace(true));
    const picturesWith = (layers) => lab.show({ scene, result, layers, dials: { ...lab.dials, advances: 1 } }).pictures;
    const usual = picturesWith({});
    expect(usual.map(({ id }) => id)).not.toContain(FIRST_VIEW);

    const isBroken = (picture) => {
      const { drawn, labels } = flattenFigure(picture.draw({ time: 0, step: 0 }));
      const points = [...drawn.flatMap(({ mark }) => mark.items ?? []), ...labels.map(({ at }) => at)];
      return !points.flat(2).every(Number.isFinite);
    };
    expect(
      Object.keys(diagrams).filter((id) =>
        picturesWith({ [id]: true })
          .slice(usual.length)
          .some(isBroken),
      ),
    ).toEqual([]);
  });
});
