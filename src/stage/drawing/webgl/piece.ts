import {
  BufferAttribute,
  BufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  type Material,
  Mesh,
  Points,
  Sphere,
} from 'three';
import type { LineMaterial } from 'three/examples/jsm/lines/LineMaterial.js';
import { LineSegments2 } from 'three/examples/jsm/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/examples/jsm/lines/LineSegmentsGeometry.js';
import type { Drawn } from '../../picture/figure.ts';
import { type Geometry, SEGMENT_SIZE } from './geometry.ts';

const SEGMENT_FIELDS: [name: string, size: number, offset: number][] = [
  ['instanceStart', 3, 0],
  ['instanceEnd', 3, 3],
  ['instanceColorStart', 3, 6],
  ['instanceColorEnd', 3, 6],
  ['instanceDistanceStart', 1, 9],
  ['instanceDistanceEnd', 1, 10],
];

/** A whole mark of up to so many vertices or segments gets room to spare, so that a later one can take its place. */
const MOST_REFILLED = 65_536;

const sizeOf = (name: string): number => (name === 'segments' ? SEGMENT_SIZE : name === 'value' ? 1 : 3);

const lengthOf = ({ arrays: { segments, position } }: Geometry): number =>
  segments ? segments.length / SEGMENT_SIZE : (position?.length ?? 0) / 3;

/** Three's objects for one geometry, one for each pass. Making them costs far more than filling them again. */
export class Piece {
  readonly objects: (Mesh | Points)[];
  private readonly geometry: BufferGeometry;
  private readonly buffers: Record<string, BufferAttribute | InstancedInterleavedBuffer> = {};
  /** 0 for one that cannot be filled again. */
  private readonly room: number;

  constructor(
    private readonly kind: Drawn['kind'],
    given: Geometry,
    materials: readonly Material[],
    isWholeMark: boolean,
  ) {
    const length = lengthOf(given);
    this.room = !isWholeMark || given.index || length > MOST_REFILLED ? 0 : 2 ** Math.ceil(Math.log2(length + 16));
    const geometry = (this.geometry = kind === 'lines' ? new LineSegmentsGeometry() : new BufferGeometry());
    // Nothing is culled or sorted by depth, so three need not measure the geometry.
    geometry.boundingSphere = new Sphere();
    if (given.index) geometry.setIndex(new BufferAttribute(given.index, 1));
    for (const [name, values] of Object.entries(given.arrays)) {
      const array = this.room > 0 ? new Float32Array(sizeOf(name) * this.room) : values;
      if (array !== values) array.set(values);
      if (name === 'segments') {
        const buffer = (this.buffers[name] = new InstancedInterleavedBuffer(array, SEGMENT_SIZE));
        for (const [field, size, offset] of SEGMENT_FIELDS)
          geometry.setAttribute(field, new InterleavedBufferAttribute(buffer, size, offset));
      } else geometry.setAttribute(name, (this.buffers[name] = new BufferAttribute(array, sizeOf(name))));
    }
    this.limitTo(given.index?.length ?? length);
    this.objects = materials.map((material) => {
      const object =
        geometry instanceof LineSegmentsGeometry
          ? new LineSegments2(geometry, material as LineMaterial)
          : kind === 'dots'
            ? new Points(geometry, material)
            : new Mesh(geometry, material);
      object.frustumCulled = false;
      return object;
    });
  }

  /** Takes on another geometry, if it is of the same sort and fits without much waste. */
  refill(kind: Drawn['kind'], given: Geometry, materials: readonly Material[]): boolean {
    const length = lengthOf(given);
    const fits = length <= this.room && 8 * (length + 16) > this.room && !given.index;
    if (!fits || this.room === 0 || kind !== this.kind || materials.length !== this.objects.length) return false;
    for (const [name, values] of Object.entries(given.arrays)) {
      const buffer = this.buffers[name];
      buffer.array.set(values);
      buffer.clearUpdateRanges();
      buffer.addUpdateRange(0, values.length);
      buffer.needsUpdate = true;
    }
    this.limitTo(length);
    this.objects.forEach((object, pass) => (object.material = materials[pass]));
    return true;
  }

  dispose(): void {
    for (const object of this.objects) object.removeFromParent();
    this.geometry.dispose();
  }

  private limitTo(length: number): void {
    if (this.geometry instanceof LineSegmentsGeometry) this.geometry.instanceCount = length;
    else this.geometry.setDrawRange(0, length);
  }
}
