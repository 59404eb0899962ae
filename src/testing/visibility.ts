import fc from 'fast-check';
import { Direction } from '../core/math/direction.ts';
import { cyclicPairs, range } from '../core/math/lists.ts';
import { seededRandom } from '../core/math/random.ts';
import {
  add,
  addScaled,
  angleBetween,
  areaVector,
  cross,
  dot,
  negate,
  scale,
  subtract,
  TAU,
  unit,
} from '../core/math/vec3.ts';
import { weld } from '../core/polyhedron/mesh.ts';
import { geodesicTriangles } from '../core/sphere/geodesic-grid.ts';
import { builtInPart, PART_NAMES } from '../core/visibility/built-in-parts.ts';
import { seeds } from './arbitraries.ts';
import { listsOf, meshOf } from './meshes.ts';

// Small parts for the visibility lab, and its answers by brute force.

function partOf(polygons) {
  let next = 0;
  const faces = polygons.map((polygon) => polygon.map(() => next++));
  return listsOf(weld(meshOf({ vertices: polygons.flat(), faces })));
}

/** Cubes stuck face to face: upright walls, and maps that only touch. */
export function cubes(seed) {
  const random = seededRandom(seed);
  const steps = [0, 1, 2].flatMap((axis) => [1, -1].map((sign) => range(3).map((k) => (k === axis ? sign : 0))));
  const pick = (list) => list[Math.floor(random() * list.length)];
  const cells = new Map([['0,0,0', [0, 0, 0]]]);
  while (cells.size < 3 + (seed % 5)) {
    const cell = add(pick([...cells.values()]), pick(steps));
    cells.set(String(cell), cell);
  }
  const side = (cell, out) => {
    const u = [out[2], out[0], out[1]];
    const v = cross(out, u);
    return [add(u, v), subtract(v, u), negate(add(u, v)), subtract(u, v)].map((corner) =>
      add(addScaled(out, cell, 2), corner),
    );
  };
  return partOf(
    [...cells.values()].flatMap((cell) =>
      steps.filter((out) => !cells.has(String(add(cell, out)))).map((out) => side(cell, out)),
    ),
  );
}

/** A star drawn out, upright or with draft. Its ends have slivers. */
export function star(seed) {
  const random = seededRandom(seed);
  const count = 6 + (seed % 5);
  const outline = range(count).map((k) =>
    scale([Math.cos((TAU * k) / count), Math.sin((TAU * k) / count), 0], 1 + Math.floor(3 * random())),
  );
  const top = outline.map((corner) => addScaled([0, 0, 2], corner, seed % 2 ? 1 : 0.8));
  return partOf([
    top,
    outline.toReversed(),
    ...cyclicPairs(range(count)).map(([a, b]) => [outline[a], outline[b], top[b], top[a]]),
  ]);
}

/** An icosahedron with its vertices pushed in and out: nothing is upright or flat. */
export function lump(seed) {
  const random = seededRandom(seed);
  const { vertices, faces } = partOf(geodesicTriangles(1));
  return { vertices: vertices.map((vertex) => scale(vertex, 0.3 + random())), faces };
}

export const namedPart = (name) => listsOf(weld(builtInPart(name)));

const made = (make, arbitrary) =>
  arbitrary.map((given) => ({ ...make(given), [fc.toStringMethod]: () => `${make.name}(${fc.stringify(given)})` }));

export const parts = fc.noBias(
  fc.oneof(...[cubes, star, lump].map((make) => ({ arbitrary: made(make, seeds), weight: 4 })), {
    arbitrary: made(namedPart, fc.constantFrom(...PART_NAMES)),
    weight: 1,
  }),
);

/** The part in a disguise, with the original number of each of its triangles and how far rounding moved any vertex. */
export function disguisedPart({ vertices, faces }, disguise) {
  const { place, exactly, size } = disguise.placing(vertices);
  const [vertexOrder, faceOrder] = [disguise.shuffle(vertices.length), disguise.shuffle(faces.length)];
  const renumbered = new Map(vertexOrder.map((old, k) => [old, k]));
  const shape = {
    vertices: vertexOrder.map((old) => place(vertices[old])),
    faces: faceOrder.map((old, k) => range(3).map((corner) => renumbered.get(faces[old][(corner + k) % 3]))),
  };
  const moved = Math.max(...vertices.map((vertex) => Math.hypot(...subtract(place(vertex), exactly(vertex)))));
  return { shape, faceOrder, moved, size };
}

/** The concave-connected surfaces of an exact, outward-wound part, from its triangles alone. */
export function surfacesByBruteForce({ vertices, faces }, tolerance) {
  const normals = faces.map((face) => unit(areaVector(face.map((vertex) => vertices[vertex]))));
  const edges = new Map();
  faces.forEach((face, k) => {
    for (const ends of cyclicPairs(face))
      edges.set(String(ends.toSorted()), [...(edges.get(String(ends.toSorted())) ?? []), k]);
  });
  let labels = range(faces.length);
  const concave = [];
  for (const [a, b] of [...edges.values()].filter((sides) => sides.length === 2)) {
    const far = vertices[faces[b].find((vertex) => !faces[a].includes(vertex))];
    const bend =
      angleBetween(normals[a], normals[b]) * Math.sign(dot(normals[a], subtract(far, vertices[faces[a][0]])));
    if (bend >= -tolerance) labels = labels.map((label, _, all) => (label === all[b] ? all[a] : label));
    if (bend > tolerance) concave.push(a);
  }
  return [...new Set(concave.map((k) => labels[k]))].map((label) =>
    range(faces.length).filter((k) => labels[k] === label),
  );
}

/** Where the circles of this radius about any two of the unit centres cross, and the centres themselves. */
function circleCrossings(centres, radius) {
  const distinct = [...new Map(centres.map((centre) => [String(centre), centre])).values()];
  const crossings = distinct.flatMap((a) =>
    distinct.map((b) => {
      const middle = scale(add(a, b), Math.cos(radius) / (1 + dot(a, b)));
      return unit(addScaled(middle, unit(cross(a, b)), Math.sqrt(Math.max(0, 1 - dot(middle, middle)))));
    }),
  );
  return [...distinct, ...crossings.filter((point) => point.every(Number.isFinite) && point.some(Boolean))];
}

const depthAmong = (places, surfaces, isSeen) =>
  places.reduce((most, place) => Math.max(most, surfaces.filter((normals) => isSeen(normals, place)).length), 0);

/** The most surfaces with all their normals within `radius` of one direction, or for a mould of it or its opposite. */
export function depthByBruteForce(given, radius, isMould) {
  const surfaces = given.map((normals) => normals.map(unit));
  const sees = (normals, place, sign) =>
    normals.every((normal) => sign * dot(normal, place) >= Math.cos(radius) - 1e-13);
  const centres = surfaces.flat().flatMap((normal) => (isMould ? [normal, negate(normal)] : [normal]));
  return depthAmong(
    circleCrossings(centres, radius),
    surfaces,
    (normals, place) => sees(normals, place, 1) || (isMould && sees(normals, place, -1)),
  );
}

/** The same for a right angle, on the numbers exactly as they are. */
export function exactDepthByBruteForce(given, isMould) {
  const surfaces = given.map((normals) => normals.map(Direction.of));
  const poles = surfaces.flat();
  const places = poles.flatMap((a) => [a.perpendicular(), ...poles.flatMap((b) => a.tryCross(b) ?? [])]);
  const sees = (normals, place, sign) => normals.every((normal) => sign * normal.side(place) >= 0);
  return depthAmong(
    places,
    surfaces,
    (normals, place) => sees(normals, place, 1) || (isMould && sees(normals, place, -1)),
  );
}

/** How many of the maps' shapes a band meets, at the best of the axes whose band touches two of the first corners. */
export function bandDepthAtLeast(shapes, tilt) {
  const maps = shapes.map(({ kind, vertices, arcs, pieces }) => {
    if (kind === 'antipodal-points') return [vertices[0]];
    return pieces.length > 0 ? pieces.flat() : [...vertices, ...arcs.map(({ start }) => start)];
  });
  const corners = shapes
    .flatMap(({ vertices }) => vertices)
    .slice(0, 12)
    .flatMap((corner) => [corner, negate(corner)]);
  const axes = circleCrossings([[0, 0, 1], ...corners], Math.PI / 2 - tilt);
  const reach = Math.sin(tilt) - 1e-7;
  return depthAmong(
    axes.map((axis, k) => unit(addScaled(axis, [Math.sin(k), Math.cos(3 * k), Math.sin(7 * k)], 1e-4))),
    maps,
    (map, axis) => [1, -1].every((sign) => map.some((corner) => sign * dot(corner, axis) <= reach)),
  );
}
