import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range } from '../../core/math/lists.ts';
import { randomDirection, randomDirections, seededRandom } from '../../core/math/random.ts';
import { fromRotationVector, invert, rotate } from '../../core/math/rotation.ts';
import { add, cross, length, subtract, unit } from '../../core/math/vec3.ts';
import { cellsWhere, polycube } from '../../core/polyhedron/made-meshes.ts';
import {
  boltedBracket,
  burr,
  chainLinks,
  slantingDovetail,
  twoPairs,
} from '../../core/translation/plan/made-assemblies.ts';
import { exportData } from '../exports.ts';
import { parseScene } from '../parse.ts';
import { solve } from '../solve.ts';
import { Workspace } from '../solver.ts';
import { prepareAssembly, rawObjects } from './assembly.ts';
import { Fitting } from './fitting.ts';

const SEARCH = { seed: Number(process.env.SEED ?? 17), numRuns: Number(process.env.RUNS ?? 25) };

const sceneOf = (objects, fields) => ({
  version: 1,
  lab: 'translation',
  direction: [0, 0, 1],
  plan: true,
  objects,
  ...fields,
});
const planOf = (objects, fields) => solve(sceneOf(objects, fields)).plan;
const box = (low, size) => ({
  points: range(8).map((k) => low.map((part, axis) => part + ((k >> axis) & 1) * size[axis])),
});

function fittingOf(objects) {
  const scene = parseScene(sceneOf(objects));
  return new Fitting(rawObjects(scene), prepareAssembly(scene), 0, new Workspace(true));
}

/** Pieces that grow cell by cell into a box, turned and perhaps rounded. */
function puzzleOf(seed) {
  const random = seededRandom(seed);
  const free = new Map(cellsWhere([4, 4, 3], () => true).map((cell) => [String(cell), cell]));
  const take = (cells) => {
    const cell = cells[Math.floor(random() * cells.length)];
    return cell && free.delete(String(cell)) ? [cell] : [];
  };
  const pieces = range(2 + (seed % 3)).map(() => take([...free.values()]));
  for (let round = 0; round < 4 + (seed % 13); round++)
    for (const piece of pieces)
      piece.push(
        ...take([...free.values()].filter((cell) => piece.slice(-2).some((own) => length(subtract(own, cell)) === 1))),
      );
  const turn = fromRotationVector(seed % 2 ? randomDirection(random) : [0, 0, 0]);
  const place = (vertex) => rotate(turn, vertex).map(seed % 4 === 1 ? Math.fround : Number);
  return {
    pieces,
    turn,
    objects: pieces.map(polycube).map(({ vertices, faces }) => ({ vertices: vertices.map(place), faces })),
  };
}

function cubesMeet(a, b, direction) {
  const spans = direction.map((part, k) => [-0.999, 0.999].map((edge) => (b[k] - a[k] + edge) / part));
  return Math.max(0, ...spans.map((span) => Math.min(...span))) < Math.min(...spans.map((span) => Math.max(...span)));
}

const hitter = (pieces) => (mover, other, direction) =>
  pieces[mover].some((a) => pieces[other].some((b) => cubesMeet(a, b, direction)));

const LATTICE = cellsWhere([7, 7, 7], () => true)
  .map((cell) => add(cell, [-3, -3, -3]))
  .filter((cell) => cell.some(Boolean));

function canSplit(group, hits, direction) {
  return group.some((start) => {
    const together = new Set([start]);
    for (const mover of together)
      for (const other of group) if (!together.has(other) && hits(mover, other, direction)) together.add(other);
    return together.size < group.length;
  });
}

describe('a plan for a random puzzle', () => {
  it('replays without a hit, and leaves only what no lattice direction splits', () =>
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const { pieces, turn, objects } = puzzleOf(seed);
        const hits = hitter(pieces);
        const { moves, locked, complete } = planOf(objects);
        let groups = [range(pieces.length)];
        for (const { objects: moved, direction } of moves) {
          const group = groups.find((each) => moved.every((object) => each.includes(object)));
          const rest = group.filter((object) => !moved.includes(object));
          expect(moved.some((a) => rest.some((b) => hits(a, b, rotate(invert(turn), direction))))).toBe(false);
          groups = [...groups.filter((each) => each !== group), moved, rest];
        }
        expect([complete, locked]).toEqual([
          true,
          groups.filter((group) => group.length > 1).sort((a, b) => a[0] - b[0]),
        ]);
        for (const group of locked) expect(LATTICE.some((direction) => canSplit(group, hits, direction))).toBe(false);
      }),
      SEARCH,
    ));

  it('has the same blocking graph by sweeping as by brute force', () =>
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const { pieces, turn, objects } = puzzleOf(seed);
        const fitting = fittingOf(objects);
        const all = range(pieces.length);
        for (const direction of LATTICE.filter((each, k) => length(each) === 1 || k % 23 === seed % 23)) {
          const expected = all.flatMap((upper) =>
            all
              .filter((lower) => lower !== upper && hitter(pieces)(lower, upper, direction))
              .map((lower) => [upper, lower]),
          );
          expect(fitting.relationAlong(rotate(turn, direction)).pairs()).toEqual(expected);
        }
      }),
      SEARCH,
    ));
});

describe('the made assemblies', () => {
  const sizesOf = ({ moves }) => moves.map(({ objects }) => objects.length);

  it('part the burr by its key, and the pairs as pairs', () => {
    expect(planOf(burr())).toMatchObject({
      moves: [{ objects: [0] }, { objects: [1] }],
      orderShare: expect.closeTo(0, 6),
    });
    expect(sizesOf(planOf(twoPairs()))).toEqual([2, 1, 1]);
  });

  it('find the one way of a slanting dovetail, and prove that a chain has none', () => {
    const { direction } = planOf(slantingDovetail()).moves[0];
    expect(length(cross(direction, unit([0.35, -1, 0.2])))).toBeLessThan(1e-9);
    expect(planOf(chainLinks())).toMatchObject({ moves: [], locked: [[0, 1]], complete: true });
  });

  it.each([
    [8, 1],
    [48, 2],
  ])('forgive bolts of %d facets, nuts first, but not without a fit', (sides, rows) => {
    const parts = boltedBracket(rows, rows, sides);
    const { plan, fit, names } = solve(sceneOf(parts, sides === 8 ? { fit: 0.06 } : {}));
    expect(plan.moves.map(({ objects }) => names[objects[0]].split(' ')[0]).join()).toMatch(/^(Nut,)+(Bolt,)+Bracket$/);
    expect(fit).toBeGreaterThan(0.5 * (1 - Math.cos(Math.PI / sides)));
    expect(planOf(parts, { fit: 0 }).locked).toHaveLength(1);
  });
});

it('proposes no fit for a real clash, and names it', () => {
  const objects = [box([0, 0, 0], [2, 2, 2]), box([1.8, 0.5, 0.5], [1, 1, 1])];
  const { fit, overlaps, plan, warnings } = solve(sceneOf(objects));
  expect({ fit, overlaps, locked: plan.locked }).toMatchObject({
    fit: 0,
    overlaps: [{ depth: expect.closeTo(0.2, 9) }],
    locked: [[0, 1]],
  });
  expect(warnings.join()).toContain('0 and 1');
  expect(planOf(objects, { fit: 0.25 }).locked).toEqual([]);
});

it('applies a fit to the order along one direction', () => {
  const objects = [box([0, 0, 0], [1, 1, 1]), box([0.99, 0, 2], [1, 1, 1])];
  const relationsWith = (fit) => solve(sceneOf(objects, { plan: false, fit })).relations;
  expect([undefined, 0.005, 0.02].map(relationsWith)).toEqual([1, 1, 0]);
});

it('plans sheets and segments, and calls a lock among them unproven', () => {
  const square = (z) => ({
    polygon: [
      [
        [0, 0, z],
        [2, 0, z],
        [2, 2, z],
        [0, 2, z],
      ],
    ],
  });
  expect(
    planOf([
      square(0),
      square(1),
      {
        segment: [
          [0.5, 1, 0.5],
          [1.5, 1, 0.5],
        ],
      },
    ]),
  ).toMatchObject({ locked: [], complete: false });
  const cage = polycube(cellsWhere([3, 3, 3], (x, y, z) => x * y * z !== 1));
  const { plan, warnings } = solve(
    sceneOf([
      cage,
      {
        segment: [
          [1.2, 1.5, 1.5],
          [1.8, 1.4, 1.6],
        ],
      },
    ]),
  );
  expect([plan.locked, warnings.join()]).toEqual([[[0, 1]], expect.stringContaining('not proven')]);
});

it('draws a tight fit as points, a slot as arcs, and the share that sampling finds', () => {
  const solid = (passes) => polycube(cellsWhere([3, 3, 3], passes));
  const peg = solid((x, y) => x === 1 && y === 1);
  expect(fittingOf([solid((x, y) => x !== 1 || y !== 1), peg]).atlas).toMatchObject({
    arcs: [],
    points: [expect.anything(), expect.anything()],
  });
  const { arcs, points } = fittingOf([solid((x) => x !== 1), peg]).atlas;
  expect([points, arcs.length > 0, arcs.flat().every(([x]) => Math.abs(x) < 1e-4)]).toEqual([[], true, true]);

  const { pieces, objects } = puzzleOf(156);
  const all = range(pieces.length);
  const hasOrder = (direction, left = all) => {
    const free = left.find((a) => left.every((b) => a === b || !hitter(pieces)(a, b, direction)));
    return (
      left.length === 0 ||
      (free !== undefined &&
        hasOrder(
          direction,
          left.filter((each) => each !== free),
        ))
    );
  };
  expect(planOf(objects).orderShare).toBeCloseTo(
    randomDirections(3000, 1).filter((each) => hasOrder(each)).length / 3000,
    1,
  );
});

it('exports the steps by name', () => {
  expect(exportData(parseScene(sceneOf(burr())), 'result.csv')).toMatch(/^step,objects,names,x,y,z\r\n1,0,Key,/);
});
