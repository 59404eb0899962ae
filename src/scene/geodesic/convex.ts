// Mount's algorithm, over a shape's hull.
import {
  buildCompactStore,
  type CompactStore,
  lengthsByCompactStore,
  pathsByCompactStore,
  storedCount,
} from '../../core/geodesic/compact-store.ts';
import type { ExtensionStep } from '../../core/geodesic/extension-step.ts';
import { type Ground, groundOf, type Target, targetOf } from '../../core/geodesic/ground.ts';
import type { Images } from '../../core/geodesic/images.ts';
import { type Layout, layOut } from '../../core/geodesic/layout.ts';
import {
  imageOfPath,
  type LengthFinder,
  lengthsBySlices,
  type Path,
  type PathFinder,
  pathsBySlices,
} from '../../core/geodesic/paths.ts';
import { propagate } from '../../core/geodesic/propagation.ts';
import { unpackRidges } from '../../core/geodesic/ridges.ts';
import { layoutMotion, noSlices, type PackedSlices } from '../../core/geodesic/slices.ts';
import { locate, type Surface, surfaceOf, type SurfacePoint, toChart, wholeOf } from '../../core/geodesic/surface.ts';
import { type VicinityFinder, vicinityFinder } from '../../core/geodesic/vicinity.ts';
import { withoutSpareRows } from '../../core/math/columns.ts';
import { fromFrame } from '../../core/math/frame.ts';
import { sum } from '../../core/math/lists.ts';
import { clamp } from '../../core/math/scalar.ts';
import { moveBy, unpacked2, type Vec2 } from '../../core/math/vec2.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import type { Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { hullNotice, unitOfShape } from '../shape.ts';
import type { Result, Trace, Workspace } from '../solver.ts';
import { type GeodesicAnswer, routesTo } from './answer.ts';
import { type GeodesicScene, sourcesOf } from './schema.ts';
import { solidOf } from './solid.ts';
import { type TreeNode, treeView } from './tree-view.ts';

const TRACED_STEPS = 600;
/** For no more than this, a scan of the faces for each costs less than building their hierarchy. */
const FEW_TARGETS = 16;
/** Past this many, the app shows the ridges and the outline but not each slice. */
const MOST_DRAWN_SLICES = 40_000;

/** With more vertices than this, a hurried source has its ridges and outline, but neither slices nor steps. */
const MOST_UNHURRIED = 150;

/** All that depends on the source alone, in the ground's working coordinates. It leaves the worker at each move of that. */
export interface PackedSpread {
  /** Whether the slices and steps were put off. */
  isSketch: boolean;
  sliceCount: number;
  layout: Layout;
  /** Only for the app, and only while there are few enough to draw. */
  drawn?: { images: Omit<Images, 'surface' | 'source'>; slices: PackedSlices };
  trace: Trace<ExtensionStep>;
}

export interface Route {
  target: Vec3;
  paths: Path[];
  /** For the app: the same over the solid's own faces. None where an outside source sees the target. */
  slicePaths: Path[];
  /** For the app: where each of those ends in the layout. */
  laid: Vec2[];
}

/** The ground's fields are the result's own, so that a new source does not send the solid again. */
export interface ConvexResult extends Result, Ground {
  /** The solid itself, which differs from the ground for an outside source. */
  own: Polyhedron;
  spread?: PackedSpread;
  routes: Route[];
  /** For `lengthsOnly`, when the spread and the routes are only for the app. */
  measured?: { lengths: number[]; sliceCount: number };
  compact?: { sliceCount: number; nodeCount: number; tree: TreeNode[] };
}

function spreadOver(
  ground: Ground,
  isSketch: boolean,
  workspace: Workspace,
): { spread: PackedSpread; images: Images; find: PathFinder } {
  const [trace, listen] = workspace.trace<ExtensionStep>(TRACED_STEPS);
  const { images } = propagate(ground.surface, ground.source, {
    listener: () => (isSketch || trace.total > TRACED_STEPS ? undefined : listen),
    onProgress: (share) => workspace.progress(share / 2),
  });
  const isDrawn = workspace.watched && !isSketch && images.count <= MOST_DRAWN_SLICES;
  const slices = isDrawn ? noSlices() : undefined;
  const layout = layOut(images, {
    slices,
    onProgress: (share) => workspace.progress((1 + share) / 2),
  });
  // Rounding can put the events at one vertex a hair out of order.
  trace.steps.reduce((latest, step) => (step.distance = clamp(step.distance, latest, layout.farthest.distance)), 0);
  const { count, x, y, turn, parent, entry, beamFrom, beamTo, byFace } = images;
  const spread = {
    isSketch,
    sliceCount: images.count,
    layout,
    drawn: slices && {
      images: withoutSpareRows({ count, x, y, turn, parent, entry, beamFrom, beamTo, byFace }),
      slices: withoutSpareRows(slices),
    },
    trace,
  };
  return { spread, images, find: pathsBySlices(images) };
}

const endInLayout = (images: Images, path: Path): Vec2 =>
  moveBy(
    layoutMotion(images, imageOfPath(images, path)),
    toChart(images.surface, path.face, path.points[path.points.length - 1]),
  );

/** The slices live only inside this call. */
function compactOver({ solid, source }: Ground, workspace: Workspace): { store: CompactStore; sliceCount: number } {
  const surface = surfaceOf(solid, true);
  const { images, intervals } = propagate(surface, locate(surface, source.at), {
    onProgress: (share) => workspace.progress(share / 2),
  });
  const store = buildCompactStore(images, intervals, (share) => workspace.progress((1 + share) / 2));
  return { store, sliceCount: images.count };
}

/** Spreads the wavefront unless that has been done, and lays out no slices. */
function lengthsOver(
  { surface, source }: Ground,
  workspace: Workspace,
  images: Images = propagate(surface, source, { onProgress: workspace.progress }).images,
): { lengthTo: LengthFinder; sliceCount: number } {
  return { lengthTo: lengthsBySlices(images), sliceCount: images.count };
}

export function solveConvex(scene: GeodesicScene, workspace: Workspace): ConvexResult {
  const { shape, targets, store, outside, lengthsOnly } = scene;
  const needsPaths = !lengthsOnly || workspace.watched;
  const [source] = sourcesOf(scene);
  const { own, ownSurface } = workspace.stage('Finding the hull', [shape], () => {
    const solid = solidOf(shape);
    return { own: solid, ownSurface: surfaceOf(solid, false) };
  });
  const ground = workspace.stage('Placing the source', [own, ...source, outside], () =>
    groundOf(own, ownSurface, source, outside),
  );
  const isSketch = !!scene.hurried && own.vertices.length > MOST_UNHURRIED;
  const bySlices =
    (store === 'slices' && needsPaths) || workspace.watched
      ? workspace.stage('Spreading the wavefront', [ground, isSketch], () => spreadOver(ground, isSketch, workspace))
      : undefined;
  const compact =
    store === 'compact'
      ? workspace.stage('Building the compact store', [ground], () => compactOver(ground, workspace))
      : undefined;
  const surface: Surface = compact?.store.surface ?? ground.surface;
  const isIndexed = targets.length > FEW_TARGETS;
  const index = (solid: Polyhedron, over: Surface): VicinityFinder =>
    isIndexed ? vicinityFinder(solid, over) : () => wholeOf(over);
  const ownVicinity = workspace.stage('Indexing the hull', [own, isIndexed], () => index(own, ownSurface));
  const vicinityOf =
    surface === ownSurface
      ? ownVicinity
      : workspace.stage('Indexing the faces', [surface, isIndexed], () => index(ground.solid, surface));
  const place = (given: Vec3): Target => targetOf(own, ownSurface, ground, source, given, ownVicinity);
  const onSurface = ({ at, onSolid }: Target): SurfacePoint =>
    surface === ownSurface ? onSolid : locate(surface, at, vicinityOf(at));
  const find = compact ? pathsByCompactStore(compact.store) : (bySlices?.find as PathFinder);

  const measure = (): ConvexResult['measured'] => {
    const { lengthTo, sliceCount } = compact
      ? { lengthTo: lengthsByCompactStore(compact.store), sliceCount: compact.sliceCount }
      : lengthsOver(ground, workspace, bySlices?.images);
    const lengths = targets.map((given, k) => {
      workspace.progress(k / targets.length);
      const target = place(given);
      return target.straight?.length ?? lengthTo(onSurface(target));
    });
    return { lengths, sliceCount };
  };
  const routeTo = (given: Vec3): Route => {
    const placed = place(given);
    const { at: target, straight } = placed;
    if (straight) return { target, slicePaths: [], laid: [], paths: [straight] };
    const paths = find(onSurface(placed));
    const slicePaths = compact && bySlices ? bySlices.find(locate(ground.surface, target)) : paths;
    const laid = bySlices && workspace.watched ? slicePaths.map((path) => endInLayout(bySlices.images, path)) : [];
    return { target, paths, slicePaths, laid };
  };
  const routes = workspace.stage('Finding the paths', [ground, store, targets, needsPaths], () =>
    routesTo(
      needsPaths ? targets : [],
      routeTo,
      ({ paths }) => sum(paths.map(({ points }) => points.length)),
      workspace,
    ),
  );
  const shown = workspace.watched ? routes.find(({ slicePaths }) => slicePaths.length > 0) : undefined;
  return {
    ...ground,
    own,
    spread: bySlices?.spread,
    routes,
    measured: lengthsOnly ? workspace.stage('Measuring the paths', [ground, store, targets], measure) : undefined,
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

export function convexAnswer({
  solid: { frame },
  surface,
  spread,
  routes,
  measured,
  compact,
}: ConvexResult): GeodesicAnswer {
  if (measured) {
    const lengths = measured.lengths.map((length) => length * frame.unit);
    return { paths: [], lengths, sliceCount: measured.sliceCount, ...(compact && { nodeCount: compact.nodeCount }) };
  }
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
    ridges: unpackRidges(surface, ridges, frame.centre, frame.unit),
    unfolding: unpacked2(outline, frame.unit),
    farthest: { point: inModel(farthest.at), distance: farthest.distance * frame.unit },
    sliceCount: spread.sliceCount,
  };
}
