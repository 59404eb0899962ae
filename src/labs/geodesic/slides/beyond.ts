// Surfaces that are not convex.
import type { Slide } from '../../../scene/lesson.ts';
import { scene } from './scenes.ts';

export const BEYOND: Slide[] = [
  {
    id: 'saddles',
    title: 'Beyond convex: saddles',
    text: `Our proof that paths avoid vertices needed angles that add up to less than 360°. Round a [saddle](#/glossary/saddle) they add up to more: 450° at [this corner](saddle).

A path through it can have 180° or more on *both* sides, and then no chord helps. Straight lines from the [source] leave a shadow behind the saddle, which only a [path] that bends there can enter.`,
    bare: true,
    cites: ['mitchell-mount-papadimitriou'],
    scene: scene('l-block', { layers: { edges: false, ridges: false } }),
  },
  {
    id: 'new-source',
    title: 'A saddle is a new source',
    text: `The wavefront still crosses edges by intervals, here called [windows](#/glossary/window). But a path may now bend at a saddle, or at a corner of the surface's rim, as in this flat maze.

When the wavefront meets such a vertex, it opens windows of its own into [its shadow](saddle), which add the distance so far. For $n$ edges, Mitchell, Mount and Papadimitriou's method takes`,
    formula: String.raw`O(n^2 \log n)`,
    views: ['model'],
    cites: ['mitchell-mount-papadimitriou'],
    scene: scene('maze', { layers: { edges: false, ridges: false } }),
    play: true,
  },
  {
    id: 'nearest',
    title: 'Nearest over the surface',
    text: "With several sources, the wavefronts start together, and each place belongs to the first that arrives. These are the sources' Voronoi regions, with distance measured over the surface.",
    question: { riddle: 'nearest-source', reveal: 'Through the air another is nearer, but the hole is in its way.' },
    views: ['model'],
    bare: true,
    scene: scene(
      'sources',
      { cameras: { model: { from: [0.1, -0.35, 1] } }, layers: { edges: false, ridges: false, fans: false } },
      {
        targets: [[-0.45, 1.2, 0.4]],
        sources: [
          [0.45, -1.2, 0.4],
          [-2.9, -0.2, 0.7],
          [2.6, 1.2, 0.7],
        ],
      },
    ),
  },
  {
    id: 'edges',
    title: 'Edges are not enough',
    text: `Why not just run Dijkstra's algorithm on the edges? It gives [a longer route](edges), while the [exact path](path) crosses the triangles wherever it must.

A finer grid does not mend that, since its edges keep their few directions. A staircase along a square's diagonal is 2 sides long, however small its steps.`,
    views: ['model'],
    bare: true,
    scene: scene('terrain', { layers: { triangles: true, ridges: false, fans: false, contours: false } }),
  },
];
