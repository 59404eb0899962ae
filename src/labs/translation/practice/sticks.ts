import { cyclicPairs, range } from '../../../core/math/lists.ts';
import { addScaled, cross, lerp, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { objectName } from '../../../scene/translation/practice/scenes.ts';
import type { Stick } from '../../../scene/translation/practice/sticks.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrow, closed, faces, label, lines } from '../../../stage/picture/marks.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';

export type Fit = (point: Vec3) => Vec3;

const UP: Vec3 = [0, 0, 1];
/** Halves, in the scene's units. Sticks that keep the exercises' least gap do not touch. */
const WIDTH = 0.16;
const THICKNESS = 0.06;

/** Green and red are kept for the verdict. */
export const objectInk = (object: number, shade: 'mid' | 'strong' = 'mid'): Ink =>
  hue([0, 1, 3, 4, 6, 7][object], shade);

function sidesOf([from, to]: Stick): Vec3[][] {
  const aside = unit(cross(UP, subtract(to, from)));
  const [near, far] = [from, to].map((end) =>
    [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map(([i, j]) => addScaled(addScaled(end, aside, i * WIDTH), UP, j * THICKNESS)),
  );
  return [near.toReversed(), far, ...cyclicPairs(range(4)).map(([a, b]) => [near[a], near[b], far[b], far[a]])];
}

/** Some of the sticks as solid bars, so that one hides another, each named beyond an end. */
export function stickMarks(
  sticks: readonly Stick[],
  shown: readonly number[],
  fit: Fit,
  inkOf: (stick: number) => Ink,
): Figure {
  const sides = shown.flatMap((stick) => sidesOf(sticks[stick]).map((side) => ({ stick, corners: side.map(fit) })));
  const ids = sides.map(({ stick }) => stick);
  const polygons = sides.map(({ corners }) => corners);
  return [
    faces(polygons, ids.map(inkOf), 'solid', { about: { kind: 'object', ids } }),
    lines(polygons.map(closed), 'ink', 1.5, { ghost: 0 }),
    ...shown.map((stick) =>
      label(fit(lerp(sticks[stick][0], sticks[stick][1], 1.05)), objectName(stick), { tone: 'strong', centred: true }),
    ),
  ];
}

export const fromAbove = (content: Vec3[], marks: Figure): Picture => ({
  id: 'above',
  title: 'From above: d points at you',
  rasterOnly: true,
  content,
  home: UP,
  up: 'y',
  draw: () => marks,
});

export function fromAside(content: Vec3[], home: Vec3, marks: Figure): Picture {
  const top = Math.max(...content.map((point) => point[2]));
  const tip: Vec3 = [0, 0, top + 0.4];
  const figure = [...marks, ...arrow([0, 0, top + 0.15], tip, 'accent', 4), label(tip, 'd', { tone: 'strong' })];
  return {
    id: 'aside',
    title: 'From the side',
    rasterOnly: true,
    content: [...content, tip],
    home,
    draw: () => figure,
  };
}
