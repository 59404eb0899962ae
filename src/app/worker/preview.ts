import type { Mesh } from '../../core/polyhedron/mesh.ts';
import type { Figure } from '../../stage/picture/figure.ts';
import { inGrey, mapPoints } from '../../stage/picture/model.ts';
import { fitting } from '../../stage/picture/solid.ts';

/** A mesh of fewer triangles is solved before a picture of it alone would be of use. */
const LEAST_PREVIEWED = 20_000;
/** Without a graphics card, a frame of more triangles than this takes the solver's core for seconds. */
const MOST_SHOWN = 150_000;

/** A mesh by itself within the unit ball, to show while it is solved. */
export interface Preview {
  figure: Figure;
  isSimplified: boolean;
}

async function simplified(placed: Float32Array, triangles: Uint32Array): Promise<Uint32Array> {
  const { MeshoptSimplifier: simplifier } = await import('meshoptimizer/simplifier');
  await simplifier.ready;
  return simplifier.simplifySloppy(triangles, placed, 3, null, 3 * MOST_SHOWN, 1)[0];
}

export async function previewOf({ positions, triangles }: Mesh): Promise<Preview | undefined> {
  if (triangles.length < 3 * LEAST_PREVIEWED) return undefined;
  const placed = new Float32Array(mapPoints(positions, fitting(positions).fit));
  const isHeavy = triangles.length > 3 * 2 * MOST_SHOWN;
  // Where the simplifier cannot be loaded, the whole mesh is only slower to draw.
  const shown = isHeavy ? await simplified(placed, triangles).catch(() => triangles) : triangles;
  return { figure: [inGrey(placed, shown)], isSimplified: shown !== triangles };
}
