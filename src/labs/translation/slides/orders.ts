// The problem, and its graph.
import type { Slide } from '../../../scene/lesson.ts';
import { level, NESTED, scene, STACK, WITH_GRAPH } from './scenes.ts';

const WHOLE = { ...WITH_GRAPH, layers: { sparse: false, whole: true } };

export const ORDERS: Slide[] = [
  {
    id: '1',
    title: 'Who goes first?',
    text: 'The pieces must leave one at a time, each sliding all the way along the [direction](#/glossary/direction) [d], without turning. They may touch, but none may pass through another. An order that works is a [translation order](#/glossary/translation-order).',
    question: { riddle: 'first' },
    views: ['scene'],
    scene: scene('furniture'),
  },
  {
    id: '2',
    title: 'Look along the direction',
    text: `A piece's *shadow* is its projection along [d]. A slide along $d$ leaves it where it is, so two pieces can collide only if their shadows overlap.

Here they do, and [7] lies ahead of [6], so [7] must leave first.

We write $X$ [edom](#/glossary/edom) $Y$, for "eventually dominates", when $X$ is in the way of $Y$: a ray along $d$ from some point of $Y$ hits $X$.`,
    views: ['scene', 'projection'],
    focus: ['7', '6', 'd'],
    bare: true,
    cites: ['tan'],
    scene: scene('crates', { time: 0 }),
  },
  {
    id: 'graph',
    title: 'The blocking graph',
    text: `Draw an arrow from $X$ to $Y$ whenever $X$ is in the way of $Y$. That is the [blocking graph](#/glossary/blocking-graph).

A piece with no arrow into it, such as [7], is free. Remove it with its arrows, and repeat. This is a [topological sort](#/glossary/topological-sort), and takes time linear in the size of the graph.

So the real work is to find the arrows.`,
    cites: ['tan'],
    scene: scene('crates', WHOLE),
    play: true,
  },
  {
    id: '3',
    title: 'Predict the last',
    text: 'The same crates now slide out to the side, along [d]. A new direction makes new shadows, and so a new graph.',
    question: { riddle: 'last', reveal: 'In the graph, no arrow leaves these.' },
    scene: scene('crates', WHOLE, { direction: [1, 1, 0] }),
  },
  {
    id: '4',
    title: 'There may be no order',
    text: `Each stick lies on the next, so the graph has a [cycle], and none of the three can be first.

Nothing else can go wrong. If no piece is free, follow arrows backwards: some piece must come up twice. So **an order exists exactly when there is no cycle**.

Convex pieces in the plane never form one. In space, as here, they can.`,
    bare: true,
    cites: ['guibas-yao', 'tan'],
    scene: scene('sticks', { ...WITH_GRAPH, cameras: { scene: { from: [0.2, -0.25, 1] } } }),
  },
  {
    id: '5',
    title: 'It depends on the direction',
    text: `Tilt [d] far enough, and the same sticks come apart. Each point of the sphere is a direction: green ones have an order, hatched ones a cycle.

The directions in which one convex piece hits another form a polygon on the sphere. The graph changes only at the [borders](border) of these polygons, so one test settles a whole cell. Drag [d] into the hatching.`,
    views: ['atlas', 'scene'],
    cites: ['wilson-latombe'],
    scene: scene('atlas', { time: 0 }),
  },
  {
    id: '6',
    title: 'Most arrows are not needed',
    text: `In a stack of $n$ plates, each is in the way of all below it: $n(n-1)/2$ arrows.

But [2] goes before [1], and [1] before [0], so the arrow from [2] to [0] says nothing new. The 4 dark arrows imply the 6 pale ones.

Any part of edom with the same [transitive closure](#/glossary/transitive-closure), the same pairs joined by chains of arrows, allows the same orders.`,
    bare: true,
    cites: ['tan'],
    scene: level(STACK, {}),
  },
  {
    id: 'idom',
    title: 'Immediate neighbours',
    text: `Write $X$ [idom](#/glossary/idom) $Y$, "immediately dominates", if $X$ is in the way of $Y$ and no piece lies between them anywhere. The graph shows just these.

[2] idom [1], but not [2] idom [0], as [1] lies between. An arrow that is left out follows from two others, through the piece between. Split those in turn: with no cycle, this ends in idom.

So idom is enough, but it is hard to compute.`,
    views: ['side', 'graph'],
    bare: true,
    cites: ['tan'],
    scene: level(NESTED, { edom: false, sparse: false, immediate: true }),
  },
];
