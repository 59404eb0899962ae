import { normaliseAt } from '../../core/math/packed-vectors.ts';
import { IDENTITY, invert, rotate, type Rotation } from '../../core/math/rotation.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import type { HullScene } from '../../scene/hull/schema.ts';
import type { HullLabStep, HullResult } from '../../scene/hull/solver.ts';
import { namesAfter } from '../../scene/places.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import { listed, type Phrase, type Term } from '../../stage/lab/phrase.ts';
import { nameOf } from '../../stage/lab/readings.ts';
import { ahead, aheadPerObject } from '../../stage/picture/ahead.ts';
import { lastOf, perObject } from '../../stage/picture/memo.ts';
import { hue } from '../../stage/picture/palette.ts';
import { packedPoints, strandsOfPoints } from '../../stage/picture/strands.ts';

export type HullShowing = Showing<HullScene, HullResult>;

type StepOf<Kind> = Extract<HullLabStep, { kind: Kind }>;

/** What the algorithm has found up to and including one step. */
export interface Moment {
  /** Undefined once the algorithm has finished. */
  step?: HullLabStep;
  /** The pole of the projection. */
  up: Vec3;
  /** P's rotations so far. */
  pose: Rotation;
  /** The latest step of each kind. */
  seen: { [Kind in HullLabStep['kind']]?: StepOf<Kind> };
  sideHulls: StepOf<'side-hull'>[];
  /** The chain of the scan under way. */
  chain: number[];
  /** The points whose hemispheres the linear program has taken in. */
  constraints: number[];
}

const NORTH: Vec3 = [0, 0, 1];

export const momentAt = lastOf(
  ({ trace, pole }: HullResult, algorithm: HullScene['algorithm'], index: number): Moment => {
    const up = algorithm === 'S3' ? (pole ?? NORTH) : NORTH;
    const moment: Moment = {
      step: trace.steps.at(index),
      up,
      pose: IDENTITY,
      seen: {},
      sideHulls: [],
      chain: [],
      constraints: [],
    };
    const seen: Record<string, HullLabStep | undefined> = moment.seen;
    for (const step of trace.steps.slice(0, index + 1)) {
      seen[step.kind] = step;
      if (step.kind === 'gap' || step.kind === 'rotate')
        Object.assign(moment, { pose: step.pose, up: rotate(invert(step.pose), NORTH) });
      if (step.kind === 'project' || step.kind === 'reproject') moment.up = step.up;
      if (step.kind === 'program') Object.assign(moment, { constraints: [], up: [0, 0, step.plane] });
      if (step.kind === 'pivot') moment.up = step.centre;
      if (step.kind === 'constraint') moment.constraints.push(step.point);
      if (step.kind === 'side-hull') moment.sideHulls.push(step);
      if (step.kind !== 'scan') continue;
      for (let popped = step.starts ? moment.chain.length : step.popped; popped > 0; popped--) moment.chain.pop();
      moment.chain.push(step.point);
    }
    return moment;
  },
);

/** The points' unit vectors, as flat x, y, z. */
export const flatUnitsOf = aheadPerObject('units', (points: readonly Vec3[]): Float64Array => {
  const xyz = new Float64Array(strandsOfPoints(points).xyz);
  for (let point = 0; point < xyz.length / 3; point++) normaliseAt(xyz, point);
  return xyz;
});

/** Has the unit vectors come with the result, since only what is built of that reaches the page. */
export function sendUnitsAhead({ scene: { points }, result }: HullShowing): void {
  const xyz = ahead('units', result, [], () => flatUnitsOf(points));
  ahead('units', points, [], () => xyz);
}

export const unitsOf = perObject((points: readonly Vec3[]): readonly Vec3[] => packedPoints(flatUnitsOf(points)));

export const pointTerm = (scene: HullScene, point: number): Term => ({
  text: nameOf(scene, 'p', point),
  ink: hue(point),
  about: { kind: 'point', id: point },
});

export const pointsNamed = (scene: HullScene, points: readonly number[]): Phrase =>
  listed(points, (point) => pointTerm(scene, point));

export const UPPER_INK = hue(0);

export const LOWER_INK = hue(5);

export const EQUATOR_TERMS = {
  P: { text: 'Algorithm P', ink: 'second' },
  optimal: { text: 'optimal', ink: 'right' },
} as const satisfies Record<string, Term>;

/** Whether Algorithm P ends on its equator beside the optimal one. */
export const comparesEquators = ({ algorithm, optimal }: HullScene): boolean => algorithm === 'P' && !!optimal;

/** The pole of the plane: the algorithm's own, unless the user has fixed it at z = 1. */
export const upAt = ({ scene, result, layers }: HullShowing, index: number): Vec3 =>
  layers.fixed
    ? [0, 0, 1]
    : !result.trace.steps[index] && scene.algorithm === 'S4' && result.pole
      ? result.pole
      : momentAt(result, scene.algorithm, index).up;

export const MOST_LABELLED = 30;

const [MOST_RAYS, MOST_DOTS] = [60, 1000];

/** Whether the points are shown by their density. */
export const isCrowd = ({ points }: HullScene): boolean => points.length > MOST_DOTS;

/** Whether the plane is drawn as a map, without the sphere and its rays. Areas are then tinted lightly. */
export const isMapped = ({ points, globe }: HullScene): boolean => !!globe || points.length > MOST_RAYS;

/** The edit that puts an edited list in place of the points. */
export const withPoints = (scene: HullScene, points: readonly Vec3[], removed?: number): Partial<HullScene> => ({
  points,
  ...namesAfter(scene, points.length, removed),
});
