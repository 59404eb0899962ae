import { lengthsBySlices } from '../src/core/geodesic/paths.ts';
import { propagate } from '../src/core/geodesic/propagation.ts';
import { locate, surfaceOf } from '../src/core/geodesic/surface.ts';
import { vicinityFinder } from '../src/core/geodesic/vicinity.ts';
import { toFrame } from '../src/core/math/frame.ts';
import { range } from '../src/core/math/lists.ts';
import { randomDirections, seededRandom } from '../src/core/math/random.ts';
import { replaceRun, type Sequence } from '../src/core/math/sequence.ts';
import { mean, TAU, type Vec3 } from '../src/core/math/vec3.ts';
import { withCone } from '../src/core/polyhedron/cone.ts';
import { convexPolyhedron } from '../src/core/polyhedron/polyhedron.ts';
import { figure, printHead, printRow } from './measure.ts';

const QUERIES = 500;
const ABOVE: Vec3 = [0.01, 0.02, 2];

/** A finely faceted cap on a triangle. The ridges from all its vertices cross the triangle's three edges. */
const cappedPyramid = (count: number): Vec3[] => [
  ...randomDirections(count - 3, 1).map(([x, y]): Vec3 => [x / 4, y / 4, Math.sqrt(1 - (x * x + y * y) / 16)]),
  ...range(3).map((k): Vec3 => [Math.cos((TAU * k) / 3), Math.sin((TAU * k) / 3), 0]),
];

function countOn(name: string, points: Vec3[]): void {
  const solid = convexPolyhedron(points, 0);
  const surface = surfaceOf(solid, false);
  const above = toFrame(solid.frame, ABOVE);
  const { images, intervals } = propagate(surface, locate(surface, above));
  const longest = surface.twins.reduce((most, edge) => Math.max(most, intervals.on(edge).length), 0);

  const [toFace, toImage, toHull] = range(3).map(() => ({ steps: 0 }));
  const vicinityOf = vicinityFinder(solid, surface, toFace);
  const lengthTo = lengthsBySlices(images, toImage);
  const random = seededRandom(1);
  for (let query = 0; query < QUERIES; query++) {
    const face = solid.faces[Math.floor(random() * solid.faces.length)];
    const target = mean(face.map((vertex) => solid.vertices[vertex]));
    lengthTo(locate(surface, target, vicinityOf(target)));
  }
  withCone(solid.vertices, solid.triangles, above, toHull);
  const count = solid.vertices.length;
  const means = [
    intervals.updates.steps / intervals.count,
    toFace.steps / QUERIES,
    toImage.steps / QUERIES,
    toHull.steps / count,
  ];
  printRow([name, count, longest, ...means.map(figure)]);
}

export function countMountsBounds(): void {
  printHead("Mount's bounds", [
    'Solid',
    'Vertices',
    'Longest list',
    'Steps an update',
    'Triangles to a face',
    'Steps to a length',
    'Side tests a vertex',
  ]);
  for (const count of [100, 1000, 10_000]) countOn('Ball', randomDirections(count, 1));
  for (const count of [100, 1000, 5000]) countOn('Capped pyramid', cappedPyramid(count));

  printHead('One list, filled at random places', ['Items', 'Steps an update', "An array's"]);
  for (const count of [100, 10_000, 1_000_000]) {
    const random = seededRandom(1);
    const tally = { steps: 0 };
    let list: Sequence = [];
    let shifts = 0;
    for (let item = 0; item < count; item++) {
      const place = Math.floor(random() * (item + 1));
      shifts += item - place + 1;
      list = replaceRun(list, place, place, item, tally);
    }
    printRow([count, figure(tally.steps / count), figure(shifts / count)]);
  }
}
