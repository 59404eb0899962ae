import * as z from 'zod';
import { range } from '../core/math/lists.ts';
import { EXACT, type Precision, precisionName, precisionOf } from '../core/math/precision.ts';
import { countOf, flatten, gather, isPacked, pointAt, type Points, unpacked, type Vec3 } from '../core/math/vec3.ts';
import { triangleOf } from '../core/polyhedron/half-edges.ts';
import { type Mesh, meshOfSolid, pointsOf, triangulateFaces } from '../core/polyhedron/mesh.ts';
import { convexPolyhedron, hasDoubtfulEdges, type Polyhedron } from '../core/polyhedron/polyhedron.ts';
import { defaultCount, SOLID_NAMES, type SolidName, solidPoints } from '../core/polyhedron/solids.ts';
import { extensionOf, isExtension } from '../formats/extensions.ts';
import { shown } from '../formats/json.ts';
import { type Globe, GLOBES, type Model, type Part, type Unit, UNITS } from '../formats/model.ts';
import { MAX_POINTS } from './checks.ts';
import { type Check, checkPoint, listOf, listOrPacked } from './fields.ts';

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
export interface ListedMesh {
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
/** A mesh in typed arrays, as three.js holds one. Its JSON is that of a `ListedMesh`. */
export interface PackedMesh extends Omit<ListedMesh, 'vertices' | 'faces'> {
  /** x, y, z of each vertex in turn. */
  vertices: Float64Array | Float32Array;
  /** Three vertex indices for each triangle. */
  faces: Uint32Array | Uint16Array;
}
export type MeshShape = ListedMesh | PackedMesh;
export type Shape = PresetShape | PointsShape | MeshShape;
/** One that is plain JSON. */
export type PlainShape = Exclude<Shape, PackedMesh>;

export const isPackedMesh = (shape: Shape): shape is PackedMesh => 'faces' in shape && isPacked(shape.faces);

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
      vertices: listOrPacked<Vec3, PackedMesh['vertices']>(checkPoint, [Float64Array, Float32Array], MAX_POINTS),
      faces: listOrPacked<number[], PackedMesh['faces']>(checkFace, [Uint32Array, Uint16Array], MAX_POINTS),
      name,
      precision,
      unit,
      parts,
      cadFaces,
    })
    .superRefine(({ vertices, faces }, context) => {
      const fail = (message: string, ...path: number[]): void =>
        context.addIssue({ code: 'custom', path: ['faces', ...path], message });
      if (isPacked(vertices) !== isPacked(faces)) return fail('and vertices must both be lists, or both typed arrays');
      const count = countOf(vertices);
      let stray = -1;
      if (!isPacked(faces)) stray = faces.findIndex((face) => face.some((index) => index >= count));
      else for (let k = faces.length - 1; k >= 0; k--) if (faces[k] >= count) stray = triangleOf(k);
      if (stray < 0) return;
      const face = isPacked(faces) ? pointAt(faces, stray) : faces[stray];
      fail(`names vertex ${face.find((index) => index >= count)}, but they run from 0 to ${count - 1}`, stray);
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

/** The model's own arrays, not copies. */
export function shapeOfMesh(mesh: Omit<Model, 'warnings'>, name: string): PointsShape | PackedMesh {
  const { positions, triangles, precision, unit, names, globe, parts, cadFaces } = mesh;
  const about = { name, ...(precision && { precision }), ...(unit && { unit }) };
  if (triangles.length === 0)
    return { points: pointsOf(mesh), ...about, ...(names && { names }), ...(globe && { globe }) };
  return { vertices: positions, faces: triangles, ...about, ...(parts && { parts }), ...(cadFaces && { cadFaces }) };
}

export function plainShape(shape: Shape): PlainShape {
  if (!isPackedMesh(shape)) return shape;
  const { vertices, faces } = shape;
  return { ...shape, vertices: unpacked(vertices), faces: range(countOf(faces)).map((k) => pointAt(faces, k)) };
}

/** The shape, if it came from a user's file. */
export const importedOf = (shape?: Shape): MeshShape | PointsShape | undefined =>
  shape && !('preset' in shape) && isExtension(extensionOf(shape.name ?? '')) ? shape : undefined;

export const unitOfShape = (shape?: Shape): Unit | undefined => (shape && 'unit' in shape ? shape.unit : undefined);

/** As the shape holds them. */
export const ownPointsOf = (shape: Shape): Points =>
  'preset' in shape
    ? solidPoints(shape.preset, shape.n, shape.seed)
    : 'points' in shape
      ? shape.points
      : shape.vertices;

export const pointsOfShape = (shape: Shape): readonly Vec3[] => unpacked(ownPointsOf(shape));

export const triangleCountOf = ({ faces }: MeshShape): number =>
  isPacked(faces) ? countOf(faces) : faces.reduce((total, face) => total + face.length - 2, 0);

/** Calls back with each corner's vertex and face. */
export function forEachCorner({ faces }: MeshShape, visit: (vertex: number, face: number) => void): void {
  if (isPacked(faces)) for (let k = 0; k < faces.length; k++) visit(faces[k], triangleOf(k));
  else faces.forEach((face, index) => face.forEach((vertex) => visit(vertex, index)));
}

/** Built-in solids carry no noise beyond that of doubles. */
export const precisionOfShape = (shape: Shape): Precision =>
  'preset' in shape ? EXACT : (shape.precision ?? precisionOf(ownPointsOf(shape)));

/** The hull of a shape. A mesh's vertices keep their indices, and those that no face uses are left out. */
export function hullOfShape(shape: Shape, flatness?: number): Polyhedron {
  const precision = precisionOfShape(shape);
  if ('preset' in shape) return convexPolyhedron(pointsOfShape(shape), 0, precision);
  if ('points' in shape) return convexPolyhedron(shape.points, flatness, precision);
  const isUsed = new Uint8Array(countOf(shape.vertices));
  forEachCorner(shape, (vertex) => (isUsed[vertex] = 1));
  if (!isUsed.includes(0)) return convexPolyhedron(shape.vertices, flatness, precision);
  const used = range(isUsed.length).filter((vertex) => isUsed[vertex] === 1);
  const solid = convexPolyhedron(gather(flatten(shape.vertices), used), flatness, precision);
  return { ...solid, inputIndices: solid.inputIndices.map((index) => used[index]) };
}

export const hullNotice = (shape: Shape, solid: Polyhedron): string[] =>
  'faces' in shape
    ? [
        `This lab needs a convex solid, so it uses the mesh's hull: ${solid.vertices.length.toLocaleString('en')} of its ${countOf(shape.vertices).toLocaleString('en')} vertices.`,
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
  if (isPackedMesh(shape)) return { positions: flatten(shape.vertices), triangles: new Uint32Array(shape.faces) };
  return 'faces' in shape ? triangulateFaces(flatten(shape.vertices), shape.faces) : meshOfSolid(hullOfShape(shape));
}
