// What shortest paths on a convex surface are like.
import type { Slide } from '../../../scene/lesson.ts';
import { atCorner, onTetrahedron, scene, UNRIDGED } from './scenes.ts';

export const STRUCTURE: Slide[] = [
  {
    id: '1',
    title: 'The spider and the fly',
    text: 'A room is 30 × 12 × 12. A spider, the [source], is 1 below the ceiling, midway across an end wall. A fly, the [target], is 1 above the floor opposite. Walking up, along and down takes 1 + 30 + 11 = 42.',
    question: { riddle: 'avoided', reveal: 'Each crosses five of the six faces, and is 40 long.' },
    views: ['solid'],
    scene: scene('spider', { layers: { ridges: false } }),
  },
  {
    id: '2',
    title: 'Unfolded, it is straight',
    text: `Our paths stay on the surface of a [convex polyhedron](#/glossary/convex-polyhedron).

To [unfold](#/glossary/unfolding) the faces under a path, swing each about the edge that it shares with the last, until all lie in one plane. No length changes, so a [shortest path](path) must come out straight: a bend at an edge could be cut short.

The hard part is to know *which* faces to unfold.`,
    views: ['solid', 'strip'],
    bare: true,
    cites: ['sharir-schorr'],
    scene: scene('dodecahedron', { dials: { view: 1 }, layers: { ridges: false, contours: false } }),
  },
  {
    id: 'defect',
    title: 'A vertex lacks angle',
    text: `Across an edge the surface unfolds without harm. At a vertex it does not.

Cut along one edge at $v$, and lay its faces flat. On a cube their angles add up to 270°, and a [gap](defect) of 90° opens: the [angle defect](#/glossary/angle-defect) of $v$.

At *every* vertex of a convex polyhedron the angles add up to less than 360°.`,
    views: ['solid', 'fan'],
    bare: true,
    scene: atCorner('defect'),
  },
  {
    id: 'vertices',
    title: 'Paths avoid vertices',
    text: String.raw`Suppose that [a path](detour) runs through $v$. It parts the angle round $v$ into $\alpha$ on one side and $\beta$ on the other.

As $\alpha + \beta < 360^\circ$, one of them, say $\alpha$, is under $180^\circ$. Unfold that side, and join two points of the path near $v$. [This chord](shortcut) lies on the surface, and one side of a triangle is shorter than the other two.

So **no shortest path passes through a vertex**.`,
    views: ['solid', 'fan'],
    bare: true,
    cites: ['mount'],
    scene: atCorner('detour'),
  },
  {
    id: '3',
    title: 'Predict the approach',
    text: 'So a path must choose a side of every vertex. The [source] is on the far face of this cube, and there are four faces by which to come round to the [target]. Turn the cube to see.',
    question: { riddle: 'approach', reveal: 'To be sure, we must unfold each way round and compare.' },
    views: ['solid'],
    bare: true,
    scene: scene('images', { dials: { view: 1 }, layers: { ridges: false, contours: false } }),
  },
  {
    id: 'images',
    title: 'Images of the source',
    text: `Hold the target's face still, and unfold a shortest path into its plane. The source lands at a point $q$, called an [image](#/glossary/source-image) of the source. The [path] is the segment from $q$ to the [target].

Other points of the face are reached over other faces, which put the source elsewhere. This face has [eight images](source).

Which one serves a given point?`,
    views: ['plane'],
    bare: true,
    cites: ['mount'],
    scene: scene('images', { layers: { ...UNRIDGED, strips: true } }),
  },
  {
    id: 'lemma',
    title: 'Can an image cheat?',
    text: `We would like to take the nearest image. But [the segment](detour) from an image $p$ to a point [x](target) may leave the faces unfolded for $p$, shaded here. Then it is no path at all. Might it be too short?

**Mount's Lemma 3.1** says no. Let $q$ be the image of the [shortest path](path) to $x$. For every image $p$ of the face,`,
    formula: String.raw`\term{path}{|qx|} \le \term{detour}{|px|}`,
    views: ['plane'],
    bare: true,
    cites: ['mount'],
    scene: scene('images', { layers: { ...UNRIDGED, stray: true } }, { targets: [[1, 0.8, 0.75]] }),
  },
  {
    id: 'bisector',
    title: 'Proof: one step',
    text: `This face is a tetrahedron's. Take a point $y$ that $p$ does serve, and [walk](walk) straight from $x$ to $y$. The image in use starts as $q_0 = q$. At $z_1$ it changes to $q_1$.

There two paths tie, so $z_1$ is on the [bisector](ridge), equally far from $q_0$ and $q_1$. Just before $z_1$ both paths still exist, as they touch no vertex, and that of $q_0$ is the shorter.

The walk crosses the bisector only once. So $x$ too is on the side of $q_0$.`,
    views: ['plane'],
    bare: true,
    cites: ['mount'],
    scene: onTetrahedron('bisector'),
  },
  {
    id: 'chain',
    title: 'Proof: the whole walk',
    text: `The face is convex, so [the walk](walk) stays on it. At each change $z_j$ the same holds: all the walk before it, back to [x](target), is on the side of the earlier image.

So each image is at least as far from $x$ as the one before, and the last is $p$. Read [the lengths](path) in the picture. That proves the lemma:`,
    formula: String.raw`|q_0x| \le |q_1x| \le \dots \le |px|`,
    views: ['plane'],
    bare: true,
    cites: ['mount'],
    scene: onTetrahedron('chain'),
  },
  {
    id: '4',
    title: 'Slices and ridges',
    text: `So **the nearest image always wins**. The points of a face that one [image](source) serves are its [slice](#/glossary/slice). It is the face's part of that image's [Voronoi region](#/glossary/voronoi-region): the points to which no other image is nearer.

Slices meet along [ridges](ridge). At each point of a [ridge](#/glossary/ridge), two shortest paths tie.

To know all paths, we need only find each face's images.`,
    views: ['solid', 'plane'],
    bare: true,
    cites: ['mount'],
    scene: onTetrahedron('regions'),
  },
];
