// Tan, Hirata and Inagaki's algorithm, and its two bounds.
import type { Slide } from '../../../scene/lesson.ts';
import { CROSSED, level, NESTED, scene, SHELVES, SLATS } from './scenes.ts';

export const ALGORITHM: Slide[] = [
  {
    id: 'crossings',
    title: 'Where edges cross',
    text: `Tan, Hirata and Inagaki find a set [edom′](#/glossary/edom-prime) that holds idom and lies within edom. They work on flat faces; a solid inherits its faces' arrows. Let $d$ point up.

First, wherever two shadows' edges [cross](crossing), compare the heights and draw an arrow. That settles [1] and [0].

It misses [2], whose shadow lies inside that of [0], with no crossing.`,
    views: ['projection'],
    bare: true,
    cites: ['tan'],
    scene: level(CROSSED, { crossings: true }),
  },
  {
    id: '7',
    title: 'Crossings, then rays',
    text: `No edges cross in these five faces, yet eight pairs overlap. We do not want to try all pairs.

Give each face a [representative point](#/glossary/representative-point): its [rightmost corner](corner). From there send one [ray] up and one down. The *first* face that a ray hits gives an arrow, from the upper face to the lower.

So $n$ faces give **at most** $2n$ such arrows. But are they enough?`,
    views: ['outlines', 'side'],
    bare: true,
    cites: ['tan'],
    scene: level(NESTED, { rays: true }),
  },
  {
    id: 'overlap',
    title: 'Proof: look to the right',
    text: `Let $A$ idom $B$, with no crossing between them. Take the rightmost point of their shadows' overlap.

It is on an outline, outer or of a hole; say one of $A$. As nothing crosses, *all* of that outline lies within $B$, and borders the overlap.

It is no hole's rim, or the overlap would go on to the right. So it is the outer outline, and our point is $A$'s [representative](corner), $a$.`,
    views: ['outlines'],
    bare: true,
    cites: ['tan'],
    scene: level(NESTED, { pair: true }),
  },
  {
    id: 'two-n',
    title: 'Proof: 2n rays suffice',
    text: String.raw`So $B$ lies under $a$. Nothing is between $A$ and $B$, so [the ray down](ray) from $a$ hits $B$ first. Had the point been $b$, the ray up from $b$ would hit $A$.

Thus a crossing or a ray finds each pair of idom. Every arrow found is a true one, too, so the orders are the same:`,
    formula: String.raw`\text{idom} \subseteq \text{edom}' \subseteq \text{edom}`,
    views: ['side'],
    bare: true,
    cites: ['tan'],
    scene: level(NESTED, { pair: true }),
  },
  {
    id: 'sweep',
    title: 'Sweep a plane',
    text: `To trace the [rays](ray), [sweep](#/glossary/space-sweep) an upright plane across. It cuts the faces in segments, whose ends slide along edges.

Let all edges run in only $c$ directions: the faces are [c-oriented](#/glossary/c-oriented). Put segments in one set if their faces are parallel, and so are their left edges, and their right. In a set, the orders of left ends, right ends and heights never change, so search trees can keep them.`,
    cites: ['tan'],
    scene: scene('sweep', { layers: { sets: true } }),
    play: true,
  },
  {
    id: 'range-tree',
    title: 'The first logarithm',
    text: String.raw`In each set, [the ray](ray) seeks the lowest segment above its start that begins to its left and ends to its right.

A [range tree](#/glossary/range-tree) has the $N$ segments as leaves, by left end. Those that begin left of the ray come first, and fill whole subtrees, called *blocks*. There is at most one a level, as in binary: here $13 = 8 + 4 + 1$.

So ask $O(\log N)$ blocks, and take the lowest answer.`,
    views: ['blocks'],
    bare: true,
    cites: ['tan', 'de-berg'],
    scene: level(SHELVES, { blocks: true }),
  },
  {
    id: 'priority-tree',
    title: 'The second logarithm',
    text: String.raw`A block's segments all begin left of the ray. They are kept in a [priority search tree](#/glossary/priority-search-tree): it is ordered by height, and each node knows the farthest right end under it. One look tells if anything there [reaches the ray](reaches).

Start just above the ray's foot. [Climb](search) until a subtree higher up reaches the ray, then descend to its lowest leaf that does. That is $O(\log N)$ a block:`,
    formula: String.raw`O(\log^2 N)\ \text{a ray}`,
    views: ['descent'],
    bare: true,
    cites: ['tan', 'de-berg'],
    scene: level(SHELVES, { descent: true }),
  },
  {
    id: '8',
    title: 'Few orientations make it cheap',
    text: String.raw`Take $N$ edges, and $c$ fixed. The sweep makes $O(N)$ rays and updates, each at $O(\log^2 N)$, since a segment lies in one block a level. Finding the $k$ [crossings](crossing) takes $O(N \log N + k)$.

Here $k$ counts crossings, not the output, and can be quadratic: $m$ slats over $m$ others cross $4m^2$ times, though their order is only $2m$ long.`,
    formula: String.raw`O(N \log^2 N + k)`,
    views: ['projection'],
    bare: true,
    cites: ['tan'],
    scene: level(SLATS, { crossings: true, names: false }),
  },
  {
    id: '9',
    title: 'Where the paper needs care',
    text: `It assumes that pieces never touch. This peg fits its cup exactly: tilt [d] at all, and they form a [cycle]. Only [the axis](free) frees them, which random directions would miss.

Also, $c$ edge directions give up to $c(c-1)/2$ face normals, not $c$. And two parallel edges do not fix a face's plane, so our sets go by the plane too.`,
    views: ['atlas', 'scene'],
    bare: true,
    cites: ['tan'],
    scene: scene('peg', { time: 0 }, { direction: [0.1, 0.4, 1] }),
  },
  {
    id: '10',
    title: 'Backwards, it paints',
    text: `Point $d$ at the eye, order the faces, and paint them last to first. Each covers what is behind it, with no test of depth: the [painter's algorithm](#/glossary/painters-algorithm).

This works **only if the faces form no cycle**. Otherwise some must be cut.

Sorting by the depth of centres is no substitute. In the second picture, the table [0] covers books that lie on it.`,
    cites: ['tan', 'de-berg'],
    scene: scene('painter'),
    play: true,
  },
];
