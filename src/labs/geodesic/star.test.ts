import { expect, it } from 'vitest';
import { sum } from '../../core/math/lists.ts';
import { area2 } from '../../core/math/vec2.ts';
import { distance } from '../../core/math/vec3.ts';
import { solveConvex } from '../../scene/geodesic/convex.ts';
import { unpackSpread } from '../../scene/geodesic/spread.ts';
import { parseScene } from '../../scene/parse.ts';
import { Workspace } from '../../scene/solver.ts';
import { starOf } from './pictures/star.ts';
import { PRESETS } from './presets.ts';

it.each(['dodecahedron', 'flower', 'spider', 'corner', 'farthest', 'random', 'star'])(
  'closes the star of %s round the whole surface',
  (name) => {
    const result = solveConvex(parseScene(PRESETS.find(({ id }) => id === name).scene), new Workspace(true));
    const { outline, parts } = starOf(unpackSpread(result));
    expect(distance(outline[0], outline.at(-1))).toBeLessThan(1e-6);
    expect(Math.abs(area2(outline))).toBeCloseTo(sum(parts.map(({ part }) => area2(part))), 6);
  },
);
