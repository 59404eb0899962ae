import type { Slide } from '../../../scene/lesson.ts';
import { scene } from './scenes.ts';

const PRISM = { normalsOf: { preset: 'prism', n: 5 } } as const;

export const NORMALS: Slide[] = [
  {
    id: 'polar',
    title: 'The polar dual',
    text: String.raw`Kim's sites are the face normals of a [convex polyhedron](#/glossary/convex-polyhedron). Can its shape spare us building their hull?

Put the origin inside. A [face F](circles) at distance $d$, with normal $n_F$, becomes the point $F^* = n_F / d$. These are the vertices of the [polar dual](#/glossary/polar-dual).

A [vertex v](active) is on $F$ just when $\langle v, F^* \rangle = 1$. So the faces round $v$ become coplanar points: a face $v^*$.`,
    views: ['primal', 'dual'],
    bare: true,
    cites: ['kim'],
    scene: scene('kim', { layers: { plain: true, primal: true, dual: true } }, PRISM),
  },
  {
    id: 'rings',
    title: 'Rings of normals',
    text: `Project the dual from the origin onto the sphere. Each [vertex](circles) $F^*$ lands on its site $n_F$. Each [face](active) $v^*$ lands on a convex polygon, whose corners are the *ring* of normals round $v$.

These polygons tile the sphere, as the polyhedron's [normal fan](#/glossary/normal-fan). We can read them off in linear time. Are their sides Delaunay arcs?`,
    views: ['dual', 'rings'],
    bare: true,
    cites: ['kim'],
    scene: scene('kim', { layers: { plain: true, dual: true, rings: true } }, PRISM),
  },
  {
    id: 'inscribed',
    title: 'When the dual is the hull',
    text: `Suppose that all faces are at one distance $d$ from the origin, as on a dodecahedron. Then every $F^* = n_F / d$ is its site, scaled by the same factor.

So the dual is a scaled copy of the sites' hull. [Each of its faces](active) has an empty circle, and its edges project to [Delaunay arcs](delaunay).

Kim's **Lemma 3** says that the rings' sides always are Delaunay arcs.`,
    views: ['dual', 'sphere'],
    bare: true,
    cites: ['kim'],
    scene: scene('kim', { layers: { plain: true, dual: true } }),
  },
  {
    id: '7',
    title: "Kim's shortcut",
    text: `Grant Lemma 3. It remains to fill [each vertex's ring](active) with Delaunay triangles. A ring comes in convex order, so that takes time linear in its length. Here every ring is a triangle already.

The rings' lengths add up to twice the number of edges. So the hull, and the diagram, cost $O(n)$, **provided that Lemma 3 holds** for the solid.`,
    views: ['hull', 'sphere'],
    cites: ['kim'],
    scene: scene('kim', { time: 15, layers: { plain: true } }),
    play: true,
  },
  {
    id: '8',
    title: 'Where Lemma 3 fails',
    text: `On a truncated cube the triangles are farther from the centre than the octagons. Projection moves the dual's vertices by different factors, and that can fold an edge inward.

At [12 of the 36 edges](wrong), two octagons meet but their cells do not: the cells of two triangles come between. Those sides of rings are not [Delaunay arcs](delaunay).`,
    views: ['hull', 'sphere'],
    bare: true,
    cites: ['kim'],
    scene: scene('lemma-three', { layers: { plain: true } }),
  },
  {
    id: 'flip',
    title: 'Repair by flips',
    text: String.raw`A local test finds a [wrong arc](wrong) $ab$: [the circle](active) of one of its triangles, $abc$, holds the far corner $d$ of the other. [Flip](#/glossary/edge-flip) it to [the other diagonal](circles), and test the four arcs round it. When all arcs pass, we have the hull.

The repair has **no linear bound**: in general, flipping can take quadratic time. After 20 for each site, the lab gives up and uses Brown's construction.`,
    views: ['flip'],
    bare: true,
    cites: ['kim', 'de-berg'],
    scene: scene('lemma-three', { layers: { plain: true, flip: true } }),
  },
];
