// The advancing edges of O'Rourke, Chien, Olson and Naddor, one step of the trace at a time.
import type { AdvanceStep } from '../../../core/hemispheres/advance-edges.ts';
import { addScaled, cross, dot, mean, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Sketch } from '../../../stage/lab/diagrams.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import {
  along,
  arc,
  arrowhead,
  cap,
  circle,
  dots,
  GLOBE,
  label,
  lines,
  regions,
} from '../../../stage/picture/marks.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import { type CountShowing, traceOf } from '../showing.ts';
import { FRONT, mapMarks } from './frames.ts';

/** An edge under way, and the surface whose map it bounds. */
interface Runner {
  from: Vec3;
  to: Vec3;
  pole: Vec3;
  surface: number;
}

/** Clear of the globe, which would hide half of an arrowhead. */
const LIFT = 0.04;

const arrowMarks = ({ from, to, pole }: Runner, ink: Ink): Figure => [
  lines([arc(from, to)], ink, 8),
  arrowhead(addScaled(addScaled(to, FRONT, LIFT), cross(pole, to), 0.02), cross(pole, to), ink, 0.14),
];

const circleMarks = ({ pole, surface }: Runner): Figure[number] =>
  lines([circle(pole)], hue(surface), 2, { dashed: true, ghost: 0 });

function chasing(
  showing: CountShowing,
  title: string,
  marksOf: (mover: Runner, waiter: Runner, step: AdvanceStep) => Figure,
): Sketch[] {
  const { steps } = traceOf(showing);
  const ground = [GLOBE, ...mapMarks(showing, 0.14)];
  const draw: Sketch['draw'] = ({ step: index }) => {
    const step = steps.at(Math.min(index, steps.length - 1));
    if (step?.kind !== 'advance') return [...ground, step?.kind === 'pair' && dots(step.crossings, 'ink', 16)];
    const [own, other] = [step.own, step.other].map(([from, to], k) => ({
      from,
      to,
      pole: unit(cross(from, to)),
      surface: showing.result.best.patches[step.pair[k]].owner,
    }));
    return [...ground, ...(step.moves === 'own' ? marksOf(own, other, step) : marksOf(other, own, step))];
  };
  return [{ title, content: 1.04, home: FRONT, draw }];
}

export const chase = (showing: CountShowing): Sketch[] =>
  chasing(showing, 'The ringed arrow advances next', (mover, waiter) => [
    ...[mover, waiter].flatMap((runner) => [circleMarks(runner), ...arrowMarks(runner, hue(runner.surface))]),
    dots([mover.to], 'ink', 40, { symbol: 'ring' }),
  ]);

/** The step's reason, with the edges named so that b points to the left of a. */
export const reason = (showing: CountShowing): Sketch[] =>
  chasing(showing, 'Grey: the hemisphere to the left of a', (mover, waiter, { aims }) => {
    const isOutside = aims && dot(waiter.pole, mover.to) < 0;
    const [a, b] = isOutside ? [waiter, mover] : [mover, waiter];
    const up = mean([a.from, a.to, b.from, b.to]);
    const leaving = showing.result.maps[b.surface].shape.arcs.filter(
      ({ axis, start }) => dot(cross(a.pole, axis), up) > 0 && dot(a.pole, start) > dot(a.pole, mean([b.from, b.to])),
    );
    return [
      regions(cap(a.pole), 'muted', { opacity: 0.14 }),
      circleMarks(a),
      !isOutside && lines(leaving.map(along), 'second', 7),
      ...[a, b].flatMap((runner, k) => [
        ...arrowMarks(runner, hue(runner.surface)),
        label(unit(mean([runner.from, runner.to])), 'ab'[k], { tone: 'strong' }),
      ]),
    ];
  });
