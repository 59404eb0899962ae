import { range } from '../math/lists.ts';
import { lerp2, type Motion, type Vec2 } from '../math/vec2.ts';
import { areClose, heightOver, lineBetweenBeams } from './beams.ts';
import { type Images } from './images.ts';
import { faceDiagram } from './paths.ts';
import { edgesOfFace, polygonOfFace } from './surface.ts';

/** The points of one face whose shortest paths cross the same faces: a convex polygon in that face's coordinates. */
export interface Slice {
  image: number;
  corners: Vec2[];
  /** For the side from each corner: the image across it, or on the face's boundary the complement (~) of the half-edge. */
  across: number[];
}

/** Heights in proportion to how far the points are on `image`'s side of its ridge with a rival. */
function leadsOver(images: Images, image: number, rival: number, points: readonly Vec2[]): number[] {
  if (areClose(images, image, rival)) {
    const line = lineBetweenBeams(images, image, rival);
    return points.map(([x, y]) => heightOver(line, x, y));
  }
  const { x, y } = images;
  const dx = x[image] - x[rival];
  const dy = y[image] - y[rival];
  const middleX = x[image] - dx / 2;
  const middleY = y[image] - dy / 2;
  return points.map((point) => (point[0] - middleX) * dx + (point[1] - middleY) * dy);
}

/** The part of a slice on its own side of the ridge between its image and a rival. */
function cutBy(images: Images, slice: Slice, rivalImage: number): Slice {
  const { image, corners, across } = slice;
  const heights = leadsOver(images, image, rivalImage, corners);
  if (heights.every((height) => height >= 0)) return slice;
  const cut: Slice = { image, corners: [], across: [] };
  for (let k = 0; k < corners.length; k++) {
    const next = (k + 1) % corners.length;
    if (heights[k] >= 0) {
      cut.corners.push(corners[k]);
      cut.across.push(across[k]);
    }
    if (heights[k] >= 0 === heights[next] >= 0) continue;
    cut.corners.push(lerp2(corners[k], corners[next], heights[k] / (heights[k] - heights[next])));
    cut.across.push(heights[k] >= 0 ? rivalImage : across[k]);
  }
  return cut;
}

/** The Voronoi diagram of a face's images, cut to the face. */
export function slicesOfFace(images: Images, face: number): Slice[] {
  const { diagram } = faceDiagram(images, face);
  const corners = polygonOfFace(images.surface, face);
  const across = edgesOfFace(images.surface, face).map((edge) => ~edge);
  const own = images.byFace[face];
  const slices: Slice[] = [];
  own.forEach((image, site) => {
    const listed = diagram.rivalsOf(site);
    // The diagram knows nothing of beams, so it cannot tell which of a close pair borders on whom.
    const isSure = listed?.every((rival) => !areClose(images, image, own[rival]));
    let slice: Slice = { image, corners, across };
    for (const rival of listed && isSure ? listed : range(own.length))
      if (rival !== site) slice = cutBy(images, slice, own[rival]);
    if (slice.corners.length > 2) slices.push(slice);
  });
  return slices;
}

/** From an image's face to the planar layout, where the image is the origin. */
export function layoutMotion(images: Images, image: number): Motion {
  const cos = Math.cos(images.turn[image]);
  const sin = Math.sin(images.turn[image]);
  const x = images.x[image];
  const y = images.y[image];
  return [cos, sin, sin * y - cos * x, -(sin * x + cos * y)];
}
