import { range } from '../../core/math/lists.ts';
import { add, dot, mean, subtract, unit, type Vec3 } from '../../core/math/vec3.ts';
import type { TranslationResult } from '../../scene/translation/solver.ts';
import type { Faces } from '../../stage/figure.ts';
import type { Picture } from '../../stage/lab.ts';
import { faces, lastOf, perObject } from '../../stage/marks.ts';
import { hue, type Ink } from '../../stage/palette.ts';
import { lookOfAssembly, type TranslationShowing } from './look.ts';
import { uprightView } from './scene-pictures.ts';

/** The faces from back to front, by the computed order and by the depth of their centres. Faces in a cycle go first in the former. */
export const paintingOrders = perObject(({ assembly, viewpoint: { up }, painting }: TranslationResult): number[][] => {
  const { faces: all } = assembly;
  const depths = all.map(({ rings }) => dot(mean(rings[0]), up));
  const byDepth = range(all.length)
    .filter((face) => !all[face].isSolid || dot(all[face].normal, up) > 0)
    .sort((a, b) => depths[a] - depths[b]);
  const ordered = new Set(painting?.order);
  return [[...byDepth.filter((face) => !ordered.has(face)), ...[...ordered].reverse()], byDepth];
});

/** Outlines must be painted in their turn too, so they are thin polygons. */
function stroke([from, to]: readonly Vec3[], width: number): Vec3[] {
  const [x, y] = unit(subtract(to, from).with(2, 0) as unknown as Vec3);
  const aside: Vec3 = [-y * width, x * width, 0];
  return [add(from, aside), subtract(from, aside), subtract(to, aside), add(to, aside)];
}

type Coat = [polygon: Vec3[], ink: Ink, object: number];

function paint(result: TranslationResult, order: readonly number[]): Faces {
  const { east, north, up } = uprightView(result.viewpoint);
  const turn = (points: readonly Vec3[]): Vec3[] =>
    points.map((point) => [dot(point, east), dot(point, north), dot(point, up)]);
  const coats = order.flatMap((face): Coat[] => {
    const { triangles, edges, wires } = lookOfAssembly(result.assembly).byFace[face];
    const { object } = result.assembly.faces[face];
    return [
      ...triangles.map((triangle): Coat => [turn(triangle), hue(object, 'mid'), object]),
      ...edges.map((edge): Coat => [stroke(turn(edge), 0.004), 'ink', object]),
      ...wires.map((wire): Coat => [stroke(turn(wire), 0.012), hue(object), object]),
    ];
  });
  return faces(
    coats.map(([polygon]) => polygon),
    coats.map(([, ink]) => ink),
    'painted',
    { about: { kind: 'object', ids: coats.map(([, , object]) => object) } },
  );
}

const TITLES = ['Painted in the computed order', 'Painted by the depth of the centres'];

export const painterPictures = ({ result }: TranslationShowing): Picture[] =>
  paintingOrders(result).map((order, which) => {
    const painted = lastOf((count: number) => [paint(result, order.slice(0, count))]);
    return {
      id: `painter-${which}`,
      title: TITLES[which],
      hint: 'No depth test',
      radius: 1.06,
      draw: ({ step }) => painted(step + 1),
    };
  });
