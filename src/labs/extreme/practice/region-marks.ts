import type { ExtremeModel } from '../../../core/extreme/model.ts';
import { cellCorners } from '../../../core/sphere/voronoi-cells.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { dots, GLOBE, lines, outline, regions, sphereLabel } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import { faceTerm } from '../showing.ts';

/** The sphere with the Voronoi region of each face normal. */
export function regionMarks({ solid, voronoi }: ExtremeModel, inkOf: (face: number) => Ink): Figure {
  const cells = solid.faces.map((_, face) => cellCorners(voronoi, face));
  return [
    GLOBE,
    regions(cells, [...cells.keys()].map(inkOf), { about: { kind: 'face' } }),
    lines(cells.map(outline), 'muted', 1.8, { ghost: 0 }),
  ];
}

export const namedNormals = ({ solid }: ExtremeModel): Figure => [
  dots(solid.normals, 'ink', 10, { about: { kind: 'face' }, ghost: 0 }),
  ...solid.normals.map((normal, face) => sphereLabel(normal, faceTerm(solid, face).text)),
];
