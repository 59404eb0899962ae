import { type Definition, type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { sceneMaker } from '../../stage/lab/presets.ts';
import { PRESETS } from './presets.ts';

const scene = sceneMaker<'hull'>(PRESETS);

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Hulls and hemispheres',
  slides: [
    {
      id: '1',
      title: 'Who sees them all?',
      text: 'Take the points as the normals of some faces. A face is seen from the hemisphere about its normal, so all are seen from the [intersection] of the hemispheres. Finding it comes down to finding the [hull] of the points.',
      scene: scene('polygon'),
    },
    {
      id: '2',
      title: 'Predict the hull',
      text: 'On a sphere the straight lines are great circles, and away from the middle of the view they look bent.',
      question: {
        riddle: 'inner',
        reveal: 'Such a point gives the intersection no edge: whoever sees the corners sees it too.',
      },
      scene: scene(
        'polygon',
        {},
        {
          points: [
            [9, 3, 3],
            [1, -3, 9],
            [-3, -9, 3],
            [3, -8, -5],
            [9, -1, -4],
            [6, -1, 6],
          ],
        },
      ),
    },
    {
      id: '3',
      title: 'Project from the centre',
      text: 'Rays from the centre carry great circles to lines, so planar algorithms can do the work. But opposite points land together, and a [hull] that crosses the equator runs off to infinity and comes back from the other side.',
      formula: String.raw`(x, y, z) \mapsto (x/z,\ y/z)`,
      scene: scene('split'),
    },
    {
      id: '4',
      title: 'First, clear the equator',
      text: 'Points on the equator, such as [p0], have no projection at all. Algorithm P looks along an axis, finds the widest gap between the points, and turns it onto the equator. Two such turns clear them all, in linear time.',
      scene: scene('rotations'),
      play: true,
    },
    {
      id: '5',
      title: 'Do they fit in a hemisphere?',
      text: 'Algorithm S1 projects the [upper] and the [lower] points and takes their hulls in the plane. A line between the two hulls is a great circle with every point on one side, and so it gives a [pole].',
      scene: scene('apart'),
      play: true,
    },
    {
      id: '6',
      title: 'When they do not',
      text: 'If the [upper] and [lower] hulls meet, a shared point is a [witness]. Both it and its antipode are enclosed by the points, and no open hemisphere holds two opposite directions.',
      scene: scene('meet'),
    },
    {
      id: '7',
      title: 'One more point',
      text: 'Algorithm S3 needs no new start to add [p4]. The set stays in a hemisphere unless the [antipode] of the new point lies in the [hull of the others](others). That is one test for each edge.',
      formula: 'O(n)',
      scene: scene('add'),
    },
    {
      id: '8',
      title: 'Corners become edges',
      text: 'Each corner of the [hull], such as [p0], gives one edge of the [intersection], and each edge gives a corner, by a cross product. So S4 only reads off what S2 found. Sorting for the hull is the whole cost.',
      formula: String.raw`O(n \log n)`,
      scene: scene('polygon', { layers: { circles: true } }),
      play: true,
    },
    {
      id: '9',
      title: "Ha's way: the smallest cap",
      text: 'Ha tests for a hemisphere by two linear programs, and then scans the points on the sphere itself, about the centre of their smallest cap.',
      question: { riddle: 'on-rim', reveal: 'Its centre is also the direction with the most clearance.' },
      scene: scene('ha'),
    },
    {
      id: '10',
      title: 'Open or closed?',
      text: 'Theorem 4.2 says that the hemispheres meet only if the points fit in one. But the walls of a square pocket fit in no open hemisphere, and the pocket is still seen from [straight above](intersection). Machined parts are full of this case.',
      scene: scene('point', { layers: { circles: true } }),
    },
    {
      id: '11',
      title: 'Answers with no area',
      text: 'Take away the floor, and the pocket is a through hole, seen from [two opposite points](intersection). A slot leaves an arc, and two facing walls a great circle. Sampling finds none of these; exact signs find them all.',
      scene: scene('antipodal-points', { layers: { circles: true } }),
    },
  ],
};

export const GLOSSARY: Definition[] = [];
