import { faceOfImage, imageAt } from '../../../core/geodesic/images.ts';
import type { Path } from '../../../core/geodesic/paths.ts';
import { againstEdge, edgesOfFace, locate, toChart, toSpace } from '../../../core/geodesic/surface.ts';
import { fromFrame } from '../../../core/math/frame.ts';
import { cyclicPairs } from '../../../core/math/lists.ts';
import { ascending } from '../../../core/math/scalar.ts';
import { distance2, type Vec2 } from '../../../core/math/vec2.ts';
import { distance } from '../../../core/math/vec3.ts';
import { oneOf, pointToPlaces } from '../../practice/chance.ts';
import type { Construction, ExerciseKind, Judgement } from '../../practice/exercise.ts';
import type { GeodesicScene } from '../schema.ts';
import { faceName, lengthText, randomPrism, sceneOf, solve, type Solved, spotOn } from './solids.ts';

export interface ThreeWayTie extends Construction {
  face: number;
  /** Those that are nearest somewhere on the face, in its coordinates. */
  images: Vec2[];
  /** The three that tie. */
  paths: Path[];
}

/** In the scene's units, in which the prism is about 4 wide. */
const TOLERANCE = 0.15;
const EDGE_MARGIN = 0.3;
const START_AWAY = 0.7;
/** As a share of the paths' length. Nearer images have a bisector that the eye cannot place. */
const IMAGES_APART = 0.4;

/** Where three slices meet inside a face. Each such point is listed by its slice of least number. */
const junctionsOf = ({ slices, images }: Solved): { face: number; at: Vec2 }[] =>
  slices.flatMap(({ image, corners, across }) =>
    corners
      .filter((_, k) => across[k] > image && (across.at(k - 1) as number) > image)
      .map((at) => ({ face: faceOfImage(images, image), at })),
  );

function judged(solved: Solved, face: number, images: readonly Vec2[], junction: Vec2): Judgement {
  const { surface, solid } = solved.ground;
  const [{ target }] = solved.routes;
  if (!locate(surface, target).faces.includes(face))
    return { holds: false, why: `The target must stay on ${faceName(face)}.` };
  const point = toChart(surface, face, target);
  const [a, b, c] = images
    .map((image) => distance2(image, point))
    .sort(ascending)
    .map((length) => lengthText(solved, length));
  const holds = distance2(point, junction) * solid.frame.unit <= TOLERANCE;
  return {
    holds,
    why: `The three nearest images are ${a}, ${b} and ${c} away. ${holds ? `Within ${TOLERANCE} of the target, three ridges meet and three shortest paths tie.` : 'The target is not yet near a point where these are equal: move it away from the nearest.'}`,
  };
}

export const tie: ExerciseKind = {
  title: 'Make three paths tie',
  make(random): ThreeWayTie | undefined {
    const prism = randomPrism(random, oneOf([3, 4], random));
    const bare = sceneOf(prism.points, spotOn(oneOf(prism.faces, random), random));
    const solved = solve(bare);
    const { surface, solid } = solved.ground;
    const { frame } = solid;
    const junctions = junctionsOf(solved);
    const junction = junctions.find(
      ({ face, at }) =>
        junctions.filter((other) => other.face === face).length === 1 &&
        edgesOfFace(surface, face).every((edge) => againstEdge(surface, edge, at)[1] * frame.unit > EDGE_MARGIN),
    );
    if (!junction) return undefined;
    const { face, at } = junction;
    const goal = fromFrame(frame, toSpace(surface, face, at));
    const corners = surface.faces[face].map((vertex) => fromFrame(frame, surface.vertices[vertex]));
    const start = spotOn(corners, random);
    if (distance(start, goal) < START_AWAY) return undefined;
    const { paths } = solve({ ...bare, targets: [goal] }).routes[0];
    if (paths.length !== 3) return undefined;
    if (cyclicPairs(paths).some(([a, b]) => distance2(a.image, b.image) < IMAGES_APART * a.length)) return undefined;
    const images = solved.slices
      .filter(({ image }) => faceOfImage(solved.images, image) === face)
      .map(({ image }) => imageAt(solved.images, image));
    if (images.filter((image) => distance2(image, at) < 1.05 * paths[0].length).length > 3) return undefined;
    return {
      type: 'construct',
      task: `Lay a chain of faces flat in the plane of ${faceName(face)}, and the source lands at a point called its image. The shortest path to a target on ${faceName(face)} is as long as the line to the nearest image. Drag the target over ${faceName(face)} to the point that has three shortest paths. Within ${TOLERANCE} of it counts.`,
      scene: { ...bare, targets: [start] },
      free: ['targets'],
      hints: [
        'Two paths tie on a ridge: the perpendicular bisector of two images.',
        'First make the two least distances equal. Then slide along that ridge, towards the third image.',
        'The point is the centre of the circle through three images, with no image inside it.',
      ],
      judge(given) {
        const { targets } = given as GeodesicScene;
        if (targets.length !== 1) return { holds: false, why: 'There must be exactly one target.' };
        return judged(solve({ ...bare, targets }), face, images, at);
      },
      model: { targets: [pointToPlaces(goal, 3)] },
      face,
      images,
      paths,
    };
  },
};
