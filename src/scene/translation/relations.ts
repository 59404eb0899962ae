import { RESOLVED } from '../../core/math/tolerances.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import { type Blockings, type BlockingWatch, findBlockings } from '../../core/translation/blocking.ts';
import { blockingsInCracks } from '../../core/translation/cracks.ts';
import type { Blocking } from '../../core/translation/description.ts';
import { type FaceTable, listOfFaces, tableOf } from '../../core/translation/face-table.ts';
import { type Plate, platesOf, type Viewpoint, viewpointOf } from '../../core/translation/plates.ts';
import type { Relation } from '../../core/translation/relation.ts';
import { blurredObjects, doubtfulPairs, driftOf, isCoarse, needlesOf } from '../../core/translation/rounding.ts';
import type { Assembly } from './assembly.ts';
import { coarsenessWarnings } from './warnings.ts';

/** An assembly as seen along one direction. */
export interface Projection {
  viewpoint: Viewpoint;
  contact: number;
  faces: FaceTable;
  plates: Plate[];
}

export function project(faces: FaceTable, direction: Vec3, contact: number): Projection {
  const viewpoint = viewpointOf(direction);
  return { viewpoint, contact, faces, plates: platesOf(faces, viewpoint, contact) };
}

/** The assembly's contact distance, widened for a rounded direction unless that would blur an object. */
export function contactAlong({ contact, frame, breadths }: Assembly, direction: Vec3): number {
  const widened = contact + driftOf(direction, frame);
  return breadths.every((breadth) => breadth >= RESOLVED * widened) ? widened : contact;
}

/** Who is in whose way: by the plates, and then in the cracks between them. `inCracks` are the pairs that those add. */
export function relate(
  { count }: Assembly,
  { viewpoint, contact, faces, plates }: Projection,
  isOriented: boolean,
  watch: BlockingWatch = {},
): Blockings & { inCracks: Blocking[] } {
  const { relation, sweep } = findBlockings(plates, count, contact, isOriented, watch);
  const inCracks: Blocking[] = [];
  for (const blocking of blockingsInCracks(faces, plates, viewpoint, contact, watch.onProgress)) {
    if (!relation.has(blocking.upper, blocking.lower)) inCracks.push(blocking);
    relation.add(blocking.upper, blocking.lower);
  }
  return { relation, sweep, inCracks };
}

/** Names what the input's rounding leaves open, by solving again at the other end of what the contact distance might be. */
export function roundingWarnings(
  assembly: Assembly,
  direction: Vec3,
  projection: Projection,
  relation: Relation,
  relateAgain: (projection: Projection) => Relation,
): string[] {
  const { frame, breadths } = assembly;
  const widest = assembly.contact + driftOf(direction, frame);
  if (!isCoarse(widest, frame)) return [];
  const { faces, viewpoint, contact, plates } = projection;
  const blurred = blurredObjects(breadths, contact);
  let pairs: [number, number][];
  if (contact === widest) {
    const list = faces.isSolid.includes(0) ? listOfFaces(faces) : [];
    const needles = list.flatMap((face) => needlesOf(face, viewpoint.up, contact / 2));
    const sharp = needles.length > 0 ? tableOf([...list, ...needles]) : faces;
    pairs = doubtfulPairs(relation, plates, relateAgain(project(sharp, direction, contact / 2)));
  } else {
    const wider = project(faces, direction, widest);
    pairs = doubtfulPairs(relateAgain(wider), wider.plates, relation);
  }
  return coarsenessWarnings(frame.precision, pairs, blurred, assembly.names);
}
