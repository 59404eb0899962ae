import type { Vec3 } from '../../core/math/vec3.ts';
import { SCENE_VERSION } from '../../scene/fields.ts';
import { type Definition, type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import type { SceneInput } from '../../scene/schemas.ts';

const scene = (layer: string, points: Vec3[]): SceneInput => ({
  version: SCENE_VERSION,
  lab: 'hull',
  points,
  view: { layers: { [layer]: true } },
});

// prettier-ignore
const PAIR: Vec3[] = [[2, -9, 4], [8, 1, 6]];
// prettier-ignore
const NORMALS: Vec3[] = [[1, -1, 8], [9, 1, 1], [0, -9, 1], [6, -5, -3], [-1, 9, 0], [-9, 1, 0], [0, 1, -8]];
// prettier-ignore
const SCATTERED: Vec3[] = [[0, -9, 4], [6, -7, -3], [9, 3, 2], [3, -2, 9], [8, -5, 4]];
// prettier-ignore
const CLUSTER: Vec3[] = [[3, -8, 5], [8, 1, 6], [7, -5, -1], [9, 1, -2], [2, -9, -2]];
// prettier-ignore
const IN_A_PLANE: Vec3[] = [[2, -9, -2], [8, 1, -1], [10, -8, -3]];

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'The sphere of directions',
  slides: [
    {
      id: 'direction',
      title: 'A direction is a point',
      text: String.raw`A [direction](#/glossary/direction) is a vector of length 1. Drawn from one centre, the tips of all directions fill the unit sphere, so a question about directions becomes a question about points.

The [arc] from [p0] to [p1] is as long as the angle $\theta$ between them, in radians. Drag them.`,
      formula: String.raw`\cos\theta = \term{p0}{p_0} \cdot \term{p1}{p_1}`,
      scene: scene('directions', PAIR),
    },
    {
      id: 'normal',
      title: 'Each face has a normal',
      text: `A [convex polyhedron](#/glossary/convex-polyhedron) is a solid with flat faces and no dents: it lies wholly on one side of each face's plane.

A face's [normal](#/glossary/normal) is the direction that points straight out of it. [p0] is the normal of the top face. It says how the face is turned, and nothing of its size or place.`,
      views: ['solid'],
      scene: scene('gauss-map', NORMALS),
    },
    {
      id: 'gauss-map',
      title: 'The Gauss map',
      text: `The [Gauss map](#/glossary/gauss-map) sends each face to its normal, a point of the [Gauss sphere](#/glossary/gauss-sphere).

Tip a plane over an edge, from one face to the next: its normal runs along an arc. So a face becomes a **point**, an edge an **arc**, and a vertex the **region** between its edges' arcs.

Drag [p1], and its face turns.`,
      cites: ['kim'],
      scene: scene('gauss-map', NORMALS),
    },
    {
      id: 'great-circle',
      title: 'The straight lines of the sphere',
      text: `A plane through the centre cuts the sphere in a [great circle](#/glossary/great-circle). The shortest way from [p0] to [p1] is an [arc] of one.

The direction opposite to a point is its [antipode](#/glossary/antipode). Every great circle through [p0] also passes [the point opposite](antipode). So two great circles always meet twice, and none are parallel.`,
      scene: scene('great-circle', PAIR),
    },
    {
      id: 'hemisphere',
      title: 'Hemispheres',
      text: `A great circle has a [hemisphere](#/glossary/hemisphere) on each side. The point in its middle, here [p0], is its [pole](#/glossary/pole). A *closed* hemisphere includes the circle, and an *open* one does not.

If [p0] is a face's normal, its hemisphere holds the directions $d$ from which the face is seen:`,
      formula: String.raw`\term{p0}{p_0} \cdot d \ge 0`,
      scene: scene('hemisphere', [SCATTERED[0]]),
    },
    {
      id: 'seen',
      title: 'Who sees the face?',
      text: 'A face has the normal [p0]. Four viewers stand far away, in the directions of the other points.',
      question: {
        riddle: 'beyond',
        ask: 'Which viewer is behind the face?',
        reveal: 'It lies outside the hemisphere.',
      },
      scene: scene('hemisphere', SCATTERED),
    },
    {
      id: 'hull',
      title: 'Hulls on the sphere',
      text: 'If some points lie in one open hemisphere, a rubber band pulled tight round them runs along great circles. What it encloses is their [spherical hull](#/glossary/spherical-hull).',
      question: { riddle: 'inner', reveal: 'The sides of the [hull] only look bent.' },
      cites: ['chen-woo'],
      scene: scene('hull-alone', CLUSTER),
    },
    {
      id: 'duality',
      title: 'Duality',
      text: `Each point is the pole of one hemisphere, and each hemisphere has one pole. This pairing is called [duality](#/glossary/duality).

[p1] lies in the hemisphere of [p0] exactly when [p0] lies in that of [p1], because both say the same thing. Drag one out, and the other leaves at that moment.`,
      formula: String.raw`\term{p0}{p_0} \cdot \term{p1}{p_1} \ge 0`,
      cites: ['chen-woo'],
      scene: scene('hemispheres', PAIR),
    },
    {
      id: 'concurrent',
      title: 'Duality swaps points and circles',
      text: String.raw`[p0], [p1] and [p2] lie on [one great circle](arc). Call [its pole](arc) $q$. Then $p \cdot q = 0$ for all three, which also says that $q$ lies on the rim of each one's hemisphere.

So **points on one circle** become **circles through one point**. Drag [p2] off the circle, and its rim leaves $q$.

The six lessons that follow all work with these ideas.`,
      cites: ['chen-woo'],
      scene: scene('concurrent', IN_A_PLANE),
    },
  ].map((slide) => ({ ...slide, bare: true })),
};

export const GLOSSARY: Definition[] = [
  { id: 'direction', term: 'Direction', meaning: 'A vector of length 1, and so a point of the unit sphere.' },
  {
    id: 'convex-polyhedron',
    term: 'Convex polyhedron',
    meaning:
      "A solid with flat faces that lies wholly on one side of each face's plane. It holds the segment between any two of its points.",
  },
  {
    id: 'normal',
    term: 'Normal',
    meaning: 'The direction that is perpendicular to a face and points out of the solid.',
  },
  {
    id: 'gauss-map',
    term: 'Gauss map',
    meaning:
      'The map from each point of a surface to its normal, and also the set of normals that it gives. On a convex polyhedron, a face gives a point, an edge an arc and a vertex a region.',
  },
  { id: 'gauss-sphere', term: 'Gauss sphere', meaning: 'The unit sphere, taken as the set of all directions.' },
  {
    id: 'great-circle',
    term: 'Great circle',
    meaning:
      "Where a plane through the centre cuts the sphere. Its arcs of up to 180° are the sphere's shortest paths.",
  },
  {
    id: 'antipode',
    term: 'Antipode',
    meaning: 'The opposite point, $-p$. A point and its antipode are called antipodal.',
  },
  {
    id: 'hemisphere',
    term: 'Hemisphere',
    meaning: String.raw`The directions $d$ with $p \cdot d \ge 0$ for some pole $p$. That one is closed; the open one has $p \cdot d > 0$.`,
  },
  {
    id: 'pole',
    term: 'Pole',
    meaning:
      'The point in the middle of a hemisphere, 90° from all of its rim. A great circle has two poles, one for each side.',
  },
  {
    id: 'spherical-hull',
    term: 'Spherical hull',
    meaning:
      'For points in an open hemisphere, the smallest set that holds them and the shorter arc between any two of its own points.',
  },
  {
    id: 'duality',
    term: 'Duality',
    meaning:
      'The pairing of each point with the hemisphere whose pole it is. It turns points on one great circle into great circles through one point, and a hull into an intersection of hemispheres.',
  },
];
