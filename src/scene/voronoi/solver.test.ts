import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cyclicPairs, range, sum } from '../../core/math/lists.ts';
import { randomDirections, seededRandom } from '../../core/math/random.ts';
import {
  add,
  addScaled,
  angleBetween,
  cross,
  dot,
  length,
  negate,
  scale,
  tangentBasis,
  TAU,
  unit,
} from '../../core/math/vec3.ts';
import { convexPolyhedron } from '../../core/polyhedron/polyhedron.ts';
import { polygonArea, splitPolygon } from '../../core/sphere/polygon.ts';
import { cellArea, siteLocator } from '../../core/sphere/voronoi-cells.ts';
import { sphericalVoronoi, voronoiOfNormals } from '../../core/sphere/voronoi.ts';
import { directions, forAll, listOf, seeds, solids, turned } from '../../testing/arbitraries.ts';
import { solveBothWays } from '../../testing/both-solves.ts';
import { disguises } from '../../testing/disguises.ts';
import { chordBetween, longUnit, sharedArc } from '../../testing/exact-directions.ts';
import { CENTIMETRE, LAYOUTS, places } from '../../testing/places.ts';
import { parseScene } from '../parse.ts';
import { solve } from '../solve.ts';
import { Workspace } from '../solver.ts';
import { voronoiSolver } from './solver.ts';

const cellsOf = (sites) => solve({ version: 1, lab: 'voronoi', sites }).cells;
const worst = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const clipped = (polygon, poles) => poles.reduce((rest, pole) => splitPolygon(rest, pole).inside, polygon);

const OCTANTS = range(8).map((k) => range(3).map((axis) => [0, 0, 0].with(axis, (k >> axis) & 1 ? -1 : 1)));

/** The sphere cut down by a site's dominance over each of the others, given the chords to them. */
const clippedArea = (chords) =>
  sum(OCTANTS.map((octant) => Math.abs(polygonArea(clipped(octant, chords.map(negate))))));

/** The same in the tangent plane, for a cell that stays within `REACH` of its site. */
const REACH = 1e-4;
function planarArea(site, chords) {
  const [east, north] = tangentBasis(site);
  const lines = chords.map((chord) => [-dot(chord, east), -dot(chord, north), dot(chord, chord) / (2 * REACH)]);
  const square = [1, 3, 5, 7].map((k) => [Math.cos((k * TAU) / 8), Math.sin((k * TAU) / 8), 1]);
  const cell = clipped(square, lines).map(([x, y, z]) => [(REACH * x) / z, (REACH * y) / z]);
  if (worst(cell.flat()) > REACH / 2) return undefined;
  return sum(cyclicPairs(cell).map(([a, b]) => a[0] * b[1] - a[1] * b[0])) / 2;
}

/** The sites that repeat no earlier one. */
const ownersOf = (units, near = 1e-12) =>
  range(units.length).filter((site) => units.findIndex((other) => angleBetween(other, units[site]) <= near) === site);

function expectRightAreas(sites, areas, near) {
  const [units, long] = [sites.map(unit), sites.map(longUnit)];
  const owners = ownersOf(units, near);
  expect(range(sites.length).filter((site) => areas[site] > 0)).toEqual(owners);
  expect(sum(areas)).toBeCloseTo(2 * TAU, 11);
  for (const site of owners) {
    const chords = owners.filter((other) => other !== site).map((other) => chordBetween(long[site], long[other]));
    const planar = planarArea(units[site], chords);
    // A vertex is a double, so the area is known to its rounding times the way round the cell.
    if (planar) expect(Math.abs(areas[site] / planar - 1)).toBeLessThan(1e-8 + 2e-15 / Math.min(...chords.map(length)));
    else expect(areas[site]).toBeCloseTo(clippedArea(chords), 12);
  }
}

function expectRightBorders(sites, cells) {
  const [units, long] = [sites.map(unit), sites.map(longUnit)];
  const owners = ownersOf(units);
  const faults = [];
  for (const a of owners) {
    for (const b of owners.filter((other) => other < a)) {
      const others = owners.filter((other) => other !== a && other !== b).map((other) => long[other]);
      const { angle: arc, end } = sharedArc(long[a], long[b], others);
      const isListed = cells[a].neighbours.includes(b);
      const isPlain = arc > Math.min(1.001e-9, length(cross(units[a], end)) / 100);
      if (isListed !== cells[b].neighbours.includes(a) || (isListed ? arc <= 0 : isPlain)) faults.push({ a, b, arc });
    }
    for (const vertex of cells[a].vertices) {
      const spare = units.map((other) => angleBetween(vertex, other) - angleBetween(vertex, units[a]));
      if (Math.min(...spare) < -2e-15 || spare.filter((gap) => gap < 2e-15).length < 3) faults.push({ a, vertex });
    }
  }
  expect(faults).toEqual([]);
}

/** The sites themselves, their antipodes, places at all scales between and beside them, and far ones. */
function queriesFor(sites, seed) {
  const random = seededRandom(seed);
  const units = sites.map(unit);
  const beside = randomDirections(sites.length, seed).map((way, k) => addScaled(units[k], way, 1e-10 ** random()));
  const between = cyclicPairs(units).map(([a, b]) => add(a, scale(b, 0.9 + 0.2 * random())));
  return [...sites, ...sites.map(negate), ...beside, ...between, ...randomDirections(5, seed + 1)];
}

function expectRightNearest(sites, queries, nearest) {
  const units = sites.map(unit);
  const excess = queries.map(unit).map((query, k) => {
    const angles = units.map((site) => angleBetween(site, query));
    return angles[nearest[k]] - Math.min(...angles);
  });
  expect(worst(excess)).toBeLessThan(4e-15);
  const owners = ownersOf(units);
  expect(owners.map((site) => nearest[site])).toEqual(owners);
}

/** Checks a scene's answer against itself and brute force, and returns its cells. */
function checked(sites, seed = 1) {
  const queries = queriesFor(sites, seed);
  const { answer, result } = solveBothWays({ lab: 'voronoi', sites, queries });
  expect(answer.warnings).toBeUndefined();
  expectRightAreas(
    sites,
    answer.cells.map(({ area }) => area),
  );
  if (sites.length <= 16) expectRightBorders(sites, answer.cells);
  expectRightNearest(sites, queries, answer.nearest);
  // A listener keeps every query off the table of starting points.
  const { locate } = siteLocator(result.construction.diagram);
  expectRightNearest(
    sites,
    queries,
    queries.map((query) => locate(query, () => {})),
  );
  return answer.cells;
}

const siteLists = fc.noBias(
  fc.oneof({ arbitrary: places(12), weight: 4 }, { arbitrary: listOf(directions, 1, 12), weight: 1 }),
);

it('is right in any pose, scale, rounding and order, and changes no more than they move the sites', () => {
  forAll([siteLists, disguises, seeds], 70, (sites, { turn, round, shuffle, placing }, seed) => {
    const { size } = placing(sites);
    const order = shuffle(sites.length);
    const posed = order.map((site) => scale(turn(sites[site]), size));
    const [units, before] = [sites.map(unit), checked(sites, seed)];
    const spacing = Math.min(...units.flatMap((a, k) => units.slice(0, k).map((b) => angleBetween(a, b))));
    for (const written of [posed, posed.map(round)]) {
      const after = checked(written, seed);
      const moved = 1e-15 + worst(written.map((site, k) => angleBetween(site, posed[k])));
      // A bisector turns by twice the move over the spacing, and sweeps four times its turn.
      const bound = 1e-13 + (8 * sites.length * moved) / spacing;
      expect(worst(after.map(({ area }, k) => area - before[order[k]].area))).toBeLessThan(bound);
    }
  });
});

it('is right on larger layouts, whose hierarchies have many levels', () => {
  forAll([places(90), disguises, seeds], 10, (sites, { turn }, seed) => checked(sites.map(turn), seed));
});

it("gives the right cells for a solid's normals, however it was turned, moved and rounded", () => {
  forAll([solids, disguises], 20, (points, { placing }) => {
    const { answer, result } = solveBothWays({
      lab: 'voronoi',
      normalsOf: { points: points.map(placing(points).place) },
    });
    expectRightAreas(
      result.construction.kim.solid.normals,
      answer.cells.map(({ area }) => area),
      0,
    );
  });
});

const TURN = [0.3, 1.1, -0.7];

it.each(Object.keys(LAYOUTS))('is right on a %s with places a centimetre apart, alone and among far ones', (name) => {
  const sites = turned(LAYOUTS[name](10, CENTIMETRE, seededRandom(1)), TURN);
  checked(sites);
  checked([...sites, ...randomDirections(4, 1)]);
});

it('gives a square of a centimetre grid its four neighbours, though its sides are short and its corners rounded', () => {
  const { area, neighbours } = cellsOf(turned(LAYOUTS.grid(25, CENTIMETRE / 2), TURN))[12];
  expect(neighbours).toEqual([7, 11, 13, 17]);
  expect(area / (CENTIMETRE / 2) ** 2).toBeCloseTo(1, 5);
});

it("builds Kim's diagram of normals a centimetre apart", () => {
  const dome = LAYOUTS.grid(16, 1).map(([x, y]) => [x, y, -CENTIMETRE * (x * x + 1.3 * y * y + 0.2 * x * y)]);
  const solid = convexPolyhedron([...dome, [1.5, 1.5, -2]], 0, { kind: 'full', error: 0 });
  const diagram = voronoiOfNormals(solid);
  expect(solid.faces.length).toBeGreaterThan(15);
  expect(diagram.hull).toHaveProperty('flips');
  expectRightAreas(
    solid.normals,
    solid.faces.map((_, face) => cellArea(diagram, face)),
  );
});

it('takes sites of any magnitude', () => {
  const cells = cellsOf([
    [Number.MAX_VALUE, 0, 0],
    [0, 5e-324, 0],
    [0, 0, 1e-200],
    [-1e200, 1e-200, 0],
    [0, -1, 0],
    [0, 0, -3],
  ]);
  expect(cells.map(({ area }) => area)).toEqual(Array(6).fill(expect.closeTo(TAU / 3, 13)));
});

it('keeps the cells of a cluster large enough to be sorted in space', () => {
  const diagram = sphericalVoronoi(turned(LAYOUTS.grid(5041, CENTIMETRE), TURN));
  const inner = range(5041).filter((site) => site % 71 > 0 && site % 71 < 70 && site > 71 && site < 4970);
  expect(worst(inner.map((site) => cellArea(diagram, site) / CENTIMETRE ** 2 - 1))).toBeLessThan(1e-5);
});

it('reports the progress of each stage', () => {
  const stages = new Set();
  let stage;
  const workspace = new Workspace(false, (name) => (stage = name));
  workspace.progress = (share) => share > 0 && share <= 1 && stages.add(stage);
  const sites = randomDirections(1100, 1);
  voronoiSolver.analyse(parseScene({ version: 1, lab: 'voronoi', sites, queries: sites }), workspace);
  expect(stages.size).toBe(3);
});
