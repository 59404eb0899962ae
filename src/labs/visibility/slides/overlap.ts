// From a part to its maps, and Ha's way to their maximum intersection.
import type { Slide } from '../../../scene/lesson.ts';
import { diagram, mapWith } from './staging.ts';

const FOUR = [
  mapWith([-10, -2], [-3, -7], [4, -3], [4, 3], [-6, 6]),
  mapWith([-4, -4], [6, -7], [11, 0], [6, 7], [-2, 3]),
  mapWith([-6, 2], [1, -1], [13, 7], [0, 15]),
  mapWith([-15, -10], [-6, -16], [-6, 0]),
];
const TWO = FOUR.slice(0, 2);
const ACROSS = [
  mapWith([-9, -3], [9, -4], [10, 4], [-8, 3]),
  mapWith([-12, -10], [-3, -7], [-2, 7], [-6, 10]),
  mapWith([1, -8], [11, -11], [7, 10], [2, 8]),
];

export const OVERLAP_SLIDES: Slide[] = [
  {
    id: '1',
    title: 'From where do we reach the most?',
    text: `A three-axis mill moves its cutter about, but the cutter always comes from one [direction](#/glossary/direction) $d$. Each new direction is a new [set-up](#/glossary/set-up): the part must be clamped again.

Each of this block's seven pockets is a [surface](#/glossary/concave-surface): faces joined along concave edges. It is *reached* if $d$ is behind none of its faces.

Drag $d$. How many can you reach at once?`,
    cites: ['chen-woo', 'ha'],
    ...diagram('reached', 'pockets', { setup: { direction: [0, 0, 1] } }),
  },
  {
    id: 'map',
    title: 'The visibility map',
    text: String.raw`Take one pocket, [S0], with its five [normals](chosen). A face with normal $p$ allows the [hemisphere](#/glossary/hemisphere) of directions with $p \cdot d \ge 0$.

The directions that *all* the faces allow are the surface's [visibility map](#/glossary/visibility-map). As an intersection of hemispheres, it is convex.

Here each wall gives [the map](S0) one edge. The floor, whose normal is in the middle, cuts nothing off.`,
    cites: ['chen-woo', 'ha'],
    ...diagram('one-map', 'pockets', { pair: true }),
  },
  {
    id: '2',
    title: 'One map for each surface',
    text: 'Every surface has its own map. Turn the block, and compare how steep the walls are.',
    question: {
      riddle: 'widest-map',
      reveal:
        'Its walls lean open the most, so its [normals](chosen) lie close together, and their hemispheres share the most.',
    },
    cites: ['chen-woo'],
    ...diagram('one-map', 'pockets', { pair: true, dials: { selected: 2 } }),
  },
  {
    id: '3',
    title: 'The deepest overlap',
    text: `A direction reaches a surface exactly when it lies in that surface's map. So we can forget the part, and keep only convex polygons on the sphere. Here are four simple ones.

We want their [maximum intersection](#/glossary/maximum-intersection): the places that lie in the most maps.

No direction is in all four. The [best region](chosen) is in three: [S0], [S1] and [S2].`,
    cites: ['ha'],
    ...diagram('deepest', 'partition', { surfaces: FOUR }),
  },
  {
    id: 'owners',
    title: 'Count on the edges',
    text: `Cut the edges wherever they cross. An [owner](#/glossary/owner) of a piece is a map that contains it, its own map included.

The [best region](chosen) is an intersection of maps, so its boundary is made of such pieces. Maps include their edges, so those pieces have all its owners.

So the greatest count is found **on an edge**. Ha's method builds no regions. It walks round each map, counting up or down by 1 at each cut.`,
    cites: ['ha'],
    ...diagram('pieces', 'partition', { surfaces: FOUR }),
  },
  {
    id: '4',
    title: 'Two edges chase each other',
    text: `To find where two maps cross, put an anticlockwise arrow on one edge of each. Note whether they cross. Then one *advances* to its next edge.

If just one heads for the other's [great circle](#/glossary/great-circle) (dashed), it advances. Otherwise the *outer* one does, whose head is to the right of the other.

Here only the arrow of [S0] heads for the other's circle. Step on, and check each move.`,
    cites: ['orourke-intersection', 'ha'],
    ...diagram('chase', 'partition', { surfaces: TWO, time: 3 }),
    bare: false,
  },
  {
    id: 'outside',
    title: 'Why the rule is safe, 1',
    text: `Think of the edges as straight, as [central projection](#/glossary/central-projection) onto a plane makes them. Name the arrows so that $b$ points to the left of $a$'s heading. The rule then has just two cases, by where the head of $b$ is.

Grey is the hemisphere to the left of $a$. **Suppose the head is outside it.** Since $b$ heads inward and has not arrived, all of it is outside.

But $a$'s map, [S0], is convex, and lies wholly inside. So $b$ crosses *no* edge of it. Advance $b$: nothing is lost.`,
    cites: ['orourke-intersection', 'ha'],
    ...diagram('reason', 'partition', { surfaces: TWO, time: 2 }),
  },
  {
    id: 'inside',
    title: 'Why the rule is safe, 2',
    text: `**Suppose the head of $b$ is inside.** Then $b$ is moving away from $a$'s circle. Its map, [S1], turns only left, so [what follows](chosen) moves farther away, until it runs opposite to $a$.

None of that can cross $a$, so $a$ has nothing to wait for. Advance $a$.

O'Rourke and others complete the proof: two laps find a first crossing, and one more finds the rest. If there is none, testing one corner tells whether a map lies in the other.`,
    cites: ['orourke-intersection', 'ha'],
    ...diagram('reason', 'partition', { surfaces: TWO, time: 5 }),
  },
  {
    id: 'cost',
    title: 'All the pairs together',
    text: String.raw`Each step advances one arrow, for at most three laps. So maps with $v_i$ and $v_j$ edges cost $O(v_i + v_j)$. Each row here is a pair, with a dot for each edge.

With $n$ maps, [S0] is in $n - 1$ rows, and so is every other. With $v$ edges in all, $$\textstyle\sum_{i<j} (v_i + v_j) = (n - 1)\,v.$$ That is Ha's bound, $O(nv)$. It leaves out putting each edge's cuts in order, which this lab does by sorting.`,
    cites: ['ha'],
    ...diagram('pairs', 'partition', { surfaces: FOUR }),
  },
  {
    id: '5',
    title: 'Where the paper needs care',
    text: `The safest direction $d$ in a region is the centre of its largest circle. Ha pools *all* the pieces with the most owners, and seeks the largest circle on the inner side of each.

With [two best regions](chosen) there is no such circle: it would lie in both, and have more owners still.

So first group the pieces by *who* owns them: [S0] and [S1], or [S0] and [S2]. Then centre each group.`,
    cites: ['ha'],
    ...diagram('inscribed', 'two-regions', { surfaces: ACROSS }),
  },
];
