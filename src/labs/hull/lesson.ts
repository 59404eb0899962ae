import { type Definition, type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { HULL_SLIDES } from './slides/hull.ts';
import { INTERSECTION_SLIDES } from './slides/intersection.ts';

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Hulls and hemispheres',
  slides: [...HULL_SLIDES, ...INTERSECTION_SLIDES],
};

export const GLOSSARY: Definition[] = [
  {
    id: 'hemispherical',
    term: 'Hemispherical',
    meaning: String.raw`Points are hemispherical if one open hemisphere holds them all: some pole $q$ has $p \cdot q > 0$ for every point $p$.`,
  },
  {
    id: 'central-projection',
    term: 'Central projection',
    meaning: String.raw`The map $(x, y, z) \mapsto (x/z, y/z)$, along lines through the centre, from the sphere to a plane that touches it. Also called gnomonic projection. Great circles become lines, antipodes land together, and the equator $z = 0$ has no projection.`,
  },
  {
    id: 'bridge',
    term: 'Bridge',
    meaning:
      'For two disjoint convex polygons, an edge of their joint hull with one end on each. There are two, and they lie on the outer common tangents.',
  },
  {
    id: 'graham-scan',
    term: "Graham's scan",
    meaning:
      'A way to find a hull from points in order of angle about a corner or an inner point. Walk through them, and delete each one at which the path fails to turn left. After the sorting, it takes linear time.',
  },
  {
    id: 'cap',
    term: 'Cap',
    meaning:
      "The points of the sphere within some angle, the cap's radius, of its centre. A hemisphere is a cap of radius 90°.",
  },
];
