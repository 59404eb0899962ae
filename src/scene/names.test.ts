import { expect, it } from 'vitest';
import { namesOfVertices, toldApart } from './names.ts';
import { solve } from './solve.ts';

const corners = (x) => [
  [x, 0, 0],
  [x + 1, 0, 0],
  [x, 1, 0],
  [x, 0, 1],
];
const sides = (first) =>
  [
    [0, 2, 1],
    [0, 1, 3],
    [1, 2, 3],
    [0, 3, 2],
  ].map((face) => face.map((k) => first + k));

/** Four tetrahedra. Collapsed faces come first, so that the mended mesh counts its triangles otherwise. */
const ROW = {
  vertices: [0, 2, 4, 6].flatMap(corners),
  faces: [...Array(5).fill([0, 0, 1]), ...[0, 4, 8, 12].flatMap(sides)],
  parts: [
    { name: 'Bolt', from: 0 },
    { name: '<b>Nut', from: 9 },
    { name: 'Bolt', from: 13 },
    { name: '', from: 17 },
  ],
};

it('numbers only the names that repeat', () => {
  expect(toldApart(['a', 'b', 'a', '', ''])).toEqual(['a (1)', 'b', 'a (2)', '', '']);
});

it("calls an assembly's bodies by their parts", () => {
  const { names } = solve({ version: 1, lab: 'translation', assembly: ROW, direction: [1, 0, 0] });
  expect(names).toEqual(['Bolt (1)', '<b>Nut', 'Bolt (2)', '3']);
});

it('names objects in a warning', () => {
  const objects = [
    { points: corners(0), name: 'Pin' },
    { points: corners(0.2), name: 'Hub' },
  ];
  expect(solve({ version: 1, lab: 'translation', objects, direction: [0, 0, 1] }).warnings[0]).toContain('Pin and Hub');
});

it('calls vertices by their names or their parts', () => {
  expect(namesOfVertices({ points: corners(0), names: ['C', 'H', 'H', 'O'] }, [0, 1, 2])).toEqual([
    'C',
    'H (1)',
    'H (2)',
  ]);
  expect(namesOfVertices(ROW, [5, 15])).toEqual(['v5 of <b>Nut', '']);
});
