import { chenWooHull, type ChenWooStep, staysHemispherical } from '../../core/hemispheres/chen-woo.ts';
import { haHull, type HaStep } from '../../core/hemispheres/ha-hull.ts';
import { initialRotations } from '../../core/hemispheres/initial-rotations.ts';
import {
  innerPoint,
  type RegionKind,
  regionOfCorners,
  type RegionShape,
  shapeOf,
} from '../../core/hemispheres/region.ts';
import type { SphericalHull } from '../../core/hemispheres/spherical-hull.ts';
import { isPole, writtenPole } from '../../core/hemispheres/written-pole.ts';
import { Direction, vectorsOf } from '../../core/math/direction.ts';
import type { Listener } from '../../core/math/listener.ts';
import { sameItems } from '../../core/math/lists.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import type { Result, Solver, Trace } from '../solver.ts';
import type { HullScene } from './schema.ts';

export type HullLabStep = ChenWooStep | HaStep;

export interface HullResult extends Result {
  pole?: Vec3;
  corners: number[];
  hull?: RegionShape;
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
    S1: { S1: listen },
    S2: { S1: only('project', 'side-hull', 'meet', 'separate'), S2: listen },
    S4: { S1: only('project', 'meet', 'separate'), S2: only('merged'), S4: listen },
  };
  return chenWooHull(points, algorithm === 'P' || algorithm === 'S3' ? {} : listeners[algorithm]);
}

const TOO_NARROW =
  'The points fit in a hemisphere by so little that no pole was found in double precision. The pole given is the nearest to a true one, and misses some points by less than 1e-15 radians.';

export const hullSolver: Solver<HullScene, HullResult, HullAnswer> = {
  analyse(scene, workspace) {
    const { algorithm } = scene;
    const points = scene.points.map(Direction.of);
    const { pole, corners, intersection, trace } = workspace.stage(
      'Finding the hull',
      [scene.points, algorithm],
      () => {
        const [trace, listen] = workspace.trace<HullLabStep>();
        return { ...run(points, algorithm, listen), trace };
      },
    );
    const rival = algorithm === 'Ha' ? 'S4' : 'Ha';
    const other = workspace.watched
      ? workspace.stage('Checking by the other method', [scene.points, rival], () => run(points, rival))
      : undefined;
    const written = pole && writtenPole(pole, intersection);
    const middle = intersection.kind === 'empty' ? undefined : innerPoint(intersection).vector;
    return {
      pole: written?.pole,
      corners,
      hull: pole && workspace.watched ? shapeOf(regionOfCorners(corners.map((corner) => points[corner]))) : undefined,
      intersection: shapeOf(intersection),
      inside: written && middle && !isPole(middle, intersection) ? written.pole : middle,
      agree: other && sameItems(other.corners, corners) && other.intersection.kind === intersection.kind,
      trace,
      warnings: written?.seesAll === false ? [TOO_NARROW] : [],
    };
  },

  answer(_, { pole, corners, intersection: { kind, area, vertices, arcs }, inside }) {
    const isOnCircle = kind === 'arc' || kind === 'great-circle';
    return {
      hemispherical: pole !== undefined,
      ...(pole && { pole }),
      corners,
      intersection: { kind, area, vertices, ...(inside && { inside }), ...(isOnCircle && { axis: arcs[0].axis }) },
    };
  },
};
