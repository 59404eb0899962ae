import fc from 'fast-check';
import { edgeLength } from '../core/geodesic/surface.ts';
import { fromFrame } from '../core/math/frame.ts';
import { InputError } from '../core/math/input-error.ts';
import { cyclicPairs, range, sum } from '../core/math/lists.ts';
import { EXACT } from '../core/math/precision.ts';
import { randomDirection, seededRandom } from '../core/math/random.ts';
import { area2, distance2 } from '../core/math/vec2.ts';
import { addScaled, areaVector, distance, dot, length, lerp, mean, subtract } from '../core/math/vec3.ts';
import { parseScene } from '../scene/parse.ts';
import { answerOf, solverOf } from '../scene/solve.ts';
import { Workspace } from '../scene/solver.ts';
import { gridClouds, seeds } from './arbitraries.ts';
import { disguises } from './disguises.ts';
import { lengthAlong, shapes, solidOf, spotsOn } from './geodesics.ts';

/** Coarse rounding can flatten a solid. */
export function hasVolume(points) {
  try {
    return Boolean(solidOf(points));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A solid with more points on its faces and edges, which rounding turns into nearly flat vertices. */
const studded = fc.tuple(gridClouds, seeds).map(([points, seed]) => [...points, ...spotsOn(points, seed, 12)]);

const roughShapes = fc.oneof({ arbitrary: shapes.filter(({ length }) => length <= 62), weight: 2 }, studded);

/** Points as people type them: at vertices, edges and centres, a hair off them, cut short, or well off the solid. */
export function typedSpots(points, seed, count) {
  const { vertices, faces, frame } = solidOf(points);
  const random = seededRandom(seed);
  const oneOf = (list) => list[Math.floor(random() * list.length)];
  return range(count).map(() => {
    const face = oneOf(faces).map((vertex) => fromFrame(frame, vertices[vertex]));
    const [a, b] = oneOf(cyclicPairs(face));
    const spot = oneOf([a, a, a, lerp(a, b, 0.5), lerp(a, b, random()), mean(face), oneOf(points)]);
    const hair = 10 ** (-3 - 8 * random());
    const digits = 5 + Math.floor(6 * random());
    return oneOf([
      spot,
      spot.map((part) => Number(part.toPrecision(digits))),
      addScaled(spot, randomDirection(random), hair * frame.size * frame.unit),
      lerp(spot, b, hair),
      lerp(a, oneOf([b, mean(face), mean(points)]), -oneOf([1, 0.5, hair])),
      addScaled(spot, randomDirection(random), random() * frame.size * frame.unit),
    ]);
  });
}

/** Most are disguised. Half say that they are exact, so that no point is moved to a vertex that it is near. */
export const roughScenes = fc
  .tuple(roughShapes, disguises, seeds)
  .map(([exact, disguise, seed]) => {
    const points = seed % 5 === 0 ? exact : exact.map(disguise.placing(exact).place);
    return { points, seed };
  })
  .filter(({ points }) => hasVolume(points))
  .map(({ points, seed }) => {
    const [source, ...targets] = typedSpots(points, seed, 7);
    const shape = seed % 2 === 0 ? { points, precision: EXACT } : { points };
    return { shape, source, targets, outside: seed % 3 === 0 };
  });

export function solved(fields, watched = false) {
  const scene = parseScene({ version: 1, lab: 'geodesic', ...fields });
  const result = solverOf('geodesic').analyse(scene, new Workspace(watched));
  return { result, answer: answerOf(scene, result) };
}

/** Solves a scene with both stores, and lists the ways in which the answers contradict themselves or each other. */
export function contradictionsIn(fields, watched = false) {
  const { result, answer } = solved({ ...fields, store: 'slices' }, watched);
  const compact = solved({ ...fields, store: 'compact' }, watched).answer;
  const { own, routes, ...ground } = result;
  const { frame } = ground.solid;
  const size = frame.size * frame.unit;
  const found = [];
  const within = (limit, error, name) => Math.abs(error) <= limit || found.push(`${name}: ${error.toPrecision(2)}`);

  const heightOver = ({ faces, normals, vertices, frame }) => {
    const corners = faces.map(([first]) => fromFrame(frame, vertices[first]));
    return (point) => Math.max(...normals.map((normal, k) => dot(normal, subtract(point, corners[k]))));
  };
  const [overOwn, overGround] = [own, ground.solid].map(heightOver);
  const checkPath = ({ length, points, others = [] }, k, store) => {
    const isStraight = routes[k].slicePaths.length === 0;
    for (const way of [points, ...others]) {
      within(1e-8, (lengthAlong(way) - length) / size, `${store}: a way's length`);
      const probes = [...way, ...way.slice(1).map((point, n) => lerp(point, way[n], 0.5))];
      const heights = probes.map((point) => (isStraight ? Math.min(0, overOwn(point)) : overGround(point)));
      within(1e-8, Math.max(...heights.map(Math.abs)) / size, `${store}: off the surface`);
    }
  };
  answer.paths.forEach((path, k) => {
    checkPath(path, k, 'slices');
    checkPath(compact.paths[k], k, 'compact');
    within(1e-8, (path.length - compact.paths[k].length) / size, 'the stores differ');
    if (routes[k].slicePaths.length > 0)
      within(1e-8, Math.max(0, path.length - answer.farthest.distance) / size, 'beyond the farthest point');
  });

  const { faces, vertices } = ground.solid;
  const area = sum(faces.map((face) => length(areaVector(face.map((vertex) => vertices[vertex]))) / 2));
  within(1e-7, (area2(answer.unfolding) / frame.unit ** 2 - area) / frame.size ** 2, "the layout's area");
  const outline = sum(cyclicPairs(answer.unfolding).map(([a, b]) => distance2(a, b)));
  const cuts =
    ground.source.kind === 'vertex' ? 2 * frame.unit * edgeLength(ground.surface, ground.source.spokes[0]) : 0;
  within(1e-4, (2 * sum(answer.ridges.map(([a, b]) => distance(a, b))) + cuts) / outline - 1, "the ridges' length");
  const ends = answer.ridges.flat();
  const offRidges = vertices
    .filter((vertex) => distance(vertex, ground.source.at) > 0)
    .map((vertex) => fromFrame(frame, vertex))
    .map((vertex) => ends.reduce((least, end) => Math.min(least, distance(end, vertex)), Infinity));
  within(1e-4, Math.max(...offRidges) / size, 'a vertex off the ridges');
  return found;
}
