import { joinedPoints } from '../../core/math/packed-vectors.ts';
import type { Frame } from '../../core/math/frame.ts';
import { InputError } from '../../core/math/input-error.ts';
import type { Progress } from '../../core/math/listener.ts';
import { argmax, range } from '../../core/math/lists.ts';
import { EXACT, type Precision, precisionOf } from '../../core/math/precision.ts';
import type { Points } from '../../core/math/vec3.ts';
import { bodiesOf } from '../../core/polyhedron/bodies.ts';
import { weld } from '../../core/polyhedron/mesh.ts';
import { type FaceTable, firstFaces } from '../../core/translation/face-table.ts';
import { countOrientations } from '../../core/translation/orientations.ts';
import { penetrations } from '../../core/translation/penetration.ts';
import { placeObjects, type RawObject } from '../../core/translation/placement.ts';
import { breadthOf, isCoarse } from '../../core/translation/rounding.ts';
import { scatterObjects } from '../../core/translation/scatter.ts';
import { namesOfTriangles, toldApart } from '../names.ts';
import { meshOfShape, ownPointsOf } from '../shape.ts';
import { MAX_OBJECTS, type Piece, type TranslationScene } from './schema.ts';
import { MOST_NAMED, penetrationWarning } from './warnings.ts';

/** The objects as faces in working coordinates, whatever the direction. */
export interface Assembly {
  count: number;
  /** One for each object, where any has a name. The others go by their numbers. */
  names?: string[];
  faces: FaceTable;
  frame: Frame;
  contact: number;
  /** Each object's, where rounding may come near it. */
  breadths: number[];
  /** Undefined when there are more than `COUNTED_ORIENTATIONS`. */
  c?: number;
}

export interface RawObjects {
  raws: RawObject[];
  /** Their names, some of which may be empty. */
  given?: string[];
}

export const COUNTED_ORIENTATIONS = 100;
const DIMENSIONS = { segments: 1, faces: 2, polyhedra: 3 } as const;

function rawOf(piece: Piece, index: number): RawObject {
  if ('segment' in piece) return { rings: [piece.segment] };
  if ('polygon' in piece) return { rings: piece.polygon };
  try {
    return { mesh: weld(meshOfShape(piece)) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`objects[${index}]: ${error.message}`) : error;
  }
}

export function rawObjects({ objects, assembly, random }: TranslationScene): RawObjects {
  if (objects)
    return { raws: objects.map(rawOf), given: objects.map((piece) => ('name' in piece && piece.name) || '') };
  if (random) {
    const lists = scatterObjects(DIMENSIONS[random.kind], random.n, random.c, random.seed);
    return {
      raws: lists.map((points, index) =>
        random.kind === 'polyhedra' ? rawOf({ points }, index) : { rings: [points] },
      ),
    };
  }
  const bodies = assembly ? bodiesOf(meshOfShape(assembly)) : [];
  if (bodies.length === 0) throw new InputError('The assembly has no triangle with any area.');
  if (bodies.length > MAX_OBJECTS)
    throw new InputError(`The assembly falls into ${bodies.length} bodies, and the limit is ${MAX_OBJECTS}.`);
  const firsts = bodies.map(({ firstTriangle }) => firstTriangle);
  return { raws: bodies.map((body) => ({ mesh: weld(body) })), given: assembly && namesOfTriangles(assembly, firsts) };
}

/** The coarsest that a shape states, or that the other objects' points show together. Built-in objects are exact. */
function precisionOfScene({ objects, assembly }: TranslationScene): Precision {
  const stated: Precision[] = [EXACT];
  const lists: Points[] = [];
  const pieces: readonly Piece[] = objects ?? (assembly ? [assembly] : []);
  for (const piece of pieces) {
    if ('segment' in piece) lists.push(piece.segment);
    else if ('polygon' in piece) for (const ring of piece.polygon) lists.push(ring);
    else if ('preset' in piece) continue;
    else if (piece.precision) stated.push(piece.precision);
    else lists.push(ownPointsOf(piece));
  }
  if (lists.length > 0) stated.push(precisionOf(joinedPoints(lists)));
  return stated[argmax(stated.length, (k) => stated[k].error)];
}

export function prepareAssembly(
  scene: TranslationScene,
  { raws, given }: RawObjects = rawObjects(scene),
  onProgress?: Progress,
): Assembly {
  const names = given?.some(Boolean) ? toldApart(given).map((name, object) => name || String(object)) : undefined;
  const { faces, frame, contact } = placeObjects(raws, precisionOfScene(scene), onProgress);
  const firsts = firstFaces(faces, raws.length);
  return {
    count: raws.length,
    names,
    faces,
    frame,
    contact,
    breadths:
      isCoarse(contact, frame) || 'count' in frame.precision
        ? range(raws.length).map((object) => breadthOf(faces, firsts[object], firsts[object + 1]))
        : [],
    c: countOrientations(faces, contact / 2, COUNTED_ORIENTATIONS),
  };
}

export function penetrationsIn({ faces, count, contact, names }: Assembly, onProgress?: Progress): string[] {
  return penetrationWarning(penetrations(faces, count, contact, MOST_NAMED + 1, onProgress), names);
}
