import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { geoDelaunay } from 'd3-geo-voronoi';
import { type Answer, convexHull, extremeVertices, sphericalVoronoi } from 'gauss-lab';
import quickHull from 'quickhull3d';
import { Vector3 } from 'three';
import { ConvexHull } from 'three/examples/jsm/math/ConvexHull.js';
import { normalAt, planLegs } from '../../src/core/extreme/motion.ts';
import { indexAt } from '../../src/core/extreme/sequence.ts';
import { range, sameItems } from '../../src/core/math/lists.ts';
import { randomDirections } from '../../src/core/math/random.ts';
import { toDegrees } from '../../src/core/math/scalar.ts';
import { flatten, pointAt, scale, TAU, unit, type Vec3 } from '../../src/core/math/vec3.ts';
import { scanForExtreme } from '../brute-force.ts';
import { agreement, race, type Outcome } from '../measure.ts';

type Faces = readonly (readonly number[])[];

const keyOf = (face: readonly number[]): string => face.toSorted().join();
const listed = (triangles: Uint32Array): Faces => range(triangles.length / 3).map((k) => pointAt(triangles, k));

function areSame(own: Faces, other: Faces): boolean {
  const known = new Set(other.map(keyOf));
  return own.length === other.length && own.every((face) => known.has(keyOf(face)));
}

export function voronoi(): Outcome {
  const sites = randomDirections(100_000, 1);
  const places = sites.map(([x, y, z]) => [toDegrees(Math.atan2(y, x)), toDegrees(Math.asin(z))]);
  const [peer, own] = race([() => geoDelaunay(places).triangles as Faces, () => sphericalVoronoi(sites).triangles], 5);
  const answers = agreement(areSame(listed(own.value), peer.value), 'the same triangles');
  return { peer: 'd3-geo-voronoi', peerMs: peer.ms, ownMs: own.ms, answers };
}

/** Prints the cells of a scene's sites as GeoJSON, in the way of d3-geo-voronoi's manual. */
const D3_SCRIPT = `
  import { readFileSync, writeFileSync } from 'node:fs';
  import { geoVoronoi } from 'd3-geo-voronoi';
  const { sites } = JSON.parse(readFileSync(process.argv[1], 'utf8'));
  const places = sites.map(([x, y, z]) => [Math.atan2(y, x), Math.asin(z)].map((angle) => (angle * 180) / Math.PI));
  writeFileSync(1, JSON.stringify(geoVoronoi(places).polygons()));`;

/** Each side is a process that starts, reads the same scene and prints its cells to a file. */
export function voronoiCommand(): Outcome {
  const folder = mkdtempSync(join(tmpdir(), 'gauss-lab-'));
  const [scene, peerFile, ownFile] = ['scene', 'peer', 'own'].map((name) => join(folder, `${name}.json`));
  const run = (output: string, ...args: string[]): void => {
    const file = openSync(output, 'w');
    execFileSync(process.execPath, args, { stdio: ['ignore', file, 'inherit'] });
    closeSync(file);
  };
  try {
    writeFileSync(scene, JSON.stringify({ version: 1, lab: 'voronoi', sites: randomDirections(100_000, 1) }));
    const [peer, own] = race(
      [
        () => run(peerFile, '--input-type=module', '--eval', D3_SCRIPT, scene),
        () => run(ownFile, 'dist/lib/cli.js', 'solve', scene),
      ],
      3,
    );
    const { features } = JSON.parse(readFileSync(peerFile, 'utf8')) as {
      features: { properties: { neighbours: number[] } }[];
    };
    const { cells } = JSON.parse(readFileSync(ownFile, 'utf8')) as Answer<'voronoi'>;
    const isSame = sameItems(
      cells.map(({ neighbours }) => keyOf(neighbours)),
      features.map(({ properties }) => keyOf(properties.neighbours)),
    );
    const answers = agreement(isSame, 'the same neighbours');
    return { peer: "a script that prints d3's polygons", peerMs: peer.ms, ownMs: own.ms, answers };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Whether each of the peer's triangles lies in a face, but for those at a dropped vertex. */
function mergedAgreement(faces: Faces, triangles: Faces): string {
  const kept = new Set(faces.flat());
  const rim = new Set(triangles.filter((corners) => !corners.every((vertex) => kept.has(vertex))).flat());
  const facesAt = new Map([...kept].map((vertex) => [vertex, [] as (readonly number[])[]]));
  for (const face of faces) for (const vertex of face) facesAt.get(vertex)?.push(face);
  const isInFace = (corners: readonly number[]): boolean =>
    !!facesAt.get(corners[0])?.some((face) => corners.every((vertex) => face.includes(vertex)));
  const isCovered = triangles.every((corners) => isInFace(corners) || corners.every((vertex) => rim.has(vertex)));
  const isWhole = faces.reduce((total, face) => total + face.length - 2, 0) === 2 * kept.size - 4;
  const dropped = triangles.length / 2 + 2 - kept.size;
  return agreement(isCovered && isWhole, `unions of the same triangles, less ${dropped} near-repeated vertices`);
}

export function hull(withFaces: boolean): Outcome {
  const points = randomDirections(100_000, 1);
  const vectors = points.map((point) => new Vector3(...point));
  const [three, quick, own] = race(
    [
      () => new ConvexHull().setFromPoints(vectors).faces.length,
      () => quickHull(points as never),
      () => (withFaces ? convexHull(points).faces : convexHull(points).triangles),
    ],
    5,
  );
  const answers =
    own.value instanceof Uint32Array
      ? agreement(own.value.length === 3 * three.value && areSame(listed(own.value), quick.value), 'the same triangles')
      : mergedAgreement(own.value, quick.value);
  return {
    peer: three.ms < quick.ms ? "three's ConvexHull" : 'quickhull3d',
    peerMs: Math.min(three.ms, quick.ms),
    ownMs: own.ms,
    answers,
  };
}

export function queries(): Outcome {
  const sites = randomDirections(100_000, 1);
  const [diagram, xyz] = [sphericalVoronoi(sites), flatten(sites)];
  const asked = randomDirections(200_000, 2);
  const few = asked.slice(0, 2000);
  const [peer, own] = race([
    () => few.map((query) => scanForExtreme(xyz, query)),
    () => asked.map((query) => diagram.nearest(query)),
  ]);
  const answers = agreement(sameItems(peer.value, own.value.slice(0, few.length)), 'the same 2,000 sites');
  return { peer: 'a Float64Array scan', peerMs: peer.ms / few.length, ownMs: own.ms / asked.length, answers };
}

export function sequence(): Outcome {
  const points = randomDirections(10_000, 1);
  const [solid, xyz] = [extremeVertices({ points }), flatten(points)];
  const [orientation, rotations]: [Vec3, Vec3[]] = [[0.3, 0.2, 0.1], [scale(unit([3, 2, 0]), TAU)]];
  const legs = planLegs([0, 0, -1], orientation, rotations);
  const times = range(1000).map((k) => (k + 0.5) / 1000);
  const [peer, own] = race([
    () => times.map((time) => scanForExtreme(xyz, normalAt(legs, time))),
    () => solid.sequence({ orientation, rotations }),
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
