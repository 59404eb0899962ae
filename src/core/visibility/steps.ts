import type { RegionShape } from '../hemispheres/region.ts';
import type { Vec3 } from '../math/vec3.ts';
import type { CapStep } from './caps.ts';
import type { PartitionStep } from './partition.ts';

/** What the search for a rotary axis does besides its partition. */
export type RotaryStep =
  /** The axes whose band passes a piece of a map by. They and their opposites are the next two patches. */
  | { kind: 'avoid'; owner: number; shape: RegionShape }
  /** The partition has come to an axis that misses less than any before. */
  | { kind: 'axis'; axis: Vec3; surfaces: number[] }
  /** The axis has moved to where it has more room, in radians. */
  | { kind: 'climb'; axis: Vec3; surfaces: number[]; room: number }
  /** A limited travel that reaches more than any tried before. */
  | { kind: 'travel'; axis: Vec3; surfaces: number[]; middle: Vec3 };

export type CountStep = PartitionStep | CapStep | RotaryStep;
