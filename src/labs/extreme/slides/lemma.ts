import type { Slide } from '../../../scene/lesson.ts';
import { scene } from './scenes.ts';

export const LEMMA: Slide[] = [
  {
    id: 'lemma',
    title: "Kim's Lemma 1",
    text: `Take the [face F](normal) that looks most nearly down: its normal $n_F$ makes the least angle with [nH]. If the angle is zero, $F$ is level and lowest. Tilt it a little, and one of its corners is lowest.

**Lemma 1.** On a [regular polyhedron](#/glossary/regular-polyhedron), one with equal regular faces and equal corners, $F$ always holds a [lowest vertex](active).`,
    views: ['nearest-face'],
    bare: true,
    cites: ['kim'],
    scene: scene('dodecahedron', { time: 0.24, layers: { 'nearest-face': true } }),
  },
  {
    id: 'mirror',
    title: 'Why it holds',
    text: `A regular solid has a [mirror plane](border) through each edge of [F](normal), which swaps $F$ with its neighbour $G$. As $n_F$ is the nearer normal, [nH] is on $F$'s side.

So any [vertex w](active) beyond the mirror has a lower image $w'$, and is not the lowest.

The mirrors at all of $F$'s edges enclose a cone over $F$. The only vertices in it are those of $F$.`,
    views: ['mirror'],
    bare: true,
    scene: scene('dodecahedron', { time: 0, layers: { mirror: true } }, { orientation: [0.42, 0.15, 0.1] }),
  },
  {
    id: '4',
    title: 'Ask the nearest normal',
    text: `Colour each direction by its nearest face normal. Each face gets a patch, the [Voronoi region](#/glossary/voronoi-region) of its normal. By Lemma 1, the region that [nH] is in names a face with a lowest vertex.`,
    question: {
      riddle: 'next-region',
      reveal: 'Next we find such times without sampling.',
    },
    views: ['sphere'],
    bare: true,
    cites: ['kim'],
    scene: scene('dodecahedron', { time: 0.27 }),
  },
];
