// Mount's algorithm, its cost, and its hard cases.
import type { Slide } from '../../../scene/lesson.ts';
import { onTetrahedron, RIDGED, scene } from './scenes.ts';

export const ALGORITHM: Slide[] = [
  {
    id: 'event',
    title: 'Images make images',
    text: `On an edge, the points nearest to one image form an [interval](#/glossary/edge-interval). An image that holds one may be unfolded over that edge, into the next face. That is an [event](#/glossary/extension-event).

Here a [new image](interval) has just come in over $e$. On each edge of the face it takes [the part](interval) to which it is nearest, and the [earlier intervals](earlier) are trimmed or deleted.`,
    views: ['plane'],
    bare: true,
    cites: ['mount'],
    scene: onTetrahedron('event'),
  },
  {
    id: '5',
    title: 'Spread a wavefront',
    text: `As in Dijkstra's algorithm, a queue hands out the nearest event first. An interval's key is its least distance from its image.

So a [wavefront](#/glossary/wavefront) spreads from the [source]. Where it first touches an interval, no later image can be nearer, so the event is safe. Its [new intervals](interval) are queued in turn.

Step through: rings mark the events that wait.`,
    views: ['solid'],
    cites: ['mount'],
    scene: scene('dodecahedron', { time: 1.1, layers: RIDGED }, { targets: [] }),
    play: true,
  },
  {
    id: '6',
    title: 'Cut along the ridges',
    text: `The [ridges](ridge) form a tree that reaches every vertex, and no shortest path crosses one.

Cut along them, and the surface opens flat without overlap: the [source unfolding](#/glossary/source-unfolding). In it every [shortest path](path) is a straight segment from the [source].

The [star unfolding](#/glossary/star-unfolding) is another thing. It cuts from the source to each vertex.`,
    views: ['solid', 'layout'],
    bare: true,
    cites: ['sharir-schorr', 'mount'],
    scene: scene('flower', { dials: { unfold: 1 }, layers: RIDGED }),
  },
  {
    id: '7',
    title: 'The cost',
    text: String.raw`With $n$ vertices, the tree of [ridges](ridge) has $n$ leaves, and cuts a face into at most $n$ slices. So the $O(n)$ faces hold $O(n^2)$ slices.

Each slice is one event, at $O(\log n)$ for the queue and the intervals. An interval is deleted only once.

Then a search finds the slice of any [target], and its [path] is folded back over $k$ faces.`,
    formula: String.raw`O(n^2 \log n),\ \text{then } O(k + \log n)`,
    views: ['solid'],
    bare: true,
    cites: ['mount'],
    scene: scene('random', { layers: RIDGED }),
  },
  {
    id: '8',
    title: 'Storing less',
    text: String.raw`Cut the faces into triangles. The images that leave one by an edge are those that came in by the other two: split, joined and moved by one unfolding.

So keep them in order as the leaves of a balanced tree, with the motions on its nodes. Each edge then adds about $\log n$ nodes, and [shares the rest](shared). A [query](path) composes the motions on its way down.`,
    formula: String.raw`O(n \log n)\ \text{space, not}\ O(n^2)`,
    views: ['tree'],
    bare: true,
    cites: ['mount'],
    scene: scene('compact'),
  },
  {
    id: '9',
    title: 'Where the paper needs care',
    text: `Mount nudges the [source] into a face. People put it on a corner, where ties are the rule, and a program must keep them all.

Here six [shortest paths](path) reach the [opposite corner](target), so the source unfolding shows that corner six times. The source's own angle defect leaves a gap of 90°.`,
    views: ['solid', 'layout'],
    bare: true,
    cites: ['mount'],
    scene: scene('corner', { layers: RIDGED }),
  },
  {
    id: '10',
    title: 'The farthest point is no corner',
    text: String.raw`Start at a corner of a 1 × 1 × 2 box. The opposite corner is $\sqrt 8 \approx 2.8284$ away.

The [target] lies a quarter of the way from that corner along the top's diagonal, and is 2.8504 away.

In a slice, distance from the image is greatest at a corner of the slice. That need not be a vertex: here it is where [ridges](ridge) meet.`,
    views: ['solid'],
    bare: true,
    scene: scene('farthest', { layers: { ...RIDGED, farthest: false } }),
  },
];
