import type { Equator } from '../../../core/hemispheres/optimal-equator.ts';
import { addScaled, dot, negate, reject, tangentBasis, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arc, circle, label, lines } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import { degrees } from '../../../stage/lab/phrase.ts';
import { EQUATOR_TERMS, type HullShowing, unitsOf } from '../showing.ts';

/** Points whose heights over an equator differ by less than this are drawn as equally near. */
const TIE = 1e-9;
const MOST_PLUMB_LINES = 12;

/** An equator, the rims of the empty band about it, and a plumb line from each nearest point. */
function bandMarks({ pole, clearance }: Equator, points: readonly Vec3[], name: string, ink: Ink): Figure {
  const nearest = points
    .filter((point) => Math.abs(dot(point, pole)) <= Math.sin(clearance) + TIE)
    .slice(0, MOST_PLUMB_LINES);
  // A point at the pole has no one foot.
  const footOf = (point: Vec3): Vec3 => unit(addScaled(reject(point, pole), tangentBasis(pole)[0], TIE));
  return [
    lines([circle(pole)], ink, 5, { ghost: 0.25 }),
    lines(
      [pole, negate(pole)].map((centre) => circle(centre, Math.PI / 2 - clearance)),
      ink,
      1.8,
      { dashed: true, ghost: 0.1 },
    ),
    lines(
      nearest.map((point) => arc(point, footOf(point))),
      ink,
      3,
      { ghost: 0.3 },
    ),
    label(footOf(nearest[0]), `${name}: ${degrees(clearance)}`, { tone: 'strong' }),
  ];
}

export const equatorMarks = ({ scene, result }: HullShowing): Figure =>
  (['P', 'optimal'] as const).flatMap((which) => {
    const equator = result.equators?.[which];
    const { text, ink } = EQUATOR_TERMS[which];
    return equator ? bandMarks(equator, unitsOf(scene.points), text, ink) : [];
  });
