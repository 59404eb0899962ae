import type { Definition } from '../../../scene/lesson.ts';

export const GLOSSARY: Definition[] = [
  {
    id: 'extreme-vertex',
    term: 'Extreme vertex',
    meaning: String.raw`A vertex $v$ that lies farthest along a direction $d$, so that $\langle v, d \rangle$ is greatest. If $d$ points down it is a lowest vertex. The vertices of a level edge or face tie.`,
  },
  {
    id: 'regular-polyhedron',
    term: 'Regular polyhedron',
    meaning:
      'A convex polyhedron whose faces are equal regular polygons, with equally many at each vertex. There are five, the Platonic solids: tetrahedron, cube, octahedron, dodecahedron and icosahedron.',
  },
  {
    id: 'gauss-circle',
    term: 'Gauss circle',
    meaning:
      "The unit circle of directions in a polygon's plane: the [Gauss sphere](#/glossary/gauss-sphere), one dimension down. The outward normals of a convex polygon's edges cut it into arcs, on each of which one corner is extreme.",
  },
  {
    id: 'in-type',
    term: 'In-type and out-type',
    meaning:
      "Kim's names for the two ways in which the circle of the downward direction can pass a face's normal. Seen along that normal the circle is an ellipse. The path is *in-type* if the ellipse surrounds the normal, and *out-type* if not.",
  },
  {
    id: 'monotone-piece',
    term: 'Monotone piece',
    meaning:
      'A stretch of time in which the downhill direction on one face turns one way only. The lowest corner then moves round the face in order, so the face, the first and last corner and the sense of turning describe the whole stretch.',
  },
  {
    id: 'normal-fan',
    term: 'Normal fan',
    meaning:
      "The partition of all directions by which vertex of a convex polyhedron is [extreme](#/glossary/extreme-vertex). On the sphere, a vertex's cell is the convex polygon whose corners are the normals of the faces round it. It is the picture that the [Gauss map](#/glossary/gauss-map) draws.",
  },
  {
    id: 'gap-to-plane',
    term: 'Gap to a plane',
    meaning:
      "The height of a solid's lowest vertex above the plane. Over time it is the *lower envelope* of the vertices' heights: at each moment, the least of them. The first contact is its first zero.",
  },
];
