import { precisionName } from '../../core/math/precision.ts';
import { isRotary } from '../../core/visibility/machines.ts';
import type { Part } from '../../core/visibility/part.ts';
import { MOST_FACE_BASED } from './face-based.ts';
import type { Reach } from './reach.ts';
import type { VisibilityScene } from './schema.ts';

/** What the solve has found to be less sure than it looks. */
export interface Doubts {
  /** What the rounding of a part's coordinates may have changed. */
  rounding?: 'surfaces' | 'count';
  /** Whether a mesh's numbers were taken as exact, though it looks as a coarsely rounded one does. */
  mayBeRounded: boolean;
  nearMisses: number;
  isCutShort: boolean;
  /** Whether the face-based partition was asked for, and could not be made. */
  lacksFaces?: boolean;
}

const when = (isSo: unknown, notice: string): string[] => (isSo ? [notice] : []);

export const meshNotices = ({ closed, turned, areas }: Part): string[] => [
  ...when(!closed, 'The mesh is open. Surfaces stop at its gaps, and its outside is inferred from its winding.'),
  ...when(
    turned > 0,
    turned === areas.length
      ? 'The mesh was inside out, and has been turned.'
      : `${turned} triangles were wound the wrong way, and have been turned.`,
  ),
];

export const reachNotices = ({ shellCount }: Reach): string[] =>
  when(
    shellCount > 1,
    `The mesh has ${shellCount} separate shells. They are taken as one part, each in the others' way.`,
  );

function partNotices({ frame }: Part, { rounding, mayBeRounded }: Doubts): string[] {
  const [what, feature] = rounding === 'surfaces' ? ['its surfaces', 'some bends'] : ['the best count', 'an undercut'];
  return [
    ...when(
      rounding,
      `The file is too coarse to tell ${what} for sure: its rounding (${precisionName(frame.precision)}) is about as large as ${feature}. Save it with more digits or nearer the origin, or raise the tolerance.`,
    ),
    ...when(
      mayBeRounded,
      'The coordinates have few digits, and are taken as exact. If they were rounded, the file is too coarse to tell its surfaces: save it with more digits or nearer the origin.',
    ),
  ];
}

export function noticesOf(scene: VisibilityScene, part: Part | undefined, count: number, doubts: Doubts): string[] {
  const rotary = isRotary(scene.machine);
  return [
    ...(part ? [...meshNotices(part), ...partNotices(part, doubts)] : []),
    ...when(scene.reach && !part, 'Reach needs a part, and Gauss maps have none.'),
    ...when(
      count === 0,
      `${part ? 'The part has no concave surface' : 'There is no surface'}, so every direction works.`,
    ),
    ...when(scene.weight === 'area' && !part, 'Gauss maps have no area, so each surface weighs the same.'),
    ...when(rotary && scene.travel < 360, 'A limited travel is found by a search, which can miss the best.'),
    ...when(rotary && scene.cutter < 90, "Each map's curved edges are replaced by chords less than 0.04° inside them."),
    ...when(
      doubts.lacksFaces,
      `The face-based partition was not run: it needs a 3-axis machine or a mould, a ball-end cutter and at most ${MOST_FACE_BASED} convex pieces of maps.`,
    ),
    ...when(
      doubts.nearMisses > 0,
      `Normals are taken exactly, and the best set-up only just misses ${doubts.nearMisses} of the maps. Evaluating a set-up forgives 1e-10, and counts them.`,
    ),
    ...when(
      doubts.isCutShort,
      'So many regions tie that only the first were compared. The count is the best, but another region may have more clearance.',
    ),
  ];
}
