import { type Definition, type Lesson, LESSON_VERSION } from '../../scene/lesson.ts';
import { MACHINE_SLIDES } from './slides/machines.ts';
import { OVERLAP_SLIDES } from './slides/overlap.ts';

export const LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Visibility maps',
  slides: [...OVERLAP_SLIDES, ...MACHINE_SLIDES],
};

export const GLOSSARY: Definition[] = [
  {
    id: 'set-up',
    term: 'Set-up',
    meaning:
      'One clamping of a part in a machine. On a three-axis mill it fixes the direction that the cutter comes from.',
  },
  {
    id: 'concave-surface',
    term: 'Surface (concave-connected)',
    meaning:
      'A set of faces joined along concave edges, such as the walls and floor of a pocket. An edge is concave if its faces make less than 180° on the outside of the part.',
  },
  {
    id: 'visibility-map',
    term: 'Visibility map',
    meaning: String.raw`The directions $d$ with $p \cdot d \ge 0$ for every normal $p$ of a surface. It is an intersection of closed hemispheres, and may have no area. It does not tell whether another piece of the part is in the way.`,
  },
  {
    id: 'maximum-intersection',
    term: 'Maximum intersection',
    meaning: 'The places that lie in the greatest number of some given polygons. They may form several regions.',
  },
  {
    id: 'owner',
    term: 'Owner',
    meaning:
      "A visibility map that contains a given point, region or piece of an edge. A map's boundary counts as part of it. Ha calls the number of owners the ownership.",
  },
  {
    id: 'undercut',
    term: 'Undercut',
    meaning:
      'A surface, or a piece of one, that cannot be reached in a given set-up. In a mould, it is one that neither half can release.',
  },
  { id: 'parting-line', term: 'Parting line', meaning: "The curve on a part along which its mould's two halves meet." },
  {
    id: 'draft',
    term: 'Draft',
    meaning:
      'The angle by which a wall leans away from the direction in which its mould opens, so that it does not rub.',
  },
  {
    id: 'mould-slide',
    term: 'Slide (of a mould)',
    meaning:
      'A further piece of a mould that forms an undercut, and is drawn out sideways before the part is released.',
  },
];
