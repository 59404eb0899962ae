import type { Listener } from '../math/listener.ts';
import { COCIRCULAR } from '../math/tolerances.ts';
import { angleBetween, dot, negate, pointAt, subtract, TAU, unit, type Vec3 } from '../math/vec3.ts';
import { ExtremeFinder } from '../polyhedron/extreme-finder.ts';
import { type DescentStep, extremeVertex } from '../polyhedron/extreme-vertex.ts';
import { headOf, NONE, previousEdge, spokesFrom, triangleOf } from '../polyhedron/half-edges.ts';
import { buildHierarchy } from '../polyhedron/hierarchy.ts';
import { edgesOf, type Polyhedron } from '../polyhedron/polyhedron.ts';
import { type Arc, arcAbout } from './arc.ts';
import { nearestOnCircle } from './circle-diagram.ts';
import type { HullDiagram, VoronoiDiagram } from './voronoi.ts';

/** The sites joined to one in the triangulation, anticlockwise. Where four are cocircular, some only touch its cell. */
export const delaunayRing = ({ hull, spokes }: HullDiagram, site: number): number[] =>
  spokesFrom(hull, spokes[site]).map((spoke) => headOf(hull, spoke));

export const cellCorners = ({ hull, spokes, vertices }: HullDiagram, site: number): Vec3[] =>
  spokesFrom(hull, spokes[site]).map((spoke) => pointAt(vertices, triangleOf(spoke)));

export const hasCell = (diagram: VoronoiDiagram, site: number): boolean =>
  diagram.kind === 'hull' ? diagram.spokes[site] !== NONE : diagram.places[site] >= 0;

export interface Border extends Arc {
  neighbour: number;
}

const separator = ({ sites }: VoronoiDiagram, site: number, other: number): Vec3 =>
  unit(subtract(pointAt(sites, site), pointAt(sites, other)));

/** The arc dual to a half-edge, with the cell of the half-edge's start on its left. */
export function borderAt(diagram: HullDiagram, edge: number): Border {
  const { hull, vertices } = diagram;
  const neighbour = headOf(hull, edge);
  const axis = separator(diagram, hull.corners[edge], neighbour);
  return {
    neighbour,
    ...arcAbout(axis, pointAt(vertices, triangleOf(hull.twins[edge])), pointAt(vertices, triangleOf(edge))),
  };
}

/** A cell's arcs of positive length, anticlockwise. None for a lone site, or one without a cell. */
export function bordersOf(diagram: VoronoiDiagram, site: number): Border[] {
  if (diagram.kind === 'hull') {
    const borders = spokesFrom(diagram.hull, diagram.spokes[site]).map((spoke) => borderAt(diagram, spoke));
    const proper = borders.filter(({ angle }) => angle > COCIRCULAR);
    return proper.length >= 2 ? proper : borders;
  }
  const { ring, places, axis } = diagram;
  if (places[site] < 0 || ring.length === 1) return [];
  return [-1, 1].map((side) => {
    const neighbour = ring[(places[site] + side + ring.length) % ring.length];
    return {
      neighbour,
      start: side < 0 ? axis : negate(axis),
      axis: separator(diagram, site, neighbour),
      angle: Math.PI,
    };
  });
}

/** In steradians. A cell's area is the angle missing at its site on the hull, so they sum to 4π by Descartes' theorem. */
export function cellArea(diagram: VoronoiDiagram, site: number): number {
  if (!hasCell(diagram, site)) return 0;
  if (diagram.kind === 'lunes') {
    const { bisectors } = diagram.circle;
    const place = diagram.places[site];
    return 2 * (bisectors[place] - (bisectors[place - 1] ?? 0));
  }
  const { sites, hull, spokes } = diagram;
  const towards = (other: number): Vec3 => subtract(pointAt(sites, other), pointAt(sites, site));
  const missing = spokesFrom(hull, spokes[site]).reduce(
    (rest, spoke) => rest - angleBetween(towards(headOf(hull, spoke)), towards(hull.corners[previousEdge(spoke)])),
    TAU,
  );
  return Math.max(0, missing);
}

export type Locate = (direction: Vec3, listen?: Listener<DescentStep>) => number;

/** Once there has been a query for every so many sites, a table of starting points pays for itself. */
const SITES_A_QUERY = 20;

/** Finds the nearest site in O(log n), after linear preparation. Returns the hierarchy too, where there is one. */
export function siteLocator(diagram: VoronoiDiagram): {
  locate: Locate;
  hierarchy?: ReturnType<typeof buildHierarchy>;
} {
  if (diagram.kind === 'lunes')
    return { locate: (direction) => diagram.ring[nearestOnCircle(diagram.circle, unit(direction))] };
  const hierarchy = buildHierarchy(diagram.sites, diagram.hull);
  let finder: ExtremeFinder | undefined;
  let asked = 0;
  const locate: Locate = (direction, listen) =>
    listen || ++asked * SITES_A_QUERY < diagram.spokes.length
      ? extremeVertex(hierarchy, direction, listen)
      : (finder ??= new ExtremeFinder(hierarchy)).find(direction);
  return { locate, hierarchy };
}

/** The pairs of adjacent faces whose normals' cells do not even touch: the arcs that Kim's Lemma 3 gets wrong. */
export function lemmaThreeFailures(solid: Polyhedron, diagram: HullDiagram): [number, number][] {
  const cells = solid.faces.map((_, face) => cellCorners(diagram, face));
  return edgesOf(solid)
    .map(({ faces }) => faces)
    .filter((faces) => {
      const [smaller, larger] = faces.toSorted((a, b) => cells[a].length - cells[b].length);
      const pole = separator(diagram, smaller, larger);
      return cells[smaller].every((corner) => dot(corner, pole) > COCIRCULAR);
    });
}
