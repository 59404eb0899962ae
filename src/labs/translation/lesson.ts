import { type Definition, type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { sceneMaker } from '../../stage/lab/presets.ts';
import { PRESETS } from './presets.ts';

const scene = sceneMaker<'translation'>(PRESETS);

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Translation orders',
  slides: [
    {
      id: '1',
      title: 'Who goes first?',
      text: 'The pieces must leave one at a time, each sliding all the way along [d], and none may pass through another. They may touch and slide.',
      question: { riddle: 'first' },
      scene: scene('furniture'),
    },
    {
      id: '2',
      title: 'Look along the direction',
      text: 'Two pieces matter to each other only if their shadows along [d] overlap. Then the nearer one must leave first: [7] before [6], for one. That gives a graph, and any topological order of it is an answer.',
      scene: scene('crates', { time: 0 }),
      play: true,
    },
    {
      id: '3',
      title: 'Predict the last',
      text: 'The same crates now slide out to the side, along [d].',
      question: { riddle: 'last', reveal: 'In the graph, no arrow leaves it.' },
      scene: scene('crates', {}, { direction: [1, 1, 0] }),
    },
    {
      id: '4',
      title: 'There may be no order',
      text: 'Each stick lies on the next, so the graph has a [cycle] and none can be first. In the plane this never happens to convex pieces; in space it does. The cycle is the proof.',
      scene: scene('sticks', { time: 0 }),
    },
    {
      id: '5',
      title: 'It depends on the direction',
      text: 'Tilt [d] far enough and the same sticks come apart. On the sphere, green directions have an order and hatched ones a cycle. Click it to try one.',
      scene: scene('atlas', { time: 0 }),
    },
    {
      id: '6',
      title: 'Most arrows are not needed',
      text: "The full relation, edom, can hold nearly every pair. But if [4] is in the way of [1] and that of [0], the order knows enough. The paper finds a sparse part, edom', which allows exactly the same orders.",
      scene: scene('frames', { time: 0 }),
    },
    {
      id: '7',
      title: 'Crossings, then rays',
      text: 'Where projected edges cross, compare the heights. A face that lies wholly within another has no crossing, so one point of each face also sends [a ray](ray) up and down to its nearest neighbours. A plane sweeps across and keeps what it cuts in search trees.',
      scene: scene('sweep'),
      play: true,
    },
    {
      id: '8',
      title: 'Few orientations make it cheap',
      text: 'If all edges run in $c$ directions, the sweep sees a few sets of parallel segments, and each set is easy to search. With $c$ fixed and $k$ crossings, the work follows the output and not the number of pairs.',
      formula: String.raw`O(n \log^2 n + k)`,
      scene: scene('seeded', { time: 0 }),
    },
    {
      id: '9',
      title: 'Where the paper needs care',
      text: 'It assumes pieces that never touch; this peg fits its cup exactly. A slightly tilted [d] locks the two in a [cycle], and only the very axis frees them. Also, $c$ directions give up to $c(c-1)/2$ planes and not $c$, so the sets must be told apart by plane.',
      scene: scene('peg', { time: 0 }),
    },
    {
      id: '10',
      title: 'Backwards, it paints',
      text: 'Take the direction towards the eye and paint the faces in the reverse order: the picture comes out right with no depth test. Sorting by the depth of their centres does not. There the table [0] covers the books.',
      scene: scene('painter'),
      play: true,
    },
    {
      id: 'plans',
      title: 'More than one direction',
      text: 'A real assembly rarely comes apart along one line. A plan takes one straight move at a time, each in a direction of its own.',
      question: { riddle: 'key', reveal: 'It pins the other two together, and nothing holds it.' },
      scene: scene('burr', { time: 0 }),
    },
    {
      id: 'all-directions',
      title: 'All directions at once',
      text: 'The directions in which one convex piece hits another form a polygon on the sphere. Between their borders the graph cannot change, so a few cells stand for all directions. Drag [d] across a border, and watch one arrow come or go.',
      scene: scene('atlas', { time: 0 }),
    },
    {
      id: 'subassemblies',
      title: 'When no single piece moves',
      text: 'Take any piece, all that is in its way, all that is in their way, and so on. If that is not everything, it can leave as one subassembly. Here no piece can go alone, but two pairs can part.',
      scene: scene('pairs', { time: 0.6 }),
      play: true,
    },
    {
      id: 'fit',
      title: 'Real parts overlap',
      text: 'A round bolt and its hole are each cut into flat facets, which pass through each other by a hair. Taken at its word, the model is locked. So overlaps shallower than a fit count as touching.',
      scene: scene('bracket', { time: 0 }),
      play: true,
    },
  ],
};

export const GLOSSARY: Definition[] = [];
