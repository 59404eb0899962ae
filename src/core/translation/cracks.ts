import type { Progress } from '../math/listener.ts';
import { argmax, cyclicPairs } from '../math/lists.ts';
import { distance2, lerp2, turn2, type Vec2 } from '../math/vec2.ts';
import { addScaled, cross, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { Body, type Scrap, wallOn } from './body.ts';
import { indexOf, type Search } from './box-index.ts';
import type { Blocking } from './description.ts';
import { faceAt, type FaceTable } from './face-table.ts';
import { type Face, isSegment } from './faces.ts';
import { type Hair, meetingOf, shadowOf, spanOf, straddles } from './hairs.ts';
import { type Blade, bladeOf, type Passage, throughBlade, throughBody } from './passages.ts';
import { hairBetween, type Plate, seenFrom, type Viewpoint } from './plates.ts';

/** A crack is no wider than this many contact distances on either side of an edge. */
const CRACK = 3;
/** Where a blade is probed along a crack. None is a simple fraction, where a regular scene would have a corner. */
const PROBES = [0.0731, 0.4627, 0.9189];

/** A column of a blade's, and where it goes through another object. */
interface Probe {
  blade: Blade;
  column: Vec2;
  object: number;
  passages: Passage[];
}

const faceSeenFrom = (viewpoint: Viewpoint, face: Face): Face => ({
  ...face,
  normal: seenFrom(viewpoint, face.normal),
  rings: face.rings.map((ring) => ring.map((corner) => seenFrom(viewpoint, corner))),
});

/** The columns at which to probe a chord that runs in the crack along an edge. One that only crosses it has none. */
function columnsAlong(chord: Hair, from: Vec2, to: Vec2): Vec2[] {
  const reach = CRACK * chord.contact;
  const span = distance2(from, to);
  if (span <= reach) return [];
  const [start, end] = [shadowOf(chord.from), shadowOf(chord.to)];
  const ahead = ([x, y]: Vec2): number =>
    ((x - from[0]) * (to[0] - from[0]) + (y - from[1]) * (to[1] - from[1])) / span;
  const aside = (point: Vec2): number => turn2(from, to, point) / span;
  let [first, last] = [0, 1];
  for (const [a, b] of [
    [ahead(start), ahead(end)],
    [span - ahead(start), span - ahead(end)],
    [aside(start), aside(end)],
    [-aside(start), -aside(end)],
  ]) {
    if (a < -reach && b < -reach) return [];
    if (a < -reach) first = Math.max(first, (a + reach) / (a - b));
    if (b < -reach) last = Math.min(last, (a + reach) / (a - b));
  }
  if (last - first < 1 && (last - first) * spanOf(chord) < 3 * reach) return [];
  return (spanOf(chord) > 0 ? PROBES : [0]).map((share) => lerp2(start, end, first + share * (last - first)));
}

/** The scraps and other objects' blades that may share a crack. An intricate body's own index tells them best. */
function* neighboursOf(body: Body, object: number, near: Search<Blade>, reach: number): Generator<[Scrap, Blade]> {
  const isOther = ({ face }: Blade): boolean => face.object !== object;
  if (!body.isIntricate) {
    for (const scrap of body.scraps) for (const blade of near(scrap, reach).filter(isOther)) yield [scrap, blade];
    return;
  }
  for (const blade of near(body.bounds, reach).filter(isOther)) {
    const wall = wallOn([blade.chord.from, blade.chord.to].map(shadowOf), body.bounds);
    for (const scrap of body.near(wall, 2 * reach)) yield [scrap, blade];
  }
}

/** The blades that run along the edges of an object's triangles. */
function* probesOfCreases(faces: readonly Face[], near: Search<Blade>, contact: number): Generator<Probe> {
  const [{ object }] = faces;
  const body = new Body(faces);
  // An upright blade has one column, however many edges meet there.
  const probed = new Set<Blade>();
  for (const [scrap, blade] of neighboursOf(body, object, near, CRACK * contact)) {
    for (const [from, to] of cyclicPairs(scrap.corners.map(shadowOf))) {
      for (const column of probed.has(blade) ? [] : columnsAlong(blade.chord, from, to)) {
        if (spanOf(blade.chord) === 0) probed.add(blade);
        yield { blade, column, object, passages: throughBody(body, column, contact) };
      }
    }
  }
}

/** The blades that meet an edge-on face in one column, which may be one of its corners'. */
function* probesOfFace(own: Blade, near: Search<Blade>): Generator<Probe> {
  const { object } = own.face;
  for (const blade of near(own, own.chord.contact)) {
    const columns = blade.face.object === object ? [] : meetingOf(own.chord, blade.chord);
    if (columns.length === 1 || (columns.length === 2 && spanOf(blade.chord) === 0))
      yield { blade, column: columns[0], object, passages: throughBlade(own, columns[0]) };
  }
}

/** The blades that go through a fold between two edge-on faces of a sheet, and do not merely graze it. */
function* probesOfFolds(flat: readonly Blade[], near: Search<Blade>): Generator<Probe> {
  const wings = new Map<string, Vec3>();
  for (const { face, chord } of flat) {
    const { object, normal, rings } = face;
    const { contact } = chord;
    for (const [from, to] of rings.flatMap(cyclicPairs)) {
      const fold = hairBetween(from, to, contact);
      if (spanOf(fold) > 0) continue;
      const wing = addScaled(fold.from, unit(cross(normal, subtract(to, from))), spanOf(chord));
      wings.set([object, from, to].join(), wing);
      const other = wings.get([object, to, from].join());
      if (!other) continue;
      const passages = [{ z: fold.from[2], play: 0, half: Math.abs(to[2] - from[2]) / 2 }];
      for (const blade of near({ min: fold.from, max: fold.from }, contact)) {
        if (blade.face.object === object || meetingOf(blade.chord, fold).length === 0) continue;
        if (spanOf(blade.chord) === 0 || straddles(blade.chord, wing, other))
          yield { blade, column: shadowOf(fold.from), object, passages };
      }
    }
  }
}

/** The first blocking each way, if there is one. */
function* blockingsAt({ blade, column, object, passages }: Probe): Generator<Blocking> {
  const owns = passages.length > 0 ? throughBlade(blade, column) : [];
  for (const way of owns.length > 0 ? [1, -1] : []) {
    const isBeyond = ({ z, play }: Passage, own: Passage): boolean =>
      way * (z - own.z) > blade.chord.contact + play + own.play;
    const farthest = passages[argmax(passages.length, (k) => way * passages[k].z - passages[k].play)];
    const own = owns.find((each) => isBeyond(farthest, each));
    if (!own) continue;
    const { z, half } = passages.find((each) => isBeyond(each, own)) ?? farthest;
    const [upper, lower] = way > 0 ? [object, blade.face.object] : [blade.face.object, object];
    yield { upper, lower, gap: Math.max(0, Math.abs(z - own.z) - half - own.half), isImmediate: true };
  }
}

/** The faces of each object that has several plates other than strips. */
function creasedObjects(faces: FaceTable, plates: readonly Plate[]): Face[][] {
  const counts: number[] = [];
  for (const { hair, owner } of plates) if (!hair) counts[owner] = (counts[owner] ?? 0) + 1;
  const byObject: Face[][] = [];
  faces.objectOf.forEach((object, face) => counts[object] > 1 && (byObject[object] ??= []).push(faceAt(faces, face)));
  return byObject.filter(Boolean);
}

/**
 * Shrinking each plate by itself opens a crack along every crease, and one at every corner of a face seen edge on.
 * This finds what a segment, or such a face, would meet in them, on the objects as they are. Pairs may repeat.
 */
export function* blockingsInCracks(
  faces: FaceTable,
  plates: readonly Plate[],
  viewpoint: Viewpoint,
  contact: number,
  onProgress?: Progress,
): Generator<Blocking> {
  const edgeOn = plates
    .filter(({ hair, face }, k) => hair && (k === 0 || plates[k - 1].face !== face))
    .map(({ face }) => faceAt(faces, face));
  const creased = edgeOn.length > 0 ? creasedObjects(faces, plates) : [];
  if (creased.length === 0 && edgeOn.every(isSegment)) return;
  const seen = (face: Face): Face => faceSeenFrom(viewpoint, face);
  const blades = edgeOn.map((face) => bladeOf(seen(face), contact));
  const near = indexOf(blades);
  const flat = blades.filter(({ face }) => !isSegment(face));
  const searches = [
    ...creased.map((own) => () => probesOfCreases(own.map(seen), near, contact)),
    ...flat.map((own) => () => probesOfFace(own, near)),
    () => probesOfFolds(flat, near),
  ];
  for (const [k, search] of searches.entries()) {
    for (const probe of search()) {
      onProgress?.(k / searches.length);
      yield* blockingsAt(probe);
    }
  }
}
