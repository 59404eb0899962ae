import { InputError } from '../math/input-error.ts';
import { argmax, sum } from '../math/lists.ts';
import type { Tally } from '../math/tally.ts';
import { SAME_PATH } from '../math/tolerances.ts';
import { distance2, moveBy, type Vec2 } from '../math/vec2.ts';
import { add, distance, ORIGIN, scale, unit, type Vec3 } from '../math/vec3.ts';
import { imageAt, type Images } from './images.ts';
import { nearestSites, type PlaneVoronoi, planeVoronoi, reachOf } from './plane-voronoi.ts';
import {
  againstEdge,
  edgeLength,
  edgesOfFace,
  pointOnEdge,
  polygonOfFace,
  type Surface,
  type SurfacePoint,
  toChart,
  toSpace,
  unfolding,
} from './surface.ts';

export interface Path {
  length: number;
  /** From the source to the target, with each edge crossing. */
  points: Vec3[];
  /** The unit vector along which it leaves the source, or zero if it has no length. */
  direction: Vec3;
  /** The half-edges crossed, from the source on, each in the face that it leads into. */
  crossings: number[];
  /** The last face, and the source's image in its plane. */
  face: number;
  image: Vec2;
}

/** The number of a path's last image. */
export function imageOfPath(images: Images, { face, image }: Path): number {
  const own = images.byFace[face];
  return own[argmax(own.length, (k) => -distance2(imageAt(images, own[k]), image))];
}

const TOO_THIN = 'A target lies on a face that is too thin for any path to be found to it. Move the target a little.';

/** Answers queries: all the shortest paths to a point, of which there are several on a ridge and never none. */
export type PathFinder = (target: SurfacePoint) => Path[];

/** How far along a half-edge's line the line from a point of its face to an image beyond it crosses. */
function crossingAlong(surface: Surface, edge: number, point: Vec2, image: Vec2): number {
  const [along, height] = againstEdge(surface, edge, point);
  const [imageAlong, imageHeight] = againstEdge(surface, edge, image);
  return height > 0 ? along + ((imageAlong - along) * height) / (height - imageHeight) : along;
}

/** Where the line from a point of a face to an image beyond one of its half-edges crosses that half-edge. */
export const crossingOn = (surface: Surface, edge: number, point: Vec2, image: Vec2): Vec3 =>
  pointOnEdge(surface, edge, crossingAlong(surface, edge, point, image));

/**
 * The half-edge by which the line from an image comes into a face on its way to `point`, which is on `exit` if
 * that is given. None if the image is in the face.
 */
function entryOf(surface: Surface, face: number, point: Vec2, image: Vec2, exit?: number): number | undefined {
  const edges = edgesOfFace(surface, face).filter((edge) => edge !== exit && againstEdge(surface, edge, image)[1] < 0);
  const depthWithin = (k: number): number => {
    const along = crossingAlong(surface, edges[k], point, image);
    return Math.min(along, edgeLength(surface, edges[k]) - along);
  };
  return edges[argmax(edges.length, depthWithin)];
}

/** A line from a target to an image, folded over the surface. */
interface Fold {
  path: Path;
  /** How far from the source it ends. An image can be as near as any, and its line yet pass a vertex on the wrong side. */
  miss: number;
}

/** Folds the straight line from a target to an image back, one face at a time. A shortest path meets no face twice. */
function foldBack(surface: Surface, source: SurfacePoint, target: Vec3, lastFace: number, lastImage: Vec2): Fold {
  const points = [target];
  const crossings: number[] = [];
  let [face, point, image] = [lastFace, toChart(surface, lastFace, target), lastImage];
  let [end, exit] = [point, -1];
  const length = distance2(point, image);
  while (!source.faces.includes(face) && crossings.length < surface.faces.length) {
    const entry = entryOf(surface, face, point, image, exit);
    if (entry === undefined) break;
    points.push(crossingOn(surface, entry, point, image));
    crossings.push(entry);
    exit = surface.twins[entry];
    face = surface.faceOf[exit];
    const across = unfolding(surface, entry);
    [point, image, end] = [
      toChart(surface, face, points[points.length - 1]),
      moveBy(across, image),
      moveBy(across, end),
    ];
  }
  const inner = points
    .slice(1)
    .filter((each, k) => Math.min(distance(each, points[k]), distance(each, source.at)) > surface.nearness / 100);
  const { u, v } = surface.charts[face];
  const direction =
    length > surface.nearness / 100 ? unit(add(scale(u, end[0] - image[0]), scale(v, end[1] - image[1]))) : ORIGIN;
  return {
    path: {
      length,
      points: [source.at, ...inner.reverse(), target],
      direction,
      crossings: crossings.reverse(),
      face: lastFace,
      image: lastImage,
    },
    miss: distance(toSpace(surface, face, image), source.at),
  };
}

const lengthAlong = (points: readonly Vec3[]): number =>
  sum(points.slice(1).map((point, k) => distance(point, points[k])));

/** Whether the line from an image to a point on a face's boundary arrives through that face. */
const arrivesThrough = (surface: Surface, face: number, point: Vec2, image: Vec2): boolean =>
  edgesOfFace(surface, face).every(
    (edge) =>
      againstEdge(surface, edge, point)[1] > surface.nearness / 100 ||
      againstEdge(surface, edge, image)[1] >= -surface.nearness / 10,
  );

/** Makes a `PathFinder` of a store that can give the nearest images, with any that tie, to a point of a face. */
export function pathFinder(
  surface: Surface,
  source: SurfacePoint,
  nearestImages: (face: number, point: Vec2) => Vec2[],
): PathFinder {
  const { nearness } = surface;
  const apart = SAME_PATH * surface.size;
  const isTrue = ({ path, miss }: Fold): boolean =>
    miss <= apart && Math.abs(lengthAlong(path.points) - path.length) <= nearness;
  const isSame = (a: Path, b: Path): boolean => distance(a.direction, b.direction) * a.length <= 2 * apart;
  return (target) => {
    const candidates = target.faces
      .flatMap((face) => {
        const point = toChart(surface, face, target.at);
        return nearestImages(face, point).map((image) => ({ face, point, image, length: distance2(image, point) }));
      })
      .sort((a, b) => a.length - b.length);
    if (candidates.length === 0) throw new InputError(TOO_THIN);
    const ties = candidates.filter(({ length }) => length <= candidates[0].length + nearness);
    const fold = ({ face, image }: (typeof ties)[number]): Fold => foldBack(surface, source, target.at, face, image);
    // On an edge or a vertex, each path is also among the images of faces that it does not arrive through.
    const arriving = ties.filter(
      ({ face, point, image }) => target.kind === 'face' || arrivesThrough(surface, face, point, image),
    );
    const paths = arriving
      .map(fold)
      .filter(isTrue)
      .map(({ path }) => path);
    if (paths.length > 0) return paths.filter((path, k) => paths.findIndex((other) => isSame(path, other)) === k);
    const folds = ties.map(fold);
    return [folds[argmax(folds.length, (k) => -folds[k].miss)].path];
  };
}

/** The paper's Observation 2.2: a length is the distance to the nearest image, and needs no line folded back. */
export type LengthFinder = (target: SurfacePoint) => number;

/** Makes a `LengthFinder` of a store that can give a few images among which is the nearest to a point of a face. */
export const lengthFinder =
  (surface: Surface, nearestImages: (face: number, point: Vec2) => Vec2[]): LengthFinder =>
  (target) => {
    let least = Infinity;
    for (const face of target.faces) {
      const point = toChart(surface, face, target.at);
      for (const image of nearestImages(face, point)) least = Math.min(least, distance2(image, point));
    }
    if (least === Infinity) throw new InputError(TOO_THIN);
    return least;
  };

export interface FaceDiagram {
  sites: Vec2[];
  diagram: PlaneVoronoi;
}

export const diagramOver = (surface: Surface, face: number, sites: Vec2[]): FaceDiagram => ({
  sites,
  diagram: planeVoronoi(sites, Math.max(reachOf(sites), reachOf(polygonOfFace(surface, face)))),
});

export const faceDiagram = (images: Images, face: number): FaceDiagram =>
  diagramOver(
    images.surface,
    face,
    images.byFace[face].map((image) => imageAt(images, image)),
  );

export const nearestIn = ({ sites, diagram }: FaceDiagram, point: Vec2, slack: number): Vec2[] =>
  nearestSites(diagram, sites, point, slack).map((site) => sites[site]);

/** One nearest image, if the face has any. Ties are not sought, as a cell may have any number of neighbours. */
export const oneNearestIn = ({ sites, diagram }: FaceDiagram, point: Vec2, tally?: Tally): Vec2[] =>
  sites.length > 0 ? [sites[diagram.nearest(point, tally)]] : [];

/** The same point location as `pathsBySlices`, and nothing after it. */
export function lengthsBySlices(images: Images, tally?: Tally): LengthFinder {
  const diagrams: FaceDiagram[] = [];
  return lengthFinder(images.surface, (face, point) =>
    oneNearestIn((diagrams[face] ??= faceDiagram(images, face)), point, tally),
  );
}

/** Theorem 3.4: point location among one face's images, prepared when that face is first asked. */
export function pathsBySlices(images: Images): PathFinder {
  const { surface, source } = images;
  const diagrams: FaceDiagram[] = [];
  return pathFinder(surface, source, (face, point) =>
    nearestIn((diagrams[face] ??= faceDiagram(images, face)), point, surface.nearness),
  );
}
