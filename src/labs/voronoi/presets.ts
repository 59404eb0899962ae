import { placeAt } from '../../core/math/degrees.ts';
import { range } from '../../core/math/lists.ts';
import { randomDirections } from '../../core/math/random.ts';
import { addScaled, TAU, unit, type Vec3 } from '../../core/math/vec3.ts';
import { solidPoints } from '../../core/polyhedron/solids.ts';
import type { VoronoiScene } from '../../scene/voronoi/schema.ts';
import { rounded } from '../../stage/handling/point-editing.ts';
import { type Preset, presetMaker } from '../../stage/lab/presets.ts';
import { outlookOn } from '../../stage/picture/globe.ts';
import { CITIES } from './data/cities.ts';

const FIRST_QUERY: Vec3 = [0.85, -0.3, 0.43];

/** Where a new query is in sight. */
export const firstQuery = ({ globe, sites }: Pick<VoronoiScene, 'globe' | 'sites'>): Vec3 =>
  globe && sites ? rounded(outlookOn(sites).home) : FIRST_QUERY;

const preset = presetMaker('voronoi');

const ring = (count: number, latitude: number): Vec3[] =>
  range(count).map((k) => [
    Math.cos(latitude) * Math.cos((TAU * k) / count),
    Math.cos(latitude) * Math.sin((TAU * k) / count),
    Math.sin(latitude),
  ]);

export const PRESETS: Preset[] = [
  preset('scattered', 'Sixteen sites', 'Drag a site and the cells follow. Press play to see the diagram built.', {
    random: { n: 16, seed: 12 },
    queries: [FIRST_QUERY],
  }),
  preset(
    'empty-circles',
    'Empty circles',
    'Each vertex is the centre of a circle through three sites with none inside.',
    {
      random: { n: 9, seed: 12 },
      view: { layers: { circles: true, delaunay: true } },
    },
  ),
  preset(
    'dominance',
    'A separator and its dominance',
    "A cell is what is left of the sphere after all of its site's dominances.",
    {
      sites: [
        [0.8, -0.3, 0.5],
        [0.2, -0.9, 0.3],
        [0.7, -0.5, -0.5],
        [-0.1, -0.1, 1],
        [0.5, 0.8, 0],
        [-0.9, 0.2, -0.3],
      ],
      view: { layers: { pair: true } },
    },
  ),
  preset('search', 'Searching 500 sites', 'Step back: each level tries at most four sites. Drag q.', {
    random: { n: 500, seed: 1 },
    queries: [FIRST_QUERY],
    view: { dials: { locate: 1 } },
  }),
  preset(
    'kim',
    "Kim's construction: dodecahedron",
    'The rings of normals are the hull already, with nothing to repair.',
    {
      normalsOf: { preset: 'dodecahedron' },
      view: { layers: { delaunay: true } },
    },
  ),
  preset(
    'lemma-three',
    'Truncated cube: Lemma 3 fails',
    'The red arcs join adjacent faces, yet are no edges of the hull.',
    {
      normalsOf: { preset: 'truncated-cube' },
      view: { layers: { delaunay: true } },
    },
  ),
  preset('cube', 'Cocircular: corners of a cube', 'Four cells meet at every vertex.', { sites: solidPoints('cube') }),
  preset('one-circle', 'All on one circle', 'The hull is flat, and the cells are lunes.', { sites: ring(7, 0) }),
  preset('antipodal', 'An antipodal pair', 'Two hemispheres, and no vertex at all.', {
    sites: [
      [0.3, -0.8, 0.5],
      [-0.3, 0.8, -0.5],
    ],
  }),
  preset('grid', 'Latitude and longitude', 'Ties everywhere, and each pole is given twelve times.', {
    sites: range(7).flatMap((row) => ring(12, (Math.PI * (row - 3)) / 6)),
  }),
  preset(
    'one-hemisphere',
    'All in one hemisphere',
    'The outer cells reach round the back. Turn the sphere to see them meet.',
    {
      sites: randomDirections(12, 3).map((offset) => unit(addScaled([0.62, -0.62, 0.48], offset, 0.6))),
    },
  ),
  preset(
    'many',
    'Ten thousand sites',
    'Small cells are shaded most. Zoom in for borders; any site can still be dragged.',
    {
      random: { n: 10_000, seed: 1 },
    },
  ),
  preset(
    'cities',
    'Cities of the world',
    'Which city is nearest? Drag q out to sea, or point at a cell for its area.',
    {
      sites: CITIES.map(([, latitude, longitude]) => placeAt(latitude, longitude)),
      names: CITIES.map(([name]) => name),
      globe: 'earth',
      source: { note: 'Cities from Natural Earth, in the public domain.' },
      queries: [placeAt(-6, 59)],
    },
  ),
];
