import { execFileSync } from 'node:child_process';
import { pathsBySlices } from '../../src/core/geodesic/paths.ts';
import { propagate } from '../../src/core/geodesic/propagation.ts';
import { locate, surfaceOf } from '../../src/core/geodesic/surface.ts';
import { toFrame } from '../../src/core/math/frame.ts';
import { range } from '../../src/core/math/lists.ts';
import { randomDirections } from '../../src/core/math/random.ts';
import { type Vec3 } from '../../src/core/math/vec3.ts';
import { convexPolyhedron } from '../../src/core/polyhedron/polyhedron.ts';
import { agreement, duration, median, race, type Outcome } from '../measure.ts';

export function geodesic(count: number): Outcome | string {
  const driver = process.env.CGAL_GEODESIC;
  const solid = convexPolyhedron(randomDirections(count, 1), 0);
  const [source, ...targets] = randomDirections(101, 2);
  const { source: start } = propagate(
    surfaceOf(solid, false),
    locate(surfaceOf(solid, false), toFrame(solid.frame, source)),
  ).images;
  const [own] = race([() => propagate(surfaceOf(solid, false), start).images], 5);
  if (!driver) return `${duration(own.ms)}; the CGAL driver is not built, or CGAL_GEODESIC does not name it`;
  const listed = (points: readonly Vec3[]): string => points.map((point) => point.join(' ')).join('\n');
  const input = [count, listed(randomDirections(count, 1)), listed([source]), targets.length, listed(targets)].join(
    '\n',
  );
  const runs = range(5).map(() => execFileSync(driver, { input, encoding: 'utf8' }).trim().split(/\s+/).map(Number));
  const find = pathsBySlices(own.value);
  const gaps = targets.map((target, k) =>
    Math.abs(
      find(locate(own.value.surface, toFrame(solid.frame, target)))[0].length * solid.frame.unit - runs[0][k + 2],
    ),
  );
  return {
    peer: 'CGAL, in C++',
    peerMs: 1000 * median(runs.map(([seconds]) => seconds)),
    ownMs: own.ms,
    answers: agreement(Math.max(...gaps) < 1e-9, '100 distances within 1e-9'),
  };
}
