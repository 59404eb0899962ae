import type { RegionShape } from '../../../core/hemispheres/region.ts';
import { argmax } from '../../../core/math/lists.ts';
import { dot, mean, negate, type Vec3 } from '../../../core/math/vec3.ts';
import type { Sketch } from '../../../stage/lab/diagrams.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { GLOBE, label } from '../../../stage/picture/marks.ts';
import { hue } from '../../../stage/picture/palette.ts';
import { regionMarks } from '../../../stage/picture/region-marks.ts';
import { type CountShowing, directionHandle, setupOf, surfaceTerm } from '../showing.ts';

/** The lesson's own maps lie about this direction. */
export const FRONT: Vec3 = [0, -1, 0];

export function onSphere(title: string, marks: Figure, home: Vec3 = FRONT): Sketch {
  const figure = [GLOBE, ...marks];
  return { title, content: 1.04, home, draw: () => figure };
}

export const selectedIn = ({ result, dials }: CountShowing): number => Math.min(dials.selected, result.maps.length - 1);

/** A name at the corner that is farthest from the other maps and their antipodal copies. */
export function nameAt({ result }: CountShowing, { vertices }: RegionShape, text: string): Figure[number] {
  const inFront = (vertex: Vec3): Vec3 => (dot(vertex, FRONT) < 0 ? negate(vertex) : vertex);
  const middle = mean(result.maps.flatMap(({ shape }) => shape.vertices.map(inFront)));
  const at = vertices.at(argmax(vertices.length, (k) => -dot(inFront(vertices[k]), middle)));
  return at && label(at, text, { tone: 'strong' });
}

/** Each map in its surface's colour, with its name. */
export const mapMarks = (showing: CountShowing, opacity: number): Figure =>
  showing.result.maps.flatMap(({ shape }, surface) => [
    ...regionMarks(shape, hue(surface), { opacity, subject: { kind: 'surface', id: surface } }),
    nameAt(showing, shape, surfaceTerm(surface).text),
  ]);

/** The handle of the set-up. It is black, since blue is the first surface's colour. */
export function pointer({ result }: CountShowing, text: string, radius: number = 1): Figure {
  const handle = directionHandle(radius === 1 ? 'Direction on the sphere' : 'Direction', setupOf(result), radius);
  return [{ ...handle, ink: 'ink' }, label(handle.at, text, { tone: 'strong' })];
}
