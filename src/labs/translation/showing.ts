import { fromFrame } from '../../core/math/frame.ts';
import { cyclicPairs, range } from '../../core/math/lists.ts';
import { dot, flatten, mean, type Vec3 } from '../../core/math/vec3.ts';
import { weld, withoutCollapsed } from '../../core/polyhedron/mesh.ts';
import { listOfFaces } from '../../core/translation/face-table.ts';
import { isSegment, trianglesOfFace } from '../../core/translation/faces.ts';
import type { Assembly } from '../../scene/translation/assembly.ts';
import type { Fit } from '../../scene/translation/fitting.ts';
import type { TranslationScene } from '../../scene/translation/schema.ts';
import type { TranslationResult } from '../../scene/translation/solver.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import { listed, measured, type Phrase, say, type Term, triple, withUnit } from '../../stage/lab/phrase.ts';
import { perObject } from '../../stage/picture/memo.ts';
import { creasesOf } from '../../stage/picture/model.ts';
import { hue } from '../../stage/picture/palette.ts';
import { fitting } from '../../stage/picture/solid.ts';

export type TranslationShowing = Showing<TranslationScene, TranslationResult>;

export const MODES = ['order', 'graph', 'directions', 'sweep', 'painter'] as const;

export const modeOf = ({ dials }: Pick<TranslationShowing, 'dials'>): (typeof MODES)[number] =>
  MODES[dials.mode] ?? 'order';

export const objectTerm = ({ names }: Assembly, object: number): Term => ({
  text: names?.[object] ?? String(object),
  ink: hue(object),
  about: { kind: 'object', id: object },
});

export const listedObjects = (assembly: Assembly, objects: readonly number[], most?: number): Phrase =>
  listed(objects, (object) => objectTerm(assembly, object), assembly.names ? 5 : most);

export interface ObjectLook {
  triangles: Vec3[][];
  edges: Vec3[][];
  /** A segment is drawn as a thick line of its own colour. */
  wires: Vec3[][];
  centre: Vec3;
}

/** Past this many faces an object is a fine mesh, of which only the creases are drawn. */
const MOST_OUTLINED = 300;

function sharpEdgesOf(triangles: readonly Vec3[][]): Vec3[][] {
  const corners = triangles.flat();
  const mesh = withoutCollapsed(weld({ positions: flatten(corners), triangles: Uint32Array.from(corners.keys()) }));
  return creasesOf(mesh).items.map((ends) => [...ends]);
}

export const facesIn = perObject(({ faces }: Assembly) => listOfFaces(faces));

/** The assembly inside the unit ball, by face and by object. */
export const lookOfAssembly = perObject((assembly: Assembly) => {
  const [faces, { count }] = [facesIn(assembly), assembly];
  const fitted = fitting(faces.flatMap(({ rings }) => rings[0]));
  const byFace = faces.map((face) => ({
    triangles: trianglesOfFace(face).map((triangle) => triangle.map(fitted.fit)),
    edges: isSegment(face) ? [] : face.rings.flatMap((ring) => cyclicPairs(ring.map(fitted.fit))),
    wires: isSegment(face) ? [face.rings[0].map(fitted.fit)] : [],
  }));
  const facesOf: number[][] = range(count).map(() => []);
  faces.forEach(({ object }, face) => facesOf[object].push(face));
  const objects = facesOf.map((own): ObjectLook => {
    const parts = own.map((face) => byFace[face]);
    const corners = own.flatMap((face) => faces[face].rings[0]);
    const triangles = parts.flatMap((part) => part.triangles);
    return {
      triangles,
      edges: own.length > MOST_OUTLINED ? sharpEdgesOf(triangles) : parts.flatMap(({ edges }) => edges),
      wires: parts.flatMap(({ wires }) => wires),
      centre: corners.length > 0 ? fitted.fit(mean(corners)) : [0, 0, 0],
    };
  });
  return { ...fitted, byFace, objects };
});

/** How many objects have left at a time of the slide-out, and how far the next one has come. */
export function departures({ order }: TranslationResult, time: number): { gone: number; share: number } {
  const gone = Math.min(order.length, Math.floor(time));
  return { gone, share: gone < order.length ? time - gone : 0 };
}

/** What a clicked object would run into, nearest first. */
export function blockersOf({ detail, pairs }: TranslationResult, object: number): { objects: number[]; gap: number } {
  const hits = detail?.blockings.filter(({ lower }) => lower === object).sort((a, b) => a.gap - b.gap);
  if (hits) return { objects: hits.map(({ upper }) => upper), gap: hits[0]?.gap ?? Infinity };
  const objects = pairs.filter(([, lower]) => lower === object).map(([upper]) => upper);
  return { objects, gap: objects.length > 0 ? 0 : Infinity };
}

export const triedIn = ({ dials, result }: TranslationShowing): number | undefined =>
  dials.tried >= 0 && dials.tried < result.assembly.count ? dials.tried : undefined;

/** A click on an object tries to move it, and any other click puts it back. */
export const tryOnClick = ({ subject }: { subject?: { kind: string; id: number } }): { dials: { tried: number } } => ({
  dials: { tried: subject?.kind === 'object' ? subject.id : -1 },
});

/** The faces from back to front, by the computed order and by the depth of their centres. Faces in a cycle go first in the former. */
export const paintingOrders = perObject(({ assembly, viewpoint: { up }, painting }: TranslationResult): number[][] => {
  const all = facesIn(assembly);
  const depths = all.map(({ rings }) => dot(mean(rings[0]), up));
  const byDepth = range(all.length)
    .filter((face) => !all[face].isSolid || dot(all[face].normal, up) > 0)
    .sort((a, b) => depths[a] - depths[b]);
  const ordered = new Set(painting?.order);
  return [[...byDepth.filter((face) => !ordered.has(face)), ...[...ordered].reverse()], byDepth];
});

export const depthText = ({ assembly, unit }: TranslationResult, working: number): string =>
  withUnit(Number((working * assembly.frame.unit).toPrecision(3)), unit);

export function describeOverlap(result: TranslationResult, index: number): Phrase {
  const { overlaps, depth: fit } = result.fit as Fit;
  const { objects, depth, at } = overlaps[index];
  return say`${listedObjects(result.assembly, objects)} overlap by about ${depthText(result, depth)} at ${triple(fromFrame(result.assembly.frame, at), measured)}: ${depth > fit ? 'a clash' : 'within the fit'}`;
}
