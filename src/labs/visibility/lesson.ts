import { type Definition, type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { sceneMaker } from '../../stage/lab/presets.ts';
import { PRESETS } from './presets.ts';

const scene = sceneMaker<'visibility'>(PRESETS);

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Visibility maps',
  slides: [
    {
      id: '1',
      title: 'From where do we reach the most?',
      text: 'A cutter, or half a mould, comes from one direction [d]. It reaches a pocket only if no wall of that pocket faces away from it. Every further set-up costs money, so we want the [direction that reaches the most](best).',
      scene: scene('pockets'),
    },
    {
      id: '2',
      title: 'One map for each surface',
      text: 'Each wall allows the hemisphere about its normal. What all the walls of a surface allow is its visibility map, a convex polygon on the sphere.',
      question: { riddle: 'widest-map', reveal: 'The more its walls lean open, the wider the map.' },
      scene: scene('pockets', { layers: { best: false, numbers: false } }),
    },
    {
      id: '3',
      title: 'The deepest overlap',
      text: 'Now the part can be forgotten: find the place that lies in the most maps. The [best region](best) is bounded by pieces of their edges. So it is enough to count, for each piece of an edge, the maps that own it.',
      scene: scene('partition', { dials: { advances: 0 } }),
    },
    {
      id: '4',
      title: 'Two edges chase each other',
      text: 'To split one map by another, put an arrow on an edge of each. The [one that heads for the other](best) advances, until both have gone round. With $n$ maps of $v$ vertices in all, every pair together costs',
      formula: 'O(nv)',
      scene: scene('partition', { time: 5 }),
      play: true,
    },
    {
      id: '5',
      title: 'Where the paper needs care',
      text: 'Ha pools all the edges with the most owners and takes their centre. With [two best regions](best), that centre can lie in neither. Group the edges by who owns them first. Then [d] is the centre of the largest circle in one region.',
      scene: scene('two-regions'),
    },
    {
      id: '6',
      title: 'A mould opens both ways',
      text: 'The two halves leave along [d] and its opposite, so each map counts together with its mirror image.',
      question: {
        riddle: 'undercut',
        ask: 'Which surface does neither half release?',
        reveal: 'It needs a slide in the mould.',
      },
      scene: scene('housing', { dials: { tool: 0 } }),
    },
    {
      id: '7',
      title: 'Maps with no area',
      text: 'Upright walls are the rule on real parts. The map of the pocket [S1] is one point, and that of the hole [S0] is two. Testing a grid of directions, however fine, finds neither. The exact method lands on [d].',
      scene: scene('tessellation'),
    },
    {
      id: '8',
      title: 'A map is only a local test',
      text: 'A map knows the normals of its own surface and nothing else. Here [d] is in the map, yet the hook hangs in the way. The amber triangles were found by casting sample rays.',
      scene: scene('hidden'),
    },
    {
      id: '9',
      title: 'More axes',
      text: 'A fourth [axis] turns the part, so the cutter can point anywhere along [a great circle](travel). A surface is reached if that circle meets its map. The axes that miss a map form a polygon again, so the best axis is a least overlap.',
      scene: scene('four-axis'),
    },
    {
      id: '10',
      title: 'The same method, other questions',
      text: 'A hemisphere holds a cluster of points just when its pole is in their visibility map. So the overlap also finds the densest hemisphere, and the [great circle](d) that separates, bisects or least crosses a set of polygons.',
      scene: scene('bisecting'),
    },
    {
      id: 'area',
      title: 'Counting is not measuring',
      text: 'Each of six small dents is a surface, and the deep pocket is only one. So [the count](count) opens the mould sideways, and traps the whole pocket. Measured by area, [d] is far better: only the dents, in red, are undercut.',
      scene: scene('outvoted', { layers: { slides: false } }),
    },
    {
      id: 'toolmaker',
      title: 'What a toolmaker needs',
      text: 'A point is released if a ray along [d], or against it, gets out of the whole part. The two halves meet on the [parting line](parting). What neither releases needs a slide: a third piece, which leaves sideways first.',
      scene: scene('release'),
    },
  ],
};

export const GLOSSARY: Definition[] = [];
