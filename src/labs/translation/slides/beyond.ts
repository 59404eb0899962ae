// Assemblies that need more than one direction.
import type { Slide } from '../../../scene/lesson.ts';
import { scene } from './scenes.ts';

export const BEYOND: Slide[] = [
  {
    id: 'plans',
    title: 'More than one direction',
    text: 'A real assembly rarely comes apart along one line. A [disassembly plan](#/glossary/disassembly-plan) takes one straight move at a time, each in a direction of its own. This goes beyond the paper.',
    question: { riddle: 'key', reveal: 'It pins the other two together, and nothing holds it.' },
    views: ['assembly'],
    cites: ['wilson-latombe'],
    scene: scene('burr', { time: 0 }),
  },
  {
    id: 'subassemblies',
    title: 'When no single piece moves',
    text: `Fix a direction. Take any piece, all that is in its way, all that is in *their* way, and so on. Nothing outside this group blocks it. So unless it is everything, it can leave as one [subassembly](#/glossary/subassembly).

One blocking graph for each cell of the sphere tries all directions. Here no piece can go alone, but two pairs can part.`,
    views: ['assembly'],
    cites: ['wilson-latombe'],
    scene: scene('pairs', { time: 0.6 }),
    play: true,
  },
  {
    id: 'fit',
    title: 'Real parts overlap',
    text: `In a model, a round bolt and its hole are each cut into flat facets, which pass through each other by a hair. Diamonds mark the places. Taken at its word, the model is locked.

So we choose a depth, the [fit](#/glossary/fit), and count shallower overlaps as touching. The plan is then true only to within that depth.`,
    views: ['assembly'],
    scene: scene('bracket', { time: 0 }),
  },
];
