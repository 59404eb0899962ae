import { expect, it } from 'vitest';
import { weld } from '../../core/polyhedron/mesh.ts';
import { builtInPart } from '../../core/visibility/built-in-parts.ts';
import { plainShape, shapeOfMesh } from '../shape.ts';
import { solve } from '../solve.ts';

const analyse = (fields) => solve({ version: 1, lab: 'visibility', machine: 'mould', ...fields });
const pockets = plainShape(shapeOfMesh(weld(builtInPart('pockets')), 'pockets'));
const warningsWith = (faces) => analyse({ shape: { ...pockets, faces } }).warnings;

it('says when it has mended the winding', () => {
  const reversed = (count) => pockets.faces.map((face, k) => (k < count ? face.toReversed() : face));
  expect(warningsWith(pockets.faces)).toBeUndefined();
  expect(warningsWith(reversed(3))).toEqual([expect.stringMatching(/^3 triangles .* have been turned/)]);
  expect(warningsWith(reversed(Infinity))).toEqual([expect.stringMatching(/has been turned/)]);
});

it('analyses an open mesh with a warning, and passes a convex one', () => {
  expect(analyse({ shape: { ...pockets, faces: pockets.faces.slice(1) } })).toMatchObject({
    surfaceCount: 7,
    warnings: [expect.stringMatching(/open/)],
  });
  expect(analyse({ shape: { preset: 'cube' } })).toMatchObject({
    surfaceCount: 0,
    count: 0,
    warnings: [expect.stringMatching(/every direction works/)],
  });
});

it('takes its grouping and its weights from the scene', () => {
  expect(['concave', 'pockets'].map((grouping) => analyse({ part: 'hook', grouping }).surfaceCount)).toEqual([3, 1]);
  const counts = ['count', 'area'].map(
    (weight) => analyse({ part: 'pockets', machine: '3-axis', cutter: 55, weight }).solutions.length,
  );
  expect(counts[0]).toBeGreaterThan(counts[1]);
});

it('answers for a set-up, a tessellation and a choice of machine when asked', () => {
  expect(analyse({ part: 'hook', machine: '3-axis', setup: { direction: [0, 1, 0] } }).setup).toEqual({
    surfaces: [0, 1, 2],
    hiddenTriangles: 0,
  });
  expect(analyse({ part: 'through-hole', tessellation: 30, selection: true })).toMatchObject({
    count: 2,
    maps: [{ kind: 'antipodal-points' }, { kind: 'point' }, { kind: 'point' }],
    tessellation: { samples: 18_000, count: 0 },
    selection: { unreachable: [] },
  });
});

it.each(['4-axis', '5-axis'])("reaches from a %s machine's best set-up what it says", (machine) => {
  const [{ direction, surfaces }] = analyse({ part: 'pockets', machine }).solutions;
  expect(analyse({ part: 'pockets', machine, setup: { direction } }).setup.surfaces).toEqual(surfaces);
});

it("runs the face-based partition on a part's maps, and says when it cannot", () => {
  const { count, faceBased } = analyse({ part: 'pockets', faceBased: {} });
  expect(faceBased).toMatchObject({ euler: 2, count, edgeBased: { count } });
  expect(analyse({ part: 'pockets', cutter: 70, faceBased: {} }).warnings).toEqual([expect.stringMatching(/not run/)]);
});

it('breaks the faces at two decimals, and not at three', () => {
  const eulerAt = (digits) =>
    analyse({ machine: '3-axis', random: { n: 4, seed: 462 }, faceBased: { digits } }).faceBased.euler;
  expect([2, 3].map(eulerAt)).toEqual([-2, 2]);
});
