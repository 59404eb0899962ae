import type { Progress } from '../math/listener.ts';
import { ImageTrees, leafAt, moved, type Tree } from './image-trees.ts';
import { imageAt, type Images, isSource } from './images.ts';
import type { Intervals } from './intervals.ts';
import {
  diagramOver,
  type FaceDiagram,
  type LengthFinder,
  lengthFinder,
  nearestIn,
  oneNearestIn,
  type PathFinder,
  pathFinder,
} from './paths.ts';
import { type Surface, type SurfacePoint, unfolding } from './surface.ts';
import { type Sweep, sweepOrder } from './sweep-order.ts';

/**
 * Mount's section 4, in O(n log n) space, for a triangulated surface. It holds nothing of the slices.
 *
 * The slices that leave a face by one edge lie side by side right across it, so bisection of that edge's tree
 * is valid in the whole face. The slices that end in a face, O(n) in all, are listed with it; that takes the
 * place of the paper's extra vertices at the ridges' forks.
 */
export interface CompactStore {
  surface: Surface;
  source: SurfacePoint;
  nodes: ImageTrees;
  /** For each face, the trees of the images whose paths go on, in that face's coordinates. */
  trees: Tree[][];
  ending: FaceDiagram[];
}

/** Lemma 4.4: in the sweep's order, each directed edge's tree is put together from pieces of earlier ones. */
export function buildCompactStore(images: Images, intervals: Intervals, onProgress?: Progress): CompactStore {
  const { surface, source } = images;
  const sweep = sweepOrder(images, intervals);
  const working = new ImageTrees();
  const built: Tree[] = [];
  while (built.length < sweep.stretches.length) {
    const pieces = piecesOfNext(images, sweep, working, built);
    built.push(pieces.reduce((left, right) => working.concatenate(left, right)));
    onProgress?.(built.length / sweep.stretches.length);
  }

  const { store: nodes, trees: kept } = working.compacted(built);
  const trees: Tree[][] = surface.faces.map(() => []);
  kept.forEach((tree, place) => trees[surface.faceOf[sweep.stretches[place].exit]].push(tree));
  return { surface, source, nodes, trees, ending: endingImages(images, sweep) };
}

/** The images of the first stretch that has no tree yet: runs that are cut from earlier trees, and single new ones. */
function piecesOfNext(images: Images, sweep: Sweep, working: ImageTrees, built: readonly Tree[]): Tree[] {
  const { surface, parent } = images;
  const { stretches, stretchOf, rankOf, follows } = sweep;
  const crossing = stretches[built.length].images;
  const isShared = (image: number): boolean => follows(image) && stretchOf[parent[image]] < built.length;
  const pieces: Tree[] = [];
  for (let start = 0, end = 1; start < crossing.length; start = end++) {
    const first = parent[crossing[start]];
    if (!isShared(crossing[start])) {
      pieces.push(leafAt(imageAt(images, first)));
      continue;
    }
    const continues = (image: number): boolean =>
      isShared(image) &&
      stretchOf[parent[image]] === stretchOf[first] &&
      rankOf[parent[image]] === rankOf[first] + end - start;
    while (end < crossing.length && continues(crossing[end])) end++;
    const earlier = moved(built[stretchOf[first]], unfolding(surface, stretches[stretchOf[first]].exit));
    pieces.push(working.slice(earlier, rankOf[first], rankOf[first] + end - start));
  }
  return pieces;
}

/** For each face, the diagram of the images whose paths all end in it. */
function endingImages(images: Images, { stretches, stretchOf }: Sweep): FaceDiagram[] {
  const goesOn = new Uint8Array(images.count);
  for (const stretch of stretches) for (const image of stretch.images) goesOn[images.parent[image]] = 1;
  const ends = (image: number): boolean => !goesOn[image] && (stretchOf[image] >= 0 || isSource(images, image));
  return images.byFace.map((own, face) =>
    diagramOver(
      images.surface,
      face,
      own.filter(ends).map((image) => imageAt(images, image)),
    ),
  );
}

/** The tree nodes and the listed images together. */
export const storedCount = ({ nodes, ending }: CompactStore): number =>
  ending.reduce((total, { sites }) => total + sites.length, nodes.nodeCount);

/** Theorem 4.5: bisection of the few trees at the target's face. */
export const pathsByCompactStore = ({ surface, source, nodes, trees, ending }: CompactStore): PathFinder =>
  pathFinder(surface, source, (face, point) => [
    ...trees[face].flatMap((tree) => nodes.nearest(tree, point, surface.nearness)),
    ...nearestIn(ending[face], point, surface.nearness),
  ]);

export const lengthsByCompactStore = ({ surface, nodes, trees, ending }: CompactStore): LengthFinder =>
  lengthFinder(surface, (face, point) => [
    ...trees[face].flatMap((tree) => nodes.nearest(tree, point, surface.nearness)),
    ...oneNearestIn(ending[face], point),
  ]);
