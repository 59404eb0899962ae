import { execFileSync } from 'node:child_process';
import { shortestPaths, solve } from 'gauss-lab';
import { range } from '../../src/core/math/lists.ts';
import { randomDirections } from '../../src/core/math/random.ts';
import type { Vec3 } from '../../src/core/math/vec3.ts';
import { agreement, duration, median, type Outcome, race } from '../measure.ts';

const ROUNDS = 5;
const [SOURCE, ...TARGETS] = randomDirections(101, 2);

/** CGAL's time is that of its preprocessing alone, without its hull or its queries. */
function besideCgal(points: readonly Vec3[], ownMs: number, lengths: readonly number[]): Outcome | string {
  const driver = process.env.CGAL_GEODESIC;
  if (!driver) return `${duration(ownMs)}; the CGAL driver is not built, or CGAL_GEODESIC does not name it`;
  const listed = (rows: readonly Vec3[]): string => rows.map((point) => point.join(' ')).join('\n');
  const input = [points.length, listed(points), listed([SOURCE]), TARGETS.length, listed(TARGETS)].join('\n');
  const runs = range(ROUNDS).map(() =>
    execFileSync(driver, { input, encoding: 'utf8' }).trim().split(/\s+/).map(Number),
  );
  const gaps = lengths.map((length, k) => Math.abs(length - runs[0][k + 2]));
  return {
    peer: 'CGAL, in C++',
    peerMs: 1000 * median(runs.map(([seconds]) => seconds)),
    ownMs,
    answers: agreement(Math.max(...gaps) < 1e-9, '100 distances within 1e-9'),
  };
}

/** The whole answer for a source, with the hull, the ridges and the layout. */
export function geodesic(count: number): Outcome | string {
  const points = randomDirections(count, 1);
  const scene = { version: 1, lab: 'geodesic', shape: { points }, source: SOURCE } as const;
  const [own] = race([() => solve(scene).ridges?.length], ROUNDS);
  const lengths = solve({ ...scene, targets: TARGETS }).paths.map(({ length }) => length);
  return besideCgal(points, own.ms, lengths);
}

/** From the points to being ready for any query. */
export function preparedPaths(count: number): Outcome | string {
  const points = randomDirections(count, 1);
  const [own] = race([() => shortestPaths({ points }, [SOURCE])], ROUNDS);
  return besideCgal(points, own.ms, TARGETS.map(own.value.distanceTo));
}
