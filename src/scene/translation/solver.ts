import { range } from '../../core/math/lists.ts';
import { dot, negate, type Vec3 } from '../../core/math/vec3.ts';
import { centreOf, geodesicTriangles } from '../../core/sphere/geodesic-grid.ts';
import {
  type Blockings,
  findBlockings,
  MOST_ORIENTATIONS,
  type TranslationStep,
} from '../../core/translation/blocking.ts';
import { type Blocking, describeBlocking } from '../../core/translation/description.ts';
import { type Plate, platesOf, type Viewpoint } from '../../core/translation/plates.ts';
import { type Ordering, orderOf } from '../../core/translation/relation.ts';
import { unitOfShape } from '../shape.ts';
import type { Result, Solver, Trace, Workspace } from '../solver.ts';
import { type Assembly, prepareAssembly } from './assembly.ts';
import { contactAlong, project, relate, roundingWarnings } from './relations.ts';
import type { TranslationScene } from './schema.ts';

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
  atlas?: Atlas;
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

function sampleDirections(assembly: Assembly, isOriented: boolean, workspace: Workspace): Atlas {
  const { faces, contact } = assembly;
  const frequency = faces.length <= 200 ? 7 : faces.length <= 2000 ? 4 : 2;
  const isFree = (direction: Vec3): boolean =>
    !orderOf(relate(assembly, project(faces, direction, contact), isOriented).relation).cycle;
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
  const front = range(faces.length).filter((face) => !faces[face].isSolid || dot(faces[face].normal, viewpoint.up) > 0);
  const sheets = front.map((face) => faces[face]);
  const { order, cycle } = orderOf(
    findBlockings(
      platesOf(sheets, viewpoint, contact, (face) => face).map((plate) => ({ ...plate, facing: 0 })),
      front.length,
      contact,
      isOriented,
    ).relation,
  );
  return { order: order.map((face) => front[face]), cycle: cycle?.map((face) => front[face]) };
}

export const translationSolver: Solver<TranslationScene, TranslationResult, TranslationAnswer> = {
  analyse(scene, workspace) {
    const onProgress = workspace.progress;
    const assembly = workspace.stage('Finding the faces', [scene.objects, scene.assembly, scene.random], () =>
      prepareAssembly(scene, onProgress),
    );
    const { count, frame, c = Infinity } = assembly;
    const isOriented = scene.method === 'auto' && c <= MOST_ORIENTATIONS;
    const projection = project(assembly.faces, scene.direction, contactAlong(assembly, scene.direction));
    const { viewpoint, contact, plates } = projection;
    const described =
      workspace.watched && plates.length <= MOST_DESCRIBED ? describeBlocking(plates, count) : undefined;
    const [trace, listen] = workspace.trace<TranslationStep>(TRACED_STEPS);
    const { relation, sweep, inCracks } = workspace.stage('Relating the objects', [projection], () =>
      relate(assembly, projection, isOriented, { listen: described && listen, onProgress }),
    );
    const doubts = roundingWarnings(
      assembly,
      scene.direction,
      projection,
      relation,
      (second) =>
        workspace.stage('Checking the rounding', [second], () => relate(assembly, second, isOriented, { onProgress }))
          .relation,
    );
    const extra = workspace.watched ? scene.extra : 'none';
    return {
      ...orderOf(relation),
      assembly,
      viewpoint,
      contact,
      method: sweep ? 'sweep' : 'general',
      pairs: relation.pairs(),
      detail: described && { plates, blockings: joined(described, inCracks), sweep },
      trace,
      atlas:
        extra === 'directions'
          ? workspace.stage('Sampling directions', [assembly, isOriented], () =>
              sampleDirections(assembly, isOriented, workspace),
            )
          : undefined,
      painting: extra === 'painting' ? paintingOrder(assembly, viewpoint, isOriented) : undefined,
      precision: frame.precision,
      unit: unitOfShape(scene.assembly),
      warnings: [...assembly.warnings, ...doubts],
    };
  },

  answer: (_, { order, cycle, method, assembly, pairs }) => ({
    ...(cycle ? { cycle } : { order }),
    method,
    c: assembly.c ?? null,
    objectCount: assembly.count,
    ...(assembly.names && { names: assembly.names }),
    relations: pairs.length,
  }),
};
