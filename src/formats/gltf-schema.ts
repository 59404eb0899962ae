import * as z from 'zod';

const index = z.int().min(0);
const numbers = (count: number): z.ZodOptional<z.ZodArray<z.ZodNumber>> => z.array(z.number()).length(count).optional();
const located = { bufferView: index, byteOffset: index.default(0) };
const ranged = { buffer: index, byteOffset: index.default(0), byteLength: index };
const attributes = z.record(z.string(), index);
const weights = z.array(z.number()).optional();
// A faulty name is no reason to refuse the geometry.
const name = z.string().catch('');
const meshopt = z
  .object({ ...ranged, byteStride: index, count: index, mode: z.string(), filter: z.string().default('NONE') })
  .optional();

/** The parts of a glTF document that bear on the shape. */
export const gltfSchema = z.object({
  asset: z.object({ version: z.string().regex(/^2\./, 'must be 2.0. Export the model as glTF 2') }),
  extensionsRequired: z.array(z.string()).default([]),
  scene: index.default(0),
  scenes: z.array(z.object({ nodes: z.array(index).default([]) })).default([]),
  nodes: z
    .array(
      z.object({
        name,
        weights,
        children: z.array(index).default([]),
        mesh: index.optional(),
        skin: index.optional(),
        matrix: numbers(16),
        translation: numbers(3),
        rotation: numbers(4),
        scale: numbers(3),
        extensions: z
          .object({
            EXT_mesh_gpu_instancing: z.object({ attributes }).optional(),
            KHR_node_visibility: z.object({ visible: z.boolean().default(true) }).optional(),
          })
          .optional(),
      }),
    )
    .default([]),
  meshes: z
    .array(
      z.object({
        name,
        weights,
        primitives: z.array(
          z.object({
            attributes,
            indices: index.optional(),
            mode: index.default(4),
            targets: z.array(z.object({ POSITION: index.optional() })).default([]),
            extensions: z
              .object({ KHR_draco_mesh_compression: z.object({ bufferView: index, attributes }).optional() })
              .optional(),
          }),
        ),
      }),
    )
    .default([]),
  skins: z.array(z.object({ joints: z.array(index), inverseBindMatrices: index.optional() })).default([]),
  accessors: z
    .array(
      z.object({
        ...located,
        bufferView: index.optional(),
        componentType: index,
        normalized: z.boolean().default(false),
        count: index,
        type: z.string(),
        sparse: z
          .object({ count: index, indices: z.object({ ...located, componentType: index }), values: z.object(located) })
          .optional(),
      }),
    )
    .default([]),
  bufferViews: z
    .array(
      z.object({
        ...ranged,
        byteStride: index.optional(),
        extensions: z.object({ EXT_meshopt_compression: meshopt, KHR_meshopt_compression: meshopt }).optional(),
      }),
    )
    .default([]),
  buffers: z.array(z.object({ uri: z.string().optional() })).default([]),
});

export type Gltf = z.output<typeof gltfSchema>;
export type Primitive = Gltf['meshes'][number]['primitives'][number];
export type Meshopt = NonNullable<z.output<typeof meshopt>>;
