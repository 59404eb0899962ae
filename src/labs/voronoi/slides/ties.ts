import type { Slide } from '../../../scene/lesson.ts';
import { scene } from './scenes.ts';

export const TIES: Slide[] = [
  {
    id: '9',
    title: 'Four on a circle',
    text: `Symmetric sites tie. At the corners of a cube, four share each [empty circle](circles), so four cells meet at its centre.

The hull's face is a square, and either diagonal cuts it into Delaunay triangles. The two have one normal, so the border between them has no length. Rounded tests could contradict each other here, so the lab computes their signs exactly.`,
    views: ['hull', 'one-circle'],
    bare: true,
    cites: ['de-berg'],
    scene: scene('cube', { layers: { plain: true, 'one-circle': true } }),
  },
  {
    id: '10',
    title: 'All on a circle',
    text: `With every site on one circle, the hull is flat. Its two sides give two Voronoi vertices, which are [antipodes](#/glossary/antipode).

Every bisector passes through both. So each cell, like that of [s0], is a *lune*: a slice between two half great circles. Binary search by angle round the circle finds a query's cell.

Drag a site off the circle, and the ordinary case returns.`,
    views: ['hull', 'sphere'],
    bare: true,
    scene: scene('one-circle'),
  },
];
