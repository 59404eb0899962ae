// Diagrams of where maps overlap.
import { oppositeShape } from '../../../core/hemispheres/region.ts';
import { range, sum } from '../../../core/math/lists.ts';
import { dot, negate, type Vec3 } from '../../../core/math/vec3.ts';
import { pointOnArc } from '../../../core/sphere/arc.ts';
import type { Sketch } from '../../../stage/lab/diagrams.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { along, circle, dots, label, lines, outline, regions } from '../../../stage/picture/marks.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import { regionMarks } from '../../../stage/picture/region-marks.ts';
import { type CountShowing, setupOf, surfaceTerm } from '../showing.ts';
import { mapMarks, nameAt, onSphere, pointer } from './frames.ts';

const bestFill = ({ result }: CountShowing): Figure =>
  result.best.solutions.map(({ shape }) => shape && regions(shape.pieces, 'second', { opacity: 0.5 }));

export const deepest = (showing: CountShowing): Sketch[] => [
  onSphere('The visibility maps', [...mapMarks(showing, 0.16), ...bestFill(showing)]),
];

export function owners(showing: CountShowing): Sketch[] {
  const { splitEdges } = showing.result.best;
  const marks: Figure = [
    ...bestFill(showing),
    ...mapMarks(showing, 0),
    dots(
      splitEdges.map(({ arc }) => arc.start),
      'ink',
      8,
    ),
    ...splitEdges.map(({ arc, owners: count }) => {
      const at = pointOnArc(arc, 0.5);
      return label(at, String(count), { facing: at, centred: true });
    }),
  ];
  return [onSphere('The pieces of the edges, with their numbers of owners', marks)];
}

export function inscribed(showing: CountShowing): Sketch[] {
  const { solutions } = showing.result.best;
  const marks: Figure = [
    ...mapMarks(showing, 0.12),
    ...bestFill(showing),
    lines(
      solutions.map(({ direction, clearance }) => circle(direction, clearance)),
      'ink',
      2,
    ),
    dots(
      solutions.map(({ direction }) => direction),
      'ink',
      10,
    ),
    label(solutions[0].direction, 'd', { tone: 'strong' }),
  ];
  return [onSphere('Each best region, with its largest circle', marks)];
}

/** A row of dots for each pair of maps, with one dot for each of their edges. */
export function pairCosts({ result: { maps } }: CountShowing): Sketch[] {
  const sizes = maps.map(({ shape }) => shape.arcs.length);
  const pairs = range(maps.length).flatMap((j) => range(j).map((i) => [i, j]));
  const step = 0.16;
  const at = (column: number, row: number): Vec3 => [step * column, -1.6 * step * row, 0];
  const widest = 2 * Math.max(...sizes);
  const figure: Figure = [
    ...pairs.flatMap((pair, row): Figure => [
      label(at(-2.5, row), pair.map((surface) => surfaceTerm(surface).text).join(' with '), { centred: true }),
      ...pair.map((surface, k) => {
        const columns = range(sizes[surface]).map((edge) => edge + k * sizes[pair[0]]);
        return dots(
          columns.map((column) => at(column, row)),
          hue(surface),
          26,
          { about: { kind: 'surface', ids: columns.map(() => surface) } },
        );
      }),
    ]),
    label(at(widest / 2 - 2, pairs.length + 0.2), `${maps.length - 1} × ${sum(sizes)} dots`, {
      centred: true,
      tone: 'strong',
    }),
  ];
  const title = `The work for n = ${maps.length} maps with v = ${sum(sizes)} edges`;
  return [{ title, content: [at(-4.5, -0.7), at(widest, pairs.length + 0.7)], draw: () => figure }];
}

/** For a mould: each map that faces away from d, joined through the centre to its antipodal copy. */
export function antipodalMaps(showing: CountShowing): Sketch[] {
  const { maps, best } = showing.result;
  const { direction, opposite } = best.solutions[0];
  // The lesson's view is of the half that sees the first map.
  const isTurned = opposite.includes(0);
  const d = isTurned ? negate(direction) : direction;
  const region = best.solutions[0].shape;
  const marks: Figure = [
    ...mapMarks(showing, 0.3),
    ...maps.flatMap(({ shape }, surface): Figure => {
      if (opposite.includes(surface) === isTurned) return [];
      const copy = oppositeShape(shape);
      return [
        lines(
          shape.vertices.map((vertex) => [vertex, negate(vertex)]),
          hue(surface),
          1.2,
          { ghost: 0.5 },
        ),
        lines(shape.arcs.map(along), hue(surface), 3, { ghost: 0.8 }),
        ...regionMarks(copy, hue(surface), { hatched: true, opacity: 0.6 }),
        nameAt(showing, copy, surfaceTerm(surface, -1).text),
      ];
    }),
    region && regions((isTurned ? oppositeShape(region) : region).pieces, 'second', { opacity: 0.6 }),
    lines([[d, negate(d)]], 'ink', 2, { ghost: 0.7 }),
    dots([d, negate(d)], 'ink', 12, { ghost: 0.7 }),
    label(d, 'd', { tone: 'strong' }),
    label(negate(d), '−d', { tone: 'strong' }),
  ];
  return [onSphere('Two maps, and an antipodal copy', marks, [0, -0.8, -0.6])];
}

/** The hulls of the normals, coloured by their side of the great circle about d. */
export function partedClusters(showing: CountShowing): Sketch[] {
  const { direction } = setupOf(showing.result);
  const inkOf = (corners: readonly Vec3[]): Ink => {
    const above = corners.filter((corner) => dot(corner, direction) >= 0).length;
    return above === corners.length ? 'right' : above === 0 ? 'second' : 'wrong';
  };
  const marks: Figure = [
    ...showing.result.maps.flatMap(({ corners }): Figure => [
      corners.length > 2 && regions([corners], inkOf(corners), { opacity: 0.4, ghost: 0.3 }),
      lines([outline(corners)], inkOf(corners), 2.5, { ghost: 0.4 }),
    ]),
    lines([circle(direction)], 'ink', 3.5, { ghost: 0.25 }),
    ...pointer(showing, 'd'),
  ];
  return [{ ...onSphere('Polygons, and the great circle about d', marks), hint: 'Drag d. Red: crossed by the circle' }];
}
