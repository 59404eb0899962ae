import { geoDelaunay } from 'd3-geo-voronoi';
import { execFileSync } from 'node:child_process';
import quickHull from 'quickhull3d';
import { Vector3 } from 'three';
import { STLLoader } from 'three/examples/jsm/loaders/STLLoader.js';
import { ConvexHull } from 'three/examples/jsm/math/ConvexHull.js';
import { mergeVertices } from 'three/examples/jsm/utils/BufferGeometryUtils.js';
import { followMotion } from '../src/core/extreme/follow.ts';
import { prepareExtreme } from '../src/core/extreme/model.ts';
import { normalAt, planLegs } from '../src/core/extreme/motion.ts';
import { indexAt } from '../src/core/extreme/sequence.ts';
import { pathsBySlices } from '../src/core/geodesic/paths.ts';
import { propagate } from '../src/core/geodesic/propagation.ts';
import { locate, surfaceOf } from '../src/core/geodesic/surface.ts';
import { toFrame } from '../src/core/math/frame.ts';
import { range, sameItems } from '../src/core/math/lists.ts';
import { randomDirections } from '../src/core/math/random.ts';
import { toDegrees } from '../src/core/math/scalar.ts';
import { flatten, scale, TAU, unit, type Vec3 } from '../src/core/math/vec3.ts';
import { trianglesOf } from '../src/core/polyhedron/half-edges.ts';
import { convexPolyhedron, type Polyhedron } from '../src/core/polyhedron/polyhedron.ts';
import { quickhull } from '../src/core/polyhedron/quickhull.ts';
import { spanningSimplex } from '../src/core/polyhedron/simplex.ts';
import { siteLocator } from '../src/core/sphere/voronoi-cells.ts';
import { type HullDiagram, sphericalVoronoi } from '../src/core/sphere/voronoi.ts';
import { findBlockings } from '../src/core/translation/blocking.ts';
import { platesOf, viewpointOf } from '../src/core/translation/plates.ts';
import { orderOf } from '../src/core/translation/relation.ts';
import { maximumOverlap } from '../src/core/visibility/overlap.ts';
import { patchesOf } from '../src/core/visibility/patches.ts';
import { readModel } from '../src/formats/read-model.ts';
import { allPairs, deepestSample, scanForExtreme, spiral } from './brute-force.ts';
import { mapsOfNine, shelvedFaces, torusStl } from './inputs.ts';
import { agreement, duration, figure, median, printHead, printRow, race } from './measure.ts';

interface Outcome {
  peer: string;
  peerMs: number;
  ownMs: number;
  answers: string;
}

/** The share of the first list's triangles that are in the second. */
function sharedShare(own: readonly (readonly number[])[], other: readonly (readonly number[])[]): number {
  const keyOf = (triangle: readonly number[]): string => triangle.toSorted().join();
  const known = new Set(other.map(keyOf));
  return own.filter((triangle) => known.has(keyOf(triangle))).length / own.length;
}

function voronoi(): Outcome {
  const sites = randomDirections(100_000, 1);
  const places = sites.map(([x, y, z]) => [toDegrees(Math.atan2(y, x)), toDegrees(Math.asin(z))]);
  const [peer, own] = race(
    [() => geoDelaunay(places).triangles as number[][], () => sphericalVoronoi(sites) as HullDiagram],
    5,
  );
  const answers = agreement(sharedShare(trianglesOf(own.value.hull), peer.value) === 1, 'the same triangles');
  return { peer: 'd3-geo-voronoi', peerMs: peer.ms, ownMs: own.ms, answers };
}

function hull(withFaces: boolean): Outcome {
  const points = randomDirections(100_000, 1);
  const vectors = points.map((point) => new Vector3(...point));
  type Hull = Pick<Polyhedron, 'triangles'> & Partial<Polyhedron>;
  const polyhedron = (): Hull => convexPolyhedron(points);
  const triangulated = (): Hull => {
    const xyz = flatten(points);
    return { triangles: quickhull(xyz, spanningSimplex(xyz).corners) };
  };
  const [three, quick, own] = race(
    [
      () => new ConvexHull().setFromPoints(vectors).faces.length,
      () => quickHull(points as never),
      withFaces ? polyhedron : triangulated,
    ],
    5,
  );
  const { triangles, inputIndices } = own.value;
  const named = trianglesOf(triangles).map((triangle) => triangle.map((vertex) => inputIndices?.[vertex] ?? vertex));
  // The polyhedron leaves out a vertex that is within its tolerance of another, with the triangles at it.
  const kept = new Set(named.flat());
  const expected = quick.value.filter((triangle) => triangle.every((vertex) => kept.has(vertex)));
  const dropped = points.length - kept.size;
  const isSame = named.length === three.value - 2 * dropped && sharedShare(expected, named) === 1;
  const answers = agreement(
    isSame,
    dropped > 0 ? `the same, less ${dropped} near-repeated vertices` : 'the same triangles',
  );
  return {
    peer: three.ms < quick.ms ? "three's ConvexHull" : 'quickhull3d',
    peerMs: Math.min(three.ms, quick.ms),
    ownMs: own.ms,
    answers,
  };
}

function queries(): Outcome {
  const diagram = sphericalVoronoi(randomDirections(100_000, 1));
  const asked = randomDirections(200_000, 2);
  const few = asked.slice(0, 2000);
  const { locate: nearest } = siteLocator(diagram);
  const [peer, own] = race([
    () => few.map((query) => scanForExtreme(diagram.sites, query)),
    () => asked.map((query) => nearest(query)),
  ]);
  const answers = agreement(sameItems(peer.value, own.value.slice(0, few.length)), 'the same 2,000 sites');
  return { peer: 'a Float64Array scan', peerMs: peer.ms / few.length, ownMs: own.ms / asked.length, answers };
}

function sequence(): Outcome {
  const model = prepareExtreme(convexPolyhedron(randomDirections(10_000, 1)));
  const xyz = flatten(model.solid.vertices);
  const legs = planLegs([0, 0, -1], [0.3, 0.2, 0.1], [scale(unit([3, 2, 0]), TAU)]);
  const times = range(1000).map((k) => (k + 0.5) / 1000);
  const [peer, own] = race([
    () => times.map((time) => scanForExtreme(xyz, normalAt(legs, time))),
    () => followMotion(model, legs, 'normal-fan').sequence,
  ]);
  const isSame = times.every((time, k) => own.value[indexAt(own.value, time)].vertices.includes(peer.value[k]));
  const missed = own.value.filter(({ from, to }) => !times.some((time) => from <= time && time < to)).length;
  return {
    peer: 'a scan at 1,000 times',
    peerMs: peer.ms,
    ownMs: own.ms,
    answers: agreement(isSame, `the same at those times; the scan misses ${missed} of ${own.value.length} spans`),
  };
}

function geodesic(count: number): Outcome | string {
  const driver = process.env.CGAL_GEODESIC;
  const solid = convexPolyhedron(randomDirections(count, 1), 0);
  const [source, ...targets] = randomDirections(101, 2);
  const { source: start } = propagate(
    surfaceOf(solid, false),
    locate(surfaceOf(solid, false), toFrame(solid.frame, source)),
  ).images;
  const [own] = race([() => propagate(surfaceOf(solid, false), start).images], 5);
  if (!driver) return `${duration(own.ms)}; the CGAL driver is not built, or CGAL_GEODESIC does not name it`;
  const listed = (points: readonly Vec3[]): string => points.map((point) => point.join(' ')).join('\n');
  const input = [count, listed(randomDirections(count, 1)), listed([source]), targets.length, listed(targets)].join(
    '\n',
  );
  const runs = range(5).map(() => execFileSync(driver, { input, encoding: 'utf8' }).trim().split(/\s+/).map(Number));
  const find = pathsBySlices(own.value);
  const gaps = targets.map((target, k) =>
    Math.abs(
      find(locate(own.value.surface, toFrame(solid.frame, target)))[0].length * solid.frame.unit - runs[0][k + 2],
    ),
  );
  return {
    peer: 'CGAL, in C++',
    peerMs: 1000 * median(runs.map(([seconds]) => seconds)),
    ownMs: own.ms,
    answers: agreement(Math.max(...gaps) < 1e-9, '100 distances within 1e-9'),
  };
}

function overlap(): Outcome {
  const maps = mapsOfNine(200);
  const [normals, directions] = [maps.map((map) => flatten(map.normals)), spiral(40_962)];
  const [peer, own] = race([
    () => deepestSample(normals, directions),
    () =>
      maximumOverlap(
        maps,
        patchesOf(maps, false),
        maps.map(() => 1),
        Math.PI / 2,
      ).regions[0],
  ]);
  const depth = own.value.surfaces.length;
  const isRight = depth >= peer.value && deepestSample(normals, [own.value.direction], 1e-12) === depth;
  return {
    peer: '40,962 samples',
    peerMs: peer.ms,
    ownMs: own.ms,
    answers: agreement(isRight, `${depth} maps, checked; sampling finds ${peer.value}`),
  };
}

function translation(size: number): Outcome {
  const { faces, count, contact } = shelvedFaces(size);
  const viewpoint = viewpointOf([0.08, 0.05, 1]);
  const [peer, own] = race([
    () => {
      const relation = allPairs(faces, viewpoint, 0);
      return { relation, ...orderOf(relation) };
    },
    () => {
      const { relation, sweep } = findBlockings(platesOf(faces, viewpoint, contact), count, contact, true);
      return { sweep, relation, ...orderOf(relation) };
    },
  ]);
  const places = new Map(own.value.order.map((object, place) => [object, place]));
  const isKept = ([upper, lower]: number[]): boolean => (places.get(upper) ?? NaN) < (places.get(lower) ?? NaN);
  const [all, sparse] = [peer.value.relation, own.value.relation];
  // An overlap of a few contact distances counts as touching.
  const clear = allPairs(faces, viewpoint, 4 * contact);
  const isRight =
    !!own.value.sweep && clear.pairs().every(isKept) && sparse.pairs().every(([upper, lower]) => all.has(upper, lower));
  const crossings = figure((own.value.sweep?.crossings ?? 0) / count);
  return {
    peer: 'all pairs, boxes first',
    peerMs: peer.ms,
    ownMs: own.ms,
    answers: agreement(
      isRight,
      `the order keeps all ${clear.size.toLocaleString('en')} relations; ${crossings} crossings a face`,
    ),
  };
}

function stl(): Outcome {
  const bytes = torusStl(1_000_000);
  // With its normals, three would not weld across an edge.
  const [peer, own] = race(
    [
      () => mergeVertices(new STLLoader().parse(bytes.buffer).deleteAttribute('normal')),
      () => readModel(bytes, 'torus.stl'),
    ],
    3,
  );
  const isSame = sameItems([...(peer.value.index?.array ?? [])], [...own.value.triangles]);
  return {
    peer: 'STLLoader and mergeVertices',
    peerMs: peer.ms,
    ownMs: own.ms,
    answers: agreement(isSame, 'the same indices'),
  };
}

const CONTESTS: [work: string, target: number | undefined, run: () => Outcome | string][] = [
  ['Voronoi diagram, 100,000 sites', 5, voronoi],
  ['Hull, 100,000 points on a sphere', 5, () => hull(false)],
  ['That hull with merged faces and adjacency lists', undefined, () => hull(true)],
  ['One nearest site or extreme vertex of 100,000', 100, queries],
  ['Extreme sequence of a full turn, 10,000 vertices', 20, sequence],
  ['Geodesic preprocessing, 1,000 points', 1, () => geodesic(1000)],
  ['Geodesic preprocessing, 10,000 points', 1, () => geodesic(10_000)],
  ['Best overlap, 200 maps of 9 edges', 1, overlap],
  ['Translation order, 10,000 faces, c = 3', 5, () => translation(10_000)],
  ['The same with 40,000 faces', undefined, () => translation(40_000)],
  ['Reading and welding an STL, 1,000,000 triangles', 2, stl],
];

export function racePeers(filter: RegExp): void {
  printHead('Beside the peers', ['Work', 'Peer', 'Its time', 'Gauss Lab', 'Faster by', 'Aim', 'Answers']);
  for (const [work, target, run] of CONTESTS.filter(([name]) => filter.test(name))) {
    const outcome = run();
    if (typeof outcome === 'string') {
      printRow([work, '', '', outcome, '', `${target}×`, '']);
      continue;
    }
    const { peer, peerMs, ownMs, answers } = outcome;
    printRow([
      work,
      peer,
      duration(peerMs),
      duration(ownMs),
      `${figure(peerMs / ownMs)}×`,
      target ? `${target}×${peerMs / ownMs < target ? ', missed' : ''}` : '',
      answers,
    ]);
  }
}
