import type { Definition } from '../../../scene/lesson.ts';

export const GLOSSARY: Definition[] = [
  {
    id: 'voronoi-region',
    term: 'Voronoi region',
    meaning:
      'Given some points, the *sites*, the region or *cell* of one is all points that are at least as near to it as to any other. On the sphere it is an intersection of [hemispheres](#/glossary/hemisphere). The regions together are the *Voronoi diagram*.',
  },
  {
    id: 'voronoi-vertex',
    term: 'Voronoi vertex',
    meaning:
      "A point where three or more [Voronoi regions](#/glossary/voronoi-region) meet. It is the centre of an [empty circle](#/glossary/empty-circle) and, on the sphere, the outward normal of a face of the sites' convex hull.",
  },
  {
    id: 'empty-circle',
    term: 'Empty circle',
    meaning:
      'A circle with no site strictly inside it. On the sphere, the inside is the cap about the chosen centre, and it is empty when no site lies beyond the plane of the circle.',
  },
  {
    id: 'delaunay',
    term: 'Delaunay triangulation',
    meaning:
      "A triangulation of sites in which each triangle's circle is [empty](#/glossary/empty-circle). Sites whose [Voronoi regions](#/glossary/voronoi-region) share a border are joined. On the sphere its triangles are the faces of the sites' convex hull. It is unique unless four sites share an empty circle.",
  },
  {
    id: 'hierarchy',
    term: 'Dobkin–Kirkpatrick hierarchy',
    meaning: String.raw`A sequence of convex polyhedra, each inside the last, that ends in a tetrahedron. Each level drops a fixed share of the vertices, all of low degree and no two adjacent. It has $O(\log n)$ levels and size $O(n)$, and finds an [extreme vertex](#/glossary/extreme-vertex) in $O(\log n)$. Kim takes it from Edelsbrunner's book.`,
  },
  {
    id: 'polar-dual',
    term: 'Polar dual',
    meaning: String.raw`For a convex polyhedron with the origin inside, the set of all $y$ with $\langle v, y \rangle \le 1$ for every vertex $v$. A face with unit normal $n$ at distance $d$ becomes the vertex $n / d$, and each vertex becomes a face. Projected from the origin onto the sphere, its faces are the cells of the [normal fan](#/glossary/normal-fan).`,
  },
  {
    id: 'edge-flip',
    term: 'Edge flip',
    meaning:
      "Two triangles that share an edge form a quadrilateral, and a flip replaces that edge with the other diagonal. It is made when one triangle's circle holds the far corner of the other, as a step towards the [Delaunay triangulation](#/glossary/delaunay).",
  },
];
