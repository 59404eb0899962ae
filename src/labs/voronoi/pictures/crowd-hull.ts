import { distanceAt } from '../../../core/math/packed-vectors.ts';
import { angleBetween, cross, offsetAt, pointAt } from '../../../core/math/vec3.ts';
import { nextEdge } from '../../../core/polyhedron/half-edges.ts';
import type { HullDiagram } from '../../../core/sphere/voronoi.ts';
import type { Places } from '../../../scene/places.ts';
import type { Construction } from '../../../scene/voronoi/solver.ts';
import { distanceText } from '../../../stage/lab/readings.ts';
import { aheadPerObject } from '../../../stage/picture/ahead.ts';
import { inBatches } from '../../../stage/picture/batches.ts';
import { byRoom, inksOn, logarithmicScale } from '../../../stage/picture/field.ts';
import type { Faces, Figure, Lines } from '../../../stage/picture/figure.ts';
import { faces, lines } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import type { Legend } from '../../../stage/picture/picture.ts';
import { packedPaths } from '../../../stage/picture/strands.ts';
import { growthOf } from './growth.ts';
import { ROOM } from './crowd.ts';

// A hull of a crowd of sites has each face shaded by its size. Its triangles are given by their corners, in threes.

function radiiOf(sites: Float64Array, corners: Int32Array): Float64Array {
  const radii = new Float64Array(corners.length / 3);
  for (let k = 0; k < corners.length; k += 3) {
    const normal = cross(offsetAt(sites, corners[k], corners[k + 1]), offsetAt(sites, corners[k], corners[k + 2]));
    radii[k / 3] = angleBetween(normal, pointAt(sites, corners[k]));
  }
  return radii;
}

/** The radius of each face's empty circle. */
export const wholeRadii = perObject(({ sites, hull }: HullDiagram) => radiiOf(sites, hull.corners));

const radiusScale = aheadPerObject('scale of radii', ({ diagram }: Construction) =>
  logarithmicScale(wholeRadii(diagram as HullDiagram), 'low'),
);

export function radiusLegend(construction: Construction, places: Places): Legend {
  const { ramp, ends } = radiusScale(construction);
  return {
    title: "Radius of a face's circle",
    ramp,
    ends: [`≤ ${distanceText(places, ends[0], 2)}`, `≥ ${distanceText(places, ends[1], 2)}`],
  };
}

function shadedFaces(construction: Construction, corners: Int32Array): Faces {
  const diagram = construction.diagram as HullDiagram;
  const isWhole = corners === diagram.hull.corners;
  const inks = inksOn(radiusScale(construction), isWhole ? wholeRadii(diagram) : radiiOf(diagram.sites, corners));
  const about = isWhole ? { kind: 'circle' } : undefined;
  return faces(packedPaths(diagram.sites, new Uint32Array(corners), 3), inks, 'solid', { about });
}

/** One half-edge of each side of a closed surface. */
function risingEdges(corners: Int32Array): number[] {
  const edges: number[] = [];
  for (let edge = 0; edge < corners.length; edge++) if (corners[edge] < corners[nextEdge(edge)]) edges.push(edge);
  return edges;
}

function edgeLines(sites: Float64Array, corners: Int32Array, edges: readonly number[]): Lines {
  const ends = new Uint32Array(2 * edges.length);
  for (let k = 0; k < edges.length; k++) {
    ends[2 * k] = corners[edges[k]];
    ends[2 * k + 1] = corners[nextEdge(edges[k])];
  }
  return lines(packedPaths(sites, ends, 2), 'ink', 1, { ghost: 0, opacity: 0.45 });
}

export function crowdHull(construction: Construction, corners: Int32Array): Figure {
  const { sites } = construction.diagram;
  const edges = risingEdges(corners);
  const lengths = edges.map((edge) => distanceAt(sites, corners[edge], corners[nextEdge(edge)]));
  return [
    shadedFaces(construction, corners),
    ...byRoom(lengths, 2 * ROOM.border, (some) => {
      const alike = some.map((item) => edges[item]);
      return [edgeLines(sites, corners, alike)];
    }),
  ];
}

/** The hull at each traced step. There are few enough of those for all its edges to be drawn. */
export const growingCrowdHull = perObject((construction: Construction): ((step: number) => Figure) => {
  const growth = growthOf(construction);
  const cornersOf = (items: number[]): Int32Array => {
    const corners = new Int32Array(3 * items.length);
    items.forEach((item, k) => corners.set(growth.triangles[item], 3 * k));
    return corners;
  };
  const facesAt = inBatches(growth, (items) => [shadedFaces(construction, cornersOf(items))]);
  const edgesAt = inBatches(growth, (items) => {
    const corners = cornersOf(items);
    return [edgeLines(construction.diagram.sites, corners, risingEdges(corners))];
  });
  return (step) => [...facesAt(step), ...edgesAt(step)];
});
