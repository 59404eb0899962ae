import { layoutMotion } from '../../../core/geodesic/slices.ts';
import { toSpace } from '../../../core/geodesic/surface.ts';
import { InputError } from '../../../core/math/input-error.ts';
import { moveBy, type Vec2 } from '../../../core/math/vec2.ts';
import { addScaled, cross, distance, lerp, ORIGIN, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Spread } from '../../../scene/geodesic/spread.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { crowding, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { hue } from '../../../stage/picture/palette.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { piecesOf } from '../showing.ts';
import { framing } from './hinges.ts';
import { sidesOf } from './slice-marks.ts';

/** About 5 mm on the sheet. */
const TAB_DEPTH = 0.05;
const SHORTEST_NUMBERED = 0.09;

const outwardOf = ([a, b]: readonly Vec3[]): Vec3 => unit(cross(subtract(b, a), [0, 0, 1]));

function tabOn(side: readonly Vec3[]): Vec3[] {
  const [a, b] = side;
  const depth = Math.min(TAB_DEPTH, 0.2 * distance(a, b));
  const inset = (1.7 * depth) / distance(a, b);
  return [a, ...[inset, 1 - inset].map((share) => addScaled(lerp(a, b, share), outwardOf(side), depth)), b];
}

/** The layout as a net: each cut has a glue tab on one bank, and the same number on both. */
export function printout(spread: Spread): Figure {
  const images = spread.drawn?.images;
  if (!images) throw new InputError('The solid has too many slices to print. Use a coarser shape.');
  const pieces = piecesOf(spread);
  const laid = (index: number, point: Vec2): Vec3 => [...moveBy(layoutMotion(images, pieces[index].image), point), 0];
  const frame = framing(pieces.flatMap(({ corners }, index) => corners.map((corner) => laid(index, corner))));
  const onSheet = (index: number, points: readonly Vec2[]): Vec3[] => points.map((point) => frame(laid(index, point)));

  const banks = new Map<string, Vec3[][]>();
  sidesOf(spread).forEach(({ cuts }, index) => {
    for (const cut of cuts) {
      const [from, to] = cut.map((point) => toSpace(spread.ground.surface, pieces[index].face, point));
      const key = lerp(from, to, 0.5)
        .map((part) => Math.round(1e5 * part + 0.137))
        .join();
      if (distance(from, to) > 1e-6) banks.set(key, [...(banks.get(key) ?? []), onSheet(index, cut)]);
    }
  });
  const cuts = [...banks.values()];
  const tabs = cuts.map(([first]) => tabOn(first));
  const numbered = cuts.filter(([[a, b]]) => distance(a, b) > SHORTEST_NUMBERED);
  const folds = sidesOf(spread).flatMap((sides, index) =>
    // Each fold is a side of two slices, which run along it in opposite directions.
    sides.folds.map((fold) => onSheet(index, fold)).filter(([a, b]) => b[0] - a[0] + 0.137 * (b[1] - a[1]) > 0),
  );
  const { faceHues } = lookOf(spread.ground.solid);
  const thin = crowding(spread.ground.surface.vertices.length);
  return [
    faces(tabs, 'globe', 'flat'),
    lines(tabs, 'ink', thin),
    faces(
      pieces.map(({ corners }, index) => onSheet(index, corners)),
      pieces.map(({ face }) => hue(faceHues[face], 'tint')),
      'flat',
    ),
    lines([...folds, ...cuts.map(([first]) => first)], 'muted', 0.75 * thin, { dashed: true }),
    lines(
      cuts.flatMap((sides) => sides.slice(1)),
      'ink',
      thin,
    ),
    dots([frame(ORIGIN)], 'accent', 7),
    label([0, -1.3, 0], 'Cut the solid lines, fold the dashed ones away from you, and glue like numbers.', {
      tone: 'quiet',
      centred: true,
    }),
    ...numbered.flatMap((sides, k) =>
      sides.map((side) =>
        label(addScaled(lerp(side[0], side[1], 0.5), outwardOf(side), -0.032), String(k + 1), {
          tone: 'quiet',
          centred: true,
        }),
      ),
    ),
  ];
}
