import { fitToUnitBox, type Frame, toFrameAll } from '../math/frame.ts';
import { InputError } from '../math/input-error.ts';
import type { Precision } from '../math/precision.ts';
import { COPLANAR, COPLANAR_SLOPE, FLAT, ROUNDED_SLOPE } from '../math/tolerances.ts';
import { gather, type Points } from '../math/vec3.ts';
import { CoplanarFaces, type MergeLimits } from './coplanar-faces.ts';
import { Facets } from './facets.ts';
import { type HalfEdges, NONE } from './half-edges.ts';
import { withOnly } from './hierarchy.ts';
import { inVertexOrder, type Outlines } from './outlines.ts';
import { quickhull } from './quickhull.ts';
import { type Simplex, spanningSimplex } from './simplex.ts';

/** The hull of some points before any triangles are merged. */
export interface ExactHull {
  frame: Frame;
  /** All the points, in the frame's working coordinates. */
  points: Float64Array;
  triangles: HalfEdges;
  thickness: number;
}

/** The hull of those points that are true corners. Every one of `xyz` is on it. */
export interface MergedHull {
  inputIndices: Int32Array;
  xyz: Float64Array;
  triangles: HalfEdges;
  outlines: Outlines;
}

/** Each pass drops what is within the tolerance of the rest; more passes would wear a curved surface away. */
const PRUNING_PASSES = 3;

/** When less than this share of the vertices is dropped, their holes are closed rather than the hull rebuilt. */
const FEW = 0.01;

const NO_VOLUME = ['are all at one place', 'all lie on one line (collinear)', 'all lie in one plane (flat)'];

/** How thick the points are, or an error that says how they fail to be solid. */
function thicknessOf({ extents }: Simplex, frame: Frame): number {
  const dimension = extents.filter((extent) => extent > Math.max(frame.noise, FLAT * frame.size)).length;
  if (dimension < 3) {
    throw new InputError(
      `The shape's points ${NO_VOLUME[dimension]}, so they enclose no solid. It needs four points that are not in one plane.`,
    );
  }
  return extents[2];
}

/** Throws an `InputError` for points that enclose no volume. A caller who knows the triangles gives them as `known`. */
export function exactHull(input: Points, precision?: Precision, known?: HalfEdges): ExactHull {
  if (input.length === 0) throw new InputError('The shape has no points.');
  const frame = fitToUnitBox(input, precision);
  const points = toFrameAll(frame, input);
  const simplex = spanningSimplex(points);
  const thickness = thicknessOf(simplex, frame);
  return { frame, points, thickness, triangles: known ?? quickhull(points, simplex.corners) };
}

/** The hull's own vertices, ascending, and its triangles numbered by them. */
function withoutInnerPoints(hull: HalfEdges, count: number): { used: Int32Array; triangles: HalfEdges } {
  const numbers = new Int32Array(count).fill(NONE);
  for (let edge = 0; edge < hull.corners.length; edge++) numbers[hull.corners[edge]] = 0;
  const used = new Int32Array(count);
  let size = 0;
  for (let point = 0; point < count; point++) if (numbers[point] !== NONE) used[(numbers[point] = size++)] = point;
  const corners = size === count ? hull.corners : lookedUp(numbers, hull.corners);
  return { used: used.subarray(0, size), triangles: { corners, twins: hull.twins } };
}

function lookedUp(table: Int32Array, indices: Int32Array): Int32Array {
  const found = new Int32Array(indices.length);
  for (let k = 0; k < indices.length; k++) found[k] = table[indices[k]];
  return found;
}

function prunedHull(whole: ExactHull, limits: MergeLimits): { inputIndices: Int32Array; merged: CoplanarFaces } {
  let hull = whole.triangles;
  let inputs: Int32Array | undefined;
  for (let pass = 0; ; pass++) {
    const { used, triangles } = withoutInnerPoints(hull, inputs?.length ?? whole.points.length / 3);
    const inputIndices: Int32Array = inputs ? lookedUp(inputs, used) : used;
    const xyz = gather(whole.points, inputIndices);
    const merged = new CoplanarFaces(new Facets(xyz, triangles), limits);
    const corners = merged.corners();
    const result = { inputIndices, merged };
    if (corners.length === used.length || pass === PRUNING_PASSES || corners.length < 4) return result;
    const kept = gather(xyz, corners);
    const simplex = spanningSimplex(kept).corners;
    if (simplex.length < 4) return result;
    const mended = corners.length > (1 - FEW) * used.length ? withOnly(xyz, triangles, corners) : undefined;
    hull = mended ?? quickhull(kept, simplex);
    inputs = mended ? inputIndices : lookedUp(inputIndices, corners);
  }
}

/** How far rounding the input can put a corner off the plane of three others of its face. */
export const roundingOf = ({ precision, doubt }: Frame): number => (precision.kind === 'full' ? 0 : 4 * doubt);

/**
 * Merges triangles into one face where they are coplanar to within `flatness` of the model's size or, unless less
 * than the usual is asked for, to within its rounding.
 */
export function mergeFaces(whole: ExactHull, flatness: number = COPLANAR): MergedHull {
  const { frame, thickness } = whole;
  const limitsFor = (allowed: number, slope: number): MergeLimits => ({
    tolerance: Math.max(frame.noise, Math.min(allowed, slope * thickness)),
    noise: frame.noise,
    slope,
  });
  const { inputIndices, merged } = prunedHull(whole, limitsFor(flatness * frame.size, COPLANAR_SLOPE));
  const { xyz, mesh: triangles } = merged.facets;

  // Rounding may have bent a face by more than a vertex may be dropped for. Its corners are then kept as they are.
  const rounding = roundingOf(frame);
  const isRounded = flatness >= COPLANAR && rounding > 0;
  const mended = isRounded && new CoplanarFaces(merged.facets, limitsFor(rounding, ROUNDED_SLOPE)).outlines();
  const plain = merged.outlines();
  const fewest = mended && mended.starts.length < plain.starts.length ? mended : plain;
  return { inputIndices, xyz, triangles, outlines: inVertexOrder(fewest, triangles, inputIndices.length) };
}
