// The simple methods that the product is raced against, each written to be fast.
import { cross, dot, subtract, TAU, type Vec3 } from '../src/core/math/vec3.ts';
import { viewpointOf } from '../src/core/translation/plates.ts';
import { Relation } from '../src/core/translation/relation.ts';

export function scanForExtreme(xyz: Float64Array, [x, y, z]: Vec3): number {
  let best = 0;
  let most = -Infinity;
  for (let at = 0; at < xyz.length; at += 3) {
    const height = xyz[at] * x + xyz[at + 1] * y + xyz[at + 2] * z;
    if (height > most) {
      most = height;
      best = at;
    }
  }
  return best / 3;
}

/** Evenly spread directions, on a Fibonacci spiral. */
export function spiral(count: number): Vec3[] {
  return Array.from({ length: count }, (_, k) => {
    const [z, longitude] = [1 - (2 * k + 1) / count, (TAU * k * (Math.sqrt(5) - 1)) / 2];
    return [Math.sqrt(1 - z * z) * Math.cos(longitude), Math.sqrt(1 - z * z) * Math.sin(longitude), z];
  });
}

/** The direction with the most maps over it. A map is left at its first normal that faces away. */
export function deepestSample(
  maps: readonly Float64Array[],
  directions: readonly Vec3[],
  slack: number = 0,
): { count: number; direction: Vec3 } {
  let most = 0;
  let best = directions[0];
  for (const direction of directions) {
    const [x, y, z] = direction;
    let depth = 0;
    for (const normals of maps) {
      let at = 0;
      while (at < normals.length && normals[at] * x + normals[at + 1] * y + normals[at + 2] * z >= -slack) at += 3;
      if (at === normals.length) depth++;
    }
    if (depth <= most) continue;
    most = depth;
    best = direction;
  }
  return { count: most, direction: best };
}

/** The part of a convex polygon, as x, y, that lies within an anticlockwise one. */
function clipped(polygon: number[], window: readonly number[], margin: number): number[] {
  for (let side = 0; side < window.length && polygon.length > 0; side += 2) {
    const [x, y] = [window[side], window[side + 1]];
    const [dx, dy] = [window[(side + 2) % window.length] - x, window[(side + 3) % window.length] - y];
    const inset = margin * Math.sqrt(dx * dx + dy * dy);
    const kept: number[] = [];
    for (let k = 0; k < polygon.length; k += 2) {
      const next = (k + 2) % polygon.length;
      const here = dx * (polygon[k + 1] - y) - dy * (polygon[k] - x) - inset;
      const there = dx * (polygon[next + 1] - y) - dy * (polygon[next] - x) - inset;
      if (here >= 0) kept.push(polygon[k], polygon[k + 1]);
      const share = here / (here - there);
      if (here * there < 0)
        kept.push(
          polygon[k] + share * (polygon[next] - polygon[k]),
          polygon[k + 1] + share * (polygon[next + 1] - polygon[k + 1]),
        );
    }
    polygon = kept;
  }
  return polygon;
}

/** Who is in whose way among convex faces that overlap by more than `margin`: every pair, with a bounding-box test first. */
export function allPairs(faces: readonly { polygon: Vec3[][] }[], direction: Vec3, margin: number): Relation {
  const { east, north, up } = viewpointOf(direction);
  const normals = faces.map(({ polygon: [ring] }) => cross(subtract(ring[1], ring[0]), subtract(ring[2], ring[0])));
  const boxes = new Float64Array(4 * faces.length);
  const outlines = faces.map(({ polygon: [ring] }, face) => {
    const [xs, ys] = [east, north].map((axis) =>
      (dot(normals[face], up) > 0 ? ring : ring.toReversed()).map((corner) => dot(corner, axis)),
    );
    boxes.set([Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)], 4 * face);
    return xs.flatMap((x, k) => [x, ys[k]]);
  });
  const heightAt = (face: number, x: number, y: number): number => {
    const normal = normals[face];
    return (dot(normal, faces[face].polygon[0][0]) - x * dot(normal, east) - y * dot(normal, north)) / dot(normal, up);
  };
  const relation = new Relation(faces.length);
  for (let a = 0; a < faces.length; a++) {
    const [left, right, bottom, top] = boxes.subarray(4 * a);
    for (let at = 4 * a + 4; at < boxes.length; at += 4) {
      if (boxes[at] > right || boxes[at + 1] < left || boxes[at + 2] > top || boxes[at + 3] < bottom) continue;
      const b = at / 4;
      const common = clipped(outlines[a], outlines[b], margin);
      if (common.length < 6 || (margin > 0 && clipped(common, outlines[a], margin).length < 6)) continue;
      const [x, y] = [(common[0] + common[2] + common[4]) / 3, (common[1] + common[3] + common[5]) / 3];
      if (heightAt(a, x, y) > heightAt(b, x, y)) relation.add(a, b);
      else relation.add(b, a);
    }
  }
  return relation;
}
