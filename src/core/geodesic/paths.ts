import { argmax } from '../math/lists.ts';
import { distance2, moveBy, type Vec2 } from '../math/vec2.ts';
import { distance, subtract, unit, type Vec3 } from '../math/vec3.ts';
import { imageAt, type Images } from './images.ts';
import { nearestSites, type PlaneVoronoi, planeVoronoi, reachOf } from './plane-voronoi.ts';
import {
  againstEdge,
  edgesOfFace,
  pointOnEdge,
  polygonOfFace,
  type Surface,
  type SurfacePoint,
  toChart,
  unfolding,
} from './surface.ts';

export interface Path {
  length: number;
  /** From the source to the target, with each edge crossing. */
  points: Vec3[];
  /** The half-edges crossed, from the source on, each in the face that it leads into. */
  crossings: number[];
  /** The last face, and the source's image in its plane. */
  face: number;
  image: Vec2;
}

/** Answers queries: all the shortest paths to a point, of which there are several on a ridge. */
export type PathFinder = (target: SurfacePoint) => Path[];

/** The half-edge by which the line from an image comes into a face on its way to `point`. None if the image is in the face. */
function entryOf(surface: Surface, face: number, point: Vec2, image: Vec2): number | undefined {
  const edges = edgesOfFace(surface, face);
  const sooner = (k: number): number => {
    const imageHeight = againstEdge(surface, edges[k], image)[1];
    const height = Math.max(0, againstEdge(surface, edges[k], point)[1]);
    return imageHeight < -surface.nearness / 10 ? -height / (height - imageHeight) : -Infinity;
  };
  return edges[argmax(edges.length, sooner)];
}

/** Where the line from a point of a face to an image beyond one of its half-edges crosses that half-edge. */
export function crossingOn(surface: Surface, edge: number, point: Vec2, image: Vec2): Vec3 {
  const [[along, height], [imageAlong, imageHeight]] = [
    againstEdge(surface, edge, point),
    againstEdge(surface, edge, image),
  ];
  return pointOnEdge(
    surface,
    edge,
    height > 0 ? along + ((imageAlong - along) * height) / (height - imageHeight) : along,
  );
}

/** Folds the straight line from a target to an image back over the surface, one face at a time. */
function foldBack(surface: Surface, source: Vec3, target: Vec3, lastFace: number, lastImage: Vec2): Path {
  const points = [target];
  const crossings: number[] = [];
  let [face, point, image] = [lastFace, toChart(surface, lastFace, target), lastImage];
  const length = distance2(point, image);
  while (crossings.length < surface.twins.length) {
    const entry = entryOf(surface, face, point, image);
    if (entry === undefined) break;
    points.push(crossingOn(surface, entry, point, image));
    crossings.push(entry);
    face = surface.faceOf[surface.twins[entry]];
    [point, image] = [toChart(surface, face, points[points.length - 1]), moveBy(unfolding(surface, entry), image)];
  }
  const inner = points
    .slice(1)
    .filter((each, k) => Math.min(distance(each, points[k]), distance(each, source)) > surface.nearness / 100);
  return {
    length,
    points: [source, ...inner.reverse(), target],
    crossings: crossings.reverse(),
    face: lastFace,
    image: lastImage,
  };
}

export const firstDirection = ({ points }: Pick<Path, 'points'>): Vec3 => unit(subtract(points[1], points[0]));

/** Paths that leave the source within this angle of each other are one, found from two faces. */
const SAME_DIRECTION = 1e-7;

/** Makes a `PathFinder` of a store that can give the nearest images, with any that tie, to a point of a face. */
export function pathFinder(
  surface: Surface,
  source: Vec3,
  nearestImages: (face: number, point: Vec2) => Vec2[],
): PathFinder {
  const { nearness } = surface;
  return (target) => {
    const candidates = target.faces.flatMap((face) => {
      const point = toChart(surface, face, target.at);
      // On an edge or a vertex, only an image whose line arrives through this face tells the way back.
      const touched =
        target.kind === 'face'
          ? []
          : edgesOfFace(surface, face).filter((edge) => againstEdge(surface, edge, point)[1] <= nearness / 100);
      const arrives = (image: Vec2): boolean =>
        touched.every((edge) => againstEdge(surface, edge, image)[1] >= -nearness / 10);
      return nearestImages(face, point)
        .filter(arrives)
        .map((image) => ({ face, image, length: distance2(image, point) }));
    });
    const ties = candidates
      .sort((a, b) => a.length - b.length)
      .filter(({ length }) => length <= candidates[0].length + nearness);
    const paths = ties.map(({ face, image }) => foldBack(surface, source, target.at, face, image));
    const directions = paths.map(firstDirection);
    return paths.filter(
      (_, k) => directions.findIndex((other) => distance(other, directions[k]) < SAME_DIRECTION) === k,
    );
  };
}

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

/** Theorem 3.4: point location among one face's images, prepared when that face is first asked. */
export function pathsBySlices(images: Images): PathFinder {
  const { surface, source } = images;
  const diagrams: FaceDiagram[] = [];
  return pathFinder(surface, source.at, (face, point) =>
    nearestIn((diagrams[face] ??= faceDiagram(images, face)), point, surface.nearness),
  );
}
