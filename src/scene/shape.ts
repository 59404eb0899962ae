import * as z from 'zod';
import { range } from '../core/math/lists.ts';
import { EXACT, type Precision, precisionName, precisionOf } from '../core/math/precision.ts';
import { flatten, type Vec3 } from '../core/math/vec3.ts';
import { type Mesh, meshOfSolid, pointsOf, triangulateFaces } from '../core/polyhedron/mesh.ts';
import { convexPolyhedron, hasDoubtfulEdges, type Polyhedron } from '../core/polyhedron/polyhedron.ts';
import { defaultCount, SOLID_NAMES, type SolidName, solidPoints } from '../core/polyhedron/solids.ts';
import { extensionOf, isExtension } from '../formats/extensions.ts';
import { shown } from '../formats/json.ts';
import { type Globe, GLOBES, type Model, type Part, type Unit, UNITS } from '../formats/model.ts';
import { type Check, checkPoint, listOf } from './fields.ts';

const MAX_POINTS = 10_000_000;
const MAX_PRESET_COUNT = 100_000;

export interface PresetShape {
  preset: SolidName;
  n?: number;
  seed?: number;
}
export interface PointsShape {
  points: readonly Vec3[];
  name?: string;
  precision?: Precision;
  unit?: Unit;
  /** One for each point. */
  names?: readonly string[];
  globe?: Globe;
}
export interface MeshShape {
  vertices: readonly Vec3[];
  faces: readonly (readonly number[])[];
  name?: string;
  /** Given where the coordinates no longer show it, as when a file's transforms have been applied to them. */
  precision?: Precision;
  unit?: Unit;
  parts?: readonly Part[];
  /** The first face of each CAD face, in order. */
  cadFaces?: readonly number[];
}
export type Shape = PresetShape | PointsShape | MeshShape;

const checkFace: Check = (face) => {
  if (!Array.isArray(face) || face.length < 3) return `must list three or more vertex indices, not ${shown(face)}`;
  const stray = face.findIndex((index) => !Number.isInteger(index) || index < 0);
  return stray < 0 ? undefined : `has ${shown(face[stray])}, which is no vertex index`;
};

const points = listOf<Vec3>(checkPoint, 1, MAX_POINTS);
const name = z.string().optional();
const error = z.number().min(0);
const precision = z
  .discriminatedUnion('kind', [
    z.strictObject({ kind: z.enum(['full', 'float32']), error }),
    z.strictObject({ kind: z.enum(['decimals', 'digits']), count: z.int().min(0), error }),
  ])
  .optional();

const unit = z.enum(UNITS).optional();
export const globe = z.enum(GLOBES).optional();
export const names = listOf<string>(
  (value) => (typeof value === 'string' ? undefined : `must be text, not ${shown(value)}`),
  0,
  MAX_POINTS,
).optional();

const isRising = (starts: readonly number[]): boolean => starts.every((start, k) => k === 0 || start > starts[k - 1]);
const faceIndex = z.int().min(0);
const parts = z
  .array(z.strictObject({ name: z.string(), from: faceIndex }))
  .refine((list) => isRising(list.map(({ from }) => from)), 'must be in the order of their faces')
  .optional();
const cadFaces = z.array(faceIndex).refine(isRising, 'must rise').optional();

/** Each form of shape by the field that tells it. */
export const SHAPE_FORMS: Record<string, z.ZodType> = {
  preset: z
    .strictObject({
      preset: z.enum(SOLID_NAMES),
      n: z.int().min(3).max(MAX_PRESET_COUNT).optional(),
      seed: z.int().min(0).optional(),
    })
    .refine(({ preset, n }) => n === undefined || defaultCount(preset) !== undefined, {
      path: ['n'],
      error: 'does not apply to this preset',
    }),
  points: z.strictObject({ points, name, precision, unit, names, globe }),
  vertices: z
    .strictObject({
      vertices: points,
      faces: listOf<number[]>(checkFace, 1, MAX_POINTS),
      name,
      precision,
      unit,
      parts,
      cadFaces,
    })
    .superRefine(({ vertices, faces }, context) => {
      const stray = faces.findIndex((face) => face.some((index) => index >= vertices.length));
      if (stray < 0) return;
      const message = `names vertex ${faces[stray].find((index) => index >= vertices.length)}, but they run from 0 to ${vertices.length - 1}`;
      context.addIssue({ code: 'custom', path: ['faces', stray], message });
    }),
};

/** What is wrong with a value that must take one of `forms`, reported by the form that it most plainly means. */
export function oneOfForms<T>(forms: Record<string, z.ZodType>): z.ZodType<T, T> {
  return z.custom<T>().superRefine((value: unknown, context) => {
    const has = (field: string): boolean => typeof value === 'object' && value !== null && field in value;
    const form = Object.keys(forms).find(has);
    if (form) {
      for (const issue of forms[form].safeParse(value, { reportInput: true }).error?.issues ?? []) {
        context.addIssue({ ...issue, continue: false } as z.core.$ZodSuperRefineIssue);
      }
      return;
    }
    const message = has('file')
      ? 'names a file, which only the command line reads. Open the model itself instead'
      : `must be an object with one of the fields ${Object.keys(forms).join(', ')}`;
    context.addIssue({ code: 'custom', message, continue: false });
  });
}

export const shape = oneOfForms<Shape>(SHAPE_FORMS);

export function shapeOfMesh(mesh: Omit<Model, 'warnings'>, name: string): PointsShape | MeshShape {
  const { triangles, precision, unit, names, globe, parts, cadFaces } = mesh;
  const about = { name, ...(precision && { precision }), ...(unit && { unit }) };
  if (triangles.length === 0)
    return { points: pointsOf(mesh), ...about, ...(names && { names }), ...(globe && { globe }) };
  const faces = range(triangles.length / 3).map((k) => [triangles[3 * k], triangles[3 * k + 1], triangles[3 * k + 2]]);
  return { vertices: pointsOf(mesh), faces, ...about, ...(parts && { parts }), ...(cadFaces && { cadFaces }) };
}

/** The shape, if it came from a user's file. */
export const importedOf = (shape?: Shape): MeshShape | PointsShape | undefined =>
  shape && !('preset' in shape) && isExtension(extensionOf(shape.name ?? '')) ? shape : undefined;

export const unitOfShape = (shape?: Shape): Unit | undefined => (shape && 'unit' in shape ? shape.unit : undefined);

export const pointsOfShape = (shape: Shape): readonly Vec3[] =>
  'preset' in shape
    ? solidPoints(shape.preset, shape.n, shape.seed)
    : 'points' in shape
      ? shape.points
      : shape.vertices;

/** Built-in solids carry no noise beyond that of doubles. */
export const precisionOfShape = (shape: Shape): Precision =>
  'preset' in shape ? EXACT : (shape.precision ?? precisionOf(pointsOfShape(shape)));

/** The hull of a shape. A mesh's vertices keep their indices, and those that no face uses are left out. */
export function hullOfShape(shape: Shape, flatness?: number): Polyhedron {
  const precision = precisionOfShape(shape);
  if ('preset' in shape) return convexPolyhedron(pointsOfShape(shape), 0, precision);
  if ('points' in shape) return convexPolyhedron(shape.points, flatness, precision);
  const isUsed = new Uint8Array(shape.vertices.length);
  for (const face of shape.faces) for (const vertex of face) isUsed[vertex] = 1;
  const used = range(isUsed.length).filter((vertex) => isUsed[vertex] === 1);
  const solid = convexPolyhedron(
    used.map((vertex) => shape.vertices[vertex]),
    flatness,
    precision,
  );
  return { ...solid, inputIndices: solid.inputIndices.map((index) => used[index]) };
}

export const hullNotice = (shape: Shape, solid: Polyhedron): string[] =>
  'faces' in shape
    ? [
        `This lab needs a convex solid, so it uses the mesh's hull: ${solid.vertices.length} of its ${shape.vertices.length} vertices.`,
      ]
    : [];

export const coarsenessNotice = (solid: Polyhedron): string[] =>
  hasDoubtfulEdges(solid)
    ? [
        `At ${precisionName(solid.frame.precision)} the model is too coarse to tell which of its hull's faces are flat, so some are taken as written. Export it with more digits.`,
      ]
    : [];

/** A mesh's own faces as triangles, or else those of the shape's hull. */
export function meshOfShape(shape: Shape): Mesh {
  return 'faces' in shape ? triangulateFaces(flatten(shape.vertices), shape.faces) : meshOfSolid(hullOfShape(shape));
}
