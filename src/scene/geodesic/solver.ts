import {
  buildCompactStore,
  type CompactStore,
  pathsByCompactStore,
  storedCount,
} from '../../core/geodesic/compact-store.ts';
import type { ExtensionStep } from '../../core/geodesic/extension-step.ts';
import { type Ground, groundOf, targetOf } from '../../core/geodesic/ground.ts';
import { type Images, withoutSpareRows } from '../../core/geodesic/images.ts';
import { firstDirection, type Path, type PathFinder, pathsBySlices } from '../../core/geodesic/paths.ts';
import { propagate } from '../../core/geodesic/propagation.ts';
import { type Layout, layOut } from '../../core/geodesic/layout.ts';
import type { Slice } from '../../core/geodesic/slices.ts';
import { locate, type Surface, surfaceOf, type SurfacePoint } from '../../core/geodesic/surface.ts';
import { fromFrame } from '../../core/math/frame.ts';
import { clamp } from '../../core/math/scalar.ts';
import type { Vec2 } from '../../core/math/vec2.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import type { Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { hullNotice } from '../shape.ts';
import type { Result, Solver, Trace, Workspace } from '../solver.ts';
import type { GeodesicScene } from './schema.ts';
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

export interface GeodesicResult extends Result {
  /** The solid itself, which differs from the ground for an outside source. */
  own: Polyhedron;
  ground: Ground;
  spread?: Spread;
  routes: Route[];
  compact?: { sliceCount: number; nodeCount: number; tree: TreeNode[] };
}

export interface GeodesicAnswer {
  paths: { length: number; points: Vec3[]; direction: Vec3; others?: Vec3[][] }[];
  ridges?: [Vec3, Vec3][];
  unfolding?: Vec2[];
  farthest?: { point: Vec3; distance: number };
  sliceCount: number;
  nodeCount?: number;
}

function spreadOver(ground: Ground, workspace: Workspace): { spread: Spread; find: PathFinder } {
  const [trace, listen] = workspace.trace<ExtensionStep>(TRACED_STEPS);
  const { images } = propagate(ground.surface, ground.source, {
    listener: () => (trace.total > TRACED_STEPS ? undefined : listen),
    onProgress: (share) => workspace.progress(share),
  });
  const isDrawn = workspace.watched && images.count <= MOST_DRAWN_SLICES;
  const slices: Slice[] = [];
  const layout = layOut(images, isDrawn ? (slice) => slices.push(slice) : undefined);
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
function compactOver({ solid, source }: Ground): { store: CompactStore; sliceCount: number } {
  const surface = surfaceOf(solid, true);
  const { images, intervals } = propagate(surface, locate(surface, source.at));
  return { store: buildCompactStore(images, intervals), sliceCount: images.count };
}

export const geodesicSolver: Solver<GeodesicScene, GeodesicResult, GeodesicAnswer> = {
  analyse({ shape, source, targets, store, outside }, workspace) {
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
        ? workspace.stage('Building the compact store', [ground], () => compactOver(ground))
        : undefined;
    const surface: Surface = compact?.store.surface ?? ground.surface;
    const find = compact ? pathsByCompactStore(compact.store) : (bySlices?.find as PathFinder);

    const located: SurfacePoint[] = [];
    const routes = targets.map((given): Route => {
      const { at: target, onSolid, straight } = targetOf(own, ownSurface, ground, source, given);
      if (straight) return { target, slicePaths: [], paths: [straight] };
      located.push(surface === ownSurface ? onSolid : locate(surface, target));
      const paths = find(located[located.length - 1]);
      return { target, paths, slicePaths: compact && bySlices ? bySlices.find(locate(ground.surface, target)) : paths };
    });
    return {
      own,
      ground,
      spread: bySlices?.spread,
      routes,
      compact: compact && {
        sliceCount: compact.sliceCount,
        nodeCount: storedCount(compact.store),
        tree: workspace.watched && located.length > 0 ? treeView(compact.store, located[0]) : [],
      },
      warnings: hullNotice(shape, own),
    };
  },

  answer(_, { ground, spread, routes, compact }) {
    const { frame } = ground.solid;
    const inModel = (point: Vec3): Vec3 => fromFrame(frame, point);
    const paths = routes.map(({ paths: [path, ...others] }) => ({
      length: path.length * frame.unit,
      points: path.points.map(inModel),
      direction: firstDirection(path),
      ...(others.length > 0 && { others: others.map(({ points }) => points.map(inModel)) }),
    }));
    if (compact || !spread) return { paths, sliceCount: compact?.sliceCount ?? 0, nodeCount: compact?.nodeCount };
    const { ridges, outline, farthest } = spread.layout;
    return {
      paths,
      ridges: ridges.map(([from, to]) => [inModel(from), inModel(to)]),
      unfolding: outline.map(([x, y]) => [x * frame.unit, y * frame.unit]),
      farthest: { point: inModel(farthest.at), distance: farthest.distance * frame.unit },
      sliceCount: spread.sliceCount,
    };
  },
};
