import { geoDelaunay } from 'd3-geo-voronoi';
import quickHull from 'quickhull3d';
import { Vector3 } from 'three';
import { ConvexHull } from 'three/examples/jsm/math/ConvexHull.js';
import { followMotion } from '../../src/core/extreme/follow.ts';
import { prepareExtreme } from '../../src/core/extreme/model.ts';
import { normalAt, planLegs } from '../../src/core/extreme/motion.ts';
import { indexAt } from '../../src/core/extreme/sequence.ts';
import { range, sameItems } from '../../src/core/math/lists.ts';
import { randomDirections } from '../../src/core/math/random.ts';
import { toDegrees } from '../../src/core/math/scalar.ts';
import { flatten, scale, TAU, unit } from '../../src/core/math/vec3.ts';
import { trianglesOf } from '../../src/core/polyhedron/half-edges.ts';
import { convexPolyhedron, type Polyhedron } from '../../src/core/polyhedron/polyhedron.ts';
import { quickhull } from '../../src/core/polyhedron/quickhull.ts';
import { spanningSimplex } from '../../src/core/polyhedron/simplex.ts';
import { siteLocator } from '../../src/core/sphere/voronoi-cells.ts';
import { type HullDiagram, sphericalVoronoi } from '../../src/core/sphere/voronoi.ts';
import { scanForExtreme } from '../brute-force.ts';
import { agreement, race, type Outcome } from '../measure.ts';

/** The share of the first list's triangles that are in the second. */
function sharedShare(own: readonly (readonly number[])[], other: readonly (readonly number[])[]): number {
  const keyOf = (triangle: readonly number[]): string => triangle.toSorted().join();
  const known = new Set(other.map(keyOf));
  return own.filter((triangle) => known.has(keyOf(triangle))).length / own.length;
}

export function voronoi(): Outcome {
  const sites = randomDirections(100_000, 1);
  const places = sites.map(([x, y, z]) => [toDegrees(Math.atan2(y, x)), toDegrees(Math.asin(z))]);
  const [peer, own] = race(
    [() => geoDelaunay(places).triangles as number[][], () => sphericalVoronoi(sites) as HullDiagram],
    5,
  );
  const answers = agreement(sharedShare(trianglesOf(own.value.hull), peer.value) === 1, 'the same triangles');
  return { peer: 'd3-geo-voronoi', peerMs: peer.ms, ownMs: own.ms, answers };
}

export function hull(withFaces: boolean): Outcome {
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

export function queries(): Outcome {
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

export function sequence(): Outcome {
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
