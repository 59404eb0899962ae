import { argmax } from '../../../core/math/lists.ts';
import { addScaled, angleBetween, mean, subtract, unit, type Vec3, unpacked } from '../../../core/math/vec3.ts';
import type { CountResult } from '../../../scene/visibility/count.ts';
import { depthIn, IN_VIEW } from '../../../scene/visibility/practice/maps.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { along, GLOBE, label, lines, regions } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { surfaceTerm } from '../showing.ts';

type Maps = CountResult['maps'];

/** One map's border and, unless `opacity` is 0, its inside. */
export function mapMarks(maps: Maps, surface: number, ink: Ink, opacity: number, width: number = 3): Figure {
  const { arcs, pieces } = maps[surface].shape;
  return [
    opacity > 0 && regions(pieces, ink, { opacity }),
    lines(arcs.map(along), ink, width, { about: { kind: 'surface', ids: arcs.map(() => surface) } }),
  ];
}

export const nameAt = (at: Vec3, text: string): Figure[number] => label(at, text, { facing: at, centred: true });

/** Each name is just inside the corner that is clearest of the other maps. */
export const cornerNames = (maps: Maps): Figure =>
  maps.map(({ shape: { vertices } }, surface) => {
    const others = maps.filter((_, other) => other !== surface);
    const room = (corner: Vec3): number =>
      Math.min(...others.map(({ normals }) => -depthIn(unpacked(normals), corner))) -
      Math.max(0, angleBetween(corner, IN_VIEW) - 0.95);
    const corner = vertices[argmax(vertices.length, (k) => room(vertices[k]))];
    return nameAt(unit(addScaled(corner, unit(subtract(mean(vertices), corner)), 0.08)), surfaceTerm(surface).text);
  });

export function globePicture(marks: Figure, hint: string): Picture[] {
  const figure = [GLOBE, ...marks];
  return [{ id: 'sphere', title: 'The visibility maps', hint, content: 1.02, home: IN_VIEW, draw: () => figure }];
}
