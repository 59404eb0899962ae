import { againstEdge, type Surface } from '../../../core/geodesic/surface.ts';
import { countLeading, cyclicPairs, range } from '../../../core/math/lists.ts';
import { sortedIndices } from '../../../core/math/sorting.ts';
import type { Vec2 } from '../../../core/math/vec2.ts';
import type { Vec3 } from '../../../core/math/vec3.ts';
import type { Spread } from '../../../scene/geodesic/spread.ts';
import type { Layers } from '../../../stage/lab/lab.ts';
import type { Faces, Figure, Lines } from '../../../stage/picture/figure.ts';
import { crowding, faces, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { heat, hue, type Ink } from '../../../stage/picture/palette.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { piecesOf } from '../showing.ts';
import { contourRadii, contoursOf, crossedParts, frontsOf } from './fronts.ts';

/** The faces' one colour, where a lesson needs the others for what it draws on them. */
export const PLAIN = heat(0.25);

/** Where a point of piece number `index` is drawn. */
export type Placing = (index: number, point: Vec2) => Vec3;

export const placedPieces = (spread: Spread, place: Placing): Vec3[][] =>
  piecesOf(spread).map(({ corners }, index) => corners.map((corner) => place(index, corner)));

/** For each side of each piece, whether paths cross it. If not, it is a ridge. */
const foldsOf = perObject((spread: Spread): boolean[][] => {
  const { surface } = spread.ground;
  const pieces = piecesOf(spread);
  const { parent = [], entry = [] } = spread.drawn?.images ?? {};
  const keyOf = (image: number, edge: number): number => image * surface.twins.length + edge;
  const hinges = new Set(pieces.map(({ image }) => keyOf(parent[image], surface.twins[entry[image]])));
  return pieces.map(({ image, across, centre }) =>
    across.map(
      (other) =>
        other < 0 && (hinges.has(keyOf(image, ~other)) || againstEdge(surface, ~other, centre)[1] <= surface.nearness),
    ),
  );
});

/** For each piece, the sides that paths cross and the sides that are ridges. */
export const sidesOf = perObject((spread: Spread) =>
  foldsOf(spread).map((isFold, index) => {
    const sides = cyclicPairs(piecesOf(spread)[index].corners);
    return { folds: sides.filter((_, k) => isFold[k]), cuts: sides.filter((_, k) => !isFold[k]) };
  }),
);

/** Each vertex has a ridge of its own. Where they crowd, they fade to a shading that shows how they run. */
export const ridgeOpacity = (vertexCount: number): number => Math.min(1, (90 / vertexCount) ** 0.6);

/** In playback, the pieces that the wave has passed are drawn in batches that never change. */
const [MOST_BATCHES, LEAST_BATCH] = [40, 150];

const byFarEnd = perObject((spread: Spread): number[] => [...sortedIndices(piecesOf(spread).map(({ far }) => far))]);

/** The solid's edges. Each is given twice, once for the face on either side. */
export function edgeLines({ vertices }: Surface, sides: Lines['items']): Lines {
  const opacity = ridgeOpacity(vertices.length) ** 2;
  return lines(sides, 'ink', 1.5 * crowding(vertices.length, 0.3), { ghost: 0, opacity });
}

/** The ridges. One that is given once is drawn as strongly as if both its banks were. */
export function ridgeLines({ ground, drawn }: Spread, sides: Lines['items']): Lines {
  const count = ground.surface.vertices.length;
  const opacity = drawn ? ridgeOpacity(count) : 1 - (1 - ridgeOpacity(count)) ** 2;
  const ghost = !drawn || drawn.slices.length > 200 ? 0 : 0.07;
  return lines(sides, 'wrong', 3.2 * crowding(count, 0.3), { ghost, opacity });
}

/** Draws the slices wherever `place` puts them, coloured as far as the wavefront has come. What stays the same is built once. */
export function sliceDrawer(
  spread: Spread,
  place: Placing,
  whole: Vec3[][] = placedPieces(spread, place),
): (radius: number, layers: Layers) => Figure {
  const pieces = piecesOf(spread);
  const { solid, surface } = spread.ground;
  const { faceHues } = lookOf(solid);
  const folds = foldsOf(spread);
  const all = range(pieces.length);
  const placed = (index: number, path: readonly Vec2[]): Vec3[] => path.map((point) => place(index, point));
  const about = { kind: 'face', ids: pieces.map(({ face }) => face) };
  const inksOf = (indices: readonly number[], isPlain: boolean): Ink[] =>
    indices.map((index) => (isPlain ? PLAIN : hue(faceHues[pieces[index].face], 'tint')));
  const sides = (indices: readonly number[], isChosen: (index: number, side: number) => boolean): Vec3[][] => {
    const chosen: Vec3[][] = [];
    for (const index of indices) {
      const corners = whole[index];
      for (let k = 0; k < corners.length; k++)
        if (isChosen(index, k)) chosen.push([corners[k], corners[(k + 1) % corners.length]]);
    }
    return chosen;
  };
  const cutsOf = (indices: readonly number[]): Vec3[][] => sides(indices, (index, k) => !folds[index][k]);

  const edges = lastOf((isCut: boolean) =>
    edgeLines(
      surface,
      sides(all, (index, k) => (isCut ? folds[index][k] : pieces[index].across[k] < 0)),
    ),
  );
  const radii = contourRadii(spread);
  const contours = lastOf((count: number) => {
    const parts = count > 0 ? contoursOf(spread).slice(0, count).flat() : [];
    const polygons = parts.map(({ index, area }) => placed(index, area));
    return lines(frontsOf(parts, polygons), 'muted', 1, { ghost: 0, opacity: 0.6 });
  });
  const finished = lastOf((isPlain: boolean) => ({
    areas: faces(whole, inksOf(all, isPlain), 'solid', { about }),
    ridges: ridgeLines(spread, cutsOf(all)),
  }));
  const playing = lastOf((isPlain: boolean) => ({
    ground: faces(whole, 'globe', 'solid', { about }),
    cuts: lines(cutsOf(all), 'muted', 1, { ghost: 0, opacity: 0.5 }),
    batches: [] as { areas: Faces; ridges: Lines }[],
    batchOf: (indices: readonly number[]) => ({
      areas: faces(
        indices.map((index) => whole[index]),
        inksOf(indices, isPlain),
        'decal',
      ),
      ridges: ridgeLines(spread, cutsOf(indices)),
    }),
  }));

  return lastOf((radius: number, layers: Layers): Figure => {
    const isPlain = !!layers.plain;
    const contoured = layers.contours && contours(radii.filter((each) => each < radius).length);
    if (radius >= spread.layout.farthest.distance) {
      const { areas, ridges } = finished(isPlain);
      return [areas, contoured, edges(!!layers.ridges), layers.ridges && ridges];
    }
    const { ground, cuts, batches, batchOf } = playing(isPlain);
    const order = byFarEnd(spread);
    const passedCount = countLeading(order.length, (k) => pieces[order[k]].far <= radius);
    const size = Math.max(LEAST_BATCH, Math.ceil(order.length / MOST_BATCHES));
    const full = Math.floor(passedCount / size);
    const passed = [
      ...range(full).map((k) => (batches[k] ??= batchOf(order.slice(k * size, (k + 1) * size)))),
      batchOf(order.slice(full * size, passedCount)),
    ];
    const crossed = crossedParts(spread, radius);
    const parts = crossed.map(({ index, area }) => placed(index, area));
    return [
      ground,
      ...passed.map(({ areas }) => areas),
      faces(
        parts,
        inksOf(
          crossed.map(({ index }) => index),
          isPlain,
        ),
        'decal',
      ),
      cuts,
      contoured,
      edges(false),
      ...passed.map(({ ridges }) => layers.ridges && ridges),
      lines(frontsOf(crossed, parts), 'ink', 3.5, { ghost: 0.15 }),
    ];
  });
}
