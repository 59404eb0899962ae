// Polygons that one line cuts many times.
import { range } from '../core/math/lists.ts';
import type { Vec2 } from '../core/math/vec2.ts';

const rectangle = (x: number, y: number, width: number, height: number): Vec2[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

/** A square comb of about `count` corners, whose teeth are as wide as its gaps. */
export function comb(count: number): Vec2[][] {
  const teeth = Math.round(count / 4);
  const width = 2 * teeth - 1;
  const outline = range(teeth).flatMap((k) => {
    const [a, b, c, d] = rectangle(width - 1 - 2 * k, 0, 1, width);
    return [b, c, d, a];
  });
  return [[[0, -teeth], [width, -teeth], ...outline.slice(1, -1)]];
}

/** A square plate of about `count` corners, with a grid of square holes. */
export function perforatedPlate(count: number): Vec2[][] {
  const side = Math.round(Math.sqrt(count / 4));
  const holes = range(side * side).map((k) =>
    rectangle(1 + 2 * (k % side), 1 + 2 * Math.floor(k / side), 1, 1).reverse(),
  );
  return [rectangle(0, 0, 2 * side + 1, 2 * side + 1), ...holes];
}
