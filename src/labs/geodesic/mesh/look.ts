import type { Relief } from '../../../core/geodesic/mesh/relief.ts';
import { range } from '../../../core/math/lists.ts';
import { dot, length, pointAt, scale, triangleVector, type Vec3 } from '../../../core/math/vec3.ts';
import { nextEdge } from '../../../core/polyhedron/half-edges.ts';
import type { Mesh } from '../../../core/polyhedron/mesh.ts';
import type { MeshResult } from '../../../scene/geodesic/mesh.ts';
import { withUnit } from '../../../stage/lab/phrase.ts';
import { aheadPerObject } from '../../../stage/picture/ahead.ts';
import { lines } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import { creasesOf } from '../../../stage/picture/model.ts';

const MOST_FRAMED = 3000;
const MOST_EDGES = 60_000;

/** The app always asks for it. */
export const waveOf = ({ wave }: MeshResult): NonNullable<MeshResult['wave']> =>
  wave as NonNullable<MeshResult['wave']>;

export const reliefIn = (result: MeshResult): Relief => waveOf(result).relief;

export const lengthText = ({ terrain, unit }: MeshResult, working: number): string =>
  withUnit(working * terrain.frame.unit, unit);

const normalOf = ({ positions, triangles }: Mesh, triangle: number): Vec3 =>
  triangleVector(positions, ...pointAt(triangles, triangle));

const plainLookOf = aheadPerObject('look', (terrain: MeshResult['terrain']) => {
  const { positions, triangles, cycles } = terrain;
  const count = positions.length / 3;
  let [radius, volume] = [0, 0];
  for (let vertex = 0; vertex < count; vertex++) radius = Math.max(radius, length(pointAt(positions, vertex)));
  const placed = positions.map((part) => part * (1 / radius));
  const isOriented = cycles.every((other, edge) => triangles[other] === triangles[nextEdge(edge)]);
  for (let k = 0; isOriented && k < triangles.length / 3; k++)
    volume += dot(normalOf(terrain, k), pointAt(positions, triangles[3 * k]));
  const framed = range(Math.min(count, MOST_FRAMED)).map((k) => (count > MOST_FRAMED ? (7919 * k) % count : k));
  return {
    radius,
    outward: isOriented ? Math.sign(volume) : undefined,
    content: framed.map((vertex) => pointAt(placed, vertex)),
    creases: { ...creasesOf(terrain, placed), ghost: 0 },
  };
});

/** The mesh within the unit ball. */
export const lookOfTerrain = perObject((terrain: MeshResult['terrain']) => {
  const { outward, ...look } = plainLookOf(terrain);
  return {
    ...look,
    fit: (point: Vec3): Vec3 => scale(point, 1 / look.radius),
    /** Only a closed mesh that is wound one way has an outside. */
    outsideOf: (triangle: number): Vec3 | undefined =>
      outward === undefined ? undefined : scale(normalOf(terrain, triangle), outward),
  };
});

export const edgeMarks = aheadPerObject('edges', (terrain: MeshResult['terrain']) => {
  const { positions, triangles, cycles } = terrain;
  const { fit } = lookOfTerrain(terrain);
  const edges = cycles.length > 2 * MOST_EDGES ? [] : range(cycles.length).filter((edge) => cycles[edge] <= edge);
  return lines(
    edges.map((edge) => [edge, nextEdge(edge)].map((corner) => fit(pointAt(positions, triangles[corner])))),
    'ink',
    1,
    { ghost: 0, opacity: 0.35 },
  );
});
