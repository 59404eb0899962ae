// The star unfolding is the source unfolding with each wedge between two vertices' paths turned, until the ridges close.
import { toSpace } from '../../../core/geodesic/surface.ts';
import { cyclicPairs, range, sum } from '../../../core/math/lists.ts';
import { modulo } from '../../../core/math/scalar.ts';
import { clip2, distance2, type Motion, moveBy, STILL, thenMove, type Vec2 } from '../../../core/math/vec2.ts';
import { angleBetween, distance, ORIGIN, subtract, TAU, type Vec3 } from '../../../core/math/vec3.ts';
import type { Spread } from '../../../scene/geodesic/spread.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { crowding, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { type ConvexShowing, piecesOf, spreadOf } from '../showing.ts';
import { sidesOf } from './slice-marks.ts';
import { opened, openedPath } from './unfold.ts';

const MOST_VERTICES = 150;
const AT_ONE_PLACE = 1e-7;
const SOURCE: Vec2 = [0, 0];

interface Wedge {
  from: number;
  to: number;
  motion: Motion;
}

const bearingOf = ([x, y]: Vec2): number => Math.atan2(y, x);

/** The middle of the gap that a source on a vertex leaves. Without a gap any bearing will do. */
function gapOf(polygons: readonly Vec2[][]): number {
  let [x, y] = [0, 0];
  for (const [a, b] of polygons.flatMap((polygon) => cyclicPairs(polygon))) {
    const [isLeaving, isArriving] = [a, b].map((end) => distance2(end, SOURCE) < AT_ONE_PLACE);
    if (isLeaving === isArriving) continue;
    const bearing = bearingOf(isLeaving ? b : a);
    x += (isLeaving ? 1 : -1) * Math.sin(bearing);
    y -= (isLeaving ? 1 : -1) * Math.cos(bearing);
  }
  return Math.atan2(y, x);
}

/** A convex polygon or a segment of the source unfolding, as its parts in the star. */
const inStar = (wedges: readonly Wedge[], shape: readonly Vec2[]): Vec3[][] =>
  wedges.flatMap(({ from, to, motion }) => {
    const inside = clip2(shape, ([x, y]) => y * Math.cos(from) - x * Math.sin(from));
    const part = inside.length < 2 ? [] : clip2(inside, ([x, y]) => x * Math.sin(to) - y * Math.cos(to));
    return part.length < 2 ? [] : [part.map((point): Vec3 => [...moveBy(motion, point), 0])];
  });

export const starOf = perObject((spread: Spread) => {
  const { solid, surface } = spread.ground;
  const { placing, source } = opened(spread, 1);
  const about = (point: Vec3): Vec2 => [point[0] - source[0], point[1] - source[1]];
  const pieces = piecesOf(spread);
  const polygons = pieces.map(({ corners }, index) => corners.map((corner) => about(placing(index, corner))));
  const places = new Map<number, Vec2>();
  pieces.forEach(({ face, corners }, index) =>
    corners.forEach((corner, k) => {
      const vertex = solid.faces[face].find(
        (each) => distance(solid.vertices[each], toSpace(surface, face, corner)) < AT_ONE_PLACE,
      );
      if (vertex !== undefined && distance2(polygons[index][k], SOURCE) > AT_ONE_PLACE)
        places.set(vertex, polygons[index][k]);
    }),
  );
  const angleAt = (vertex: number): number =>
    sum(
      cyclicPairs(solid.neighbours[vertex].map((other) => subtract(solid.vertices[other], solid.vertices[vertex]))).map(
        ([a, b]) => angleBetween(a, b),
      ),
    );
  const start = gapOf(polygons);
  const cuts = [...places]
    .map(([vertex, at]) => ({
      at,
      bearing: start + modulo(bearingOf(at) - start, TAU),
      curvature: TAU - angleAt(vertex),
    }))
    .sort((a, b) => a.bearing - b.bearing);

  const motions = [STILL];
  for (const { at, curvature } of cuts) {
    const [cos, sin] = [Math.cos(curvature), -Math.sin(curvature)];
    const [x, y] = moveBy([cos, sin, 0, 0], at);
    motions.push(thenMove([cos, sin, at[0] - x, at[1] - y], motions[motions.length - 1]));
  }
  const bearings = [start, ...cuts.map(({ bearing }) => bearing), start + TAU];
  // Clipping needs wedges of less than a half turn.
  const wedges = motions.flatMap((motion, k) => {
    const parts = Math.ceil((bearings[k + 1] - bearings[k]) / 3);
    const at = (part: number): number => bearings[k] + ((bearings[k + 1] - bearings[k]) * part) / parts;
    return range(parts).map((part) => ({ from: at(part), to: at(part + 1), motion }));
  });
  const lift = (motion: Motion, point: Vec2): Vec3 => [...moveBy(motion, point), 0];
  const sides = (kind: 'folds' | 'cuts'): Vec3[][] =>
    sidesOf(spread).flatMap((each, index) =>
      each[kind].flatMap((side) =>
        inStar(
          wedges,
          side.map((end) => about(placing(index, end))),
        ),
      ),
    );
  return {
    about,
    wedges,
    parts: polygons.flatMap((polygon, index) =>
      inStar(wedges, polygon).map((part) => ({ part, face: pieces[index].face })),
    ),
    folds: sides('folds'),
    ridges: sides('cuts'),
    images: cuts.map((_, k) => lift(motions[k], SOURCE)),
    outline: [
      ...cuts.flatMap(({ at }, k) => [lift(motions[k], SOURCE), lift(motions[k], at)]),
      lift(motions[cuts.length], SOURCE),
    ],
  };
});

export function starPicture({ result, layers }: ConvexShowing): Picture {
  const spread = spreadOf(result);
  const { solid } = spread.ground;
  const picture = { id: 'star', title: 'The star unfolding' };
  if (!spread.drawn || solid.vertices.length > MOST_VERTICES)
    return {
      ...picture,
      content: 1,
      draw: () => [label(ORIGIN, `It is drawn for up to ${MOST_VERTICES} vertices`, { centred: true })],
    };
  const { about, wedges, parts, folds, ridges, images, outline } = starOf(spread);
  const thin = crowding(solid.vertices.length);
  const path = result.routes.at(0)?.slicePaths.at(0);
  const [trail] = path
    ? inStar(wedges, [SOURCE, about(openedPath(spread, 1, path)[0])]).filter((ends) =>
        ends.some((end) => distance(end, ends[0]) > AT_ONE_PLACE),
      )
    : [];
  const marks: Figure = [
    faces(
      parts.map(({ part }) => part),
      parts.map(({ face }) => hue(lookOf(solid).faceHues[face], 'tint')),
      'flat',
      { about: { kind: 'face', ids: parts.map(({ face }) => face) } },
    ),
    lines(folds, 'ink', 1.5 * thin),
    layers.ridges && lines(ridges, 'wrong', 3.2 * thin),
    lines([outline], 'ink', 2.5 * thin),
    dots(images, 'accent', 12 * thin),
    ...(trail
      ? [lines([trail], 'accent', 5), dots([trail[1]], 'second', 17), label(trail[1], 'target', { tone: 'strong' })]
      : []),
  ];
  return {
    ...picture,
    hint: 'Cut from the source to every vertex. Each tip is the source',
    content: outline,
    draw: () => marks,
  };
}
