import type { Frame } from '../../core/math/frame.ts';
import { InputError } from '../../core/math/input-error.ts';
import { bodiesOf } from '../../core/polyhedron/bodies.ts';
import { weld } from '../../core/polyhedron/mesh.ts';
import type { Face } from '../../core/translation/faces.ts';
import { countOrientations } from '../../core/translation/orientations.ts';
import { penetrations } from '../../core/translation/penetration.ts';
import { placeObjects, type RawObject } from '../../core/translation/placement.ts';
import { scatterObjects } from '../../core/translation/scatter.ts';
import { meshOfShape } from '../shape.ts';
import { MAX_OBJECTS, type Piece, type TranslationScene } from './schema.ts';

/** The objects as faces in working coordinates, whatever the direction. */
export interface Assembly {
  count: number;
  faces: Face[];
  frame: Frame;
  contact: number;
  /** Undefined when there are more than `COUNTED_ORIENTATIONS`. */
  c?: number;
  warnings: string[];
}

export const COUNTED_ORIENTATIONS = 100;
const NAMED_PENETRATIONS = 10;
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

function rawObjects({ objects, assembly, random }: TranslationScene): RawObject[] {
  if (objects) return objects.map(rawOf);
  if (random) {
    const lists = scatterObjects(DIMENSIONS[random.kind], random.n, random.c, random.seed);
    return lists.map((points, index) => (random.kind === 'polyhedra' ? rawOf({ points }, index) : { rings: [points] }));
  }
  const bodies = assembly ? bodiesOf(meshOfShape(assembly)) : [];
  if (bodies.length === 0) throw new InputError('The assembly has no triangle with any area.');
  if (bodies.length > MAX_OBJECTS)
    throw new InputError(`The assembly falls into ${bodies.length} bodies, and the limit is ${MAX_OBJECTS}.`);
  return bodies.map((body) => ({ mesh: weld(body) }));
}

export function prepareAssembly(scene: TranslationScene): Assembly {
  const raws = rawObjects(scene);
  const { byObject, frame, contact } = placeObjects(raws);
  const faces = byObject.flat();
  const pairs = penetrations(byObject, contact, NAMED_PENETRATIONS + 1);
  const named = pairs
    .slice(0, NAMED_PENETRATIONS)
    .map(([a, b]) => `${a} and ${b}`)
    .join('; ');
  return {
    count: raws.length,
    faces,
    frame,
    contact,
    c: countOrientations(faces, contact / 2, COUNTED_ORIENTATIONS),
    warnings:
      pairs.length === 0
        ? []
        : [
            `These objects already pass through each other: ${named}${pairs.length > NAMED_PENETRATIONS ? '; and more' : ''}.`,
          ],
  };
}
