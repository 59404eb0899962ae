import { aboveAt } from '../math/predicates.ts';

/** Bounds the rounding in a plane test, per unit of the normal's terms and of the largest coordinate. */
const PLANE_ERROR = 4e-15;

/** Above the volume that the rests of fine points can span by themselves. */
const LEAST_VOLUME = 1e-44;

/** A plane's numbers lie side by side, since a test reads them all. The bundler inlines an enum, and not a constant. */
const enum Plane {
  NormalX,
  NormalY,
  NormalZ,
  Offset,
  ErrorBound,
  Size,
}

/** The planes of a few triangles at a time, each in a slot, for quick and exact side tests. */
export class TrianglePlanes {
  private readonly planes: Float64Array;
  private readonly corners: Int32Array;
  private readonly errorScale: number;

  constructor(
    private readonly xyz: Float64Array,
    private readonly rest: Float64Array | undefined,
    slots: number,
  ) {
    this.planes = new Float64Array(Plane.Size * slots);
    this.corners = new Int32Array(3 * slots);
    let largest = 0;
    for (let k = 0; k < xyz.length; k++) if (Math.abs(xyz[k]) > largest) largest = Math.abs(xyz[k]);
    // The estimate leaves out the rest of a fine point, which is less than the rounding of a coordinate of 1.
    this.errorScale = PLANE_ERROR * (rest ? 1 : largest);
  }

  fit(slot: number, a: number, b: number, c: number): void {
    const { xyz, rest, planes, corners } = this;
    corners[3 * slot] = a;
    corners[3 * slot + 1] = b;
    corners[3 * slot + 2] = c;
    const ax = xyz[3 * a];
    const ay = xyz[3 * a + 1];
    const az = xyz[3 * a + 2];
    let ux = xyz[3 * b] - ax;
    let uy = xyz[3 * b + 1] - ay;
    let uz = xyz[3 * b + 2] - az;
    let vx = xyz[3 * c] - ax;
    let vy = xyz[3 * c + 1] - ay;
    let vz = xyz[3 * c + 2] - az;
    if (rest) {
      ux += rest[3 * b] - rest[3 * a];
      uy += rest[3 * b + 1] - rest[3 * a + 1];
      uz += rest[3 * b + 2] - rest[3 * a + 2];
      vx += rest[3 * c] - rest[3 * a];
      vy += rest[3 * c + 1] - rest[3 * a + 1];
      vz += rest[3 * c + 2] - rest[3 * a + 2];
    }
    const nx = uy * vz - uz * vy;
    const ny = uz * vx - ux * vz;
    const nz = ux * vy - uy * vx;
    const plane = Plane.Size * slot;
    planes[plane + Plane.NormalX] = nx;
    planes[plane + Plane.NormalY] = ny;
    planes[plane + Plane.NormalZ] = nz;
    planes[plane + Plane.Offset] = nx * ax + ny * ay + nz * az;
    planes[plane + Plane.ErrorBound] =
      this.errorScale * (Math.abs(ux) + Math.abs(uy) + Math.abs(uz)) * (Math.abs(vx) + Math.abs(vy) + Math.abs(vz));
  }

  /** Proportional to the point's height over the triangle, with the exact sign. */
  height(slot: number, point: number): number {
    const { xyz, planes } = this;
    const plane = Plane.Size * slot;
    const estimate =
      planes[plane + Plane.NormalX] * xyz[3 * point] +
      planes[plane + Plane.NormalY] * xyz[3 * point + 1] +
      planes[plane + Plane.NormalZ] * xyz[3 * point + 2] -
      planes[plane + Plane.Offset];
    // Arithmetic on the call's result tells the compiler that both branches are numbers, so that it boxes neither.
    return Math.abs(estimate) > planes[plane + Plane.ErrorBound] ? estimate : -this.exactDepth(slot, point);
  }

  /** Whether d is above the plane of a, b and c, exactly. For a plane that is asked once, this is quicker than a slot. */
  isAbove(a: number, b: number, c: number, d: number): boolean {
    const { xyz } = this;
    const ax = xyz[3 * a];
    const ay = xyz[3 * a + 1];
    const az = xyz[3 * a + 2];
    const ux = xyz[3 * b] - ax;
    const uy = xyz[3 * b + 1] - ay;
    const uz = xyz[3 * b + 2] - az;
    const vx = xyz[3 * c] - ax;
    const vy = xyz[3 * c + 1] - ay;
    const vz = xyz[3 * c + 2] - az;
    const wx = xyz[3 * d] - ax;
    const wy = xyz[3 * d + 1] - ay;
    const wz = xyz[3 * d + 2] - az;
    const estimate = wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx);
    const squares = ux * ux + uy * uy + uz * uz + (vx * vx + vy * vy + vz * vz) + (wx * wx + wy * wy + wz * wz);
    if (Math.abs(estimate) > this.errorScale * squares + LEAST_VOLUME) return estimate > 0;
    return aboveAt(xyz, a, b, c, d, this.rest) > 0;
  }

  private exactDepth(slot: number, point: number): number {
    const { corners } = this;
    return -aboveAt(this.xyz, corners[3 * slot], corners[3 * slot + 1], corners[3 * slot + 2], point, this.rest);
  }
}
