import type { Progress } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import {
  addScaled,
  boundsOf,
  cross,
  dot,
  length,
  lerp,
  mean,
  negate,
  pointAt,
  subtract,
  unit,
  type Vec3,
} from '../math/vec3.ts';
import { Body, isNearScrap, type Scrap } from './body.ts';
import { boxesMeet, indexOf } from './box-index.ts';
import { crowdedBoxes } from './crowded-boxes.ts';
import { faceAt, type FaceTable, firstFaces } from './face-table.ts';
import { type Face, isNearRim, isSegment } from './faces.ts';
import { hasManyCorners } from './shape-index.ts';

type Height = (point: Vec3) => number;

const heightOver =
  ({ normal, corners }: Scrap): Height =>
  (point) =>
    dot(normal, subtract(point, corners[0]));

/** Where the sides of a convex polygon, or a segment, go through height 0, each after the corner that it leaves. */
function crossingsOf(corners: readonly Vec3[], height: Height): (Vec3 | undefined)[] {
  const heights = corners.map(height);
  return corners.map((corner, k) => {
    const next = (k + 1) % corners.length;
    const crosses = heights[k] < 0 !== heights[next] < 0;
    return crosses ? lerp(corner, corners[next], heights[k] / (heights[k] - heights[next])) : undefined;
  });
}

const clip = (corners: readonly Vec3[], height: Height): Vec3[] =>
  crossingsOf(corners, height).flatMap((crossing, k) => [
    ...(height(corners[k]) < 0 ? [] : [corners[k]]),
    ...(crossing ? [crossing] : []),
  ]);

function spans(corners: readonly Vec3[], height: Height, beyond: number): boolean {
  return corners.some((corner) => height(corner) > beyond) && corners.some((corner) => height(corner) < -beyond);
}

/** Cuts a scrap where a solid's surface meets it, into cells that are each in or out, and tries the middle of each. */
function someCell(scrap: Scrap, solid: Body, contact: number, passes: (middle: Vec3) => boolean): boolean {
  const meeting = solid
    .near(scrap.corners, contact)
    .filter(({ corners }) => spans(corners, heightOver(scrap), -contact));
  const waiting = [{ cell: scrap.corners, knives: meeting }];
  for (let top = waiting.pop(); top; top = waiting.pop()) {
    const { cell } = top;
    const box = boundsOf(cell);
    const knives = top.knives.filter(
      (knife) => boxesMeet(knife, box, contact) && spans(cell, heightOver(knife), contact),
    );
    if (knives.length === 0) {
      if (passes(mean(cell))) return true;
      continue;
    }
    // Each cut uses up a knife, which bounds the cells.
    const [knife] = knives.splice(knives.length >> 1, 1);
    const height = heightOver(knife);
    waiting.push({ cell: clip(cell, height), knives }, { cell: clip(cell, (point) => -height(point)), knives });
  }
  return false;
}

/** Whether a scrap of `own` has a point deep in a solid. Where the two surfaces coincide, one just behind it may be. */
function sinksInto(scrap: Scrap, own: Body, solid: Body, contact: number): boolean {
  return someCell(scrap, solid, contact, (middle) => {
    if (!solid.isNear(middle, contact)) return solid.holds(middle, contact);
    const behind = addScaled(middle, scrap.normal, -2 * contact);
    return own.isSolid && solid.holds(behind, contact) && own.holds(behind, contact);
  });
}

/** Whether a scrap goes through a sheet's triangle. The flatter the angle, the farther that must be from both rims. */
function pierces(scrap: Scrap, triangle: Scrap, contact: number): boolean {
  const { corners, normal } = triangle;
  if (corners.length < 3) return false;
  let cut = crossingsOf(scrap.corners, heightOver(triangle)).filter((point) => point !== undefined);
  corners.forEach((from, k) => {
    const inward = unit(cross(normal, subtract(corners[(k + 1) % 3], from)));
    cut = clip(cut, (point) => dot(inward, subtract(point, from)) + contact / 2);
  });
  if (cut.length === 0) return false;
  const sine =
    scrap.corners.length === 2
      ? Math.abs(dot(triangle.face.normal, unit(subtract(scrap.corners[1], scrap.corners[0]))))
      : length(cross(triangle.face.normal, scrap.face.normal));
  // The sharper a corner, the farther the widened triangle reaches past it.
  const middle = mean(cut);
  return (
    isNearScrap(triangle, middle, contact) &&
    [scrap, triangle].every(({ face }) => !isNearRim(face, middle, contact / sine))
  );
}

/** Two objects of no more faces than this together are first tried for a plane between them. */
const FEW_FACES = 16;

function extentAlong(faces: readonly Face[], axis: Vec3): number {
  let most = -Infinity;
  for (const { rings } of faces) for (const corner of rings[0]) most = Math.max(most, dot(axis, corner));
  return most;
}

/** Whether the plane of one of `own` parts two objects. It is a quick test, which may miss. */
const isParted = (own: readonly Face[], other: readonly Face[], contact: number): boolean =>
  own.length + other.length <= FEW_FACES &&
  !own.some(hasManyCorners) &&
  !other.some(hasManyCorners) &&
  own.some(
    (face) => !isSegment(face) && extentAlong(own, face.normal) + extentAlong(other, negate(face.normal)) <= contact,
  );

/** Six numbers for each object: the least x, y and z of its outlines, and then the greatest. */
function extentsOf(
  { count, points, corners, firstCorner, firstRing, objectOf }: FaceTable,
  objectCount: number,
): Float64Array {
  const extents = new Float64Array(6 * objectCount);
  for (let k = 0; k < extents.length; k++) extents[k] = k % 6 < 3 ? Infinity : -Infinity;
  for (let face = 0; face < count; face++) {
    for (let axis = 0, at = 6 * objectOf[face]; axis < 3; axis++, at++) {
      let low = extents[at],
        high = extents[at + 3];
      for (let k = firstCorner[firstRing[face]]; k < firstCorner[firstRing[face] + 1]; k++) {
        const value = points[3 * corners[k] + axis];
        if (value < low) low = value;
        if (value > high) high = value;
      }
      extents[at] = low;
      extents[at + 3] = high;
    }
  }
  return extents;
}

/** Up to `most` pairs of objects that already pass through each other, by more than the contact distance. */
export function penetrations(
  faces: FaceTable,
  count: number,
  contact: number,
  most: number,
  onProgress?: Progress,
): [number, number][] {
  const [extents, firsts] = [extentsOf(faces, count), firstFaces(faces, count)];
  const present = range(count).filter((object) => firsts[object + 1] > firsts[object]);
  const isCrowded = crowdedBoxes(extents, new Int32Array(present), contact);
  if (!isCrowded.includes(1)) return [];
  const boxes = range(count).map((object) => ({
    object,
    min: pointAt(extents, 2 * object),
    max: pointAt(extents, 2 * object + 1),
  }));
  const objectsNear = indexOf(present.map((object) => boxes[object]));
  const lists: (Face[] | undefined)[] = boxes.map(() => undefined);
  const facesOf = (object: number): Face[] =>
    (lists[object] ??= range(firsts[object + 1] - firsts[object]).map((k) => faceAt(faces, firsts[object] + k)));
  const bodies = new Map<number, Body>();
  const bodyOf = (object: number): Body => {
    const body = bodies.get(object) ?? new Body(facesOf(object));
    bodies.set(object, body);
    return body;
  };
  const enters = (first: number, second: number): boolean => {
    const [own, other] = [bodyOf(first), bodyOf(second)];
    if (own.isSolid && !other.isSolid) return false;
    const isLarger = own.scraps.length > other.scraps.length && other.scraps.length > 0;
    const scraps = isLarger
      ? own.near(
          other.scraps.flatMap(({ corners }) => corners),
          contact,
        )
      : own.scraps;
    return scraps.some(
      (scrap) =>
        boxesMeet(scrap, boxes[second], contact) &&
        (other.isSolid
          ? sinksInto(scrap, own, other, contact)
          : other.near(scrap.corners, contact).some((triangle) => pierces(scrap, triangle, contact))),
    );
  };
  const pairs: [number, number][] = [];
  for (let first = 0; first < boxes.length && pairs.length < most; first++) {
    if (!isCrowded[first]) continue;
    for (const box of objectsNear(boxes[first])) {
      if (box.object <= first || pairs.length === most || !boxesMeet(box, boxes[first], -contact)) continue;
      onProgress?.(first / boxes.length);
      const [own, other] = [facesOf(first), facesOf(box.object)];
      if (isParted(own, other, contact) || isParted(other, own, contact)) continue;
      if (enters(first, box.object) || enters(box.object, first)) pairs.push([first, box.object]);
    }
    bodies.delete(first);
  }
  return pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
