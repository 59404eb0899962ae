import type { Slide } from '../../../scene/lesson.ts';
import { scene } from './scenes.ts';

export const SEARCH: Slide[] = [
  {
    id: 'farthest',
    title: 'Nearest is farthest',
    text: String.raw`Now to find the cell that holds a query [q]. Its nearest site $s$ has the greatest $\langle s, q \rangle$. So bring in a [plane](q) perpendicular to $q$: it touches the hull first at [that site](active), the [extreme vertex](#/glossary/extreme-vertex) along $q$.

A hull is convex, so this can be checked locally. A vertex is extreme exactly when none of its neighbours is farther along $q$.`,
    views: ['farthest'],
    bare: true,
    cites: ['kim', 'edelsbrunner'],
    scene: scene('scattered', { layers: { plain: true, farthest: true } }),
  },
  {
    id: 'hierarchy',
    title: 'A hierarchy of hulls',
    text: String.raw`Choose [vertices](active) with at most eight edges each, no two of them neighbours. Remove them, and take the hull of the rest. Each leaves a small hole, patched in constant time.

Vertices average under six edges, so a fixed share can always go. Repeat down to a tetrahedron. This is the [Dobkin–Kirkpatrick hierarchy](#/glossary/hierarchy): $O(\log n)$ levels, of total size $O(n)$.`,
    views: ['outer-level', 'inner-level'],
    bare: true,
    cites: ['dobkin-kirkpatrick', 'edelsbrunner'],
    scene: scene('scattered', { layers: { plain: true, 'outer-level': true, 'inner-level': true } }),
  },
  {
    id: '6',
    title: 'Finding a cell quickly',
    text: String.raw`Find the tetrahedron's extreme vertex along [q], then put the hierarchy's levels back, one by one. If [the answer so far](active) is beaten, a neighbour beats it. That one is new. Its own neighbours are all old, and so no better: it is the new answer.

With more care, which we skip, at most four neighbours (ringed) need trying on each level. So a query costs $O(\log n)$.`,
    views: ['hull', 'sphere'],
    cites: ['dobkin-kirkpatrick', 'edelsbrunner'],
    scene: scene('search', { time: 5, layers: { plain: true } }, { random: { n: 60, seed: 1 } }),
    play: true,
  },
];
