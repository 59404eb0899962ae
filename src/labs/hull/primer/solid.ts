import { clip2, type Vec2 } from '../../../core/math/vec2.ts';
import { addScaled, dot, mean, scale, tangentBasis, type Vec3 } from '../../../core/math/vec3.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrow, closed, faces, label, lines } from '../../../stage/picture/marks.ts';
import { hue } from '../../../stage/picture/palette.ts';

const INRADIUS = 0.5;
/** Where the normals leave the solid open, its faces end at this distance from their middles. */
const REACH = 2.5;

/** The faces of the solid whose planes have these unit normals and touch one ball. */
export const facesWithNormals = (normals: readonly Vec3[]): Vec3[][] =>
  normals.map((normal, face) => {
    const [u, v] = tangentBasis(normal);
    const inSpace = ([x, y]: Vec2): Vec3 => addScaled(addScaled(scale(normal, INRADIUS), u, x), v, y);
    const sheet: Vec2[] = [
      [REACH, 0],
      [0, REACH],
      [-REACH, 0],
      [0, -REACH],
    ];
    return normals
      .reduce(
        (polygon, other, k) =>
          k === face ? polygon : clip2(polygon, (point) => INRADIUS - dot(inSpace(point), other)),
        sheet,
      )
      .map(inSpace);
  });

export function solidMarks(normals: readonly Vec3[], names: readonly string[]): Figure {
  const polygons = facesWithNormals(normals);
  const ids = [...polygons.keys()].filter((face) => polygons[face].length > 2);
  return [
    faces(
      ids.map((face) => polygons[face]),
      ids.map((face) => hue(face, 'tint')),
      'solid',
      { about: { kind: 'point', ids } },
    ),
    lines(
      ids.map((face) => closed(polygons[face])),
      'ink',
      2.2,
      { ghost: 0.1 },
    ),
    ...ids.flatMap((face) => {
      const foot = mean(polygons[face]);
      const tip = addScaled(foot, normals[face], 0.5);
      return [...arrow(foot, tip, hue(face), 4), label(tip, names[face], { facing: normals[face] })];
    }),
  ];
}
