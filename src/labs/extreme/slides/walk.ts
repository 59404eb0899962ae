import type { Slide } from '../../../scene/lesson.ts';
import { scale, TAU, unit } from '../../../core/math/vec3.ts';
import { PLAIN, scene } from './scenes.ts';

export const WALK: Slide[] = [
  {
    id: 'crossing',
    title: 'The crossing equation',
    text: String.raw`Let [the circle](nH) have centre $c$ and perpendicular radii $a$, $b$. After a turn by $\theta$,

$$n_H = c + a\cos\theta + b\sin\theta.$$

It passes from [F's region](normal) to [G's](active) on the [great circle](border) where both normals are equally near: $\langle n_H, n_G - n_F \rangle = 0$. Substitute. The dot products with $c$, $a$, $b$ are constants:`,
    formula: String.raw`C + A\cos\theta + B\sin\theta = 0`,
    views: ['crossing'],
    bare: true,
    cites: ['kim'],
    scene: scene('dodecahedron', { time: 0.27, layers: { crossing: true } }),
  },
  {
    id: 'waves',
    title: 'The first wave to rise',
    text: String.raw`Write $(A, B)$ in polar form, as $(M, \varphi)$. That sum is then a [wave](active), $C + M\cos(\theta - \varphi)$. If $|C| < M$, it rises through [zero](border) once a lap, at

$$\theta = \varphi - \arccos(-C/M).$$

Each neighbour of $F$ has its wave, and [now](nH) all are negative. The first to rise gives the exit and the next region. A region with $m$ sides costs $O(m)$.`,
    views: ['waves'],
    bare: true,
    cites: ['kim'],
    scene: scene('dodecahedron', { time: 0.27, layers: { waves: true } }),
  },
  {
    id: '5',
    title: 'Inside one face',
    text: `Which corner of the face is lowest? Project $n_H$ on the face's plane to get the downhill direction [nL](nH). This is the same problem, one dimension down.

The outward normals of the edges (black) cut the face's [Gauss circle](#/glossary/gauss-circle) into one arc for each corner, in its colour. The arc that holds [nL](nH) names the lowest, and binary search finds it.`,
    views: ['circle'],
    cites: ['kim'],
    scene: scene('out-type', { time: 0.35, layers: PLAIN }),
    play: true,
  },
  {
    id: 'in-type',
    title: 'When nL turns one way',
    text: `Look along the face's normal [nF](normal). The circular path of $n_H$ appears as an [ellipse](active), and [nL](nH) points from $n_F$ to the moving point.

If the ellipse surrounds $n_F$, the path is [in-type](#/glossary/in-type). Each ray from $n_F$ meets it once, so $n_L$ never turns back. The corners take their turns in order round the face: the first, the last and the sense of turning describe them all.`,
    views: ['turning'],
    cites: ['kim'],
    scene: scene(
      'out-type',
      { time: 0.3, layers: { ...PLAIN, turning: true } },
      { orientation: [-0.22, 0, 0], rotations: [scale(unit([0.1, 0.45, 1]), TAU)] },
    ),
    play: true,
  },
  {
    id: 'pieces',
    title: 'At most three pieces',
    text: `If [nF](normal) is outside the ellipse, the path is [out-type](#/glossary/in-type). Then [nL](nH) turns back where its ray is tangent to the ellipse, and an outside point has just two tangents.

Two cuts divide a lap, or part of one, into at most three [monotone pieces](#/glossary/monotone-piece), in which $n_L$ turns one way: [forth](active), [back](border) and [forth](active). Two binary searches find each piece's first and last corner.`,
    views: ['turning'],
    cites: ['kim'],
    scene: scene(
      'out-type',
      { time: 0.1, layers: { ...PLAIN, turning: true } },
      { orientation: [-0.62, 0, 0], rotations: [scale(unit([0.06, 0.24, 1]), 0.9 * TAU)] },
    ),
    play: true,
  },
  {
    id: '6',
    title: 'The cost',
    text: `To start, use a [Dobkin–Kirkpatrick hierarchy](#/glossary/hierarchy): ever simpler solids $P_0, P_1, …$, each inside the last; $P_6$ is grey. From the innermost, it carries [the extreme vertex](active) outward at constant cost a level. Built on the normals, it finds the first region.

Then the $j$th region passed costs its $m_j$ sides. For $n$ faces, after preprocessing:`,
    formula: String.raw`O\bigl(\log n + \textstyle\sum_j m_j\bigr)`,
    views: ['solid'],
    bare: true,
    cites: ['kim', 'dobkin-kirkpatrick', 'edelsbrunner'],
    scene: scene('hierarchy', {
      time: 0,
      step: 2,
      layers: PLAIN,
      cameras: { solid: { from: [0.52, -0.82, 0.03], target: [0, 0, -0.16] } },
    }),
  },
];
