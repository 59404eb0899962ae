import { ImageTrees, leafAt, moved, type Tree } from './image-trees.ts';
import type { Intervals } from './intervals.ts';
import { diagramOver, type FaceDiagram, nearestIn, type PathFinder, pathFinder } from './paths.ts';
import { HISTORY, imageAt, type Images, isSource, PARENT } from './propagation.ts';
import { type Surface, type SurfacePoint, unfolding } from './surface.ts';
import { sweepOrder } from './sweep-order.ts';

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

export function buildCompactStore(images: Images, intervals: Intervals): CompactStore {
  const { surface, source, history, byFace } = images;
  const { stretches, stretchOf, rankOf, follows } = sweepOrder(images, intervals);
  const working = new ImageTrees();
  const built: Tree[] = [];
  const goesOn = new Uint8Array(images.count);
  const parentOf = (image: number): number => history[HISTORY * image + PARENT];

  stretches.forEach(({ images: crossing }, place) => {
    const isShared = (image: number): boolean => follows(image) && stretchOf[parentOf(image)] < place;
    const pieces: Tree[] = [];
    for (let start = 0, end = 1; start < crossing.length; start = end++) {
      const first = parentOf(crossing[start]);
      if (!isShared(crossing[start])) {
        pieces.push(leafAt(imageAt(images, first)));
        continue;
      }
      const continues = (image: number): boolean =>
        isShared(image) &&
        stretchOf[parentOf(image)] === stretchOf[first] &&
        rankOf[parentOf(image)] === rankOf[first] + end - start;
      while (end < crossing.length && continues(crossing[end])) end++;
      const earlier = moved(built[stretchOf[first]], unfolding(surface, stretches[stretchOf[first]].exit));
      pieces.push(working.slice(earlier, rankOf[first], rankOf[first] + end - start));
    }
    built.push(pieces.reduce((left, right) => working.concatenate(left, right)));
    for (const image of crossing) goesOn[parentOf(image)] = 1;
  });

  const { store: nodes, trees: kept } = working.compacted(built);
  const trees: Tree[][] = surface.faces.map(() => []);
  kept.forEach((tree, place) => trees[surface.faceOf[stretches[place].exit]].push(tree));
  const ends = (image: number): boolean => !goesOn[image] && (stretchOf[image] >= 0 || isSource(images, image));
  const ending = byFace.map((own, face) =>
    diagramOver(
      surface,
      face,
      own.filter(ends).map((image) => imageAt(images, image)),
    ),
  );
  return { surface, source, nodes, trees, ending };
}

/** The tree nodes and the listed images together. */
export const storedCount = ({ nodes, ending }: CompactStore): number =>
  ending.reduce((total, { sites }) => total + sites.length, nodes.nodeCount);

/** Theorem 4.5: bisection of the few trees at the target's face. */
export const pathsByCompactStore = ({ surface, source, nodes, trees, ending }: CompactStore): PathFinder =>
  pathFinder(surface, source.at, (face, point) => [
    ...trees[face].flatMap((tree) => nodes.nearest(tree, point, surface.nearness)),
    ...nearestIn(ending[face], point, surface.nearness),
  ]);
