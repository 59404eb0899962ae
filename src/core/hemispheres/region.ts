import { Direction, vectorsOf } from '../math/direction.ts';
import { cyclicPairs, sum } from '../math/lists.ts';
import { angleBetween, negate, TAU, type Vec3 } from '../math/vec3.ts';
import { type Arc, arcAbout, oppositeArc, piecesWithin } from '../sphere/arc.ts';
import { type CirclePart, middleOfArc } from './circle-part.ts';

export type RegionKind = CirclePart['kind'] | 'lune' | 'hemisphere' | 'polygon';

/** A great arc shorter than a half circle, anticlockwise about its pole. */
export interface Edge {
  pole: Direction;
  from: Direction;
  to: Direction;
}

/** An intersection of closed hemispheres, exactly. */
export interface Region {
  kind: RegionKind;
  /** Hemispheres that define it: one an edge for a polygon, and at most five otherwise. */
  poles: Direction[];
  /** Its corners or ends. A polygon's edge k runs from vertex k. */
  vertices: Direction[];
  /** Its boundary, with any area on the left. Half circles are cut in two. */
  edges: Edge[];
}

export const hasArea = ({ kind }: { kind: RegionKind }): boolean =>
  kind === 'polygon' || kind === 'lune' || kind === 'hemisphere';

const bothWays = (...directions: Direction[]): Direction[] => directions.flatMap((each) => [each, each.opposite()]);

/** Edges round a pole from `start`, a quarter circle each. */
function quarters(pole: Direction, start: Direction, count: number): Edge[] {
  const ahead = pole.cross(start);
  const stops = [start, ahead, start.opposite(), ahead.opposite(), start];
  return stops.slice(0, count).map((from, k) => ({ pole, from, to: stops[k + 1] }));
}

/** A part of the great circle about `axis`, as a region. */
export function regionOfPart(part: CirclePart, axis: Direction): Region {
  const { kind } = part;
  const onCircle = bothWays(axis);
  switch (kind) {
    case 'empty': {
      const across = axis.perpendicular();
      return { kind, poles: [...onCircle, ...bothWays(across, axis.cross(across))], vertices: [], edges: [] };
    }
    case 'great-circle':
      return { kind, poles: onCircle, vertices: [], edges: quarters(axis, axis.perpendicular(), 4) };
    case 'antipodal-points':
      return { kind, poles: bothWays(axis, axis.cross(part.at)), vertices: bothWays(part.at), edges: [] };
    case 'point':
      return { kind, poles: [...bothWays(axis, axis.cross(part.at)), part.at], vertices: [part.at], edges: [] };
    case 'arc': {
      const { from, to } = part;
      const edges = axis.turn(from, to) > 0 ? [{ pole: axis, from, to }] : quarters(axis, from, 2);
      return { kind, poles: [...onCircle, axis.cross(from), to.cross(axis)], vertices: [from, to], edges };
    }
  }
}

export const polygonOf = (poles: Direction[], vertices: Direction[]): Region => ({
  kind: 'polygon',
  poles,
  vertices,
  edges: poles.map((pole, k) => ({ pole, from: vertices[k], to: vertices[(k + 1) % vertices.length] })),
});

/** Chen and Woo's Theorem 4.3: the hemispheres about a hull's corners, anticlockwise, each give one edge. */
export function regionOfPoles(corners: Direction[]): Region {
  const [first, second] = corners;
  if (corners.length === 1)
    return { kind: 'hemisphere', poles: corners, vertices: [], edges: quarters(first, first.perpendicular(), 4) };
  const vertices = corners.map((corner, k) => (corners.at(k - 1) as Direction).cross(corner));
  if (corners.length > 2) return polygonOf(corners, vertices);
  return {
    kind: 'lune',
    poles: corners,
    vertices,
    edges: [...quarters(first, vertices[0], 2), ...quarters(second, vertices[1], 2)],
  };
}

/** The point, arc or polygon with these corners, anticlockwise. */
export function regionOfCorners(corners: Direction[]): Region {
  const [from, to] = corners;
  if (corners.length === 1) return regionOfPart({ kind: 'point', at: from }, from.perpendicular());
  if (corners.length === 2) return regionOfPart({ kind: 'arc', from, to }, from.cross(to));
  return polygonOf(
    cyclicPairs(corners).map(([a, b]) => a.cross(b)),
    corners,
  );
}

export const contains = (region: Region, point: Direction): boolean =>
  region.poles.every((pole) => pole.side(point) >= 0);

/** A point of a region that is not empty, away from its boundary or its ends. */
export function innerPoint({ kind, poles, vertices, edges }: Region): Direction {
  if (kind === 'polygon')
    return Direction.amid(
      vertices.length <= 8 ? vertices : [0, 1, 2].map((k) => vertices[Math.floor((k * vertices.length) / 3)]),
    );
  if (kind === 'lune') return Direction.amid(poles[0].side(poles[1]) >= 0 ? poles : [edges[0].to, edges[2].to]);
  if (kind === 'arc') return middleOfArc(poles[0], { from: vertices[0], to: vertices[1] });
  return kind === 'hemisphere' ? poles[0] : (vertices[0] ?? edges[0].from);
}

/** A region in plain numbers. */
export interface RegionShape {
  kind: RegionKind;
  /** In steradians. */
  area: number;
  vertices: Vec3[];
  /** One arc an edge. For a region with area, `sides[k]` is the index of arc k's pole. */
  arcs: Arc[];
  sides: number[];
  /** Convex polygons with short sides that make up the area. */
  pieces: Vec3[][];
}

export function shapeOf(region: Region): RegionShape {
  const { kind, poles, vertices, edges } = region;
  const arcs = edges.map(({ pole, from, to }) => arcAbout(pole.vector, from.vector, to.vector));
  const flat = { kind, area: 0, vertices: vectorsOf(vertices), arcs, sides: [], pieces: [] };
  if (!hasArea(region)) return flat;
  let pieces: Vec3[][] | undefined;
  return {
    kind,
    vertices: flat.vertices,
    arcs,
    // The exterior angles are the sides of the polygon of poles.
    area: Math.max(0, TAU - sum(cyclicPairs(vectorsOf(poles)).map(([a, b]) => angleBetween(a, b)))),
    sides: edges.map((_, k) => Math.floor((k * poles.length) / edges.length)),
    // The inner point is exact, and costs more than all the rest.
    get pieces() {
      return (pieces ??= piecesWithin(arcs, innerPoint(region).vector));
    },
  };
}

/** The antipodes of a region's points. */
export function oppositeRegion({ kind, poles, vertices, edges }: Region): Region {
  const flip = (directions: Direction[]): Direction[] => directions.map((direction) => direction.opposite());
  if (kind === 'polygon') return polygonOf(flip(poles).reverse(), flip([vertices[0], ...vertices.slice(1).reverse()]));
  const mirrored = edges.map(({ pole, from, to }) => ({
    pole: pole.opposite(),
    from: to.opposite(),
    to: from.opposite(),
  }));
  const ends = kind === 'arc' ? vertices.toReversed() : vertices;
  return {
    kind,
    poles: flip(kind === 'lune' ? poles.toReversed() : poles),
    vertices: flip(ends),
    edges: mirrored.reverse(),
  };
}

export const oppositeShape = (shape: RegionShape): RegionShape => ({
  ...shape,
  vertices: shape.vertices.map(negate).reverse(),
  arcs: shape.arcs.map(oppositeArc),
  pieces: shape.pieces.map((piece) => piece.map(negate).reverse()),
});
