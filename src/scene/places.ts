import * as z from 'zod';
import type { Vec3 } from '../core/math/vec3.ts';
import { globe, names, type PointsShape } from './shape.ts';

/** What a scene knows of its list of directions, besides the numbers. None of it changes an answer. */
export const placeFields = {
  source: z.strictObject({ name: z.string().optional(), note: z.string().optional() }).optional(),
  names,
  globe,
};

export type Places = z.output<z.ZodObject<typeof placeFields>>;

/** Goes with an edit that replaces the list. */
export const NO_PLACES: Places = { source: undefined, names: undefined, globe: undefined };

export const placesOf = ({ name, names, globe }: Omit<PointsShape, 'points'>): Places => ({
  source: name === undefined ? undefined : { name },
  names,
  globe,
});

/** The list as the user's file, if it came from one. */
export const fileOf = ({ source, globe }: Places, points: readonly Vec3[] | undefined): PointsShape | undefined =>
  points && source?.name ? { points, name: source.name, ...(globe && { globe }) } : undefined;

/** Whether the list is more than numbers, as one from a file is. */
export const hasPlaces = ({ source, names, globe }: Places): boolean => !!(source ?? names ?? globe);

export const namesFit = ({ names }: Places, points: readonly unknown[] | undefined): boolean =>
  !names || names.length === points?.length;

/** The names after one point has been moved, added at the end, or `removed`. An added point's name is empty. */
export function namesAfter({ names }: Places, count: number, removed?: number): Places {
  if (!names || names.length === count) return {};
  return { names: removed === undefined ? [...names, ''] : names.toSpliced(removed, 1) };
}
