import type { Slide } from '../../../scene/lesson.ts';
import { scene } from './scenes.ts';

const NINE_SITES = { plain: true, circles: false, delaunay: false };

export const DIAGRAM: Slide[] = [
  {
    id: '1',
    title: 'Which site is nearest?',
    text: 'Some points of a sphere are *sites*, and distance is the angle between two points. For one query [q], try every site. Many queries deserve a map.',
    question: {
      riddle: 'nearest',
      reveal:
        'The points nearest to a site are its [Voronoi region](#/glossary/voronoi-region), or *cell*. Together the cells are the *Voronoi diagram*.',
    },
    views: ['sphere'],
    bare: true,
    cites: ['kim', 'de-berg'],
    scene: scene('scattered', {}, { queries: [[0.68, -0.46, 0.57]] }),
  },
  {
    id: '2',
    title: 'Two sites at a time',
    text: String.raw`A smaller angle is a greater dot product. So a point $x$ is at least as near to $s_0$ as to $s_1$ when

$$\langle x,\ s_0 - s_1 \rangle \ge 0.$$

That is the hatched [hemisphere](#/glossary/hemisphere), where $s_0$ *dominates*. Its [rim](separator), a [great circle](#/glossary/great-circle), is the sites' *bisector*.

The [cell of s0](active) is the intersection of such hemispheres, one for each rival. So it is convex.`,
    views: ['one-cell'],
    bare: true,
    cites: ['kim'],
    scene: scene('dominance', { layers: { plain: true, 'one-cell': true } }),
  },
  {
    id: '3',
    title: 'Empty circles',
    text: `Three cells meet at a [Voronoi vertex](#/glossary/voronoi-vertex), such as $u$. It lies in all three, so their [three sites](active) are equally far from it, and no site is nearer.

So [the circle about u](circles) through those sites has no site inside: it is an [empty circle](#/glossary/empty-circle). Conversely, the centre of an empty circle through three sites is a Voronoi vertex.

Drag a site towards the circle, and watch.`,
    views: ['one-circle'],
    bare: true,
    cites: ['brown', 'de-berg'],
    scene: scene('empty-circles', { layers: { ...NINE_SITES, 'one-circle': true } }),
  },
  {
    id: 'face',
    title: 'A circle is a plane',
    text: String.raw`In space, [that circle](circles), at the angle $\rho$ from $u$, lies in the plane $\langle x, u \rangle = \cos\rho$. A site is inside the circle exactly when it is beyond this plane.

So the circle is empty exactly when no site is beyond the plane: when [the triangle](active) is a face of the sites' *convex hull*, the least convex solid that holds them.

The face's outward [normal](#/glossary/normal) is $u$.`,
    views: ['one-face'],
    bare: true,
    cites: ['brown'],
    scene: scene('empty-circles', { layers: { ...NINE_SITES, 'one-face': true } }),
  },
  {
    id: 'delaunay',
    title: 'Delaunay triangles',
    text: `Join two sites whenever their cells share a border. [These arcs](delaunay) form the [Delaunay triangulation](#/glossary/delaunay). Each triangle has an empty circle, so this is the hull, pushed out to the sphere.

Hull and diagram match:

- a vertex with a cell;
- an edge with a border;
- a face with a Voronoi vertex.`,
    views: ['sphere'],
    bare: true,
    cites: ['brown', 'de-berg'],
    scene: scene('scattered', { layers: { plain: true, delaunay: true } }, { queries: [] }),
  },
  {
    id: '4',
    title: "Brown's construction",
    text: String.raw`That match is an algorithm.

- Build the hull of the $n$ sites.
- Take each face's normal as a [Voronoi vertex](circles).
- For each edge, [join the vertices](active) of its two faces by an arc.

A hull has at most $2n - 4$ faces and $3n - 6$ edges, so the last two steps are linear. The first can be done in $O(n \log n)$.`,
    views: ['hull', 'sphere'],
    cites: ['brown', 'kim'],
    scene: scene('scattered', { time: 75, layers: { plain: true } }, { queries: [] }),
    play: true,
  },
  {
    id: '5',
    title: 'Predict the largest cell',
    text: 'These sites huddle in one hemisphere, yet their cells must cover the whole sphere.',
    question: {
      riddle: 'largest-cell',
      reveal: String.raw`The outer sites share the far side. A cell's area is $2\pi$ less the angles of the hull's faces at its site, so the hull's sharpest corner wins.`,
    },
    views: ['hull', 'sphere'],
    bare: true,
    scene: scene('one-hemisphere'),
  },
];
