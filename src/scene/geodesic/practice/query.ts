// A query: the nearest image of the source, and the line to it folded back over the solid.
import { imageAt } from '../../../core/geodesic/images.ts';
import type { Path } from '../../../core/geodesic/paths.ts';
import { edgesOfFace, polygonOfFace, type Surface, toChart, unfolding } from '../../../core/geodesic/surface.ts';
import { cyclicPairs, range } from '../../../core/math/lists.ts';
import { distance2, moveBy, STILL, thenMove, turn2, type Vec2 } from '../../../core/math/vec2.ts';
import { letter, oneOf } from '../../practice/chance.ts';
import type { ExerciseKind, Move, Tracing } from '../../practice/exercise.ts';
import type { Route } from '../convex.ts';
import { faceName, lengthText, randomPrism, sceneOf, solve, type Solved, spotOn } from './solids.ts';

/** A face under the path, in the plane of the target's face. */
export interface StripFace {
  face: number;
  corners: Vec2[];
  /** Its sides but the one that the line came in by, each with the face beyond. */
  exits: { into: number; ends: [Vec2, Vec2] }[];
}

export interface PathQuery extends Tracing {
  target: Vec2;
  images: Vec2[];
  /** From the target's face to the source's. Move k + 1 leaves face k. */
  strip: StripFace[];
}

const TARGETS_TRIED = 16;
/** The second nearest image is farther by this factor at least. */
const LEAD = 1.06;
/** Shares of the path's length: between two images, and between the line and a corner. */
const IMAGES_APART = 0.2;
const CORNER_MARGIN = 0.03;

function stripOf(surface: Surface, path: Path): StripFace[] {
  const { faceOf, twins } = surface;
  let [face, motion, entry] = [path.face, STILL, -1];
  const current = (): StripFace => {
    const corners = polygonOfFace(surface, face).map((corner) => moveBy(motion, corner));
    const sides = cyclicPairs(corners);
    const exits = edgesOfFace(surface, face).flatMap((edge, k) =>
      edge === entry ? [] : [{ into: faceOf[twins[edge]], ends: sides[k] }],
    );
    return { face, corners, exits };
  };
  const strip = [current()];
  for (const edge of path.crossings.toReversed()) {
    entry = twins[edge];
    [face, motion] = [faceOf[entry], thenMove(unfolding(surface, entry), motion)];
    strip.push(current());
  }
  return strip;
}

function imageMove(solved: Solved, lengths: readonly number[], right: number): Move {
  const nearest = `Image ${letter(right)} is the nearest, so the shortest path is ${lengthText(solved, lengths[right])} long.`;
  return {
    ask: 'Which image of the source gives the shortest path to the target?',
    kind: 'image',
    choices: lengths.map((_, id) => ({ id, name: letter(id) })),
    right,
    hint: 'Laid flat, a path is a straight line to its image. The faint circles are centred on the target.',
    why: (choice) =>
      choice === right
        ? nearest
        : `Image ${letter(choice)} is ${lengthText(solved, lengths[choice])} from the target. ${nearest}`,
  };
}

function exitMove({ face, exits }: StripFace, right: number, isLast: boolean): Move {
  const outcome = `The straight line to the image leaves ${faceName(face)} by its edge with ${faceName(right)}${isLast ? ', which holds the source: laid flat, the source falls on its image' : ''}.`;
  return {
    ask: `Going back from the target, which face does the path enter after ${faceName(face)}?`,
    kind: 'face',
    choices: exits.map(({ into }) => ({ id: into, name: faceName(into) })).sort((a, b) => a.id - b.id),
    right,
    hint: 'The path does not bend where the faces are laid flat. Hold a straight edge from the target to the image.',
    why: (choice) => (choice === right ? outcome : `The line misses the edge with ${faceName(choice)}. ${outcome}`),
  };
}

/** The query for one target, if it is long enough and the eye can decide each move. */
function readable(solved: Solved, route: Route): Pick<PathQuery, 'target' | 'images' | 'strip'> | undefined {
  const { surface } = solved.ground;
  const [path] = route.paths;
  if (path.crossings.length < 3) return undefined;
  const target = toChart(surface, path.face, route.target);
  const images = solved.images.byFace[path.face]
    .map((image) => imageAt(solved.images, image))
    .sort((a, b) => Math.atan2(a[1] - target[1], a[0] - target[0]) - Math.atan2(b[1] - target[1], b[0] - target[0]));
  const lengths = images.map((image) => distance2(image, target));
  if (images.length < 3 || lengths.filter((length) => length < LEAD * path.length).length > 1) return undefined;
  if (cyclicPairs(images).some(([a, b]) => distance2(a, b) < IMAGES_APART * path.length)) return undefined;
  const strip = stripOf(surface, path);
  const crossed = strip.slice(1).map(({ face }, k) => strip[k].exits.find(({ into }) => into === face)?.ends ?? []);
  if (crossed.flat().some((end) => Math.abs(turn2(target, path.image, end)) < CORNER_MARGIN * path.length ** 2))
    return undefined;
  return { target, images, strip };
}

export const query: ExerciseKind = {
  title: 'Trace a shortest path back',
  make(random): PathQuery | undefined {
    const { points, faces } = randomPrism(random, oneOf([6, 7], random));
    const from = oneOf(faces, random);
    const far = faces.filter((face) => !face.some((corner) => from.includes(corner)));
    const source = spotOn(from, random);
    const targets = range(TARGETS_TRIED).map(() => spotOn(oneOf(far, random), random));
    const solved = solve(sceneOf(points, source, targets));
    const chosen = solved.routes.findIndex((route) => readable(solved, route));
    const found = chosen < 0 ? undefined : readable(solved, solved.routes[chosen]);
    if (!found) return undefined;
    const { target, images, strip } = found;
    const scene = sceneOf(points, source, [targets[chosen]]);
    const lengths = images.map((image) => distance2(image, target));
    return {
      type: 'trace',
      task: "Lay a chain of faces flat in the plane of the target's face, and the source lands at a point called its image. Mount's algorithm has stored the lettered images for this face. Answer a query as it does: take the image nearest to the target, then follow the straight line towards it, face by face, back to the source.",
      scene,
      moves: [
        imageMove(solved, lengths, lengths.indexOf(Math.min(...lengths))),
        ...strip.slice(1).map(({ face }, k) => exitMove(strip[k], face, k === strip.length - 2)),
      ],
      target,
      images,
      strip,
    };
  },
};
