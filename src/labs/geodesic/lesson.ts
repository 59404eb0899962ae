import { type Definition, type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { sceneMaker } from '../../stage/lab/presets.ts';
import { PRESETS } from './presets.ts';

const scene = sceneMaker<'geodesic'>(PRESETS);

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Shortest paths on a surface',
  slides: [
    {
      id: '1',
      title: 'The spider and the fly',
      text: 'A spider at the [source] is just below the ceiling of a long room. A fly at the [target] is just above the floor at the far end. The obvious way, along the ceiling, is 42 long.',
      question: { riddle: 'avoided', reveal: 'Each crosses five of the six faces, and is 40 long.' },
      scene: scene('spider'),
    },
    {
      id: '2',
      title: 'Unfolded, it is straight',
      text: 'Swing the faces under a [shortest path](path) into one plane, and the path becomes a straight line: any bend could be cut short. The hard part is to know which faces to unfold.',
      scene: scene('dodecahedron', { dials: { view: 1 } }, { targets: [[1.2, 2.3, 0.9]] }),
    },
    {
      id: '3',
      title: 'Predict the approach',
      text: 'The [source] is on the far face of this cube, and there are four sides to come round by.',
      question: {
        riddle: 'approach',
        reveal: 'Each way round unfolds the source to another place, an image, and the nearest image wins.',
      },
      scene: scene('images'),
    },
    {
      id: '4',
      title: 'Slices and ridges',
      text: 'So each face, such as [F5], is cut by the Voronoi diagram of its images. A cell is a slice, whose points are all reached over the same faces. The borders are [ridges](ridge), where two shortest paths tie.',
      scene: scene('images', { layers: { contours: false } }),
    },
    {
      id: '5',
      title: 'Spread a wavefront',
      text: "Mount's algorithm is Dijkstra's, with intervals of edges for nodes. The nearest event in the queue unfolds one image over one edge. Its [new intervals](interval) trim those of earlier images, and what survives is queued.",
      scene: scene('dodecahedron', { time: 2 }),
      play: true,
    },
    {
      id: '6',
      title: 'Cut along the ridges',
      text: 'The [ridges](ridge) form a tree that reaches every vertex, and no shortest path crosses one. Cut along them, and the surface opens without overlap round the [source]. In this source unfolding every shortest path is a straight ray.',
      scene: scene('flower'),
    },
    {
      id: '7',
      title: 'The cost',
      text: 'Each of the $O(n)$ faces can hold $O(n)$ slices, and each slice is one event. Afterwards any [target] is located in its face and its [path] folded back over $k$ faces.',
      formula: String.raw`O(n^2 \log n),\ \text{then } O(k + \log n)`,
      scene: scene('random', { layers: { contours: false } }),
    },
    {
      id: '8',
      title: 'Storing less',
      text: 'Neighbouring edges are reached by nearly the same images, moved by one unfolding. Keep the images of each edge in a balanced tree, with the motions on its nodes, and the trees can share whole branches. A [query](path) composes the motions on its way down.',
      formula: String.raw`O(n \log n)\ \text{space}`,
      scene: scene('compact'),
    },
    {
      id: '9',
      title: 'Where the paper needs care',
      text: 'The paper nudges the [source] into a face. People put it on a corner, where ties are the rule. Here six paths reach the [opposite corner](target), and the angle missing at the source leaves a gap in the unfolding.',
      scene: scene('corner'),
    },
    {
      id: '10',
      title: 'The farthest point is no corner',
      text: 'From a corner of a 1 × 1 × 2 box, the opposite corner is 2.8284 away. The [target], a quarter of the way along the diagonal of the top, is 2.8504 away. The farthest point is where [ridges](ridge) meet.',
      scene: scene('farthest'),
    },
    {
      id: 'saddles',
      title: 'Beyond convex: saddles',
      text: 'Round a vertex of a convex solid the angles add up to less than 360°, and a path gains by passing it on one side. Round a [saddle](saddle) they add up to more. Straight lines from the [source] then leave a shadow behind it, which only a [path](path) that bends there can enter.',
      scene: scene('l-block', { layers: { edges: false, ridges: false } }),
    },
    {
      id: 'new-source',
      title: 'A saddle is a new source',
      text: 'The wavefront still crosses edges as windows: intervals that one image sees. When it meets a saddle, or a corner of a rim, that vertex opens [windows of its own](interval) into its shadow. Mitchell, Mount and Papadimitriou showed that this takes',
      formula: String.raw`O(n^2 \log n)`,
      scene: scene('maze', { time: 0 }),
      play: true,
    },
    {
      id: 'nearest',
      title: 'Nearest over the surface',
      text: 'With several sources, the wavefronts start together, and each place belongs to the first that arrives.',
      question: { riddle: 'nearest-source', reveal: 'Through the air another is nearer, but the hole is in its way.' },
      scene: scene(
        'sources',
        { cameras: { model: { from: [0.1, -0.35, 1] } } },
        {
          targets: [[-0.45, 1.2, 0.4]],
          sources: [
            [0.45, -1.2, 0.4],
            [-2.9, -0.2, 0.7],
            [2.6, 1.2, 0.7],
          ],
        },
      ),
    },
    {
      id: 'edges',
      title: 'Edges are not enough',
      text: "Dijkstra's algorithm on the mesh's edges gives [a route that zigzags](edges). A finer mesh does not mend that: the edges keep their few directions. The [exact path](path) crosses the triangles wherever it must.",
      scene: scene('terrain', { layers: { triangles: true, ridges: false, fans: false } }),
    },
  ],
};

export const GLOSSARY: Definition[] = [];
