import { randomDirections } from '../../core/math/random.ts';
import { addScaled, unit, type Vec3 } from '../../core/math/vec3.ts';
import { rounded } from '../../stage/handling/point-editing.ts';
import { type Preset, presetMaker } from '../../stage/lab/presets.ts';

const preset = presetMaker('visibility');

/** Small Gauss maps, which a great circle can pass between. */
const islands = (count: number, size: number, seed: number): Vec3[][] =>
  randomDirections(count, seed).map((centre, k) =>
    randomDirections(4, 100 + k).map((offset) => rounded(unit(addScaled(centre, offset, size)))),
  );

const WITH_CIRCLE = { layers: { circle: true, numbers: false } };

export const PRESETS: Preset[] = [
  preset('pockets', 'Pockets on five sides', 'Drag d to see which pockets each direction reaches.', {
    part: 'pockets',
  }),
  preset('housing', 'A drafted housing and its mould', 'The side hole needs a slide. Move Open to part the mould.', {
    part: 'housing',
    machine: 'mould',
    view: { dials: { tool: 0.7 }, layers: { numbers: false } },
  }),
  preset('release', 'True undercuts, draft and slides', 'Drag d: the shadows follow. Raise the least draft past 7°.', {
    part: 'housing',
    machine: 'mould',
    reach: true,
    cover: true,
  }),
  preset(
    'outvoted',
    'Small dents outvote a large pocket',
    "Ha's count pulls the tray sideways. Switch the analysis to compare.",
    {
      part: 'dimpled-tray',
      machine: 'mould',
      reach: true,
      cover: true,
    },
  ),
  preset(
    'set-ups',
    'The fewest set-ups on a mill',
    'Each colour is what one set-up adds. Compare three, four and five axes.',
    {
      part: 'through-hole',
      reach: true,
      cover: true,
      selection: true,
    },
  ),
  preset(
    'through-hole',
    'Upright walls: maps that are points',
    'The hole is seen from two directions only, and each pocket from one.',
    {
      part: 'through-hole',
      view: { dials: { tool: 0.6, selected: 1 } },
    },
  ),
  preset('dovetail', 'A dovetail', 'It is undercut from everywhere but its two ends.', { part: 'dovetail' }),
  preset('hidden', 'Accepted, yet hidden', 'The maps are a local test: only rays find the hook in the way.', {
    part: 'hook',
    setup: { direction: [0, 0, 1] },
  }),
  preset('tessellation', 'Sampling misses a point', 'No resolution finds an answer that has no area.', {
    part: 'through-hole',
    tessellation: 8,
  }),
  preset('partition', "Ha's partition, edge by edge", 'Press play: two edges chase each other round each pair.', {
    random: { n: 4, seed: 241 },
    view: { dials: { advances: 1 } },
  }),
  preset('two-regions', 'Two best regions', 'Pooling their edges, as the paper does, would give a centre in neither.', {
    random: { n: 5, seed: 2 },
  }),
  preset(
    'owners',
    'Regions by number of owners',
    'Point at a filled region. Owners k is under Overlaps and sampling.',
    {
      random: { n: 9, seed: 2 },
      view: { dials: { fold: 2, exactly: 1 } },
    },
  ),
  preset(
    'violation',
    'Rounding breaks the faces',
    "Our reading of Ha's Figure 2. Add a decimal, and the faces fit again.",
    {
      random: { n: 4, seed: 462 },
      faceBased: { digits: 2 },
      view: { layers: { numbers: false, best: false } },
    },
  ),
  preset('narrow-cutter', 'A narrow cutter', 'Below 90° the maps are bounded by small circles.', {
    part: 'pockets',
    cutter: 72,
    view: { dials: { tool: 0.8 } },
  }),
  preset('four-axis', 'Four axes: the best great circle', 'A surface counts if the circle meets its map.', {
    part: 'pockets',
    machine: '4-axis',
    selection: true,
  }),
  preset(
    'five-axis',
    'Five axes: a limited rectangle',
    'Drag the axis and the middle for a live count. The best is searched for.',
    {
      random: { n: 12, seed: 2 },
      machine: '5-axis',
      tilt: 15,
      travel: 120,
    },
  ),
  preset(
    'densest',
    'The densest hemisphere',
    'The pole of a hemisphere that holds a Gauss map is in its visibility map.',
    { surfaces: islands(9, 0.25, 3), view: WITH_CIRCLE },
  ),
  preset('separating', 'A separating great circle', 'A mould that reaches everything, with some on each side.', {
    surfaces: islands(7, 0.25, 3),
    machine: 'mould',
    split: 'separating',
    view: WITH_CIRCLE,
  }),
  preset('bisecting', 'A bisecting great circle', 'The same, with the two sides as even as can be.', {
    surfaces: islands(8, 0.2, 3),
    machine: 'mould',
    split: 'bisecting',
    view: WITH_CIRCLE,
  }),
  preset(
    'least-crossing',
    'The least-crossing great circle',
    'What a mould leaves undercut is what its circle crosses.',
    { surfaces: islands(16, 0.75, 3), machine: 'mould', view: WITH_CIRCLE },
  ),
];
