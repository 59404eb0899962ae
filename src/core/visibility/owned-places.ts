// The sphere by sets of owners, for a picture. Areas are cut out in floating point; the rest is Ha's split edges.
import { hasArea } from '../hemispheres/region.ts';
import { cyclicPairs, range } from '../math/lists.ts';
import { DRAWN_APART, DRAWN_FLAT } from '../math/tolerances.ts';
import { cross, distance, dot, length, negate, unit, type Vec3 } from '../math/vec3.ts';
import { type Arc, oppositeArc, pointOnArc } from '../sphere/arc.ts';
import { centreOf, geodesicTriangles } from '../sphere/geodesic-grid.ts';
import { type SphericalPolygon, splitPolygon } from '../sphere/polygon.ts';
import { isSeen, type VisibilityMap } from './maps.ts';
import { listOf, patchesOf, sweep } from './patches.ts';
import { Tally } from './tally.ts';

/** All that lies in these maps and no others. Arcs and points are listed only where they bound none of its area. */
export interface OwnedPlace {
  owners: number[];
  cells: SphericalPolygon[];
  arcs: Arc[];
  points: Vec3[];
}

interface Outline {
  owner: number;
  poles: Vec3[];
}

class Places {
  readonly byOwners = new Map<string, OwnedPlace>();

  of(given: readonly number[]): OwnedPlace {
    const owners = [...new Set(given)].sort((a, b) => a - b);
    const place = this.byOwners.get(String(owners)) ?? { owners, cells: [], arcs: [], points: [] };
    this.byOwners.set(String(owners), place);
    return place;
  }
}

/** A narrow cutter's map is taken as its inscribed polygon. */
const polesOf = ({ radii, shape }: VisibilityMap): Vec3[] =>
  radii
    ? shape.pieces.filter(([, a, b]) => distance(a, b) > DRAWN_FLAT).map(([, a, b]) => unit(cross(a, b)))
    : shape.arcs.map(({ axis }) => axis);

const reaches = (cell: SphericalPolygon, pole: Vec3, side: 1 | -1): boolean =>
  cell.some((corner) => side * dot(corner, pole) > DRAWN_FLAT);

/** Halves a convex cell along the outlines that cross it, until none does. */
function divide(cell: SphericalPolygon, outlines: readonly Outline[], inherited: number[], places: Places): void {
  const owners = [...inherited];
  const crossing: Outline[] = [];
  for (const { owner, poles } of outlines) {
    const cutting = poles.filter((pole) => reaches(cell, pole, -1));
    if (cutting.length === 0) owners.push(owner);
    else if (cutting.every((pole) => reaches(cell, pole, 1))) crossing.push({ owner, poles: cutting });
  }
  if (crossing.length === 0) {
    places.of(owners).cells.push(cell);
    return;
  }
  const [{ poles }] = crossing;
  const { inside, outside } = splitPolygon(cell, poles[poles.length >> 1]);
  for (const half of [inside, outside]) divide(half, crossing, owners, places);
}

const isBeside = (cell: SphericalPolygon, point: Vec3, gap: number): boolean =>
  dot(cell[0], point) > 0 &&
  cyclicPairs(cell).every(([a, b]) => dot(cross(a, b), point) >= -gap * length(cross(a, b)) - DRAWN_FLAT);

const isAlong = (arc: Arc, point: Vec3, gap: number): boolean =>
  Math.abs(dot(arc.axis, point) - dot(arc.axis, arc.start)) <= gap &&
  distance(pointOnArc(arc, 0.5), point) <= distance(pointOnArc(arc, 0.5), arc.start) + gap;

function ownersAt(maps: readonly VisibilityMap[], isMould: boolean, at: Vec3): number[] {
  const ways = isMould ? [at, negate(at)] : [at];
  return range(maps.length).filter((owner) => ways.some((way) => isSeen(maps[owner], way)));
}

/** Adds what has no area: thin maps, and where maps only touch. */
function addThinPlaces(maps: readonly VisibilityMap[], isMould: boolean, places: Places): void {
  const patches = patchesOf(maps, isMould);
  const all = listOf(patches);
  const tally = new Tally(all, Array<number>(maps.length).fill(1));
  const here = (): OwnedPlace => places.of(tally.here().map((patch) => all[patch].owner));
  const gap = maps.reduce((most, { slack }) => Math.max(most, 4 * slack), DRAWN_APART);
  const isInArea = ({ cells }: OwnedPlace, at: Vec3): boolean => cells.some((cell) => isBeside(cell, at, gap));
  const points: Vec3[] = [];
  const point = (at: () => Vec3): unknown => points.push(at());
  const piece = (arc: Arc): void => {
    const [place, middle] = [here(), pointOnArc(arc, 0.5)];
    if (distance(arc.start, middle) > gap && !isInArea(place, middle))
      place.arcs.push(arc, ...(isMould ? [oppositeArc(arc)] : []));
  };
  sweep(patches, 'closed', tally, { point, corner: point, piece });
  for (const at of points) {
    // Where several maps end at once, the tally has already let go of some.
    const place = places.of(ownersAt(maps, isMould, at));
    const isShown =
      isInArea(place, at) ||
      place.arcs.some((arc) => isAlong(arc, at, 2 * gap)) ||
      place.points.some((known) => distance(known, at) <= 2 * gap);
    if (!isShown) place.points.push(at, ...(isMould ? [negate(at)] : []));
  }
}

export function ownedPlaces(maps: readonly VisibilityMap[], isMould: boolean): OwnedPlace[] {
  const places = new Places();
  const outlines = maps.flatMap((map, owner) => {
    const poles = hasArea(map.shape) ? polesOf(map) : [];
    return poles.length === 0 ? [] : [{ owner, poles }, ...(isMould ? [{ owner, poles: poles.map(negate) }] : [])];
  });
  for (const triangle of geodesicTriangles(1)) divide(triangle, outlines, [], places);
  addThinPlaces(maps, isMould, places);
  return [...places.byOwners.values()];
}

/** For more maps than can be cut up at once: each triangle of a grid goes to the owners of its centre. */
export function sampledPlaces(maps: readonly VisibilityMap[], isMould: boolean, frequency: number): OwnedPlace[] {
  const places = new Places();
  for (const triangle of geodesicTriangles(frequency)) {
    places.of(ownersAt(maps, isMould, centreOf(triangle))).cells.push(triangle);
  }
  return [...places.byOwners.values()];
}
