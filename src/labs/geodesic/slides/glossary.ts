import type { Definition } from '../../../scene/lesson.ts';

export const GLOSSARY: Definition[] = [
  {
    id: 'unfolding',
    term: 'Unfolding',
    meaning:
      'A sequence of faces laid in one plane, by turning each about the edge that it shares with the one before. It keeps lengths, and makes a shortest path on a convex polyhedron straight. A path that is shortest between any two of its points that are close enough is called a *geodesic*.',
  },
  {
    id: 'angle-defect',
    term: 'Angle defect',
    meaning:
      "360° less the sum of the faces' angles at a vertex. It is positive at every vertex of a convex polyhedron, and the defects add up to 720°.",
  },
  {
    id: 'source-image',
    term: 'Image of the source',
    meaning:
      "Where the source lands in the plane of a face, when a shortest path to that face is unfolded. The path's length is the distance in the plane from the image to the path's end.",
  },
  {
    id: 'slice',
    term: 'Slice',
    meaning:
      "The points of a face whose shortest paths from the source cross the same sequence of faces, and so share an image. On a convex polyhedron it is a convex polygon: the face's part of that image's Voronoi region.",
  },
  {
    id: 'ridge',
    term: 'Ridge',
    meaning:
      'A segment of points that each have two or more shortest paths from the source. On a convex polyhedron the ridges form a tree that reaches every vertex, also called the *cut locus*.',
  },
  {
    id: 'edge-interval',
    term: 'Interval of an edge',
    meaning:
      "In Mount's algorithm, the part of an edge that is nearer to one image than to any other found so far for the same face. It is in one piece, because Voronoi regions are convex.",
  },
  {
    id: 'extension-event',
    term: "Event (Mount's algorithm)",
    meaning:
      'The unfolding of one image over one edge into the next face, which Mount calls an *extension*. It is due at the least distance between the image and its interval of that edge.',
  },
  {
    id: 'wavefront',
    term: 'Wavefront',
    meaning:
      'The points at one distance from the source, over the surface. It is made of circular arcs. Following it outward, event by event, is called the *continuous Dijkstra* method.',
  },
  {
    id: 'source-unfolding',
    term: 'Source unfolding',
    meaning:
      'The surface of a convex polyhedron, cut along the ridges and laid flat. The source appears once, and sees every point along its shortest path. Mount calls it the *planar layout*.',
  },
  {
    id: 'star-unfolding',
    term: 'Star unfolding',
    meaning:
      'The surface of a convex polyhedron, cut along a shortest path from the source to each vertex and laid flat. The source appears once for each cut, on the outline, and the ridges lie inside.',
  },
  {
    id: 'saddle',
    term: 'Saddle',
    meaning:
      "A vertex at which the faces' angles add up to more than 360°. A shortest path can pass through it, and bend there.",
  },
  {
    id: 'window',
    term: 'Window',
    meaning:
      'On a surface that need not be convex, an interval of an edge that is reached by straight lines from one unfolded point: the source, or the last vertex at which the paths bend. It carries the distance of that point from the source.',
  },
];
