import { normalAt } from '../../../core/extreme/motion.ts';
import { range } from '../../../core/math/lists.ts';
import { add, distance, dot, length, ORIGIN, scale, subtract, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { axesOfCircle } from '../../../core/sphere/circle-diagram.ts';
import type { ExtremeResult } from '../../../scene/extreme/solver.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrow, arrowhead, dots, label, lines, sweep } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type ExtremeShowing, type Moment, momentAt } from '../showing.ts';

const SAMPLES = 64;
/** How far nL and the tangents go on past the ellipse. */
const OVERSHOOT = 0.24;

/** Projects along the current face's normal, at the scale where the whole circle of nH just fits the unit disc. */
function projection(
  { model }: ExtremeResult,
  { leg: { path }, visit }: Moment,
): { ellipse: Vec3[]; project: (point: Vec3) => Vec3 } {
  const { u, v } = axesOfCircle(model.circles, visit.face);
  const flat = (point: Vec3): Vec3 => [dot(point, u), dot(point, v), 0];
  const lap = sweep(add(path.centre, path.u), path.axis, TAU);
  const size = Math.max(...lap.map((point) => length(flat(point)))) || 1;
  const project = (point: Vec3): Vec3 => scale(flat(point), 1 / size);
  return { ellipse: lap.map(project), project };
}

const rayTip = (through: Vec3): Vec3 => scale(through, 1 + OVERSHOOT / (length(through) || 1));

/** The circle of nH seen along the face's normal: an ellipse, cut into monotone pieces by the tangents from that normal. */
export function turningPicture({ result }: ExtremeShowing): Omit<Picture, 'id'> {
  return {
    title: "The circle of nH, projected on the face's plane",
    content(playhead) {
      const { ellipse } = projection(result, momentAt(result, playhead));
      return [ORIGIN, ...ellipse, ...ellipse.map(rayTip)];
    },
    draw(playhead) {
      const moment = momentAt(result, playhead);
      const { pieces } = moment.visit;
      const { ellipse, project } = projection(result, moment);
      const at = (time: number): Vec3 => project(normalAt(result.legs, time));
      const turns = pieces.slice(1).map(({ from }) => at(from));
      const now = project(moment.normal);
      const pieceMarks = pieces.flatMap(({ from, to, sense }, k): Figure => {
        const path = range(SAMPLES + 1).map((step) => at(from + ((to - from) * step) / SAMPLES));
        const [before, middle] = path.slice(SAMPLES / 2 - 1);
        const ink = sense !== pieces[0].sense ? 'second' : 'active';
        return [
          lines([path], ink, 6),
          distance(before, middle) > 0 && arrowhead(middle, unit(subtract(middle, before)), ink, 0.09),
          pieces.length > 1 && label(middle, `piece ${k + 1}`),
        ];
      });
      return [
        lines([ellipse], 'muted', 1.5, { dashed: true }),
        lines(
          turns.map((turn) => [ORIGIN, rayTip(turn)]),
          'ink',
          2,
        ),
        ...pieceMarks,
        dots(turns, 'ink', 12),
        ...(length(now) > 0 ? arrow(ORIGIN, rayTip(now), 'accent', 3.5, 0.08) : []),
        dots([now], 'accent', 17),
        dots([ORIGIN], 'right', 17),
        label(ORIGIN, 'nF', { tone: 'strong' }),
        label(now, 'nH', { tone: 'strong' }),
        label(rayTip(now), 'nL', { tone: 'strong' }),
      ];
    },
  };
}
