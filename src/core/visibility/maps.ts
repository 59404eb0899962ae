import { haHull } from '../hemispheres/ha-hull.ts';
import { hasArea, type Region, type RegionShape, shapeOf } from '../hemispheres/region.ts';
import { Direction } from '../math/direction.ts';
import { argmax, range } from '../math/lists.ts';
import { CAP_TOUCH } from '../math/tolerances.ts';
import {
  add,
  addScaled,
  angleBetween,
  cross,
  dot,
  length,
  negate,
  reject,
  tangentBasis,
  unit,
  type Vec3,
} from '../math/vec3.ts';
import { splitPolygon } from '../sphere/polygon.ts';
import { capsShape } from './caps.ts';

/** A surface's normals. Each of a mesh's has a slack: the angle by which a direction may miss its hemisphere. */
export interface GaussMap {
  normals: readonly Vec3[];
  slacks?: readonly number[];
}

export interface VisibilityMap {
  /** The unit normals that bound it, and their slacks. */
  normals: Vec3[];
  slacks: number[];
  /** The corners of the Gauss map's hull, anticlockwise; none unless it fits an open hemisphere. */
  corners: Vec3[];
  /** For a cutter of 90°: exact convex regions whose union it is. Slack can make it more than one. */
  regions: Region[];
  /** For a narrower cutter: the radius of the caps about the normals, whose intersection it is. */
  radius?: number;
  /** What it is without the slack, as far as that can be told. */
  shape: RegionShape;
}

const RIGHT_ANGLE = Math.PI / 2;

/** Every point of a loosened map is within this cosine of some anchor, and so has at least this share of its slack. */
const ANCHOR_REACH = 0.5;

const intersectionOf = (poles: readonly Vec3[]): Region => haHull(poles.map(Direction.of)).intersection;

/**
 * Widening a hemisphere leaves it no longer convex, but tilting its pole towards an anchor widens it near
 * that anchor and keeps it a hemisphere. So each side of the sphere that the map reaches gets its own region.
 */
function loosened(normals: readonly Vec3[], slacks: readonly number[], centre: Vec3 | undefined): Region[] {
  const crease = cross(normals[0], normals[argmax(normals.length, (k) => length(cross(normals[0], normals[k])))]);
  const sum = normals.reduce(add);
  const middle = centre ?? unit(length(sum) > 0.1 || length(crease) === 0 ? addScaled(sum, normals[0], 0.01) : crease);
  const lengthwise =
    length(reject(unit(crease), middle)) > 0.1 ? unit(reject(crease, middle)) : tangentBasis(middle)[0];
  const axes = [lengthwise, middle, cross(middle, lengthwise)];

  const anchors: Vec3[] = [];
  const regions: Region[] = [];
  for (const [axis, sign] of [
    [1, 1],
    [0, 1],
    [0, -1],
    [2, 1],
    [2, -1],
    [1, -1],
  ]) {
    const anchor = sign > 0 ? axes[axis] : negate(axes[axis]);
    const region = intersectionOf(normals.map((normal, k) => addScaled(normal, anchor, slacks[k])));
    const { pieces, vertices } = shapeOf(region);
    const walls = axes
      .filter((_, k) => k !== axis)
      .flatMap((other) => [1, -1].map((side) => addScaled(anchor, other, side)));
    const own = [...pieces, ...vertices.map((vertex) => [vertex])].flatMap((piece) =>
      walls.reduce((rest, wall) => splitPolygon(rest, wall).inside, piece),
    );
    if (own.length === 0 || anchors.some((earlier) => own.every((corner) => dot(corner, earlier) >= ANCHOR_REACH)))
      continue;
    anchors.push(anchor);
    regions.push(region);
  }
  return regions;
}

/** Regions no wider than their slack, as the point or arc that they stand for. */
export function thinShape(regions: readonly Region[], slack: number): RegionShape {
  const shape: RegionShape = { kind: 'empty', area: 0, vertices: [], arcs: [], sides: [], pieces: [] };
  // Walls that meet at a shallow angle leave a sliver many times longer than the slack.
  const isSame = (a: Vec3, b: Vec3): boolean => angleBetween(a, b) < Math.min(0.05, 100 * slack);
  for (const { vertices, arcs } of regions.map(shapeOf)) {
    if (arcs.every(({ angle }) => angle < Math.min(0.05, 100 * slack))) {
      const point = unit(vertices.reduce(add));
      if (!shape.vertices.some((known) => isSame(known, point))) shape.vertices.push(point);
      continue;
    }
    const { axis } = arcs[argmax(arcs.length, (k) => arcs[k].angle)];
    const oneSide = arcs.filter((arc) => dot(arc.axis, axis) > 0.99);
    shape.arcs.push(...oneSide);
  }
  if (shape.arcs.length > 0) return { ...shape, kind: 'arc', vertices: [] };
  return { ...shape, kind: (['empty', 'point', 'antipodal-points'] as const)[Math.min(2, shape.vertices.length)] };
}

/** The directions within `cutter` radians of every normal. */
export function visibilityMap({ normals: all, slacks: allSlacks }: GaussMap, cutter: number): VisibilityMap {
  const { pole, corners, intersection } = haHull(all.map(Direction.of));
  const slack = allSlacks?.reduce((least, each) => Math.min(least, each)) ?? 0;
  // With slack an inner normal can matter: a pocket's floor is inside the hull of its nearly upright walls.
  const kept = pole && (slack === 0 || cutter + slack < RIGHT_ANGLE) ? corners : range(all.length);
  const normals = kept.map((index) => unit(all[index]));
  const slacks = kept.map((index) => allSlacks?.[index] ?? 0);
  const bounds = { normals, slacks, corners: corners.map((corner) => unit(all[corner])) };

  if (cutter + slack < RIGHT_ANGLE) {
    const radius = cutter + slack;
    return { ...bounds, regions: [], radius, shape: pole ? capsShape(normals, radius) : thinShape([], 0) };
  }
  if (slack === 0)
    return { ...bounds, regions: intersection.kind === 'empty' ? [] : [intersection], shape: shapeOf(intersection) };
  const regions = loosened(normals, slacks, pole?.vector);
  const isWide = hasArea(intersection) && pole && normals.every((normal, k) => dot(normal, pole.vector) > slacks[k]);
  return { ...bounds, regions, shape: isWide ? shapeOf(intersection) : thinShape(regions, slack) };
}

/** Whether a surface is seen from a unit direction. */
export const isSeen = (
  { normals, slacks }: Pick<VisibilityMap, 'normals' | 'slacks'>,
  direction: Vec3,
  cutter: number,
): boolean => normals.every((normal, k) => dot(normal, direction) >= Math.cos(cutter + slacks[k]) - CAP_TOUCH);
