// Mount's algorithm, over a shape's hull.
import {
  buildCompactStore,
  type CompactStore,
  pathsByCompactStore,
  storedCount,
} from '../../core/geodesic/compact-store.ts';
import type { ExtensionStep } from '../../core/geodesic/extension-step.ts';
import { type Ground, groundOf, targetOf } from '../../core/geodesic/ground.ts';
import { type Images, withoutSpareRows } from '../../core/geodesic/images.ts';
import { type Layout, layOut } from '../../core/geodesic/layout.ts';
import { type Path, type PathFinder, pathsBySlices } from '../../core/geodesic/paths.ts';
import { propagate } from '../../core/geodesic/propagation.ts';
import type { Slice } from '../../core/geodesic/slices.ts';
import { locate, type Surface, surfaceOf } from '../../core/geodesic/surface.ts';
import { fromFrame } from '../../core/math/frame.ts';
import { sum } from '../../core/math/lists.ts';
import { clamp } from '../../core/math/scalar.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import type { Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { hullNotice, unitOfShape } from '../shape.ts';
import type { Result, Trace, Workspace } from '../solver.ts';
import { type GeodesicAnswer, routesTo } from './answer.ts';
import { type GeodesicScene, sourcesOf } from './schema.ts';
import { solidOf } from './solid.ts';
import { type TreeNode, treeView } from './tree-view.ts';

const TRACED_STEPS = 600;
/** Past this many, the app shows the ridges and the outline but not each slice. */
const MOST_DRAWN_SLICES = 40_000;

/** All that depends on the source alone. It is in the working coordinates of `ground.solid`. */
export interface Spread {
  ground: Ground;
  sliceCount: number;
  layout: Layout;
  /** Only for the app, and only while there are few enough to draw. */
  drawn?: { images: Images; slices: Slice[] };
  trace: Trace<ExtensionStep>;
}

export interface Route {
  target: Vec3;
  paths: Path[];
  /** For the app: the same over the solid's own faces. None where an outside source sees the target. */
  slicePaths: Path[];
}

export interface ConvexResult extends Result {
  /** The solid itself, which differs from the ground for an outside source. */
  own: Polyhedron;
  ground: Ground;
  spread?: Spread;
  routes: Route[];
  compact?: { sliceCount: number; nodeCount: number; tree: TreeNode[] };
}

function spreadOver(ground: Ground, workspace: Workspace): { spread: Spread; find: PathFinder } {
  const [trace, listen] = workspace.trace<ExtensionStep>(TRACED_STEPS);
  const { images } = propagate(ground.surface, ground.source, {
    listener: () => (trace.total > TRACED_STEPS ? undefined : listen),
    onProgress: (share) => workspace.progress(share / 2),
  });
  const isDrawn = workspace.watched && images.count <= MOST_DRAWN_SLICES;
  const slices: Slice[] = [];
  const layout = layOut(images, {
    onSlice: isDrawn ? (slice) => slices.push(slice) : undefined,
    onProgress: (share) => workspace.progress((1 + share) / 2),
  });
  // Rounding can put the events at one vertex a hair out of order.
  trace.steps.reduce((latest, step) => (step.distance = clamp(step.distance, latest, layout.farthest.distance)), 0);
  const spread = {
    ground,
    sliceCount: images.count,
    layout,
    drawn: isDrawn ? { images: withoutSpareRows(images), slices } : undefined,
    trace,
  };
  return { spread, find: pathsBySlices(images) };
}

/** The slices live only inside this call. */
function compactOver({ solid, source }: Ground, workspace: Workspace): { store: CompactStore; sliceCount: number } {
  const surface = surfaceOf(solid, true);
  const { images, intervals } = propagate(surface, locate(surface, source.at), {
    onProgress: (share) => workspace.progress(share / 2),
  });
  const store = buildCompactStore(images, intervals, (share) => workspace.progress((1 + share) / 2));
  return { store, sliceCount: images.count };
}

export function solveConvex(scene: GeodesicScene, workspace: Workspace): ConvexResult {
  const { shape, targets, store, outside } = scene;
  const [source] = sourcesOf(scene);
  const { own, ownSurface } = workspace.stage('Finding the hull', [shape], () => {
    const solid = solidOf(shape);
    return { own: solid, ownSurface: surfaceOf(solid, false) };
  });
  const ground = workspace.stage('Placing the source', [own, ...source, outside], () =>
    groundOf(own, ownSurface, source, outside),
  );
  const bySlices =
    store === 'slices' || workspace.watched
      ? workspace.stage('Spreading the wavefront', [ground], () => spreadOver(ground, workspace))
      : undefined;
  const compact =
    store === 'compact'
      ? workspace.stage('Building the compact store', [ground], () => compactOver(ground, workspace))
      : undefined;
  const surface: Surface = compact?.store.surface ?? ground.surface;
  const find = compact ? pathsByCompactStore(compact.store) : (bySlices?.find as PathFinder);

  const routeTo = (given: Vec3): Route => {
    const { at: target, onSolid, straight } = targetOf(own, ownSurface, ground, source, given);
    if (straight) return { target, slicePaths: [], paths: [straight] };
    const paths = find(surface === ownSurface ? onSolid : locate(surface, target));
    return { target, paths, slicePaths: compact && bySlices ? bySlices.find(locate(ground.surface, target)) : paths };
  };
  const routes = workspace.stage('Finding the paths', [ground, store, targets], () =>
    routesTo(targets, routeTo, ({ paths }) => sum(paths.map(({ points }) => points.length)), workspace),
  );
  const shown = workspace.watched ? routes.find(({ slicePaths }) => slicePaths.length > 0) : undefined;
  return {
    own,
    ground,
    spread: bySlices?.spread,
    routes,
    compact: compact && {
      sliceCount: compact.sliceCount,
      nodeCount: storedCount(compact.store),
      tree: shown ? treeView(compact.store, locate(surface, shown.target)) : [],
    },
    precision: own.frame.precision,
    unit: unitOfShape(shape),
    warnings: hullNotice(shape, own),
  };
}

export function convexAnswer({ ground, spread, routes, compact }: ConvexResult): GeodesicAnswer {
  const { frame } = ground.solid;
  const inModel = (point: Vec3): Vec3 => fromFrame(frame, point);
  const paths = routes.map(({ paths: [path, ...others] }) => ({
    length: path.length * frame.unit,
    points: path.points.map(inModel),
    direction: path.direction,
    ...(others.length > 0 && { others: others.map(({ points }) => points.map(inModel)) }),
  }));
  if (compact || !spread) return { paths, sliceCount: compact?.sliceCount ?? 0, nodeCount: compact?.nodeCount };
  const { ridges, outline, farthest } = spread.layout;
  return {
    paths,
    ridges: ridges.map((ends) => [inModel(ends[0]), inModel(ends[1])]),
    unfolding: outline.map(([x, y]) => [x * frame.unit, y * frame.unit]),
    farthest: { point: inModel(farthest.at), distance: farthest.distance * frame.unit },
    sliceCount: spread.sliceCount,
  };
}
