import { chenWooHull, type ChenWooStep, staysHemispherical } from '../../core/hemispheres/chen-woo.ts';
import { type Convexity, convexityOf, missedHalfCircle, spanOf } from '../../core/hemispheres/convexity.ts';
import { haHull, type HaStep } from '../../core/hemispheres/ha-hull.ts';
import { initialRotations } from '../../core/hemispheres/initial-rotations.ts';
import { type Equator, equatorAbout, optimalEquator } from '../../core/hemispheres/optimal-equator.ts';
import { innerPoint, type RegionKind, type RegionShape, shapeOf } from '../../core/hemispheres/region.ts';
import type { SphericalHull } from '../../core/hemispheres/spherical-hull.ts';
import { isPole, writtenPole } from '../../core/hemispheres/written-pole.ts';
import { Direction, vectorsOf } from '../../core/math/direction.ts';
import type { Listener } from '../../core/math/listener.ts';
import { sameItems } from '../../core/math/lists.ts';
import { invert, rotate } from '../../core/math/rotation.ts';
import { toDegrees } from '../../core/math/scalar.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import type { Result, Solver, Trace } from '../solver.ts';
import type { HullScene } from './schema.ts';

export type HullLabStep = ChenWooStep | HaStep;

/** Algorithm P's equator, and the best of all unless there are too many points. */
interface Equators {
  P: Equator;
  optimal?: Equator;
}

export interface HullResult extends Result {
  pole?: Vec3;
  corners: number[];
  /** The smallest quasi-convex set that holds the points, unless that is the whole sphere. */
  span?: RegionShape;
  convexity: { span: Convexity; intersection: Convexity };
  /** A half circle between two points of the span that leaves it. */
  missed?: { end: Vec3; middle: Vec3 };
  equators?: Equators;
  intersection: RegionShape;
  /** A point of the intersection, unless it is empty. */
  inside?: Vec3;
  /** Whether the other method found the same corners and kind. Only worked out for the app. */
  agree?: boolean;
  trace: Trace<HullLabStep>;
}

export interface HullAnswer {
  hemispherical: boolean;
  pole?: Vec3;
  corners: number[];
  intersection: { kind: RegionKind; area: number; vertices: Vec3[]; inside?: Vec3; axis?: Vec3 };
  span: { kind: Exclude<RegionKind, 'empty'> | 'sphere'; area: number };
  convexity: { span: Convexity; intersection: Convexity };
  /** Clearances are in degrees. */
  equators?: { P: { pole: Vec3; clearance: number }; optimal?: { pole: Vec3; clearance: number } };
}

/** Runs the scene's method, with the steps of the chosen algorithm alone reported. */
function run(points: Direction[], algorithm: HullScene['algorithm'], listen?: Listener<HullLabStep>): SphericalHull {
  if (algorithm === 'Ha') return haHull(points, listen);
  if (algorithm === 'P' && listen) initialRotations(vectorsOf(points), listen);
  if (algorithm === 'S3' && listen && points.length > 1) {
    const { corners } = chenWooHull(points.slice(0, -1));
    if (corners.length > 0) staysHemispherical(points, corners, points.length - 1, listen);
  }
  const only = (...kinds: HullLabStep['kind'][]): Listener<HullLabStep> | undefined =>
    listen && ((step) => kinds.includes(step.kind) && listen(step));
  const listeners = {
    S1: { S1: listen, withinS1: listen },
    S2: { S1: listen, S2: listen },
    S4: { S1: only('project', 'meet', 'separate'), S2: only('merged'), S4: listen },
  };
  return chenWooHull(points, algorithm === 'P' || algorithm === 'S3' ? {} : listeners[algorithm]);
}

const TOO_NARROW =
  'The points fit in a hemisphere by so little that no pole was found in double precision. The pole given is the nearest to a true one, and misses some points by less than 1e-15 radians.';

/** The scan of more points outruns any trace, so that a short one shows as much and reaches the page sooner. */
const [MOST_TRACED_WHOLE, STEPS_OF_MANY] = [10_000, 5000];

const MOST_OPTIMISED = 1000;
const TOO_MANY = `The optimal rotation is found for at most ${MOST_OPTIMISED.toLocaleString('en')} points, so only Algorithm P's is given.`;

const equatorsOf = (points: readonly Vec3[]): Equators => ({
  P: equatorAbout(rotate(invert(initialRotations(points)), [0, 0, 1]), points),
  optimal: points.length <= MOST_OPTIMISED ? optimalEquator(points) : undefined,
});

const inDegrees = ({ pole, clearance }: Equator): Equator => ({ pole, clearance: toDegrees(clearance) });

export const hullSolver: Solver<HullScene, HullResult, HullAnswer> = {
  analyse(scene, workspace) {
    const { algorithm } = scene;
    const points = scene.points.map(Direction.of);
    const { pole, corners, intersection, trace } = workspace.stage(
      'Finding the hull',
      [scene.points, algorithm],
      () => {
        const [trace, listen] = workspace.trace<HullLabStep>(
          points.length > MOST_TRACED_WHOLE ? STEPS_OF_MANY : undefined,
        );
        return { ...run(points, algorithm, listen), trace };
      },
    );
    const rival = algorithm === 'Ha' ? 'S4' : 'Ha';
    const other = workspace.watched
      ? workspace.stage('Checking by the other method', [scene.points, rival], () => run(points, rival))
      : undefined;
    const written = pole && writtenPole(pole, intersection);
    const middle = intersection.kind === 'empty' ? undefined : innerPoint(intersection).vector;
    const span = spanOf(intersection);
    const missed = pole ? undefined : missedHalfCircle(intersection);
    const equators = scene.optimal
      ? workspace.stage('Finding the optimal rotation', [scene.points], () => equatorsOf(vectorsOf(points)))
      : undefined;
    return {
      pole: written?.pole,
      corners,
      span: span && shapeOf(span),
      convexity: { span: convexityOf(span), intersection: convexityOf(intersection) },
      missed: missed && { end: missed.end.vector, middle: missed.middle.vector },
      equators,
      intersection: shapeOf(intersection),
      inside: written && middle && !isPole(middle, intersection) ? written.pole : middle,
      agree: other && sameItems(other.corners, corners) && other.intersection.kind === intersection.kind,
      trace,
      warnings: [
        ...(written?.seesAll === false ? [TOO_NARROW] : []),
        ...(equators && !equators.optimal ? [TOO_MANY] : []),
      ],
    };
  },

  answer(_, { pole, corners, intersection: { kind, area, vertices, arcs }, inside, span, convexity, equators }) {
    const isOnCircle = kind === 'arc' || kind === 'great-circle';
    return {
      hemispherical: pole !== undefined,
      ...(pole && { pole }),
      corners,
      intersection: { kind, area, vertices, ...(inside && { inside }), ...(isOnCircle && { axis: arcs[0].axis }) },
      span:
        span && span.kind !== 'empty' ? { kind: span.kind, area: span.area } : { kind: 'sphere', area: 4 * Math.PI },
      convexity,
      ...(equators && {
        equators: { P: inDegrees(equators.P), ...(equators.optimal && { optimal: inDegrees(equators.optimal) }) },
      }),
    };
  },
};
