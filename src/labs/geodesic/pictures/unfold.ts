import { faceOfImage, imageAt, type Images, isSource } from '../../../core/geodesic/images.ts';
import { crossingOn, imageOfPath, type Path } from '../../../core/geodesic/paths.ts';
import { toChart } from '../../../core/geodesic/surface.ts';
import { unpacked2, type Vec2 } from '../../../core/math/vec2.ts';
import { ORIGIN, scale, type Vec3 } from '../../../core/math/vec3.ts';
import type { Route } from '../../../scene/geodesic/convex.ts';
import type { Spread } from '../../../scene/geodesic/spread.ts';
import { type Figure, place } from '../../../stage/picture/figure.ts';
import { closed, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { type ConvexShowing, piecesOf, spreadOf } from '../showing.ts';
import { ballOf, framing, layFlat, swing } from './hinges.ts';
import { planesOfImages, pointIn, refit } from './planes.ts';
import { placedPieces, type Placing, ridgeOpacity, sliceDrawer } from './slice-marks.ts';

/** Nearly from above, so that the flat layout is hardly foreshortened and the fold still shows. */
const ABOVE: Vec3 = [0.12, -0.42, 0.9];

const [MOST_ROUTES, MOST_TIES] = [12, 200];

export const lift = ([x, y]: Vec2): Vec3 => [x, y, 0];

export const endMarks = (source: Vec3, targets: readonly Vec3[]): Figure => [
  dots([source], 'accent', 17, { ghost: 0.5 }),
  dots(targets, 'second', 17, { ghost: 0.5 }),
  label(source, 'source', { tone: 'strong' }),
  ...targets.slice(0, 1).map((target) => label(target, 'target', { tone: 'strong' })),
];

/** The solid opened by `share` and framed, for a spread that has its slices. */
export const opened = lastOf((spread: Spread, share: number) => {
  const planes = planesOfImages(spread.drawn?.images as Images, share);
  const pieces = piecesOf(spread);
  const placing: Placing = (index, point) => pointIn(planes, pieces[index].image, point);
  const polygons = placedPieces(spread, placing);
  const content: Vec3[] = [];
  for (const polygon of polygons) for (const corner of polygon) content.push(corner);
  const { middle, reach } = ballOf(content);
  refit(planes, middle, reach);
  for (const corner of content as unknown as number[][])
    for (let axis = 0; axis < 3; axis++) corner[axis] = (corner[axis] - middle[axis]) / reach;
  return { planes, placing, polygons, content, source: scale(middle, -1 / reach) };
});

/** A path on the opened solid: its points ride on the slices that it crosses, found from its last image back. */
export function openedPath(spread: Spread, share: number, path: Path): Vec3[] {
  const images = spread.drawn?.images;
  if (!images) return [];
  const { planes, source } = opened(spread, share);
  const { surface } = images;
  const onFace = (image: number, point: Vec3): Vec2 => toChart(surface, faceOfImage(images, image), point);
  let image = imageOfPath(images, path);
  let point = path.points[path.points.length - 1];
  const trail = [pointIn(planes, image, onFace(image, point))];
  for (; !isSource(images, image); image = images.parent[image]) {
    point = crossingOn(surface, images.entry[image], onFace(image, point), imageAt(images, image));
    trail.push(pointIn(planes, image, onFace(image, point)));
  }
  return [...trail, source];
}

const slicesOpened = lastOf((spread: Spread, share: number) => {
  const { placing, polygons } = opened(spread, share);
  return sliceDrawer(spread, placing, polygons);
});

/** Without slices to swing, the layout is its outline alone. */
const outlineOf = perObject(({ layout, ground, isSketch }: Spread) => {
  const flat = unpacked2(layout.outline).map(lift);
  const frame = framing(flat);
  const [source, corners] = [frame(ORIGIN), flat.map(frame)];
  const opacity = isSketch ? ridgeOpacity(ground.solid.vertices.length) : undefined;
  const fan = corners.map((corner, k) => [source, corner, corners[(k + 1) % corners.length]]);
  return {
    frame,
    corners,
    marks: [faces(fan, hue(0, 'tint'), 'flat'), lines([closed(corners)], 'wrong', 0.75, { opacity })],
  };
});

const overSurface = (routes: readonly Route[]): Path[] =>
  routes.slice(0, MOST_ROUTES).flatMap(({ slicePaths }) => slicePaths.slice(0, MOST_TIES));

/** Each trail runs from its target to the source. */
const trailMarks = (source: Vec3, trails: readonly Vec3[][]): Figure => [
  lines(trails, 'accent', trails.length > 8 ? 2.5 : 5, { ghost: 0.3 }),
  ...endMarks(
    source,
    trails.map(([end]) => end),
  ),
];

export function layoutPicture({ result, layers, dials }: ConvexShowing): Picture {
  const spread = spreadOf(result);
  const picture = { id: 'layout', title: 'The source unfolding', home: ABOVE };
  if (!spread.drawn) {
    const { frame, corners, marks } = outlineOf(spread);
    const ends = result.routes.slice(0, MOST_ROUTES).flatMap(({ laid }) => laid.slice(0, MOST_TIES));
    const figure = [
      ...marks,
      ...trailMarks(
        frame(ORIGIN),
        ends.map((end) => [lift(end), ORIGIN].map(frame)),
      ),
    ];
    return spread.isSketch
      ? { ...picture, content: corners, hint: 'The outline alone, until the source is let go', draw: () => figure }
      : { ...picture, content: 1, hint: 'Too many slices to fold: the outline alone', draw: () => figure };
  }
  const trails = overSurface(result.routes).map((path) => openedPath(spread, dials.unfold, path));
  const pathMarks = trailMarks(opened(spread, dials.unfold).source, trails);
  return {
    ...picture,
    content: opened(spread, dials.unfold).content,
    hint: 'Cut along the ridges. Flat, every shortest path is straight',
    draw: ({ time }) => [
      ...slicesOpened(spread, dials.unfold)(time, layers),
      ...(time >= spread.layout.farthest.distance ? pathMarks : []),
    ],
  };
}

/** Only the faces under the first path, opened in the same way. */
export function stripPicture({ result, dials }: ConvexShowing): Picture {
  const { surface, source, solid } = result;
  const picture = { id: 'strip', title: 'The faces under the path, unfolded', home: ABOVE };
  const path = overSurface(result.routes).at(0);
  if (!path)
    return { ...picture, content: 1, draw: () => [label(ORIGIN, 'No path runs over the surface', { centred: true })] };

  const strip = [
    path.crossings.length > 0 ? surface.faceOf[surface.twins[path.crossings[0]]] : path.face,
    ...path.crossings.map((edge) => surface.faceOf[edge]),
  ];
  const [from, to] = [source.at, path.points[1]].map((point) => toChart(surface, strip[0], point));
  const placements = [layFlat(surface, strip[0], source.at, -Math.atan2(to[1] - from[1], to[0] - from[0]))];
  for (const entry of path.crossings)
    placements.push(swing(surface, placements[placements.length - 1], entry, dials.unfold));
  const polygons = strip.map((face, k) =>
    surface.faces[face].map((vertex) => place(placements[k], surface.vertices[vertex])),
  );
  const frame = framing(polygons.flat());
  const trail = path.points.map((point, k) =>
    frame(place(placements[k === path.points.length - 1 ? strip.length - 1 : Math.max(0, k - 1)], point)),
  );
  const framed = polygons.map((polygon) => polygon.map(frame));
  const marks: Figure = [
    faces(
      framed,
      strip.map((face) => hue(lookOf(solid).faceHues[face], 'tint')),
      'solid',
      { about: { kind: 'face', ids: strip } },
    ),
    lines(framed.map(closed), 'ink', 2),
    lines([trail], 'accent', 5, { ghost: 0.3 }),
    ...endMarks(trail[0], trail.slice(-1)),
  ];
  return { ...picture, content: framed.flat(), draw: () => marks };
}
