import type { Relief } from '../../../core/geodesic/mesh/relief.ts';
import { range } from '../../../core/math/lists.ts';
import { dot, length, pointAt, scale, triangleVector, type Vec3 } from '../../../core/math/vec3.ts';
import { nextEdge } from '../../../core/polyhedron/half-edges.ts';
import type { MeshResult } from '../../../scene/geodesic/mesh.ts';
import { withUnit } from '../../../stage/lab/phrase.ts';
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

/** The mesh within the unit ball. */
export const lookOfTerrain = perObject((terrain: MeshResult['terrain']) => {
  const { positions, triangles, cycles } = terrain;
  const count = positions.length / 3;
  const radius = range(count).reduce((most, vertex) => Math.max(most, length(pointAt(positions, vertex))), 0);
  const fit = (point: Vec3): Vec3 => scale(point, 1 / radius);
  const place = (vertex: number): Vec3 => fit(pointAt(positions, vertex));
  const normalOf = (triangle: number): Vec3 => triangleVector(positions, ...pointAt(triangles, triangle));
  const isOriented = cycles.every((other, edge) => triangles[other] === triangles[nextEdge(edge)]);
  const volume = isOriented
    ? range(triangles.length / 3).reduce(
        (total, k) => total + dot(normalOf(k), pointAt(positions, triangles[3 * k])),
        0,
      )
    : 0;
  return {
    radius,
    fit,
    /** Only a closed mesh that is wound one way has an outside. */
    outsideOf: (triangle: number): Vec3 | undefined =>
      isOriented ? scale(normalOf(triangle), Math.sign(volume)) : undefined,
    content: range(Math.min(count, MOST_FRAMED)).map((k) => place(count > MOST_FRAMED ? (7919 * k) % count : k)),
    creases: { ...creasesOf(terrain, place), ghost: 0 },
  };
});

export const edgeMarks = perObject((terrain: MeshResult['terrain']) => {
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
