import {
  BufferAttribute,
  BufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  PlaneGeometry,
} from 'three';
import { LineSegmentsGeometry } from 'three/examples/jsm/lines/LineSegmentsGeometry.js';
import { add, areaVector, distance, dot, unit, type Vec3 } from '../../../core/math/vec3.ts';
import {
  type Dots,
  type Drawn,
  type Faces,
  inkOf,
  type Lines,
  type Regions,
  type ValuedMesh,
} from '../../picture/figure.ts';
import type { Ink, Rgb } from '../../picture/palette.ts';

type Palette = Record<Ink, Rgb>;

/** A triangle on the sphere is cut until its sides are no longer than about 6°. */
const FLAT_ENOUGH = Math.cos(0.1);

function withAttributes(attributes: Record<string, number[]>): BufferGeometry {
  const geometry = new BufferGeometry();
  for (const [name, values] of Object.entries(attributes))
    geometry.setAttribute(name, new BufferAttribute(new Float32Array(values), 3));
  return geometry;
}

function dotGeometry(mark: Dots, palette: Palette): BufferGeometry {
  return withAttributes({
    position: mark.items.flat(),
    paint: mark.items.flatMap((_, item) => palette[inkOf(mark, item)]),
  });
}

function lineGeometry(mark: Lines, palette: Palette): BufferGeometry {
  const count = mark.items.reduce((total, path) => total + Math.max(0, path.length - 1), 0);
  // Each segment: its start, its end, its colour, and the length of its path up to each end.
  const stride = 11;
  const data = new Float32Array(stride * count);
  let at = 0;
  mark.items.forEach((path, item) => {
    const paint = palette[inkOf(mark, item)];
    let travelled = 0;
    for (let k = 1; k < path.length; k++) {
      const step = distance(path[k - 1], path[k]);
      if (step < 1e-7) continue;
      data.set(path[k - 1], at);
      data.set(path[k], at + 3);
      data.set(paint, at + 6);
      data[at + 9] = travelled;
      data[at + 10] = travelled += step;
      at += stride;
    }
  });
  const buffer = new InstancedInterleavedBuffer(data, stride);
  const geometry = new LineSegmentsGeometry();
  geometry.instanceCount = at / stride;
  return geometry
    .setAttribute('instanceStart', new InterleavedBufferAttribute(buffer, 3, 0))
    .setAttribute('instanceEnd', new InterleavedBufferAttribute(buffer, 3, 3))
    .setAttribute('instanceColorStart', new InterleavedBufferAttribute(buffer, 3, 6))
    .setAttribute('instanceColorEnd', new InterleavedBufferAttribute(buffer, 3, 6))
    .setAttribute('instanceDistanceStart', new InterleavedBufferAttribute(buffer, 1, 9))
    .setAttribute('instanceDistanceEnd', new InterleavedBufferAttribute(buffer, 1, 10));
}

/** Halves the longest side while it is too long. That depends on the side alone, so neighbours meet without cracks. */
function drape(a: Vec3, b: Vec3, c: Vec3, put: (corner: Vec3) => void): void {
  const [ab, bc, ca] = [dot(a, b), dot(b, c), dot(c, a)];
  if (bc < ab && bc <= ca) return drape(b, c, a, put);
  if (ca < ab) return drape(c, a, b, put);
  if (ab < FLAT_ENOUGH && ab > -1 + 1e-12) {
    const middle = unit(add(a, b));
    drape(a, middle, c, put);
    drape(middle, b, c, put);
  } else {
    put(a);
    put(b);
    put(c);
  }
}

function surfaceGeometry(mark: Faces | Regions, palette: Palette): BufferGeometry {
  const position: number[] = [];
  const normal: number[] = [];
  const paint: number[] = [];
  mark.items.forEach((polygon, item) => {
    const rgb = palette[inkOf(mark, item)];
    const facing = mark.kind === 'faces' ? unit(areaVector(polygon)) : undefined;
    const put = (corner: Vec3): void => {
      position.push(corner[0], corner[1], corner[2]);
      paint.push(rgb[0], rgb[1], rgb[2]);
      if (facing) normal.push(facing[0], facing[1], facing[2]);
    };
    // Cutting off every other corner gives well-shaped triangles where a fan would give slivers.
    for (let step = 1; step < polygon.length - 1; step *= 2) {
      for (let k = 0; k + step < polygon.length - 1; k += 2 * step) {
        const corners = [polygon[k], polygon[k + step], polygon[Math.min(k + 2 * step, polygon.length - 1)]];
        if (facing) corners.forEach(put);
        else drape(corners[0], corners[1], corners[2], put);
      }
    }
  });
  return withAttributes({ position, paint, normal: mark.kind === 'faces' ? normal : position });
}

/** Stands for a value that is never reached, and is still a number on the graphics card. */
export const BEYOND = 1e6;

function valuedGeometry({ positions, triangles, values, inkOf: inkAt }: ValuedMesh, palette: Palette): BufferGeometry {
  const paint = new Float32Array(positions.length);
  for (let vertex = 0; vertex < values.length; vertex++) paint.set(palette[inkAt(vertex)], 3 * vertex);
  return new BufferGeometry()
    .setIndex(new BufferAttribute(triangles, 1))
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('paint', new BufferAttribute(paint, 3))
    .setAttribute(
      'value',
      new BufferAttribute(
        values.map((value) => Math.min(value, BEYOND)),
        1,
      ),
    );
}

export function geometryOf(mark: Drawn, palette: Palette): BufferGeometry {
  if (mark.kind === 'globe') return new PlaneGeometry(2.2, 2.2);
  if (mark.kind === 'contoured') return valuedGeometry(mark.mesh, palette);
  if (mark.kind === 'dots') return dotGeometry(mark, palette);
  return mark.kind === 'lines' ? lineGeometry(mark, palette) : surfaceGeometry(mark, palette);
}
