import Flatbush from 'flatbush';
import { cyclicPairs } from '../math/lists.ts';
import {
  addScaled,
  areaVector,
  type Bounds,
  boundsOf,
  cross,
  dot,
  lerp,
  mean,
  subtract,
  unit,
  type Vec3,
} from '../math/vec3.ts';
import { solidAngle } from '../polyhedron/orient.ts';
import { type Face, isSegment, trianglesOfFace } from './faces.ts';

/** A triangle or a segment. */
interface Scrap extends Bounds {
  corners: Vec3[];
  normal: Vec3;
  isSolid: boolean;
}

const boxesMeet = (a: Bounds, b: Bounds): boolean =>
  a.min.every((low, axis) => low <= b.max[axis] && b.min[axis] <= a.max[axis]);

function indexOf(boxes: readonly Bounds[]): (box: Bounds) => number[] {
  if (boxes.length === 0) return () => [];
  const index = new Flatbush(boxes.length);
  for (const { min, max } of boxes) index.add(min[0], min[1], max[0], max[1]);
  index.finish();
  return ({ min, max }) => index.search(min[0], min[1], max[0], max[1]);
}

/** A solid's triangles are moved into it, so that those of two touching solids are clear of each other. */
const scrapsOf = (face: Face, contact: number): Scrap[] =>
  (isSegment(face) ? face.rings : trianglesOfFace(face)).map((raw) => {
    const corners = raw.map((corner) => addScaled(corner, face.normal, face.isSolid ? -2 * contact : 0));
    return { corners, normal: face.normal, isSolid: face.isSolid, ...boundsOf(corners) };
  });

/** Whether a side of one passes through the other by more than `margin`. */
function pierces({ corners: own }: Scrap, { corners, normal }: Scrap, margin: number): boolean {
  if (corners.length < 3) return false;
  const turn = Math.sign(dot(areaVector(corners), normal));
  return cyclicPairs(own).some(([from, to]) => {
    const [a, b] = [dot(normal, subtract(from, corners[0])), dot(normal, subtract(to, corners[0]))];
    if (Math.min(a, b) > -margin || Math.max(a, b) < margin) return false;
    const at = lerp(from, to, a / (a - b));
    return cyclicPairs(corners).every(
      ([p, q]) => turn * dot(normal, cross(unit(subtract(q, p)), subtract(at, p))) > margin / 2,
    );
  });
}

function encloses(solid: readonly Scrap[], other: readonly Scrap[]): boolean {
  if (!solid[0]?.isSolid || other.length === 0) return false;
  // Off the middle, where a regular neighbour might have an edge.
  const point = lerp(mean(other[0].corners), other[0].corners[0], 1 / Math.PI);
  return solid.reduce((angle, { corners }) => angle + solidAngle(corners, point), 0) > 3 * Math.PI;
}

/** Up to `most` pairs of objects that already pass through each other. */
export function penetrations(
  facesByObject: readonly (readonly Face[])[],
  contact: number,
  most: number,
): [number, number][] {
  const boxes = facesByObject.map((faces) => boundsOf(faces.flatMap(({ rings }) => rings[0])));
  const objectsNear = indexOf(boxes);
  const prepared: { scraps: Scrap[]; near: (box: Bounds) => number[] }[] = [];
  const prepare = (object: number): (typeof prepared)[number] => {
    const scraps = prepared[object]?.scraps ?? facesByObject[object].flatMap((face) => scrapsOf(face, contact));
    return (prepared[object] ??= { scraps, near: indexOf(scraps) });
  };
  const pairs: [number, number][] = [];
  boxes.forEach((box, first) => {
    for (const second of pairs.length < most ? objectsNear(box) : []) {
      if (second <= first || !boxesMeet(box, boxes[second])) continue;
      const [own, other] = [prepare(first), prepare(second)];
      const meets = (scrap: Scrap): boolean =>
        other
          .near(scrap)
          .some(
            (k) =>
              boxesMeet(scrap, other.scraps[k]) &&
              (pierces(scrap, other.scraps[k], contact) || pierces(other.scraps[k], scrap, contact)),
          );
      if (own.scraps.some(meets) || encloses(own.scraps, other.scraps) || encloses(other.scraps, own.scraps))
        pairs.push([first, second]);
    }
  });
  return pairs.slice(0, most).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
