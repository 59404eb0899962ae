import { DisjointSets } from '../../math/disjoint-sets.ts';
import { fitToUnitBox, type Frame, toFrameAll } from '../../math/frame.ts';
import { InputError } from '../../math/input-error.ts';
import type { Precision } from '../../math/precision.ts';
import { FLAT_VERTEX } from '../../math/tolerances.ts';
import { TAU } from '../../math/vec3.ts';
import { nextEdge, previousEdge, triangleOf } from '../../polyhedron/half-edges.ts';
import { edgeCycles, type Mesh, weld, withoutCollapsed } from '../../polyhedron/mesh.ts';

/** What a shortest path can do at a vertex: pass it by, bend into its shadow, or, where sheets meet, go any way. */
export const PLAIN = 0;
export const SADDLE = 1;
const RIM = 2;
export const JUNCTION = 3;

/**
 * Any triangles, welded, in working coordinates. Nothing depends on their winding. Half-edge k starts at corner k,
 * and has a frame with that corner at the origin, its end on the x-axis and the third corner, its apex, above.
 */
export interface Terrain extends Mesh {
  frame: Frame;
  /** For each half-edge, the next on the same edge. */
  cycles: Int32Array;
  /** For each half-edge: its length, and its apex's x and y. */
  shapes: Float64Array;
  /** Each vertex's first corner, and each corner's next at the same vertex, or -1. */
  firstCorner: Int32Array;
  nextCorner: Int32Array;
  kinds: Uint8Array;
  /** Each vertex's whole angle, and how far round it each corner's two sides lie: its own half-edge, then the other. */
  angles: Float64Array;
  bearings: Float64Array;
  /** For each vertex, one that stands for all that are joined to it. */
  bodies: Int32Array;
  /** For each vertex of the input, its number here, or -1 if no triangle uses it. */
  welded: Int32Array;
  oddities: Record<'welded' | 'collapsed' | 'repeated' | 'openEdges' | 'sharedEdges' | 'pinches' | 'bodies', number>;
}

/** A corner this near a half turn lies on its opposite edge, where angles no longer tell places apart. */
const CAP = Math.PI - 1e-3;

export const angleAt = ({ shapes }: Pick<Terrain, 'shapes'>, corner: number): number =>
  Math.atan2(shapes[3 * corner + 2], shapes[3 * corner + 1]);

function withoutRepeats(mesh: Mesh, cycles: Int32Array): Mesh {
  const { triangles } = mesh;
  const isRepeated = new Uint8Array(triangles.length / 3);
  for (let edge = 0; edge < triangles.length; edge += 3) {
    for (let other = cycles[edge]; other !== edge; other = cycles[other])
      if (other < edge && triangles[previousEdge(other)] === triangles[edge + 2]) isRepeated[edge / 3] = 1;
  }
  return isRepeated.includes(1)
    ? { ...mesh, triangles: triangles.filter((_, corner) => !isRepeated[triangleOf(corner)]) }
    : mesh;
}

function shapesOf({ positions, triangles }: Mesh): Float64Array {
  const shapes = new Float64Array(3 * triangles.length);
  for (let edge = 0; edge < triangles.length; edge++) {
    const a = 3 * triangles[edge],
      b = 3 * triangles[nextEdge(edge)],
      c = 3 * triangles[previousEdge(edge)];
    const ux = positions[b] - positions[a],
      uy = positions[b + 1] - positions[a + 1],
      uz = positions[b + 2] - positions[a + 2];
    const vx = positions[c] - positions[a],
      vy = positions[c + 1] - positions[a + 1],
      vz = positions[c + 2] - positions[a + 2];
    const span = Math.sqrt(ux * ux + uy * uy + uz * uz);
    shapes[3 * edge] = span;
    shapes[3 * edge + 1] = (ux * vx + uy * vy + uz * vz) / span;
    shapes[3 * edge + 2] =
      Math.sqrt((uy * vz - uz * vy) ** 2 + (uz * vx - ux * vz) ** 2 + (ux * vy - uy * vx) ** 2) / span;
  }
  return shapes;
}

/** Walks round a vertex, from its rim if it has one. Gives whether its triangles are one fan. */
function surveyVertex(terrain: Terrain, vertex: number): boolean {
  const { triangles, cycles, firstCorner, nextCorner, bearings } = terrain;
  let count = 0,
    start = firstCorner[vertex],
    isOpen = false,
    isShared = false;
  for (let corner = firstCorner[vertex]; corner >= 0; corner = nextCorner[corner], count++) {
    for (let k = 0, side = corner; k < 2; k++, side = previousEdge(corner)) {
      isShared ||= cycles[cycles[side]] !== side;
      if (cycles[side] !== side) continue;
      start = side;
      isOpen = true;
    }
  }
  let total = 0,
    walked = 0,
    hasCap = false;
  for (let entry = start; !isShared && walked < count;) {
    const isOwn = triangles[entry] === vertex;
    const corner = isOwn ? entry : nextEdge(entry);
    const angle = angleAt(terrain, corner);
    bearings[2 * corner + Number(!isOwn)] = total;
    bearings[2 * corner + Number(isOwn)] = total += angle;
    hasCap ||= angle > CAP;
    walked++;
    const exit = isOwn ? previousEdge(corner) : corner;
    entry = cycles[exit];
    if (entry === exit || entry === start) break;
  }
  terrain.angles[vertex] = total;
  const bends = total > (isOpen ? Math.PI : TAU) + FLAT_VERTEX;
  terrain.kinds[vertex] = walked < count || (bends && hasCap) ? JUNCTION : !bends ? PLAIN : isOpen ? RIM : SADDLE;
  return isShared || walked === count;
}

export function prepareTerrain(input: Mesh, precision?: Precision): Terrain {
  const whole = weld(input);
  const proper = withoutCollapsed(whole);
  if (proper.triangles.length === 0) throw new InputError('The mesh has no triangle with three different corners.');
  const count = whole.positions.length / 3;
  const frame = fitToUnitBox(whole.positions, precision);
  const firstCycles = edgeCycles(proper);
  const single = withoutRepeats(proper, firstCycles);
  const mesh = { positions: toFrameAll(frame, whole.positions), triangles: single.triangles };
  const { triangles } = mesh;
  const cycles = single === proper ? firstCycles : edgeCycles(mesh);
  const [firstCorner, nextCorner] = [new Int32Array(count).fill(-1), new Int32Array(triangles.length)];
  const sets = new DisjointSets(count);
  let [openEdges, sharedEdges] = [0, 0];
  for (let corner = 0; corner < triangles.length; corner++) {
    nextCorner[corner] = firstCorner[triangles[corner]];
    firstCorner[triangles[corner]] = corner;
    if (corner % 3 > 0) sets.join(triangles[corner], triangles[corner - 1]);
    if (cycles[corner] === corner) openEdges++;
    else if (cycles[cycles[corner]] !== corner) {
      let other = cycles[corner];
      while (other > corner) other = cycles[other];
      if (other === corner) sharedEdges++;
    }
  }
  const welded = new Int32Array(input.positions.length / 3).fill(-1);
  for (let corner = 0; corner < input.triangles.length; corner++)
    welded[input.triangles[corner]] = whole.triangles[corner];
  const bodies = firstCorner.map((_, vertex) => sets.find(vertex));
  const terrain: Terrain = {
    ...mesh,
    frame,
    cycles,
    shapes: shapesOf(mesh),
    firstCorner,
    nextCorner,
    kinds: new Uint8Array(count),
    angles: new Float64Array(count),
    bearings: new Float64Array(2 * triangles.length),
    bodies,
    welded,
    oddities: {
      welded: welded.reduce((total, vertex) => total + Number(vertex >= 0), 0) - count,
      collapsed: (whole.triangles.length - proper.triangles.length) / 3,
      repeated: (proper.triangles.length - triangles.length) / 3,
      openEdges,
      sharedEdges,
      pinches: 0,
      bodies: bodies.filter((body, vertex) => body === vertex && firstCorner[vertex] >= 0).length,
    },
  };
  firstCorner.forEach((corner, vertex) => corner >= 0 && !surveyVertex(terrain, vertex) && terrain.oddities.pinches++);
  return terrain;
}
