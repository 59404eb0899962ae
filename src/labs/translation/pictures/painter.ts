import { add, dot, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { TranslationResult } from '../../../scene/translation/solver.ts';
import type { Faces } from '../../../stage/picture/figure.ts';
import { faces } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOfAssembly, paintingOrders, type TranslationShowing } from '../showing.ts';
import { cornersAlongD, uprightView } from './scene.ts';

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
    const object = result.assembly.faces.objectOf[face];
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
      content: cornersAlongD(result),
      draw: ({ step }) => painted(step + 1),
    };
  });
