import { type Fall, gapAt, heightAt } from '../../../core/extreme/fall.ts';
import { range, sum } from '../../../core/math/lists.ts';
import { clamp } from '../../../core/math/scalar.ts';
import type { ExtremeResult } from '../../../scene/extreme/solver.ts';
import { withUnit } from '../../../stage/lab/phrase.ts';
import type { Plot, PlotCurve, PlotDot, PlotPoint } from '../../../stage/lab/plot.ts';
import { fallIn, type FrameTest, frameTestIn } from './falling.ts';
import { type ExtremeShowing, vertexTerm } from '../showing.ts';

const POINTS_PER_RADIAN = 20;
const MOST_POINTS = 3000;
/** With more, the envelope is one plain curve. */
const MOST_SPANS = 400;
/** With more vertices on the envelope, their own curves would hide it. */
const MOST_CURVES = 24;
const MOST_DOTS = 200;

/** The curves are sampled to be drawn, and only for that. */
function curvesOf({ model, legs, truth, contact }: ExtremeResult, fall: Fall): Record<'own' | 'envelope', PlotCurve[]> {
  const { solid } = model;
  const density = clamp(POINTS_PER_RADIAN * sum(legs.map((leg) => leg.angle)), 200, MOST_POINTS) / legs.length;
  const sampled = (from: number, to: number, valueAt: (time: number) => number): PlotPoint[] => {
    const count = Math.ceil((to - from) * density);
    return range(count + 1).map((k) => {
      const time = from + ((to - from) * k) / count;
      return [time, valueAt(time)];
    });
  };
  const curveOf = (vertex: number, from: number, to: number): PlotCurve => {
    const { ink, about } = vertexTerm(solid, vertex);
    return { ink, about, points: sampled(from, to, (time) => heightAt(fall, legs, solid.vertices[vertex], time)) };
  };
  const plain = (from: number, to: number, ink: PlotCurve['ink']): PlotCurve[] =>
    to > from ? [{ ink, points: sampled(from, to, (time) => gapAt(model, legs, truth, fall, time)) }] : [];

  const stop = contact?.time ?? legs.length;
  const spans = truth.filter(({ from, to }) => from < to && from < stop);
  const lowest = [...new Set(spans.map(({ vertices }) => vertices[0]))];
  return {
    own: lowest.length > MOST_CURVES ? [] : lowest.map((vertex) => ({ ...curveOf(vertex, 0, stop), faint: true })),
    envelope: [
      ...plain(stop, legs.length, 'faint'),
      ...(spans.length > MOST_SPANS
        ? plain(0, stop, 'ink')
        : spans.map(({ from, to, vertices }) => curveOf(vertices[0], from, Math.min(to, stop)))),
    ],
  };
}

/** The frames up to the one that finds the contact. Those from just before it that see a gap have missed it. */
function frameDots({ model, legs, truth }: ExtremeResult, fall: Fall, { rate, due, hit }: FrameTest): PlotDot[] {
  const last = hit ?? legs.length * rate;
  const first = last < MOST_DOTS ? 0 : Math.max(0, due - 1);
  return range(clamp(last - first + 1, 0, MOST_DOTS)).map((k) => {
    const frame = first + k;
    const at: PlotPoint = [frame / rate, gapAt(model, legs, truth, fall, frame / rate)];
    if (frame === hit) return { at, ink: 'right' };
    const hasMissed = hit !== due && frame >= due - 1;
    return { at, hollow: true, ink: hasMissed ? 'wrong' : 'muted', text: frame === due ? 'missed' : undefined };
  });
}

/** The gap between solid and H, as the lower envelope of the vertices' heights. Past a contact it goes on in grey. */
export function gapPlot(showing: ExtremeShowing): Plot | undefined {
  const fall = fallIn(showing);
  if (!fall) return undefined;
  const { result } = showing;
  const { own, envelope } = curvesOf(result, fall);
  const gaps = envelope.flatMap(({ points }) => points.map(([, gap]) => gap));
  const widest = Math.max(...gaps, 0.01 * result.model.solid.frame.size);
  const tick = Number((widest * result.lengthUnit).toPrecision(2));
  const test = frameTestIn(showing);
  const dots = test ? frameDots(result, fall, test) : [];
  if (result.contact) dots.push({ at: [result.contact.time, 0], ink: 'ink', text: 'contact' });
  return {
    title: 'Gap',
    range: [(result.contact ? -0.3 : -0.1) * widest, 1.2 * widest],
    ticks: [
      { value: 0, text: 'H' },
      { value: tick / result.lengthUnit, text: withUnit(tick, result.unit) },
    ],
    curves: [...own, ...envelope],
    dots,
  };
}
