import { againstEdge } from '../../../core/geodesic/surface.ts';
import { cyclicPairs } from '../../../core/math/lists.ts';
import type { Vec2 } from '../../../core/math/vec2.ts';
import type { Vec3 } from '../../../core/math/vec3.ts';
import type { Spread } from '../../../scene/geodesic/spread.ts';
import type { Layers } from '../../../stage/lab/lab.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { crowding, faces, lines } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import { heat, hue } from '../../../stage/picture/palette.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { contoursOf, piecesOf, reachedParts } from '../showing.ts';

/** The faces' one colour, where a lesson needs the others for what it draws on them. */
export const PLAIN = heat(0.25);

/** Where a point of piece number `index` is drawn. */
export type Placing = (index: number, point: Vec2) => Vec3;

/** For each piece, the sides that paths cross and the sides that are ridges. */
export const sidesOf = perObject((spread: Spread) => {
  const { surface } = spread.ground;
  const pieces = piecesOf(spread);
  const { parent = [], entry = [] } = spread.drawn?.images ?? {};
  const hinges = new Set(pieces.map(({ image }) => `${parent[image]} ${surface.twins[entry[image]]}`));
  return pieces.map(({ image, corners, across, centre }) => {
    const isFold = (k: number): boolean =>
      across[k] < 0 &&
      (hinges.has(`${image} ${~across[k]}`) || againstEdge(surface, ~across[k], centre)[1] <= surface.nearness);
    const sides = cyclicPairs(corners);
    return { folds: sides.filter((_, k) => isFold(k)), cuts: sides.filter((_, k) => !isFold(k)) };
  });
});

/** Each vertex has a ridge of its own. Where they crowd, they fade to a shading that shows how they run. */
export const ridgeOpacity = (vertexCount: number): number => Math.min(1, (90 / vertexCount) ** 0.6);

/** The slices wherever `place` puts them, coloured as far as the wavefront has come. */
export function sliceMarks(spread: Spread, place: Placing, radius: number, layers: Layers): Figure {
  const pieces = piecesOf(spread);
  const { faceHues } = lookOf(spread.ground.solid);
  const isDone = radius >= spread.layout.farthest.distance;
  const gather = (pathsOf: (index: number) => readonly (readonly Vec2[])[]): Vec3[][] =>
    pieces.flatMap((_, index) => pathsOf(index).map((path) => path.map((point) => place(index, point))));
  const inks = pieces.map(({ face }) => (layers.plain ? PLAIN : hue(faceHues[face], 'tint')));
  const whole = gather((index) => [pieces[index].corners]);
  const parts = isDone ? [] : reachedParts(spread, radius);
  const thin = crowding(spread.ground.surface.vertices.length, 0.3);
  const opacity = ridgeOpacity(spread.ground.surface.vertices.length);
  const sides = sidesOf(spread);
  const cuts = (index: number): Vec2[][] => (isDone || pieces[index].far <= radius ? sides[index].cuts : []);
  return [
    faces(whole, isDone ? inks : 'globe', 'solid', { about: { kind: 'face', ids: pieces.map(({ face }) => face) } }),
    !isDone &&
      faces(
        gather((index) => [parts[index].area]),
        inks,
        'decal',
      ),
    !isDone &&
      lines(
        gather((index) => sides[index].cuts),
        'muted',
        1,
        { ghost: 0, opacity: 0.5 },
      ),
    layers.contours &&
      lines(
        gather((index) => contoursOf(spread)[index].flatMap((each) => (each.radius < radius ? each.paths : []))),
        'muted',
        1,
        { ghost: 0, opacity: 0.6 },
      ),
    lines(
      gather((index) =>
        layers.ridges && isDone
          ? sides[index].folds
          : cyclicPairs(pieces[index].corners).filter((_, k) => pieces[index].across[k] < 0),
      ),
      'ink',
      1.5 * thin,
      { ghost: 0, opacity: opacity ** 2 },
    ),
    layers.ridges && lines(gather(cuts), 'wrong', 3.2 * thin, { ghost: pieces.length > 200 ? 0 : 0.07, opacity }),
    !isDone &&
      lines(
        gather((index) => parts[index].front),
        'ink',
        3.5,
        { ghost: 0.15 },
      ),
  ];
}
