// From the hull to the intersection: duality, Ha's method, and the answers without area.
import type { Vec3 } from '../../../core/math/vec3.ts';
import type { Slide } from '../../../scene/lesson.ts';
import { ONE_INSIDE } from './hull.ts';
import { diagram } from './staging.ts';

// prettier-ignore
const SLOT: Vec3[] = [[1, 0, 0], [-1, 0, 0], [0, 0, 1]];
// prettier-ignore
const CLUSTER: Vec3[] = [[9, 1, 4], [4, -2, 9], [1, -9, 5], [5, -8, -2], [9, -2, -1], [5, -4, 6], [8, -4, 0]];
// prettier-ignore
const THREE_OUTERMOST: Vec3[] = [[9, 3, 3], [3, -3, 8], [-3, -9, 3], [4, -8, -2], [9, -1, -4], [3, -8, 5], [7, -3, 0]];

export const INTERSECTION_SLIDES: Slide[] = [
  {
    id: 'corners',
    title: 'Only the corners matter',
    text: String.raw`Back to the [intersection]. A point $p$ of the [hull], such as [p5](chosen), is a sum of corners $c_i$ with weights $\lambda_i \ge 0$. If $d$ sees every corner, then $$p \cdot d = \textstyle\sum_i \lambda_i \,(c_i \cdot d) \ge 0,$$ so $d$ sees $p$ too.

[The hemisphere of p5](chosen) therefore cuts nothing off. Drag p5: its rim touches the intersection just as p5 reaches the edge of the hull.`,
    cites: ['chen-woo'],
    ...diagram('inner', 'polygon', { points: ONE_INSIDE, selected: 5 }),
  },
  {
    id: 'edges',
    title: 'Edges become corners',
    text: String.raw`Take [an edge](current) of the [hull], anticlockwise from $a$ to $b$. Its pole [v](current) is along $a \times b$.

The whole hull is on $v$'s side of the edge's great circle. So $p \cdot v \ge 0$ for every point: $v$ is in the [intersection].

Also $a \cdot v = b \cdot v = 0$, so $v$ is on [the rims](chosen) of both $a$'s and $b$'s hemispheres. Where two rims cross in it, the intersection has a corner.`,
    cites: ['chen-woo'],
    ...diagram('edge', 'polygon', { points: ONE_INSIDE, selected: 4 }),
  },
  {
    id: '8',
    title: 'Corners become edges',
    text: String.raw`Two edges of the hull meet at [p0]. Their poles both lie on the rim of its hemisphere (dashed), and the arc between them is an edge of the intersection, drawn in the same colour.

These arcs close up, so we have the whole boundary. The two polygons are [dual](#/glossary/duality) (Theorem 4.3).

**Algorithm S4** thus needs one cross product for each edge. With the hull, that is $O(n \log n)$.`,
    cites: ['chen-woo'],
    ...diagram('dual', 'polygon', { points: ONE_INSIDE.slice(0, 5) }),
  },
  {
    id: '9',
    title: "Ha's way: the smallest cap",
    text: "Ha's method finds the hull without projecting the points. It starts from a [cap](#/glossary/cap): all of the sphere within some angle, its radius, of a centre.",
    question: {
      riddle: 'on-rim',
      reveal: '[Its centre](chosen) sees all the faces with the most room to spare: 90° less the radius.',
    },
    cites: ['ha'],
    ...diagram('cap', 'ha', { points: THREE_OUTERMOST }),
  },
  {
    id: 'pivot',
    title: 'A scan on the sphere',
    text: String.raw`Ha's [pivot](current) is a point *farthest* from the centre of the [cap](chosen). It is a corner of the [hull], because the dashed great circle touches the cap only there.

Sort the others by angle about the pivot, and run Graham's scan in that order.

The path $a, b, c$ turns left when $$(a \times b) \cdot c > 0,$$ so the scan needs no plane. It too takes $O(n \log n)$ time with its sort.`,
    cites: ['ha'],
    ...diagram('pivot', 'ha', { points: CLUSTER }),
  },
  {
    id: '10',
    title: 'Open or closed?',
    text: `Chen and Woo's Theorem 4.2 says that the hemispheres meet only if the points are hemispherical.

This square pocket has four walls and a floor. Facing walls have antipodal normals, which fit in no *open* hemisphere. Yet the *closed* hemispheres share one point: [straight above](intersection), grazing each wall.

So the theorem fails on the boundary, where machined parts often lie.`,
    cites: ['chen-woo', 'ha'],
    ...diagram('walls', 'point', { pair: true }),
  },
  {
    id: '11',
    title: 'Answers with no area',
    text: String.raw`Take away the floor, and the pocket is a through hole.

Facing walls ask for both $p \cdot d \ge 0$ and $-p \cdot d \ge 0$. So $d$ is at right angles to $p$, and lies on one great circle.

Two such pairs give two great circles, which cross in [two antipodal points](intersection). The hole is seen whole from straight above and straight below, and from nowhere else.`,
    cites: ['ha'],
    ...diagram('walls', 'antipodal-points', { pair: true }),
  },
  {
    id: 'slot',
    title: 'A slot leaves an arc',
    text: `A slot has two facing walls, which allow one great circle, and a floor, which keeps [the upper half of it](intersection).

A sampled direction hits such an answer only by luck, and rounding can erase it. So this lab works out the sign of each test exactly.

The next lesson finds such an intersection for every pocket of a part, and asks where most of them overlap.`,
    cites: ['ha'],
    ...diagram('walls', 'arc', { points: SLOT, pair: true }),
  },
];
