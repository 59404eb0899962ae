// Moulds, more axes, and what the maps do not tell.
import { negate, type Vec3 } from '../../../core/math/vec3.ts';
import type { Slide } from '../../../scene/lesson.ts';
import { diagram, mapWith, scene } from './staging.ts';

const FRONT_AND_BACK = [
  mapWith([-8, -3], [0, -5], [2, 1], [-1, 4], [-7, 3]),
  mapWith([-2, -3], [6, -3], [7, 3], [-1, 2]).map(negate),
];

/** Small triangles of normals, on the near side of the sphere. */
// prettier-ignore
const TRIANGLES = [[-9, 3], [-3, 8], [-2, 1], [5, 9], [-7, -9], [1, -6], [8, -1], [9, -10]].map(([x, z]): Vec3[] => [
  [x - 1.5, -10, z - 1], [x + 2, -10, z - 0.5], [x, -10, z + 2],
]);

export const MACHINE_SLIDES: Slide[] = [
  {
    id: '6',
    title: 'A mould opens both ways',
    text: `A mould's two halves leave along [d] and its [antipode](#/glossary/antipode), $-d$. A surface comes free if its map holds either one. If not, it is an [undercut](#/glossary/undercut), and locks the part in.`,
    question: {
      riddle: 'undercut',
      ask: 'Which surface does neither half release?',
      reveal: 'Its map is one point, straight out of the side.',
    },
    cites: ['ha'],
    views: ['object'],
    bare: true,
    scene: scene('housing', { dials: { tool: 0.75 } }),
  },
  {
    id: 'antipodal',
    title: 'Each map counts twice',
    text: `The map of [S1] is round the back, far from that of [S0]. No three-axis mill reaches both in one set-up.

But $-d$ lies in a map exactly when $d$ lies in its **antipodal copy** (hatched), with each point carried through the centre.

So add each map's copy, and run the same method. From the [overlap](chosen), one half of the mould forms S0 and the other S1. Best regions now come in antipodal pairs.`,
    cites: ['ha'],
    ...diagram('antipodal', 'two-regions', { surfaces: FRONT_AND_BACK, machine: 'mould' }),
  },
  {
    id: '7',
    title: 'Maps with no area',
    text: String.raw`Why not just try many directions? Upright walls are common, and they leave no room. The map of the pocket [S1] is the one point $(0, 0, 1)$ at the top. That of the hole [S0] is two.

The grid drawn here misses them all. A latitude–longitude grid does contain $(0, 0, 1)$, but only by luck: tilt the part, and it misses too.

Ha's method counts the owners of a point like those of an edge.`,
    cites: ['ha'],
    ...diagram('points', 'tessellation', { pair: true, tessellation: 4 }),
  },
  {
    id: '8',
    title: 'A map is only a local test',
    text: `A map knows the normals of its own surface, and nothing of the rest of the part.

Here $d$ is in the maps of both green grooves. But [rays along d](current) from one of them run into the hook that hangs over it. No cutter can come that way.

So lying in the map is *necessary* for reaching a surface, but not *sufficient*. Check the answer with rays against the whole part.`,
    cites: ['chen-woo'],
    ...diagram('blocked', 'hidden'),
  },
  {
    id: '9',
    title: 'More axes',
    text: `A fourth axis turns the part, so the cutter can come from anywhere on [a great circle](travel). It reaches [S0] if that circle meets its map.

The circle misses when all the map's corners are on one side of it. The axes for which that holds fill [two antipodal polygons](chosen), one for each side (here one is round the back). Drag the axis into one.

So the best axis lies in the *fewest* such polygons: a least overlap.`,
    cites: ['chen-woo', 'ha'],
    ...diagram('axes', 'four-axis', { pair: true, selection: false, setup: { direction: [1, 0, 0.25] } }),
  },
  {
    id: '10',
    title: 'The same method, other questions',
    text: `Take a polygon's corners as normals. The hemisphere about $d$ holds the polygon exactly when $d$ is in their visibility map.

So the deepest overlap gives the *densest* hemisphere, which holds the most polygons.

With antipodal copies, it gives the great circle that crosses the fewest. This one crosses none, and *bisects* them: [four](above) on one side and [four](chosen) on the other.`,
    cites: ['ha'],
    ...diagram('parted', 'bisecting', { surfaces: TRIANGLES }),
  },
  {
    id: 'toolmaker',
    title: 'What a toolmaker needs',
    text: `Beyond the papers, this lab tests every point: does a ray along [d], or against it, get clear of the part?

One half of the mould, the *core*, forms the inside. It meets the other, the *cavity*, on the [parting line](#/glossary/parting-line), [drawn heavy](parting). Walls should lean a little, to slip out: that lean is their [draft](#/glossary/draft).

An undercut, like this side hole, needs a [slide](#/glossary/mould-slide): a third piece, which leaves sideways first.`,
    views: ['object'],
    bare: true,
    scene: scene('release', { dials: { tool: 0.75 } }),
  },
  {
    id: 'area',
    title: 'Counting is not measuring',
    text: `Each of six small dents is a surface, and the deep pocket is only one. So [Ha's count](count) opens the mould sideways, and traps the pocket.

The sphere shades each direction by the *area* that it leaves undercut. By that measure [d] is far better: it loses only the dents.

The count is exact, but treats all surfaces alike. The area is what matters, but its best direction is only searched for.`,
    cites: ['ha'],
    bare: true,
    scene: scene('outvoted', { layers: { slides: false } }),
  },
];
