import { cyclicPairs, range } from '../core/math/lists.ts';
import { seededRandom } from '../core/math/random.ts';
import { add, addScaled, cross, dot, subtract } from '../core/math/vec3.ts';
import { parseScene } from '../scene/parse.ts';
import { Workspace } from '../scene/solver.ts';
import { translationSolver } from '../scene/translation/solver.ts';
import { isSolid } from './arbitraries.ts';
import { AXES } from './assemblies.ts';
import { box } from './boxes.ts';

// An object is its `piece` of a scene, and convex `parts` whose interiors together are its interior. Their corners
// are small whole numbers, so the brute force below is exact.

function distinctDirections(vectors) {
  const keyOf = (vector) => vector.map((part) => part / vector.find(Boolean) + 0).join();
  return [...new Map(vectors.filter((vector) => vector.some(Boolean)).map((each) => [keyOf(each), each])).values()];
}

const chordsOf = (points) => points.flatMap((a, k) => points.slice(0, k).map((b) => subtract(a, b)));

/** The extent of `still − moving` along every axis that can bound it. */
function slabsOf(still, moving) {
  const edges = distinctDirections([...still.edges, ...moving.edges, ...AXES]);
  return edges.flatMap((a, k) =>
    edges.slice(0, k).map((b) => {
      const axis = cross(a, b);
      const [own, other] = [still, moving].map(({ corners }) => corners.map((corner) => dot(corner, axis)));
      return { axis, low: Math.min(...own) - Math.max(...other), high: Math.max(...own) - Math.min(...other) };
    }),
  );
}

/** The first and last times at which the interiors meet as one moves, or undefined. `depth` asks for an overlap so deep. */
function meetingTimes(slabs, direction, depth = 0) {
  let [from, to, instant] = [-Infinity, Infinity, undefined];
  for (const { axis, low, high } of slabs) {
    const speed = dot(direction, axis);
    const room = depth * Math.hypot(...axis);
    if (low === high) {
      if (speed === 0 && low !== 0) return undefined;
      if (speed !== 0 && (instant ??= low / speed) !== low / speed) return undefined;
    } else if (speed === 0) {
      if (low + room >= 0 || high - room <= 0) return undefined;
    } else {
      from = Math.max(from, (speed > 0 ? low + room : high - room) / speed);
      to = Math.min(to, (speed > 0 ? high - room : low + room) / speed);
    }
  }
  if (instant === undefined) return from < to ? [from, to] : undefined;
  return from < instant && instant < to ? [instant, instant] : undefined;
}

/** By separating axes: whether each of two objects is in the other's way, and whether they already share a point inside. */
function compareExactly(one, other, direction) {
  const all = one.parts.flatMap((still) => other.parts.map((moving) => slabsOf(still, moving)));
  const times = (depth) => all.map((slabs) => meetingTimes(slabs, direction, depth)).filter(Boolean);
  const holdsOrigin = (slabs) => slabs.every(({ low, high }) => (low === high ? low === 0 : low < 0 && high > 0));
  return {
    blocks: (depth = 0) => times(depth).some(([, to]) => to > 0),
    isBlocked: (depth = 0) => times(depth).some(([from]) => from < 0),
    penetrates: all.some((slabs) => holdsOrigin(slabs) && slabs.every(({ low, high }) => low < high)),
    /** Also true of flat objects that overlap in one plane with the direction. */
    isStuck: times(0).some(([from, to]) => from < 0 && to > 0),
  };
}

// prettier-ignore
const PROFILES = [
  { rings: [[[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]], cover: [[0, 0, 2, 1], [0, 0, 1, 2]] },
  { rings: [[[0, 0], [1, 0], [1, 1], [2, 1], [2, 3], [1, 3], [1, 2], [0, 2]]], cover: [[0, 0, 1, 2], [0, 1, 2, 2], [1, 1, 2, 3]] },
  { rings: [[[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]], cover: [[0, 0, 3, 1], [0, 0, 1, 2], [2, 0, 3, 2]] },
  { rings: [[[0, 0], [3, 0], [3, 3], [0, 3]], [[1, 1], [2, 1], [2, 2], [1, 2]]], cover: [[0, 0, 3, 1], [0, 2, 3, 3], [0, 0, 1, 3], [2, 0, 3, 3]] },
];

/** Makers of objects in a small room. Each gives undefined if its draw is degenerate. */
function makers(random) {
  const whole = (count) => Math.floor(count * random());
  const corner = () => range(3).map(() => whole(4));
  const isSquare = random() < 0.4;
  const step = (reach) =>
    isSquare && random() < 0.9
      ? AXES[whole(3)].map((part) => part * (1 + whole(reach)))
      : range(3).map(() => whole(2 * reach + 1) - reach);
  const convex = (piece, corners, edges = chordsOf(corners)) => ({ piece, parts: [{ corners, edges }] });
  const profiled = (isPrism) => {
    const { rings, cover } = PROFILES[whole(isPrism ? 3 : 4)];
    const [origin, u, v, w] = [corner(), step(1), step(1), step(2)];
    if (dot(cross(u, v), w) === 0) return undefined;
    const at = ([x, y, z = 0]) => addScaled(addScaled(addScaled(origin, u, x), v, y), w, z);
    const parts = cover.map(([x, y, right, top]) => ({
      corners: box([x, y, 0], [right, top, isPrism ? 1 : 0]).map(at),
      edges: [u, v, w],
    }));
    if (!isPrism) return { piece: { polygon: rings.map((ring) => ring.map(at)) }, parts };
    const base = range(rings[0].length);
    const lifted = (k) => k + base.length;
    const walls = cyclicPairs(base).map(([a, b]) => [a, b, lifted(b), lifted(a)]);
    const vertices = [0, 1].flatMap((z) => rings[0].map((point) => at([...point, z])));
    return { piece: { vertices, faces: [base.toReversed(), base.map(lifted), ...walls] }, parts };
  };
  const segment = () => {
    const [from, along] = [corner(), step(3)];
    return along.some(Boolean) ? convex({ segment: [from, add(from, along)] }, [from, add(from, along)]) : undefined;
  };
  const polygon = () => {
    const [from, u, v] = [corner(), step(2), step(2)];
    const corners = [from, add(from, u), ...(random() < 0.5 ? [add(add(from, u), v)] : []), add(from, v)];
    return cross(u, v).some(Boolean) ? convex({ polygon: [corners] }, corners) : undefined;
  };
  const block = () => {
    const from = corner();
    const points = box(from, add(from, [1 + whole(2), 1 + whole(2), 1 + whole(2)]));
    return convex({ points }, points, AXES);
  };
  const hull = () => {
    const from = corner();
    const points = range(4 + whole(3)).map(() => from.map((part) => part + whole(3) - 1));
    return isSolid(points) ? convex({ points }, points, distinctDirections(chordsOf(points))) : undefined;
  };
  const [flat, solid] = [
    [segment, segment, polygon, polygon, () => profiled(false)],
    [block, isSquare ? block : hull, () => profiled(true)],
  ];
  return [flat, solid, [...flat, ...solid], [segment, polygon, block]][whole(4)];
}

/** Up to six solids, polygons and segments that crowd a small room, and overlap only if they may. */
export function touchingScene(seed, direction, mayOverlap = false) {
  const random = seededRandom(seed);
  const kinds = makers(random);
  const [objects, pairs] = [[], []];
  for (let tries = 0; tries < 16 && objects.length < (mayOverlap ? 4 : 6); tries++) {
    const object = kinds[Math.floor(kinds.length * random())]();
    if (!object) continue;
    const met = objects.map((other, k) => ({ a: k, b: objects.length, ...compareExactly(other, object, direction) }));
    if (!mayOverlap && met.some(({ penetrates, isStuck }) => penetrates || isStuck)) continue;
    objects.push(object);
    pairs.push(...met);
  }
  return {
    pieces: objects.map(({ piece }) => piece),
    /** edom, or the part of it in which the overlap is more than `depth` deep. */
    edom: (depth = 0) =>
      pairs.flatMap(({ a, b, blocks, isBlocked }) => [
        ...(blocks(depth) ? [[a, b]] : []),
        ...(isBlocked(depth) ? [[b, a]] : []),
      ]),
    penetrating: pairs.filter(({ penetrates }) => penetrates).map(({ a, b }) => [a, b]),
  };
}

export const pointsOfPiece = (piece) => piece.segment ?? piece.polygon?.flat() ?? piece.points ?? piece.vertices;

function movedPiece(piece, move) {
  if (piece.polygon) return { polygon: piece.polygon.map((ring) => ring.map(move)) };
  const field = ['segment', 'points', 'vertices'].find((name) => name in piece);
  return { ...piece, [field]: piece[field].map(move) };
}

/** A scene's fields in disguise. Its object k is `pieces[order[k]]`, and a length is `factor` times the original's. */
export function disguised(pieces, direction, disguise) {
  const { place, factor } = disguise.placing(pieces.flatMap(pointsOfPiece));
  const order = disguise.shuffle(pieces.length);
  const objects = order.map((k) => movedPiece(pieces[k], place));
  return { fields: { objects, direction: disguise.round(disguise.turn(direction)) }, order, factor };
}

export const analysed = (fields, isWatched = false) =>
  translationSolver.analyse(parseScene({ version: 1, lab: 'translation', ...fields }), new Workspace(isWatched));
