// Ha's count: the most concave surfaces whose maps share a direction.
import type { RegionKind, RegionShape } from '../../core/hemispheres/region.ts';
import type { Progress } from '../../core/math/listener.ts';
import { argmax, range } from '../../core/math/lists.ts';
import { LONG, packed, packedList } from '../../core/math/packed-list.ts';
import { areShort } from '../../core/math/precision.ts';
import { toDegrees, toRadians } from '../../core/math/scalar.ts';
import { flatten, type Vec3 } from '../../core/math/vec3.ts';
import { centreOf, geodesicTriangles, sampleSphere, type SphereField } from '../../core/sphere/geodesic-grid.ts';
import { randomGaussMaps } from '../../core/visibility/built-in-parts.ts';
import { type CutterSelection, selectCutter } from '../../core/visibility/cutters.ts';
import {
  bestSetups,
  isRotary,
  type Selection,
  selectMachine,
  type Solution,
  type Tooling,
} from '../../core/visibility/machines.ts';
import { type VisibilityMap, visibilityMaps } from '../../core/visibility/maps.ts';
import { minimumOverlap, type SplitEdge } from '../../core/visibility/overlap.ts';
import { hasFlatFaces, type Part } from '../../core/visibility/part.ts';
import { listOf, patchesOf } from '../../core/visibility/patches.ts';
import { cellsOf } from '../../core/visibility/rotary.ts';
import { hangsOnRounding } from '../../core/visibility/rounding.ts';
import { evaluateSetup, nearMissesOf, type Setup, type SetupInput } from '../../core/visibility/setup.ts';
import type { CountStep } from '../../core/visibility/steps.ts';
import { depthAt, sampledDepths } from '../../core/visibility/tessellation.ts';
import type { Result, Trace, Workspace } from '../solver.ts';
import { comparePartitions, type FaceBased } from './face-based.ts';
import { type Doubts, noticesOf } from './notices.ts';
import { toolingOf, type VisibilityScene } from './schema.ts';
import { type Surfaces, surfacesOfPart, weightsOf } from './surfaces.ts';

const TRACED_STEPS = 3000;
const MOST_OUTLINED = 40;

export interface Best {
  solutions: Solution[];
  splitEdges: SplitEdge[];
  isCutShort: boolean;
  trace: Trace<CountStep>;
  /** Whose map each patch of the trace is. A rotary machine's are the axes that miss it: `avoided`, or its opposite. */
  patches: { owner: number; sign: 1 | -1; avoided?: RegionShape }[];
}

export interface CountResult extends Result {
  part?: Part;
  surfaces: Surfaces;
  /** Their normals are flat x, y, z. */
  maps: readonly (Pick<VisibilityMap, 'shape' | 'corners'> & { normals: Float64Array })[];
  best: Best;
  /** The scene's own set-up, or else the best. */
  setup?: Setup;
  depths?: number[];
  /** For a picture of more maps than can be told apart: how many hold each direction of a grid. */
  depthField?: SphereField;
  minimum?: { count: number; direction: Vec3 };
  selection?: Selection & CutterSelection;
  faceBased?: FaceBased;
}

export interface CountAnswer {
  surfaceCount: number;
  count: number;
  solutions: {
    direction: Vec3;
    surfaces: number[];
    clearance: number;
    opposite?: number[];
    middle?: Vec3;
    boundary?: Vec3[];
  }[];
  maps: { kind: RegionKind; area: number }[];
  setup?: { surfaces: number[]; hiddenTriangles: number };
  tessellation?: { samples: number; count: number; direction: Vec3 };
  minimum?: { count: number; direction: Vec3 };
  selection?: Selection & CutterSelection;
  faceBased?: FaceBased;
}

const imbalanceOf = ({ surfaces, opposite }: Solution): number => Math.abs(surfaces.length - 2 * opposite.length);

/** One solution for each set of surfaces. A mould's can be parted in several ways, and `split` chooses among them. */
function distinctSets(solutions: readonly Solution[], split: VisibilityScene['split']): Solution[] {
  const penalty = (solution: Solution): number =>
    split === 'bisecting'
      ? imbalanceOf(solution)
      : Number(split === 'separating' && imbalanceOf(solution) === solution.surfaces.length);
  const bySet = new Map<string, Solution>();
  for (const solution of solutions.toSorted((a, b) => penalty(a) - penalty(b))) {
    if (!bySet.has(String(solution.surfaces))) bySet.set(String(solution.surfaces), solution);
  }
  return [...bySet.values()];
}

function findBest(
  maps: VisibilityMap[],
  weights: number[],
  tooling: Tooling,
  scene: VisibilityScene,
  workspace: Workspace,
): Best {
  const [trace, listen] = workspace.trace<CountStep>(TRACED_STEPS);
  const pairsAtLeast = (step: CountStep): unknown =>
    (step.kind !== 'advance' || trace.total < TRACED_STEPS / 2) && listen?.(step);
  const { solutions, ...overlap } = bestSetups(maps, weights, tooling, {
    listener: () => (trace.total > TRACED_STEPS ? undefined : listen && pairsAtLeast),
    onProgress: workspace.progress,
    splitEdges: workspace.watched,
    ties: scene.split === 'any' ? 'sets' : 'partings',
  });
  const patches = isRotary(tooling.machine)
    ? trace.steps.flatMap((step) =>
        step.kind === 'avoid'
          ? ([1, -1] as const).map((sign) => ({ owner: step.owner, sign, avoided: step.shape }))
          : [],
      )
    : trace.total > 0
      ? listOf(patchesOf(maps, tooling.machine === 'mould')).map(({ owner, sign }) => ({ owner, sign }))
      : [];
  return { solutions: distinctSets(solutions, scene.split), ...overlap, trace, patches };
}

/** Such numbers cannot be told from typed ones, but the mesh gives them away. */
function mayBeRounded({ shape, tolerance }: VisibilityScene, part: Part | undefined): boolean {
  if (!part || !shape || !('faces' in shape) || shape.precision || tolerance === 0) return false;
  return part.frame.precision.kind === 'full' && areShort(shape.vertices) && !hasFlatFaces(part);
}

function doubtsOf(
  scene: VisibilityScene,
  input: SetupInput,
  surfaces: Surfaces,
  best: Best,
  onProgress: Progress,
): Doubts {
  const [solution] = best.solutions;
  const problem = { ...input, gaussMaps: surfaces.gaussMaps, weights: weightsOf(surfaces, scene.weight) };
  return {
    rounding: surfaces.isInDoubt ? 'surfaces' : hangsOnRounding(problem, solution, onProgress) ? 'count' : undefined,
    mayBeRounded: input.maps.length > 0 && mayBeRounded(scene, input.part?.mesh),
    nearMisses: input.part?.tolerance ? 0 : nearMissesOf(input, solution),
    isCutShort: best.isCutShort,
  };
}

/** The stages that lead to the best set-ups. `plain` is the maps as they can leave a worker. */
export function bestByCount(
  scene: VisibilityScene,
  part: Part | undefined,
  workspace: Workspace,
): { surfaces: Surfaces; maps: VisibilityMap[]; plain: CountResult['maps']; best: Best } {
  const { random, grouping, machine, weight, split } = scene;
  const tolerance = toRadians(scene.tolerance);
  const tooling = toolingOf(scene);
  const { cutter, tilt, turn } = tooling;
  const surfaces = workspace.stage(
    'Finding the surfaces',
    [part, grouping, tolerance, scene.surfaces, random],
    (): Surfaces => {
      if (part) return surfacesOfPart(part, grouping, tolerance);
      return {
        gaussMaps: (scene.surfaces ?? randomGaussMaps(random?.n ?? 0, random?.seed ?? 0)).map((normals) => ({
          normals,
        })),
      };
    },
  );
  const { maps, plain } = workspace.stage('Building the maps', [surfaces, cutter], () => {
    const built = visibilityMaps(surfaces.gaussMaps, cutter, workspace.progress);
    return {
      maps: built,
      plain: built.map(({ shape: outline, normals, corners }) => ({
        shape: outline,
        normals: flatten(normals),
        corners,
      })),
    };
  });
  const best = workspace.stage('Overlapping the maps', [maps, weight, split, machine, tilt, turn], () =>
    findBest(maps, weightsOf(surfaces, weight), tooling, scene, workspace),
  );
  return { surfaces, maps, plain, best };
}

const compact = <Entry>(list: readonly Entry[]): readonly Entry[] => packedList(packed(list), list.length, 1);

/** A large part's many middling lists would be slow to copy to the page, which reads few of them. */
function forThePage(
  surfaces: Surfaces,
  maps: CountResult['maps'],
  workspace: Workspace,
): Pick<CountResult, 'surfaces' | 'maps'> {
  return {
    surfaces: workspace.stage('Packing the surfaces', [surfaces], () => ({
      ...surfaces,
      gaussMaps: compact(surfaces.gaussMaps),
      triangles: compact(surfaces.triangles ?? []),
    })),
    maps: workspace.stage('Packing the maps', [maps], () => compact(maps)),
  };
}

export function countSurfaces(scene: VisibilityScene, part: Part | undefined, workspace: Workspace): CountResult {
  const { shape, machine, tessellation } = scene;
  const tolerance = toRadians(scene.tolerance);
  const tooling = toolingOf(scene);
  const { tilt, turn } = tooling;
  const isMould = machine === 'mould';
  const onProgress = workspace.progress;
  const { surfaces, maps, plain, best } = bestByCount(scene, part, workspace);
  const input = {
    maps,
    tooling,
    cells: () => workspace.stage('Cutting up the maps', [maps], () => maps.map(cellsOf)),
    part: part && { mesh: part, surfaces: surfaces.triangles ?? [], tolerance },
  };
  const doubts = workspace.stage('Checking the answer', [best], () =>
    doubtsOf(scene, input, surfaces, best, onProgress),
  );
  const optional = <T>(isWanted: unknown, name: string, inputs: unknown[], compute: () => T): T | undefined =>
    isWanted ? workspace.stage(name, [maps, ...inputs], compute) : undefined;
  const digits = scene.faceBased?.digits;
  const faceBased = optional(scene.faceBased && !isRotary(machine), 'Linking the faces', [isMould, digits], () =>
    comparePartitions(maps, isMould, digits),
  );
  const machines = optional(scene.selection, 'Comparing machines', [tilt, turn], () =>
    selectMachine(maps, tooling, onProgress),
  );
  return {
    part,
    ...(workspace.watched && part && part.areas.length >= LONG
      ? forThePage(surfaces, plain, workspace)
      : { surfaces, maps: plain }),
    best,
    setup: scene.setup
      ? evaluateSetup(input, scene.setup)
      : optional(workspace.watched, 'Trying the best set-up', [best], () =>
          evaluateSetup(input, best.solutions[0], onProgress),
        ),
    depths: optional(tessellation, 'Sampling', [tessellation, isMould], () =>
      sampledDepths(maps, tessellation ?? 1, isMould, onProgress),
    ),
    depthField: optional(workspace.watched && maps.length > MOST_OUTLINED, 'Shading the sphere', [isMould], () =>
      sampleSphere(16, (direction) => depthAt(maps, direction, isMould), isMould, onProgress),
    ),
    minimum: optional(scene.minimum, 'Finding the least overlap', [isMould], () =>
      minimumOverlap(patchesOf(maps, isMould), maps.length, { onProgress }),
    ),
    selection: machines && {
      ...machines,
      ...workspace.stage('Comparing cutters', [surfaces, scene.semiBall, tilt, turn], () =>
        selectCutter(surfaces.gaussMaps, scene.semiBall, tooling, onProgress),
      ),
    },
    faceBased,
    precision: shape && part?.frame.precision,
    warnings: noticesOf(scene, part, maps.length, { ...doubts, lacksFaces: scene.faceBased && !faceBased }),
  };
}

export function countAnswer(
  scene: VisibilityScene,
  { maps, best, setup, depths, minimum, selection, faceBased }: CountResult,
): CountAnswer {
  const solutions = best.solutions.map(({ direction, surfaces, clearance, opposite, middle, shape }) => ({
    direction,
    surfaces,
    clearance: toDegrees(clearance),
    ...(scene.machine === 'mould' && { opposite }),
    ...(scene.travel < 360 && middle && { middle }),
    ...(shape && { boundary: shape.vertices }),
  }));
  const deepest = depths && argmax(depths.length, (k) => depths[k]);
  return {
    surfaceCount: maps.length,
    count: solutions[0].surfaces.length,
    solutions,
    maps: maps.map(({ shape: { kind, area } }) => ({ kind, area })),
    ...(scene.setup &&
      setup && {
        setup: {
          surfaces: range(maps.length).filter((each) => setup.approaches[each]),
          hiddenTriangles: setup.hidden.length,
        },
      }),
    ...(depths &&
      deepest !== undefined && {
        tessellation: {
          samples: depths.length,
          count: depths[deepest],
          direction: centreOf(geodesicTriangles(scene.tessellation ?? 1)[deepest]),
        },
      }),
    ...(minimum && { minimum }),
    ...(selection && { selection }),
    ...(faceBased && { faceBased }),
  };
}
