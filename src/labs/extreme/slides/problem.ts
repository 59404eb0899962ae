import type { Slide } from '../../../scene/lesson.ts';
import { PLAIN, scene } from './scenes.ts';

export const PROBLEM: Slide[] = [
  {
    id: '1',
    title: 'Which corner is lowest?',
    text: String.raw`A [convex polyhedron](#/glossary/convex-polyhedron) turns about an [axis] above a plane $H$. Which corner would touch first?

Let [nH] be the unit vector that points down. The lowest corner, ringed, is the [extreme vertex](#/glossary/extreme-vertex): the $v$ with the greatest dot product $\langle v, n_H \rangle$.

We want all the extreme vertices in turn, with the *exact* times at which they change.`,
    views: ['solid'],
    cites: ['kim'],
    scene: scene('dodecahedron', { time: 0.06, layers: PLAIN }),
    play: true,
  },
  {
    id: '2',
    title: 'Predict the handover',
    text: `A convex solid lies inside the cone of the edges at any vertex. So a vertex is lowest exactly when *no edge leads down from it*, and it hands over when an edge tips past level.

The [curl](axis) shows the turn.`,
    question: { riddle: 'next-vertex', reveal: 'The two share an edge.' },
    views: ['solid'],
    scene: scene('dodecahedron', { time: 0.12, layers: PLAIN }),
  },
  {
    id: '7',
    title: 'Ties are the rule',
    text: `Roll a cube about an [axis] parallel to four of its edges. Both ends of an edge are lowest all the time, and four vertices whenever [a face is level](active).

Symmetric solids tie like this readily. So the answer is a sequence of *sets* of vertices. On the timeline, a diamond is a set that lasts a single instant.`,
    views: ['solid'],
    cites: ['kim'],
    scene: scene('rolling-cube', { time: 0.25, layers: PLAIN }),
    play: true,
  },
  {
    id: '3',
    title: 'Hold the solid still',
    text: `Turning the solid by a rotation $R$ gives the same heights as turning [nH] the opposite way.

So fix the solid. Its face [normals](#/glossary/normal) are then fixed points of the [Gauss sphere](#/glossary/gauss-sphere), the black dots, and [nH] runs backwards round the [axis], on a circle. The whole motion is one curve on a fixed map.`,
    formula: String.raw`\langle R\,v,\ n_H \rangle = \langle v,\ \term{nH}{R^{-1} n_H} \rangle`,
    views: ['solid', 'sphere'],
    cites: ['kim'],
    scene: scene('dodecahedron', { time: 0.3, layers: PLAIN }),
    play: true,
  },
];
