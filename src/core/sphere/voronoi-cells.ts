import { fineNormal, fineOffset } from '../math/fine-points.ts';
import { ascending } from '../math/scalar.ts';
import { COCIRCULAR, SITE_ROUNDING } from '../math/tolerances.ts';
import {
  angleBetween,
  cross,
  dot,
  length,
  maxNorm,
  negate,
  offsetAt,
  pointAt,
  sphericalArea,
  TAU,
  unit,
  type Vec3,
} from '../math/vec3.ts';
import { extremeLocator, type Locate } from '../polyhedron/extreme-finder.ts';
import {
  type HalfEdges,
  headOf,
  nextSpoke,
  NONE,
  previousEdge,
  spokesFrom,
  triangleOf,
} from '../polyhedron/half-edges.ts';
import { buildHierarchy } from '../polyhedron/hierarchy.ts';
import type { Polyhedron } from '../polyhedron/polyhedron.ts';
import type { HullOptions } from '../polyhedron/quickhull.ts';
import { type Arc, arcAbout } from './arc.ts';
import { nearestOnCircle } from './circle-diagram.ts';
import type { HullDiagram, VoronoiDiagram } from './voronoi.ts';

/** The sites joined to one in the triangulation, anticlockwise. Where four are cocircular, some only touch its cell. */
export const delaunayRing = ({ hull, spokes }: HullDiagram, site: number): number[] =>
  spokesFrom(hull, spokes[site]).map((spoke) => headOf(hull, spoke));

export function cellCorners({ hull, spokes, vertices }: HullDiagram, site: number): Vec3[] {
  const corners: Vec3[] = [];
  if (spokes[site] === NONE) return corners;
  let spoke = spokes[site];
  do {
    corners.push(pointAt(vertices, triangleOf(spoke)));
    spoke = nextSpoke(hull, spoke);
  } while (spoke !== spokes[site]);
  return corners;
}

export const hasCell = (diagram: VoronoiDiagram, site: number): boolean =>
  diagram.kind === 'hull' ? diagram.spokes[site] !== NONE : diagram.places[site] >= 0;

export interface Border extends Arc {
  neighbour: number;
}

const separator = ({ sites, rest }: VoronoiDiagram, site: number, other: number): Vec3 =>
  unit(fineOffset(sites, rest, other, site));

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

/**
 * Whether the arc dual to a half-edge, `angle` long, is more than a point. A short one is not if it is short beside
 * the circle through its four sites too, or if the rounding of one site accounts for it.
 */
export function hasLength({ sites, rest, hull, vertices }: HullDiagram, edge: number, angle: number): boolean {
  if (angle > COCIRCULAR) return true;
  // Both cells at an arc must come to the same answer.
  const own = Math.min(edge, hull.twins[edge]);
  const twin = hull.twins[own];
  const [a, b, c, d] = [own, twin, previousEdge(own), previousEdge(twin)].map((each) => hull.corners[each]);
  const radius = length(cross(pointAt(sites, a), pointAt(vertices, triangleOf(own))));
  if (angle <= COCIRCULAR * radius) return false;
  const size = (p: number, q: number, r: number): number => length(fineNormal(sites, rest, p, q, r));
  const [left, right] = [size(a, b, c), size(b, a, d)];
  const volume = (angle * left * right) / length(fineOffset(sites, rest, a, b));
  return volume > SITE_ROUNDING * radius * Math.max(left, right, size(a, c, d), size(b, c, d));
}

/** An arc whose ends differ by this much along an axis is far longer than `COCIRCULAR`. */
const PLAINLY_APART = 1000 * COCIRCULAR;

/** Of the spokes of one site, those whose arcs have a length. */
function properSpokes(diagram: HullDiagram, spokes: number[]): number[] {
  const { vertices, hull } = diagram;
  const isProper = (spoke: number): boolean =>
    maxNorm(offsetAt(vertices, triangleOf(spoke), triangleOf(hull.twins[spoke]))) > PLAINLY_APART ||
    hasLength(diagram, spoke, borderAt(diagram, spoke).angle);
  if (spokes.every(isProper)) return spokes;
  const proper = spokes.filter(isProper);
  return proper.length >= 2 ? proper : spokes;
}

/** The half-edges whose arcs bound a cell, anticlockwise. */
export const cellSpokes = (diagram: HullDiagram, site: number): number[] =>
  properSpokes(diagram, spokesFrom(diagram.hull, diagram.spokes[site]));

/** A cell's arcs of positive length, anticlockwise. None for a lone site, or one without a cell. */
export function bordersOf(diagram: VoronoiDiagram, site: number): Border[] {
  if (diagram.kind === 'hull') return cellSpokes(diagram, site).map((spoke) => borderAt(diagram, spoke));
  const { ring, places, axis } = diagram;
  if (places[site] < 0 || ring.length === 1) return [];
  return [-1, 1].map((side) => {
    const neighbour = ring[(places[site] + side + ring.length) % ring.length];
    return {
      neighbour,
      start: side < 0 ? [...axis] : negate(axis),
      axis: separator(diagram, site, neighbour),
      angle: Math.PI,
    };
  });
}

/** Undefined for a cell that reaches 60° from its site. */
function smallCellArea({ sites, hull, spokes, vertices }: HullDiagram, site: number): number | undefined {
  const centre = pointAt(sites, site);
  let area = 0;
  let spoke = spokes[site];
  do {
    const from = pointAt(vertices, triangleOf(spoke));
    if (!(dot(from, centre) > 0.5)) return undefined;
    spoke = nextSpoke(hull, spoke);
    area += sphericalArea(centre, from, pointAt(vertices, triangleOf(spoke)));
  } while (spoke !== spokes[site]);
  return Math.max(0, area);
}

/**
 * In steradians. A cell's area is the angle missing at its site on the hull, so they sum to 4π by Descartes' theorem.
 * That difference would lose a small area, so a cell within 60° of its site is summed from triangles instead.
 */
export function cellArea(diagram: VoronoiDiagram, site: number): number {
  if (!hasCell(diagram, site)) return 0;
  if (diagram.kind === 'lunes') {
    const { bisectors } = diagram.circle;
    const place = diagram.places[site];
    return 2 * (bisectors[place] - (bisectors[place - 1] ?? 0));
  }
  const { sites, rest, hull, spokes } = diagram;
  const small = smallCellArea(diagram, site);
  if (small !== undefined) return small;
  const towards = (other: number): Vec3 => fineOffset(sites, rest, site, other);
  const missing = spokesFrom(hull, spokes[site]).reduce(
    (left, spoke) => left - angleBetween(towards(headOf(hull, spoke)), towards(hull.corners[previousEdge(spoke)])),
    TAU,
  );
  return Math.max(0, missing);
}

/** A site's cell. A site that repeats an earlier one has none: no area, and empty lists. */
export interface Cell {
  /** In steradians. */
  area: number;
  /** The sites whose cells share an arc with this one, ascending. */
  neighbours: number[];
  /** Unit vectors, anticlockwise seen from outside. None for a hemisphere or the whole sphere, and two for a lune. */
  vertices: Vec3[];
}

/** Up to here insertion sort is quicker than the library's. */
const FEW_NEIGHBOURS = 16;

/** The sites at the far ends of some spokes, ascending. */
function sortedHeads(hull: HalfEdges, spokes: readonly number[]): number[] {
  const heads = spokes.map((spoke) => headOf(hull, spoke));
  if (heads.length > FEW_NEIGHBOURS) return heads.sort(ascending);
  for (let k = 1; k < heads.length; k++) {
    const head = heads[k];
    let place = k;
    for (; place > 0 && heads[place - 1] > head; place--) heads[place] = heads[place - 1];
    heads[place] = head;
  }
  return heads;
}

/** A cell, with each of its vertices as `vertexOf` gives it from its number. */
export function hullCellOf<Vertex>(
  diagram: HullDiagram,
  site: number,
  vertexOf: (vertex: number) => Vertex,
): Omit<Cell, 'vertices'> & { vertices: Vertex[] } {
  const { hull } = diagram;
  const spokes = properSpokes(diagram, spokesFrom(hull, diagram.spokes[site]));
  return {
    area: cellArea(diagram, site),
    neighbours: sortedHeads(hull, spokes),
    vertices: spokes.map((spoke) => vertexOf(triangleOf(hull.twins[spoke]))),
  };
}

export function cellOf(diagram: VoronoiDiagram, site: number): Cell {
  if (diagram.kind === 'hull') return hullCellOf(diagram, site, (vertex) => pointAt(diagram.vertices, vertex));
  const area = cellArea(diagram, site);
  const borders = bordersOf(diagram, site);
  const neighbours = [...new Set(borders.map(({ neighbour }) => neighbour))].sort(ascending);
  return { area, neighbours, vertices: neighbours.length > 1 ? borders.map(({ start }) => start) : [] };
}

/** Finds the nearest site in O(log n), after linear preparation. Returns the hierarchy too, where there is one. */
export function siteLocator(
  diagram: VoronoiDiagram,
  progress?: HullOptions['progress'],
): {
  locate: Locate;
  hierarchy?: ReturnType<typeof buildHierarchy>;
} {
  if (diagram.kind === 'lunes')
    return { locate: (direction) => diagram.ring[nearestOnCircle(diagram.circle, unit(direction))] };
  const hierarchy = buildHierarchy(diagram.sites, diagram.hull, { rest: diagram.rest, progress });
  return { locate: extremeLocator(hierarchy), hierarchy };
}

/** The pairs of adjacent faces whose normals' cells do not even touch: the arcs that Kim's Lemma 3 gets wrong. */
export function lemmaThreeFailures(solid: Polyhedron, diagram: HullDiagram): [number, number][] {
  const { hull, spokes, vertices } = diagram;
  const degrees = new Int32Array(spokes.length);
  for (let edge = 0; edge < hull.corners.length; edge++) degrees[hull.corners[edge]]++;
  const areApart = (smaller: number, larger: number): boolean => {
    const first = spokes[smaller];
    if (first === NONE) return true;
    let spoke = first;
    do {
      if (headOf(hull, spoke) === larger) return false;
      spoke = nextSpoke(hull, spoke);
    } while (spoke !== first);
    const pole = separator(diagram, smaller, larger);
    return spokesFrom(hull, first).every((each) => dot(pointAt(vertices, triangleOf(each)), pole) > COCIRCULAR);
  };
  const failures: [number, number][] = [];
  solid.neighbours.forEach((ring, vertex) => {
    const around = solid.facesAround[vertex];
    for (let k = 0; k < ring.length; k++) {
      if (ring[k] < vertex) continue;
      const left = around[k];
      const right = around[(k > 0 ? k : ring.length) - 1];
      if (degrees[right] < degrees[left] ? areApart(right, left) : areApart(left, right)) failures.push([left, right]);
    }
  });
  return failures;
}
