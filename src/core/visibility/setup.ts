import type { Progress } from '../math/listener.ts';
import { dotAt } from '../math/packed-vectors.ts';
import { CAP_TOUCH } from '../math/tolerances.ts';
import { flatten, length, negate, reject, tangentBasis, unit, type Vec3 } from '../math/vec3.ts';
import { isRotary, type Solution, tiltOf, type Tooling } from './machines.ts';
import { isSeen, type VisibilityMap } from './maps.ts';
import type { Part } from './part.ts';
import { hiddenTriangles } from './rays.ts';
import { approachTo } from './rotary.ts';

/** One set-up, and what it does. */
export interface Setup {
  direction: Vec3;
  middle: Vec3;
  /** For each surface, the direction that it is reached from, if any. */
  approaches: (Vec3 | undefined)[];
  /** Triangles that the maps accept and a ray finds covered. Rotary machines have no ray check. */
  hidden: Uint32Array;
}

export interface SetupInput {
  maps: readonly VisibilityMap[];
  cells: () => readonly Vec3[][][];
  tooling: Tooling;
  part?: { mesh: Part; surfaces: readonly number[][]; tolerance: number };
}

function rayCheck({ maps, tooling, part }: SetupInput, direction: Vec3, onProgress?: Progress): number[] {
  if (!part) return [];
  const { mesh, surfaces, tolerance } = part;
  const ways = (sees: (from: Vec3) => boolean): number =>
    Number(sees(direction)) + 2 * Number(tooling.machine === 'mould' && sees(negate(direction)));
  const sides = new Uint8Array(mesh.areas.length);
  const line = flatten([direction]);
  for (let triangle = 0; triangle < sides.length; triangle++) {
    const least = Math.cos(tooling.cutter + tolerance + mesh.doubts[triangle]) - CAP_TOUCH;
    const facing = dotAt(mesh.normals, triangle, line, 0);
    sides[triangle] = Number(facing >= least) + 2 * Number(tooling.machine === 'mould' && -facing >= least);
  }
  surfaces.forEach((triangles, surface) => {
    const side = ways((from) => isSeen(maps[surface], from));
    for (const triangle of triangles) sides[triangle] = side;
  });
  return hiddenTriangles(mesh, direction, sides, tolerance, onProgress);
}

export function evaluateSetup(
  input: SetupInput,
  given: { direction: Vec3; middle?: Vec3 },
  onProgress?: Progress,
): Setup {
  const { maps, cells, tooling } = input;
  const direction = unit(given.direction);
  const across = reject(unit(given.middle ?? direction), direction);
  const middle = length(across) > 1e-6 ? unit(across) : tangentBasis(direction)[0];
  if (isRotary(tooling.machine)) {
    const travel = { tilt: tiltOf(tooling), turn: tooling.turn };
    return {
      direction,
      middle,
      approaches: cells().map((each) => approachTo(each, direction, middle, travel)),
      hidden: new Uint32Array(),
    };
  }
  const ways = tooling.machine === 'mould' ? [direction, negate(direction)] : [direction];
  const approaches = maps.map((map) => ways.find((from) => isSeen(map, from)));
  return { direction, middle, approaches, hidden: new Uint32Array(rayCheck(input, direction, onProgress)) };
}

/** How many more surfaces a solution seems to reach than it does. The solution is exact, and evaluating is not. */
export const nearMissesOf = (input: SetupInput, solution: Solution): number =>
  evaluateSetup({ ...input, part: undefined }, solution).approaches.filter(Boolean).length - solution.surfaces.length;
