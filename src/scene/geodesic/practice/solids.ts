import { faceOfImage, type Images } from '../../../core/geodesic/images.ts';
import type { Slice } from '../../../core/geodesic/slices.ts';
import { range } from '../../../core/math/lists.ts';
import type { Random } from '../../../core/math/random.ts';
import { lerp, mean, TAU, type Vec3 } from '../../../core/math/vec3.ts';
import { between, pointToPlaces } from '../../practice/chance.ts';
import { Workspace } from '../../solver.ts';
import { type ConvexResult, solveConvex } from '../convex.ts';
import { geodesicSchema } from '../schema.ts';
import { type Spread, unpackSpread } from '../spread.ts';

export interface SolidScene {
  version: 1;
  lab: 'geodesic';
  shape: { points: Vec3[] };
  source: Vec3;
  targets: readonly Vec3[];
}

export interface Solved extends ConvexResult, Pick<Spread, 'ground' | 'trace'> {
  images: Images;
  /** In the order of their faces. */
  slices: Slice[];
}

export const sceneOf = (points: Vec3[], source: Vec3, targets: Vec3[] = []): SolidScene => ({
  version: 1,
  lab: 'geodesic',
  shape: { points },
  source,
  targets,
});

export function solve(scene: SolidScene): Solved {
  const result = solveConvex(geodesicSchema.parse(scene), new Workspace(true));
  const { ground, drawn, trace } = unpackSpread(result) as Required<Spread>;
  const { images } = drawn;
  const slices = drawn.slices.toSorted((a, b) => faceOfImage(images, a.image) - faceOfImage(images, b.image));
  return { ...result, images, slices, ground, trace };
}

/** A point well inside a face. */
export function spotOn(corners: readonly Vec3[], random: Random): Vec3 {
  const side = Math.floor(random() * corners.length);
  const rim = lerp(corners[side], corners[(side + 1) % corners.length], random());
  return pointToPlaces(lerp(mean(corners), rim, between(random, 0.15, 0.7)), 2);
}

/** An upright prism, whose faces stay flat when its corners are rounded. */
export function randomPrism(random: Random, sides: number): { points: Vec3[]; faces: Vec3[][] } {
  const half = between(random, 1.1, 1.9);
  const turns = range(sides).map((k) => (TAU * (k + between(random, -0.15, 0.15))) / sides);
  const [low, high] = [-half, half].map((z) =>
    turns.map((turn) => pointToPlaces([2 * Math.cos(turn), 2 * Math.sin(turn), z], 1)),
  );
  const walls = range(sides).map((k) => [low[k], low[(k + 1) % sides], high[(k + 1) % sides], high[k]]);
  return { points: [...low, ...high], faces: [low, high, ...walls] };
}

export const faceName = (face: number): string => `F${face}`;

/** A working length in the scene's own units. */
export const lengthText = ({ solid }: ConvexResult, length: number): string => (length * solid.frame.unit).toFixed(2);
