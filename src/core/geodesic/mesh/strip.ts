import { distance2, turn2, type Vec2 } from '../../math/vec2.ts';
import { pointAt } from '../../math/vec3.ts';
import { nextEdge, previousEdge, triangleOf } from '../../polyhedron/half-edges.ts';
import { inFrameOf } from './spots.ts';
import { angleAt, type Terrain } from './terrain.ts';
import type { Trail } from './trails.ts';

/** The triangles under a path, laid flat, with the path's points on them. It may overlap itself past a bend. */
export interface Strip {
  triangles: Vec2[][];
  points: Vec2[];
}

/** The half-edges crossed in going round a vertex from one triangle to another, by the smaller angle. */
function wayRound(terrain: Terrain, vertex: number, from: number, to: number): number[] | undefined {
  const { triangles, cycles } = terrain;
  const open = [{ triangle: from, angle: 0, crossed: [] as number[] }];
  const seen = new Set<number>();
  for (let next = open.pop(); next; next = open.sort((a, b) => b.angle - a.angle).pop()) {
    const { triangle, angle, crossed } = next;
    if (triangle === to) return crossed;
    if (seen.has(triangle)) continue;
    seen.add(triangle);
    const corner = 3 * triangle + pointAt(triangles, triangle).indexOf(vertex);
    for (const side of [corner, previousEdge(corner)]) {
      for (let edge = cycles[side]; edge !== side; edge = cycles[edge])
        open.push({ triangle: triangleOf(edge), angle: angle + angleAt(terrain, corner), crossed: [...crossed, edge] });
    }
  }
  return undefined;
}

export function stripOf(terrain: Terrain, trail: Trail): Strip {
  const { triangles, shapes } = terrain;
  const strip: Strip = { triangles: [], points: [] };
  let laid = new Map<number, Vec2>();
  let [base, side] = [0, 1];
  const place = ([x, y]: readonly number[]): Vec2 => {
    const [a, b] = [base, nextEdge(base)].map((corner) => laid.get(triangles[corner]) as Vec2);
    const [cos, sin] = [0, 1].map((k) => (b[k] - a[k]) / distance2(a, b));
    return [a[0] + x * cos - side * y * sin, a[1] + x * sin + side * y * cos];
  };
  const lay = (edge: number, a: Vec2, b: Vec2): void => {
    base = edge;
    laid = new Map([
      [triangles[edge], a],
      [triangles[nextEdge(edge)], b],
    ]);
    laid.set(triangles[previousEdge(edge)], place([shapes[3 * edge + 1], shapes[3 * edge + 2]]));
    strip.triangles.push([...laid.values()]);
  };
  const hinge = (edge: number): void => {
    const [a, b] = [edge, nextEdge(edge)].map((corner) => laid.get(triangles[corner]) as Vec2);
    const behind = [...laid.values()].find((corner) => corner !== a && corner !== b) as Vec2;
    side = turn2(a, b, behind) > 0 ? -1 : 1;
    lay(edge, a, b);
  };
  trail.triangles.forEach((triangle, k) => {
    const own = [0, 1, 2].map((corner) => 3 * triangle + corner);
    const shared = own.find((edge) => laid.has(triangles[edge]) && laid.has(triangles[nextEdge(edge)]));
    const pivot = own.find((corner) => laid.has(triangles[corner]));
    if (k > 0 && triangle !== triangleOf(base)) {
      const crossed =
        shared !== undefined
          ? [shared]
          : pivot === undefined
            ? undefined
            : wayRound(terrain, triangles[pivot], triangleOf(base), triangle);
      crossed?.forEach(hinge);
    }
    if (k === 0 || triangle !== triangleOf(base)) {
      // The start, or a vertex that alone joins two sheets.
      const [edge, from] = [pivot ?? own[0], strip.points.at(-1) ?? [0, 0]];
      lay(edge, from as Vec2, [from[0] + shapes[3 * edge], from[1]]);
    }
    if (k === 0) strip.points.push(place(inFrameOf(terrain, base, trail.points[0])));
    strip.points.push(place(inFrameOf(terrain, base, trail.points[k + 1])));
  });
  return strip;
}
