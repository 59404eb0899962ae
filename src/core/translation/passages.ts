import { argmax, countLeading, range } from '../math/lists.ts';
import { distance2, lerp2, turn2, type Vec2 } from '../math/vec2.ts';
import { type Bounds, boundsOf, TAU, type Vec3 } from '../math/vec3.ts';
import { type Body, wallOn } from './body.ts';
import { type Face, isNearRim, isSegment, sidesNear } from './faces.ts';
import { type Hair, heightOver, playOf, shadowOf, shareAlong, spanOf } from './hairs.ts';
import { hairBetween } from './plates.ts';

/** A segment or a face seen edge on, in a viewpoint's coordinates. */
export interface Blade extends Bounds {
  face: Face;
  /** From one end of its shadow to the other. */
  chord: Hair;
  /** How far its shadow strays from the chord's line. */
  thickness: number;
}

/** Where a column goes through the inside of an object: for `half` either way from a height `z` that is known to within `play`. */
export interface Passage {
  z: number;
  play: number;
  half: number;
}

/** Directions round a column, none of them a regular scene's. */
const FEELERS = range(7).map((k): Vec2 => [Math.cos(1 + (TAU * k) / 7), Math.sin(1 + (TAU * k) / 7)]);

export function bladeOf(face: Face, contact: number): Blade {
  const [corners] = face.rings;
  const farthestFrom = (point: Vec3): Vec3 =>
    corners[argmax(corners.length, (k) => distance2(shadowOf(corners[k]), shadowOf(point)))];
  const end = farthestFrom(corners[0]);
  const [from, to] = isSegment(face) ? corners : [end, farthestFrom(end)];
  const [start, stop] = [shadowOf(from), shadowOf(to)];
  const area = face.rings
    .flat()
    .reduce((most, corner) => Math.max(most, Math.abs(turn2(start, stop, shadowOf(corner)))), 0);
  return {
    face,
    chord: hairBetween(from, to, contact),
    thickness: area / distance2(start, stop) || 0,
    ...boundsOf(corners),
  };
}

/** The stretches between successive heights whose middles are inside. */
function stretchesBetween(heights: number[], isInside: (z: number) => boolean): Passage[] {
  heights.sort((a, b) => a - b);
  return range(heights.length - 1)
    .map((k) => ({ z: (heights[k] + heights[k + 1]) / 2, play: 0, half: (heights[k + 1] - heights[k]) / 2 }))
    .filter(({ z }) => isInside(z));
}

export function throughBlade(blade: Blade, column: Vec2): Passage[] {
  const { face, chord } = blade;
  const { contact } = chord;
  if (isSegment(face) || spanOf(chord) === 0) return [{ z: heightOver(chord, column), play: playOf(chord), half: 0 }];
  const foot = lerp2(shadowOf(chord.from), shadowOf(chord.to), shareAlong(chord, column));
  const near = sidesNear(face, wallOn([foot], blade), blade.thickness + 2 * contact);
  const sidesAt = (share: number): number[] =>
    near.flatMap(([from, to]) => {
      const [a, b] = [from, to].map((corner) => shareAlong(chord, shadowOf(corner)) - share);
      return a < 0 !== b < 0 ? [from[2] + ((to[2] - from[2]) * a) / (a - b)] : [];
    });
  const [before, after] = [-contact, contact].map((step) =>
    sidesAt(shareAlong(chord, column) + step / spanOf(chord)).sort((a, b) => b - a),
  );
  const isWithin = (z: number): boolean =>
    [before, after].every((sides) => countLeading(sides.length, (k) => sides[k] > z) % 2 === 1);
  return stretchesBetween([...before, ...after], (z) => isWithin(z) && !isNearRim(face, [...column, z], contact));
}

/** A column goes through a sheet where the sheet is found on every side of it at one height. */
export function throughBody(body: Body, [x, y]: Vec2, contact: number): Passage[] {
  const around = FEELERS.map(([dx, dy]) => body.piercings([x + contact * dx, y + contact * dy]));
  if (body.isSolid) {
    const heights = around.flat().map(({ z }) => z);
    return stretchesBetween(heights, (z) => body.holds([x, y, z], contact));
  }
  const [first, ...others] = around.map((piercings) =>
    piercings.map(({ scrap, z }) => ({ z, play: (2 * contact) / Math.abs(scrap.normal[2]), half: 0 })),
  );
  return first.filter(({ z, play }) =>
    others.every((passages) => passages.some((other) => Math.abs(other.z - z) <= play + other.play)),
  );
}
