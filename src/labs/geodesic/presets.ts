import { type Axis, withUp } from '../../core/math/axes.ts';
import { addScaled, boundsOf, lerp, subtract, type Vec3 } from '../../core/math/vec3.ts';
import { cellsWhere, hills, maze, polycube, type PolygonMesh, torus } from '../../core/polyhedron/made-meshes.ts';
import { solidPoints } from '../../core/polyhedron/solids.ts';
import type { GeodesicScene } from '../../scene/geodesic/schema.ts';
import { ownPointsOf, type Shape } from '../../scene/shape.ts';
import { type Preset, presetMaker } from '../../stage/lab/presets.ts';

const preset = presetMaker('geodesic');

/** A source and a target in general position, off the shape and so on its near side. */
export function endsFor(shape: Shape, up?: Axis): { source: Vec3; targets: Vec3[] } {
  const { min, max } = boundsOf(ownPointsOf(shape));
  const [x, y, z] = subtract(max, min);
  const at = (share: Vec3): Vec3 => addScaled(lerp(min, max, 0.5), [share[0] * x, share[1] * y, share[2] * z], 1);
  return { source: at(withUp([0.04, -0.52, 0.1], up)), targets: [at(withUp([0.43, 0.2, 0.2], up))] };
}

export const withShape = (shape: Shape, up?: Axis): Partial<GeodesicScene> => ({
  shape,
  sources: undefined,
  ...endsFor(shape, up),
  outside: false,
});

const on = (shape: Shape): { shape: Shape; source: Vec3; targets: Vec3[] } => ({ shape, ...endsFor(shape) });

const box = (name: string, [x, y, z]: Vec3): Shape => ({
  name,
  points: solidPoints('cube').map((corner): Vec3 => [
    corner[0] > 0 ? x : 0,
    corner[1] > 0 ? y : 0,
    corner[2] > 0 ? z : 0,
  ]),
});

const overMesh = (
  name: string,
  mesh: PolygonMesh,
  ...targets: Vec3[]
): { shape: Shape; surface: 'mesh'; targets: Vec3[] } => ({
  shape: { ...mesh, name },
  surface: 'mesh',
  targets,
});

const RING = torus(36, 16);

export const PRESETS: Preset[] = [
  preset(
    'dodecahedron',
    'A dodecahedron, unfolded',
    'Drag the source and the target, then move Unfold.',
    on({ preset: 'dodecahedron' }),
  ),
  preset('flower', 'From the centre of a face', 'Every tie at once: the ridges run along edges.', {
    shape: { preset: 'truncated-icosahedron' },
    source: [0, -20 * Math.sin(Math.atan(2) / 2), 20 * Math.cos(Math.atan(2) / 2)],
    targets: [[4, -3, -2]],
    view: { dials: { unfold: 0.72 } },
  }),
  preset('spider', 'The spider and the fly', 'Straight along the ceiling is 42. Over five faces it is 40.', {
    shape: box('A room, 30 × 12 × 12', [30, 12, 12]),
    source: [0, 6, 11],
    targets: [[30, 6, 1]],
    view: { dials: { view: 1 }, layers: { contours: false }, cameras: { solid: { from: [-0.6, -0.65, 0.45] } } },
  }),
  preset('farthest', 'The farthest point is no corner', 'On a 1 × 1 × 2 box the opposite corner is only 2.8284 away.', {
    shape: box('A box, 1 × 1 × 2', [1, 1, 2]),
    source: [0, 0, 0],
    targets: [[0.75, 0.75, 2]],
    view: { layers: { farthest: true }, cameras: { solid: { from: [0.75, -0.45, 0.5] } } },
  }),
  preset('corner', 'From corner to corner', 'A source on a vertex leaves a gap in the layout. Six paths tie.', {
    shape: { preset: 'cube' },
    source: [1, -1, 1],
    targets: [[-1, 1, -1]],
  }),
  preset('images', 'One face and its images', 'Each slice is the Voronoi cell of one unfolded source.', {
    shape: { preset: 'cube' },
    source: [-1, 0.3, -0.2],
    targets: [[1, -0.4, 0.35]],
    view: { dials: { view: 2, face: 5 }, cameras: { solid: { from: [0.8, -0.45, 0.4] } } },
  }),
  preset(
    'random',
    'A random hull',
    'With many vertices the unfolding grows spikes.',
    on({ preset: 'random', n: 80, seed: 4 }),
  ),
  preset('compact', 'The compact store', 'Raise the number of points, and compare slices with tree nodes.', {
    shape: { preset: 'random', n: 400, seed: 1 },
    source: [-0.3, -0.9, 0.3],
    targets: [[0.7, 0.7, -0.1]],
    store: 'compact',
    view: { dials: { view: 3 }, layers: { contours: false } },
  }),
  preset('outside', 'A source outside', 'The path runs on the hull of the source and the solid.', {
    shape: { preset: 'truncated-octahedron' },
    source: [1.5, -5, 2],
    targets: [[2.6, 1.6, 0.2]],
    outside: true,
  }),
  preset('star', 'The star unfolding', 'Cut from the source to each vertex instead: the ridges close up.', {
    ...on({ preset: 'truncated-tetrahedron' }),
    view: { dials: { view: 4 } },
  }),
  preset('l-block', 'An L-block: a path bends', 'The inner corners are saddles. Drag the target out of the shadow.', {
    ...overMesh('An L-block', polycube(cellsWhere([3, 3, 1], (x, y) => x === 0 || y === 2)), [2.7, 2.4, 1]),
    source: [0.4, 0.3, 1],
  }),
  preset('stairs', 'Stairs', 'Over the treads, or along the side? Drag the source and see.', {
    ...overMesh('Stairs', polycube(cellsWhere([3, 4, 4], (_, y, z) => z <= y)), [2.2, 3.6, 4]),
    source: [2.1, 0, 0.4],
  }),
  preset('torus', 'A torus', 'Its inside is all saddles. Ridges run round the hole and round the tube.', {
    ...overMesh('A torus', RING, [-0.6, 2.1, 1]),
    source: [0.9, -2.6, 0.8],
  }),
  preset('terrain', 'A terrain', 'The way goes round the hills, and the route along edges zigzags.', {
    ...overMesh('Hills', hills(36, 3), [1.2, 9, 0]),
    source: [8.8, 0.8, 0],
  }),
  preset('maze', 'A flat maze', 'With no curvature at all, a path bends only at the rim.', {
    ...overMesh('A maze', maze(5, 2), [13.2, 13.2, 0]),
    source: [0.7, 0.7, 0],
    view: { cameras: { model: { from: [0, -0.25, 1] } } },
  }),
  preset('sources', 'Several sources', 'Each place belongs to the source that is nearest over the surface.', {
    ...overMesh('A torus', RING, [2.4, -0.9, 0.95]),
    sources: [
      [0.6, -2.8, 0.7],
      [1.9, 1.4, 1],
      [-2.2, -0.6, 1],
      [-0.8, 1.3, 0.6],
    ],
  }),
];
