import { type Definition, type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { sceneMaker } from '../../stage/lab/presets.ts';
import { PRESETS } from './presets.ts';

const scene = sceneMaker<'extreme'>(PRESETS);

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Extreme vertices',
  slides: [
    {
      id: '1',
      title: 'Which corner is lowest?',
      text: 'A convex solid turns about an [axis] above a plane. The vertex farthest along the downward direction [nH] would touch first. We want all such vertices in turn, with the exact times at which they change.',
      formula: String.raw`\max\limits_{v}\ \langle v,\ \term{nH}{n_H} \rangle`,
      scene: scene('dodecahedron', { time: 0.06 }),
      play: true,
    },
    {
      id: '2',
      title: 'Predict the handover',
      text: 'The solid turns the way the curl on its [axis] points. A vertex can only hand over to a neighbour, at the instant when their edge is level.',
      question: { riddle: 'next-vertex' },
      scene: scene('dodecahedron', { time: 0.12 }),
    },
    {
      id: '3',
      title: 'Hold the solid still',
      text: 'Seen from the solid, it is the ground that moves. Then [nH] runs backwards round the [axis] on a circle of the sphere, and the face normals are fixed points. The motion is now a single curve on a fixed map.',
      formula: String.raw`\term{nH}{n_H(t)} = R(t)^{-1}\, n_H`,
      scene: scene('dodecahedron', { time: 0.3 }),
      play: true,
    },
    {
      id: '4',
      title: 'Ask the nearest normal',
      text: "Kim's Lemma 1: on a regular solid, the face whose normal is nearest to [nH] holds a lowest vertex. So give each face the Voronoi region of its normal, and see where the circle goes.",
      question: {
        riddle: 'next-region',
        reveal: 'Each crossing solves one equation in a sine and a cosine, so no time is sampled.',
      },
      scene: scene('dodecahedron', { time: 0.27 }),
    },
    {
      id: '5',
      title: 'Inside one face',
      text: 'Project [nH] onto the face [F1] to get nL, on the small circle. The normals of the edges cut that circle into one arc for each vertex. Here the path does not go round the normal, so nL swings back: an out-type arc, which is cut where nL turns.',
      scene: scene('out-type', { time: 0.35 }),
      play: true,
    },
    {
      id: '6',
      title: 'The cost',
      text: 'After linear preprocessing, nested hulls find the first vertex in logarithmic time, one level at a time. From then on the walk pays only for the $m_j$ sides of each region that it passes.',
      formula: String.raw`O\bigl(\log n + \textstyle\sum_j m_j\bigr)`,
      scene: scene('hierarchy', { time: 0, step: 2 }),
    },
    {
      id: '7',
      title: 'Ties are the rule',
      text: 'Roll a cube about an [axis] along its edges. Two vertices are lowest all the time, and four whenever [nH] passes through a normal. The answer is a sequence of sets, and the diamonds on the timeline last a single instant.',
      scene: scene('rolling-cube', { time: 0.25 }),
      play: true,
    },
    {
      id: '8',
      title: 'Where the lemma fails',
      text: 'Stretch the solid and Lemma 1 is false. In the [hatched areas](wrong) the nearest normal belongs to a face that holds no lowest vertex, and the method names the [wrong one](wrong). The paper claims the lemma for regular solids only.',
      scene: scene('lemma-fails', { time: 0.33 }),
    },
    {
      id: '9',
      title: 'The normal fan mends it',
      text: 'Give each vertex the cell of all directions for which it is lowest. This is the normal fan, and it is right for every convex solid. Each border that [nH] crosses is a real change of vertex, so no work is wasted.',
      scene: scene('normal-fan', { time: 0.33 }),
      play: true,
    },
    {
      id: '10',
      title: 'Any motion',
      text: 'A smooth tumble is sampled into a chain of rotations, each an arc of [nH] about its own [axis]. The events are exact for the chain. Choose Explore to change the shape, or drop in a part of your own.',
      scene: scene('curve', { time: 14 }),
      play: true,
    },
  ],
};

export const GLOSSARY: Definition[] = [];
