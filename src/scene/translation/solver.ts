import { fromFrame } from '../../core/math/frame.ts';
import { range } from '../../core/math/lists.ts';
import { dot, negate, pointAt, type Vec3 } from '../../core/math/vec3.ts';
import { centreOf, geodesicTriangles } from '../../core/sphere/geodesic-grid.ts';
import {
  type Blockings,
  findBlockings,
  MOST_ORIENTATIONS,
  type TranslationStep,
} from '../../core/translation/blocking.ts';
import { type Blocking, describeBlocking } from '../../core/translation/description.ts';
import { faceAt, tableOf } from '../../core/translation/face-table.ts';
import type { ExactAtlas } from '../../core/translation/plan/atlas.ts';
import { type Plate, platesOf, type Viewpoint, viewpointOf } from '../../core/translation/plates.ts';
import { type Ordering, orderOf, type Relation } from '../../core/translation/relation.ts';
import { unitOfShape } from '../shape.ts';
import type { Result, Solver, Trace, Workspace } from '../solver.ts';
import { type Assembly, penetrationsIn, prepareAssembly, rawObjects } from './assembly.ts';
import { clashesOf, type Fit, Fitting, type ShownPlan } from './fitting.ts';
import { contactAlong, project, relate, roundingWarnings } from './relations.ts';
import type { TranslationScene } from './schema.ts';
import { MOST_NAMED, penetrationWarning, UNPROVEN_LOCK } from './warnings.ts';

const TRACED_STEPS = 3000;
/** The app shows edom, idom and the sweep only up to this many plates. */
const MOST_DESCRIBED = 1200;

/** Whether an order exists, at the centres of a grid's triangles and along the axes. */
export interface Atlas {
  frequency: number;
  isFree: boolean[];
  axes: { direction: Vec3; isFree: boolean }[];
}

export interface TranslationResult extends Result, Ordering {
  assembly: Assembly;
  viewpoint: Viewpoint;
  /** The assembly's, or more where the direction was rounded too. */
  contact: number;
  method: 'sweep' | 'general';
  pairs: [upper: number, lower: number][];
  detail?: { plates: Plate[]; blockings: Blocking[]; sweep: Blockings['sweep'] };
  trace: Trace<TranslationStep>;
  /** Exact where the assembly is small enough, and otherwise sampled. */
  atlas?: ExactAtlas | Atlas;
  fit?: Fit;
  plan?: ShownPlan;
  /** The faces turned towards the direction, nearest first, as far as they have an order. */
  painting?: Ordering;
}

export interface TranslationAnswer {
  order?: number[];
  cycle?: number[];
  method: 'sweep' | 'general';
  c: number | null;
  objectCount: number;
  names?: string[];
  relations: number;
  fit?: number;
  overlaps?: { objects: [number, number]; depth: number; at: Vec3 }[];
  plan?: {
    moves: { objects: number[]; direction: Vec3 }[];
    locked: number[][];
    complete: boolean;
    orderShare?: number;
  };
}

const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The blockings, and those of `more` between other pairs. */
const joined = (blockings: readonly Blocking[], more: readonly Blocking[]): Blocking[] => [
  ...blockings,
  ...more.filter(({ upper, lower }) => !blockings.some((each) => each.upper === upper && each.lower === lower)),
];

function sampleDirections(
  { faces }: Assembly,
  relationAlong: (direction: Vec3) => Relation,
  workspace: Workspace,
): Atlas {
  const frequency = faces.count <= 200 ? 7 : faces.count <= 2000 ? 4 : 2;
  const isFree = (direction: Vec3): boolean => !orderOf(relationAlong(direction)).cycle;
  // An order run backwards serves the opposite direction.
  const known = new Map<string, boolean>();
  const keyOf = (direction: Vec3): string => direction.map((part) => Math.round(1e6 * part) + 0).join();
  const centres = geodesicTriangles(frequency).map(centreOf);
  const answers = centres.map((centre, k) => {
    workspace.progress(k / centres.length);
    const answer = known.get(keyOf(negate(centre))) ?? isFree(centre);
    known.set(keyOf(centre), answer);
    return answer;
  });
  return {
    frequency,
    isFree: answers,
    axes: AXES.flatMap((axis) => [axis, negate(axis)].map((direction) => ({ direction, isFree: isFree(direction) }))),
  };
}

function paintingOrder({ faces, contact }: Assembly, viewpoint: Viewpoint, isOriented: boolean): Ordering {
  const front = range(faces.count).filter(
    (face) => !faces.isSolid[face] || dot(pointAt(faces.normals, face), viewpoint.up) > 0,
  );
  const sheets = tableOf(front.map((face, object) => ({ ...faceAt(faces, face), object })));
  const { order, cycle } = orderOf(
    findBlockings(
      platesOf(sheets, viewpoint, contact).map((plate) => ({ ...plate, facing: 0 })),
      front.length,
      contact,
      isOriented,
    ).relation,
  );
  return { order: order.map((face) => front[face]), cycle: cycle?.map((face) => front[face]) };
}

type Related = Omit<TranslationResult, 'assembly'>;

const isOrientedIn = ({ method }: TranslationScene, { c = Infinity }: Assembly): boolean =>
  method === 'auto' && c <= MOST_ORIENTATIONS;

/** By Tan, Hirata and Inagaki's method, or the general path. */
function relateAsGiven(scene: TranslationScene, assembly: Assembly, workspace: Workspace): Related {
  const onProgress = workspace.progress;
  const isOriented = isOrientedIn(scene, assembly);
  const projection = project(assembly.faces, scene.direction, contactAlong(assembly, scene.direction));
  const { viewpoint, contact, plates } = projection;
  const isHurried = workspace.watched && scene.hurried;
  const described =
    workspace.watched && !isHurried && plates.length <= MOST_DESCRIBED
      ? describeBlocking(plates, assembly.count)
      : undefined;
  const [trace, listen] = workspace.trace<TranslationStep>(TRACED_STEPS);
  const { relation, sweep, inCracks } = workspace.stage('Relating the objects', [projection], () =>
    relate(assembly, projection, isOriented, { listen: described && listen, onProgress }),
  );
  const doubts = isHurried
    ? []
    : roundingWarnings(
        assembly,
        scene.direction,
        projection,
        relation,
        (second) =>
          workspace.stage('Checking the rounding', [second], () => relate(assembly, second, isOriented, { onProgress }))
            .relation,
      );
  return {
    ...orderOf(relation),
    viewpoint,
    contact,
    method: sweep ? 'sweep' : 'general',
    pairs: relation.pairs(),
    detail: described && { plates, blockings: joined(described, inCracks), sweep },
    trace,
    warnings: [
      ...workspace.stage('Looking for overlaps', [assembly], () => penetrationsIn(assembly, onProgress)),
      ...doubts,
    ],
  };
}

function relateWithFit(scene: TranslationScene, assembly: Assembly, fitting: Fitting, workspace: Workspace): Related {
  const { fit } = fitting;
  const plan = scene.plan ? fitting.planFor(scene.direction) : undefined;
  // The app shows a plan without the order.
  const relation = fitting.relationAlong(scene.direction, plan && workspace.watched ? [] : undefined);
  const clashes = clashesOf(fit)
    .slice(0, MOST_NAMED + 1)
    .map(({ objects }) => objects);
  return {
    ...orderOf(relation),
    viewpoint: viewpointOf(scene.direction),
    contact: assembly.contact,
    method: 'general',
    pairs: relation.pairs(),
    trace: { steps: [], total: 0 },
    fit,
    plan,
    warnings: [
      ...penetrationWarning(clashes, assembly.names),
      ...(plan && !plan.isComplete && plan.locked.length > 0 ? [UNPROVEN_LOCK] : []),
    ],
  };
}

export const translationSolver: Solver<TranslationScene, TranslationResult, TranslationAnswer> = {
  analyse(scene, workspace) {
    const objects = workspace.stage('Finding the objects', [scene.objects, scene.assembly, scene.random], () =>
      rawObjects(scene),
    );
    const assembly = workspace.stage('Finding the faces', [objects], () =>
      prepareAssembly(scene, objects, workspace.progress),
    );
    const isFitted = scene.plan || !!scene.fit;
    const fitting = new Fitting(objects, assembly, scene.fit ?? (scene.plan ? undefined : 0), workspace);
    const related = isFitted
      ? relateWithFit(scene, assembly, fitting, workspace)
      : relateAsGiven(scene, assembly, workspace);
    const isOriented = isOrientedIn(scene, assembly);
    const relationAlong = (direction: Vec3): Relation =>
      isFitted
        ? fitting.relationAlong(direction)
        : relate(assembly, project(assembly.faces, direction, assembly.contact), isOriented).relation;
    const sampled = (): Atlas =>
      workspace.stage('Sampling directions', [assembly, isOriented, related.fit], () =>
        sampleDirections(assembly, relationAlong, workspace),
      );
    const extra = workspace.watched && !scene.plan ? scene.extra : 'none';
    const exact = extra === 'directions' ? fitting.atlas : undefined;
    return {
      ...related,
      // Each arrow has its polygon on the exact sphere, so none is left out as implied by others.
      ...(exact &&
        related.detail && {
          pairs: related.detail.blockings.map(({ upper, lower }): [number, number] => [upper, lower]),
        }),
      assembly,
      atlas: extra === 'directions' ? (exact ?? sampled()) : undefined,
      painting: extra === 'painting' ? paintingOrder(assembly, related.viewpoint, isOriented) : undefined,
      precision: assembly.frame.precision,
      unit: unitOfShape(scene.assembly),
    };
  },

  answer: (_, { order, cycle, method, assembly: { c, count, names, frame }, pairs, fit, plan }) => ({
    ...(cycle ? { cycle } : { order }),
    method,
    c: c ?? null,
    objectCount: count,
    ...(names && { names }),
    relations: pairs.length,
    ...(fit && {
      fit: fit.depth * frame.unit,
      overlaps: fit.overlaps.map(({ objects, depth, at }) => ({
        objects,
        depth: depth * frame.unit,
        at: fromFrame(frame, at),
      })),
    }),
    ...(plan && {
      plan: {
        moves: plan.moves.map(({ objects, direction }) => ({ objects, direction })),
        locked: plan.locked,
        complete: plan.isComplete,
        ...(plan.orderShare !== undefined && { orderShare: plan.orderShare }),
      },
    }),
  }),
};
