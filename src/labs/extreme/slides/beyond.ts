import type { Slide } from '../../../scene/lesson.ts';
import { PLAIN, scene } from './scenes.ts';

export const BEYOND: Slide[] = [
  {
    id: 'counterexample',
    title: 'Without the mirrors',
    text: `This solid is convex but not regular. [Face F](normal) has the normal nearest to [nH]. Yet [an edge leads down](wrong) from $F$'s lowest corner, and the [lowest vertex](active) is not on $F$ at all.

Kim states Lemma 1 for regular solids only. His proof seems to need just convexity, but it takes for granted that no such edge exists. A normal tells how a face is tilted, not where it is.`,
    views: ['nearest-face'],
    bare: true,
    cites: ['kim'],
    scene: scene('lemma-fails', {
      time: 0.35,
      layers: { 'nearest-face': true },
      cameras: { 'nearest-face': { from: [-0.92, 0.35, -0.05], zoom: 1.1 } },
    }),
  },
  {
    id: '8',
    title: 'Where the lemma fails',
    text: `Here is that solid's Gauss sphere, with $F$'s region outlined. In the [hatched areas](wrong), the nearest normal belongs to a face with no lowest vertex. While [the path](nH) crosses one, the method names a wrong vertex.

Regularity is enough, but it is not needed: the lemma also holds on a truncated cube. On long or flat solids it can fail for a tenth of all directions, or more.`,
    views: ['sphere'],
    focus: ['wrong', 'nH'],
    bare: true,
    cites: ['kim'],
    scene: scene('lemma-fails', { time: 0.35 }),
  },
  {
    id: '9',
    title: 'The normal fan mends it',
    text: `Give each *vertex* the cell of all directions for which it is lowest. This is the [normal fan](#/glossary/normal-fan), right for every convex solid.

[nH] passes from the cell of $v$ to that of a neighbour $w$ when $\\langle n_H, w - v \\rangle = 0$: the same crossing equation. Each crossing is a real change of vertex, but each cell still costs a scan of all its neighbours.`,
    views: ['sphere'],
    scene: scene('normal-fan', { time: 0.33, layers: PLAIN }),
    play: true,
  },
  {
    id: 'contact',
    title: 'The gap and first contact',
    text: `Let the solid fall as it spins. Its [gap](#/glossary/gap-to-plane) to $H$, plotted below, is the height of the extreme vertex. A test at each animation frame (circles) misses this brief dip.

The sequence does not. Between handovers the gap is a line plus a wave, whose minima have a closed form. Take the first stretch that reaches $H$, and bisect for the time of contact.`,
    views: ['solid'],
    scene: scene('missed-contact', { time: 1, layers: PLAIN }),
    play: true,
  },
  {
    id: '10',
    title: 'Any motion',
    text: `A smooth tumble has no fixed axis. Sample it into a chain of short rotations: each moves [nH] along an arc about its own [axis], and the walk carries on from arc to arc. The times are exact for the chain, which approximates the tumble.

The plan was: **fix the solid, map the directions once, and walk the map.** Choose Explore to try a shape of your own.`,
    views: ['sphere'],
    cites: ['kim'],
    scene: scene('curve', { time: 14, layers: { ...PLAIN, fan: true } }, { method: 'normal-fan' }),
    play: true,
  },
];
