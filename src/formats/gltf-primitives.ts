import { InputError } from '../core/math/input-error.ts';
import { type Precision, precisionOf } from '../core/math/precision.ts';
import { COARSEST } from '../core/math/tolerances.ts';
import { boundsOf, distance } from '../core/math/vec3.ts';
import { type Mesh, pointsOf } from '../core/polyhedron/mesh.ts';
import { entry, type GltfData } from './gltf-buffers.ts';
import type { Primitive } from './gltf-schema.ts';
import { type ModelNode, stretchOf, type Transform } from './instances.ts';

const [POINTS, TRIANGLES, STRIP, FAN] = [0, 4, 5, 6];

export const isLines = ({ mode }: Primitive): boolean => mode > POINTS && mode < TRIANGLES;

/** What a node does to its mesh's vertices. */
export interface Pose {
  /** Of the morph targets. */
  weights: readonly number[];
  /** For each joint of the skin, the map from the mesh to the scene. */
  joints?: readonly Transform[];
}

function cornersOf(order: Float64Array, mode: number): Float64Array {
  if (mode === TRIANGLES) return order.subarray(0, order.length - (order.length % 3));
  return new Float64Array(3 * Math.max(0, order.length - 2)).map((_, k) => {
    const [triangle, corner] = [Math.floor(k / 3), k % 3];
    if (mode === FAN) return order[corner === 0 ? 0 : triangle + corner];
    return order[triangle + (triangle % 2 === 1 && corner > 0 ? 3 - corner : corner)];
  });
}

/** A grid counts as so many digits. One too coarse to be a rounding was meant, as that of voxels is. */
function precisionOnGrid(mesh: Mesh, step = 0): Precision {
  const points = pointsOf(mesh);
  const { min, max } = boundsOf(points);
  const share = step / distance(min, max);
  if (!(share > 0 && share <= COARSEST)) return precisionOf(points);
  return { kind: 'digits', count: Math.round(-Math.log10(share)), error: (Math.sqrt(3) / 2) * step };
}

/** Each vertex as the weighted mean of where its joints take it. The influences come four to a vertex in each set. */
function skinned(
  positions: Float64Array,
  joints: readonly Transform[],
  influences: readonly { joints: Float64Array; weights: Float64Array }[],
): Float64Array {
  return positions.map((unmoved, k) => {
    const [vertex, row] = [Math.floor(k / 3), k % 3];
    const [x, y, z] = [positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]];
    let [sum, total] = [0, 0];
    for (const set of influences) {
      for (let at = 4 * vertex; at < 4 * vertex + 4; at++) {
        if (set.weights[at] === 0) continue;
        const m = entry(joints, set.joints[at], 'joints');
        sum += set.weights[at] * (m[row] * x + m[3 + row] * y + m[6 + row] * z + m[9 + row]);
        total += set.weights[at];
      }
    }
    return total > 0 ? sum / total : unmoved;
  });
}

/** A primitive's triangles or points, morphed and then skinned. Lines give nothing. */
export function meshesOfPrimitive(data: GltfData, primitive: Primitive, pose: Pose, name: string): ModelNode['meshes'] {
  const { attributes, indices, mode, targets } = primitive;
  if (attributes.POSITION === undefined || ![POINTS, TRIANGLES, STRIP, FAN].includes(mode)) return [];
  const draco = data.dracoOf(primitive);
  const read = (attribute: string, type: string): Float64Array =>
    data.read(attributes[attribute], type, draco?.attributes.get(attribute)?.values);
  let positions = read('POSITION', 'VEC3');
  const count = positions.length / 3;
  const forEachVertex = (values: Float64Array, width: number, what: string): Float64Array => {
    if (values.length === width * count) return values;
    throw new InputError(
      `${name} has ${count} vertices, but ${what} for ${values.length / width}. Export the model again.`,
    );
  };

  const order = (): Float64Array =>
    indices === undefined ? new Float64Array(count).map((_, k) => k) : data.read(indices, 'SCALAR');
  const corners = mode === POINTS ? new Float64Array(0) : (draco?.corners ?? cornersOf(order(), mode));
  const stray = corners.find((vertex) => !Number.isInteger(vertex) || vertex < 0 || vertex >= count);
  if (stray !== undefined)
    throw new InputError(`${name} names vertex ${stray}, but has only ${count}. Export the model again.`);
  const triangles = new Uint32Array(corners);
  const step = draco?.attributes.get('POSITION')?.step ?? data.stepOf(attributes.POSITION, positions);
  const precision = precisionOnGrid({ positions, triangles }, step);

  targets.forEach(({ POSITION }, target) => {
    const weight = pose.weights[target];
    if (!weight || POSITION === undefined) return;
    const shifts = forEachVertex(data.read(POSITION, 'VEC3'), 3, 'a morph target');
    positions = positions.map((value, k) => value + weight * shifts[k]);
  });
  if (!pose.joints) return [{ positions, triangles, precision }];

  const influences = [];
  for (let set = 0; `JOINTS_${set}` in attributes && `WEIGHTS_${set}` in attributes; set++) {
    influences.push({
      joints: forEachVertex(read(`JOINTS_${set}`, 'VEC4'), 4, 'joints'),
      weights: forEachVertex(read(`WEIGHTS_${set}`, 'VEC4'), 4, 'weights'),
    });
  }
  const error = precision.error * pose.joints.reduce((most, joint) => Math.max(most, stretchOf(joint)), 0);
  return [{ positions: skinned(positions, pose.joints, influences), triangles, precision: { ...precision, error } }];
}
