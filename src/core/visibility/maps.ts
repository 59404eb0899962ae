import { haHull } from '../hemispheres/ha-hull.ts';
import { hasArea, type Region, type RegionShape, shapeOf } from '../hemispheres/region.ts';
import { Direction } from '../math/direction.ts';
import type { Progress } from '../math/listener.ts';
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
import { capsHold, capsShape, cutsInto } from './caps.ts';

/** A surface's normals. Without a tolerance they are taken exactly. */
export interface GaussMap {
  normals: readonly Vec3[];
  /** The angle by which a direction may miss each of a mesh's normals, besides the doubt that rounding leaves in it. */
  tolerance?: number;
  doubts?: readonly number[];
}

export interface VisibilityMap {
  /** The unit normals that bound it. */
  normals: Vec3[];
  /** The least angle by which it is widened; 0 if it is exact. */
  slack: number;
  /** The corners of the Gauss map's hull, anticlockwise; none unless it fits an open hemisphere. */
  corners: Vec3[];
  /** For a cutter of 90°: exact convex regions whose union it is. Slack can make it more than one. */
  regions: Region[];
  /** For a narrower cutter: the radii of the caps about the normals, whose intersection it is. */
  radii?: number[];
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

/** Caps about the hull's corners, and about any inner normal that is sure enough to cut into what they leave. */
function boundingCaps(all: readonly Vec3[], radii: readonly number[], corners: readonly number[]): number[] {
  const outer = { centres: corners.map((k) => all[k]), radii: corners.map((k) => radii[k]) };
  const widest = outer.radii.reduce((most, radius) => Math.max(most, radius), 0);
  const isCorner = new Set(corners);
  const inner = range(all.length).filter(
    (k) => radii[k] < widest && !isCorner.has(k) && cutsInto(all[k], radii[k], outer),
  );
  return [...corners, ...inner];
}

/** The directions within `cutter` radians of every normal. */
export function visibilityMap({ normals: given, tolerance = 0, doubts }: GaussMap, cutter: number): VisibilityMap {
  const { pole, corners, intersection } = haHull(given.map(Direction.of));
  const all = given.map(unit);
  const common = { slack: tolerance, corners: corners.map((corner) => all[corner]) };

  if (cutter + tolerance < RIGHT_ANGLE) {
    const allRadii = all.map((_, k) => Math.min(RIGHT_ANGLE, cutter + tolerance + (doubts?.[k] ?? 0)));
    const kept = pole ? boundingCaps(all, allRadii, corners) : range(all.length);
    const [normals, radii] = [kept.map((k) => all[k]), kept.map((k) => allRadii[k])];
    const shape = pole ? capsShape({ centres: normals, radii }) : thinShape([], 0);
    return { ...common, normals, regions: [], radii, shape };
  }
  if (tolerance === 0) {
    const regions = intersection.kind === 'empty' ? [] : [intersection];
    return { ...common, normals: pole ? common.corners : all, regions, shape: shapeOf(intersection) };
  }
  // With slack an inner normal can matter: a pocket's floor is inside the hull of its nearly upright walls.
  const slacks = all.map((_, k) => tolerance + (doubts?.[k] ?? 0) / ANCHOR_REACH);
  const slack = slacks.reduce((least, each) => Math.min(least, each));
  const regions = loosened(all, slacks, pole?.vector);
  const isWide = hasArea(intersection) && pole && all.every((normal, k) => dot(normal, pole.vector) > slacks[k]);
  return { ...common, normals: all, slack, regions, shape: isWide ? shapeOf(intersection) : thinShape(regions, slack) };
}

export const visibilityMaps = (
  gaussMaps: readonly GaussMap[],
  cutter: number,
  onProgress?: Progress,
): VisibilityMap[] =>
  gaussMaps.map((each, k) => {
    onProgress?.(k / gaussMaps.length);
    return visibilityMap(each, cutter);
  });

/** Whether a unit direction is in the map: the very set that the partition works on, slack and all. */
export function isSeen({ normals, radii, regions, shape }: VisibilityMap, direction: Vec3): boolean {
  if (radii) return shape.kind !== 'empty' && capsHold({ centres: normals, radii }, direction);
  const [x, y, z] = direction;
  return regions.some(({ poles }) => poles.every((pole) => pole.x * x + pole.y * y + pole.z * z >= -CAP_TOUCH));
}
