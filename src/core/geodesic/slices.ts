import { lerp2, type Motion, moveBy, type Vec2 } from '../math/vec2.ts';
import { imageAt, type Images } from './images.ts';
import { faceDiagram } from './paths.ts';
import { edgesOfFace, polygonOfFace } from './surface.ts';

/** The points of one face whose shortest paths cross the same faces: a convex polygon in that face's coordinates. */
export interface Slice {
  image: number;
  corners: Vec2[];
  /** For the side from each corner: the image across it, or on the face's boundary the complement (~) of the half-edge. */
  across: number[];
}

function cutBy({ image, corners, across }: Slice, own: Vec2, rival: Vec2, rivalImage: number): Slice {
  const middle = lerp2(own, rival, 0.5);
  const heights = corners.map(
    ([x, y]) => (x - middle[0]) * (own[0] - rival[0]) + (y - middle[1]) * (own[1] - rival[1]),
  );
  if (heights.every((height) => height >= 0)) return { image, corners, across };
  const cut: Slice = { image, corners: [], across: [] };
  corners.forEach((corner, k) => {
    const next = (k + 1) % corners.length;
    if (heights[k] >= 0) {
      cut.corners.push(corner);
      cut.across.push(across[k]);
    }
    if (heights[k] >= 0 === heights[next] >= 0) return;
    cut.corners.push(lerp2(corner, corners[next], heights[k] / (heights[k] - heights[next])));
    cut.across.push(heights[k] >= 0 ? rivalImage : across[k]);
  });
  return cut;
}

/** The Voronoi diagram of a face's images, cut to the face. */
export function slicesOfFace(images: Images, face: number): Slice[] {
  const { sites, diagram } = faceDiagram(images, face);
  const corners = polygonOfFace(images.surface, face);
  const across = edgesOfFace(images.surface, face).map((edge) => ~edge);
  const own = images.byFace[face];
  return own.flatMap((image, site) => {
    const slice = diagram
      .rivalsOf(site)
      ?.reduce((rest, rival) => cutBy(rest, sites[site], sites[rival], own[rival]), { image, corners, across });
    return slice && slice.corners.length > 2 ? [slice] : [];
  });
}

/** From an image's face to the planar layout, where the image is the origin. */
export function layoutMotion(images: Images, image: number): Motion {
  const turn = images.turn[image];
  const [x, y] = moveBy([Math.cos(turn), Math.sin(turn), 0, 0], imageAt(images, image));
  return [Math.cos(turn), Math.sin(turn), -x, -y];
}
