import { InputError } from '../core/math/input-error.ts';
import { type Precision, precisionOf } from '../core/math/precision.ts';
import { type Mesh, pointsOf } from '../core/polyhedron/mesh.ts';
import { checkLimit, MAX_INSTANCES, MAX_NESTING, MAX_TRIANGLES, MAX_VERTICES } from './limits.ts';
import type { Model, Part } from './model.ts';
import { namedParts } from './parts.ts';

/** An affine map, as the images of the three axes and then of the origin. */
export type Transform = readonly number[];

export const UNMOVED: Transform = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];

/** `inner`, then `outer`. */
export const chain = (outer: Transform, inner: Transform): Transform =>
  inner.map((_, k) => {
    const [column, row] = [k - (k % 3), k % 3];
    return (
      outer[row] * inner[column] +
      outer[3 + row] * inner[column + 1] +
      outer[6 + row] * inner[column + 2] +
      (k < 9 ? 0 : outer[9 + row])
    );
  });

const isMirror = (m: Transform): boolean =>
  m[0] * (m[4] * m[8] - m[5] * m[7]) - m[1] * (m[3] * m[8] - m[5] * m[6]) + m[2] * (m[3] * m[7] - m[4] * m[6]) < 0;

/** The longest image of an axis, which is the scale of all but a shear. */
export const stretchOf = (m: Transform): number =>
  Math.max(...[0, 3, 6].map((k) => Math.hypot(m[k], m[k + 1], m[k + 2])));

/** A node of a file's scene graph. Children are found on demand, because a file can name them in a circle. */
export interface ModelNode {
  /** What messages call it. */
  name: string;
  /** The file's own name for it. */
  title?: string;
  meshes: (Mesh & Pick<Model, 'precision'>)[];
  children: () => { node: ModelNode; transform: Transform }[];
}

/**
 * Every instance under `root` as one mesh. Each with triangles is a part, named by its own title or else the nearest
 * above it. The sizes are added up and checked first.
 */
export function flattenInstances(root: ModelNode): Omit<Model, 'warnings'> {
  interface Measured {
    children: ReturnType<ModelNode['children']>;
    sizes: [numbers: number, corners: number, instances: number, depth: number];
  }
  const measured = new Map<ModelNode, Measured | undefined>();
  const measure = (node: ModelNode, depth: number): Measured => {
    checkLimit(depth + (measured.get(node)?.sizes[3] ?? 0), MAX_NESTING, 'levels of nesting');
    if (measured.has(node)) {
      const known = measured.get(node);
      if (!known) throw new InputError(`${node.name} contains itself. Export the model again.`);
      return known;
    }
    measured.set(node, undefined);
    const children = node.children();
    const sizes: Measured['sizes'] = [0, 0, 1, 0];
    for (const { positions, triangles } of node.meshes)
      [sizes[0], sizes[1]] = [sizes[0] + positions.length, sizes[1] + triangles.length];
    for (const child of children) {
      const below = measure(child.node, depth + 1).sizes;
      for (const k of [0, 1, 2]) sizes[k] += below[k];
      sizes[3] = Math.max(sizes[3], below[3] + 1);
    }
    measured.set(node, { children, sizes });
    return { children, sizes };
  };
  const [numbers, corners, instances] = measure(root, 0).sizes;
  checkLimit(corners / 3, MAX_TRIANGLES, 'triangles');
  checkLimit(numbers / 3, MAX_VERTICES, 'vertices');
  checkLimit(instances, MAX_INSTANCES, 'instances');

  const all = { positions: new Float64Array(numbers), triangles: new Uint32Array(corners) };
  let [number, corner] = [0, 0];
  const precisions = new Map<Mesh, Precision>();
  let coarsest: Precision | undefined;
  const parts: Part[] = [];
  const put = (node: ModelNode, m: Transform, inherited: string): void => {
    const name = node.title?.trim() || inherited;
    if (node.meshes.some(({ triangles }) => triangles.length > 0)) parts.push({ name, from: corner / 3 });
    for (const mesh of node.meshes) {
      const { positions, triangles } = mesh;
      const own = mesh.precision ?? precisions.get(mesh) ?? precisionOf(pointsOf(mesh));
      precisions.set(mesh, own);
      const error = own.error * stretchOf(m);
      if (own.kind !== 'full' && error > (coarsest?.error ?? 0)) coarsest = { ...own, error };
      const swap = isMirror(m) ? [0, 1, -1] : [0, 0, 0];
      for (let k = 0; k < triangles.length; k++) all.triangles[corner++] = number / 3 + triangles[k + swap[k % 3]];
      for (let k = 0; k < positions.length; k += 3) {
        for (let row = 0; row < 3; row++)
          all.positions[number++] =
            m[row] * positions[k] + m[3 + row] * positions[k + 1] + m[6 + row] * positions[k + 2] + m[9 + row];
      }
    }
    for (const child of measured.get(node)?.children ?? []) put(child.node, chain(m, child.transform), name);
  };
  put(root, UNMOVED, '');
  return { ...all, ...namedParts(parts), ...(coarsest && { precision: coarsest }) };
}
