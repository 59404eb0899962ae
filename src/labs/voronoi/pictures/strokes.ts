import { dotAt } from '../../../core/math/packed-vectors.ts';
import { COCIRCULAR } from '../../../core/math/tolerances.ts';
import type { VoronoiDiagram } from '../../../core/sphere/voronoi.ts';
import type { Construction } from '../../../scene/voronoi/solver.ts';
import { crowding } from '../../../stage/picture/marks.ts';
import { PathWriter } from '../../../stage/picture/path-writer.ts';
import type { Paths } from '../../../stage/picture/strands.ts';
import { siteCount } from '../showing.ts';

export const thinness = (construction: Construction): number => crowding(siteCount(construction), 0.25);

export const ghostFor = (construction: Construction): number => (siteCount(construction) > 100 ? 0 : 0.13);

/** The arcs between pairs of sites, which may come one after another in a typed array. Opposite sites have none. */
export function joins({ sites }: VoronoiDiagram, pairs: readonly (readonly number[])[] | Uint32Array): Paths {
  const writer = new PathWriter();
  const join = (a: number, b: number): void => {
    if (dotAt(sites, a, sites, b) > -1 + COCIRCULAR) writer.arc(sites, a, b);
  };
  if (pairs instanceof Uint32Array) for (let k = 0; k < pairs.length; k += 2) join(pairs[k], pairs[k + 1]);
  else for (const pair of pairs) join(pair[0], pair[1]);
  return writer.paths();
}
