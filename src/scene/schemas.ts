import type * as z from 'zod';
import { extremeSchema } from './extreme/schema.ts';
import { geodesicSchema } from './geodesic/schema.ts';
import { hullSchema } from './hull/schema.ts';
import { translationSchema } from './translation/schema.ts';
import { visibilitySchema } from './visibility/schema.ts';
import { voronoiSchema } from './voronoi/schema.ts';

/** Apart from the solvers, so that the page can check a scene without loading any geometry. */
export const SCHEMAS = {
  extreme: extremeSchema,
  voronoi: voronoiSchema,
  hull: hullSchema,
  visibility: visibilitySchema,
  geodesic: geodesicSchema,
  translation: translationSchema,
};

export type LabName = keyof typeof SCHEMAS;

/** A scene as it is written, for one lab or any. */
export type SceneInput<Lab extends LabName = LabName> = z.input<(typeof SCHEMAS)[Lab]>;

/** A checked scene with its defaults filled in. */
export type Scene = z.output<(typeof SCHEMAS)[LabName]>;

export const isLabName = (name: unknown): name is LabName => typeof name === 'string' && Object.hasOwn(SCHEMAS, name);
