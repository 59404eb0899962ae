import { type Definition, type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { sceneMaker } from '../../stage/lab/presets.ts';
import { PRESETS } from './presets.ts';

const scene = sceneMaker<'voronoi'>(PRESETS);

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Voronoi diagrams on the sphere',
  slides: [
    {
      id: '1',
      title: 'Which site is nearest?',
      text: 'Sites lie on a sphere, and distance is the angle between directions. One query can be answered by trying every site. Many queries deserve a map.',
      question: { riddle: 'nearest', reveal: 'The map is the Voronoi diagram: one cell for each site.' },
      scene: scene('scattered', {}, { queries: [[0.68, -0.46, 0.57]] }),
    },
    {
      id: '2',
      title: 'Two sites at a time',
      text: 'The points as far from [s0] as from [s1] form a great circle, their [separator]. One hemisphere prefers each site. A cell is what all such hemispheres of its site share, so it is convex.',
      formula: String.raw`\langle x,\ \term{s0}{s_0} - \term{s1}{s_1} \rangle \ge 0`,
      scene: scene('dominance'),
    },
    {
      id: '3',
      title: 'Empty circles',
      text: 'Where three cells meet, three sites are equally far and none is nearer: an [empty circle](circles). Its plane has all other sites on one side. That makes the three a face of the convex hull, on the left.',
      scene: scene('empty-circles'),
    },
    {
      id: '4',
      title: "Brown's construction",
      text: "So build the hull of the sites. Each face's outward normal is a [Voronoi vertex](circles), and each hull edge gives the arc between the vertices of its two faces. The hull is the only hard step.",
      formula: String.raw`O(n \log n)`,
      scene: scene('scattered', { time: 62 }, { queries: [] }),
      play: true,
    },
    {
      id: '5',
      title: 'Predict the largest cell',
      text: 'These sites huddle in one hemisphere, yet their cells must cover the whole sphere.',
      question: {
        riddle: 'largest-cell',
        reveal: "A cell's area is the angle missing round its site on the hull, so the sharpest corner wins.",
      },
      scene: scene('one-hemisphere'),
    },
    {
      id: '6',
      title: 'Finding a cell quickly',
      text: 'The site nearest to [q] is the hull vertex farthest along it. Peel the hull into nested ones, each a constant share smaller. Going back out, the answer can move only to [a few candidates](active) on each level.',
      formula: String.raw`O(\log n)`,
      scene: scene('search', { time: 9 }),
      play: true,
    },
    {
      id: '7',
      title: "Kim's shortcut",
      text: "If the sites are a solid's face normals, the solid already tells which are [neighbours](delaunay): the faces round each vertex form a ring. Filling in each ring gives the hull with no sorting.",
      formula: 'O(n)',
      scene: scene('kim'),
      play: true,
    },
    {
      id: '8',
      title: 'Where the shortcut needs care',
      text: "It rests on Lemma 3, that adjacent faces always have adjacent cells. On a truncated cube [twelve of the 36 arcs](wrong) are no edges of the hull. Each is found by a local test and flipped, as the timeline's red stretch shows.",
      scene: scene('lemma-three'),
    },
    {
      id: '9',
      title: 'Four on a circle',
      text: 'At the corners of a cube, four sites share each [empty circle](circles). The hull splits each square into two triangles with the same normal, joined by an arc of no length. Exact signs keep such ties from tearing the diagram.',
      scene: scene('cube', { layers: { circles: true } }),
    },
    {
      id: '10',
      title: 'All on a circle',
      text: 'With every site on one circle the hull is flat. The cells, such as that of [s0], are lunes between two opposite vertices, and a binary search finds them. Drag a site off the circle to see the ordinary case return.',
      scene: scene('one-circle'),
    },
  ],
};

export const GLOSSARY: Definition[] = [];
