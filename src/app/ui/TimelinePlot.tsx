import type { ReactElement } from 'react';
import { clamp } from '../../core/math/scalar.ts';
import type { PlotCurve } from '../../stage/lab/plot.ts';
import { isSameSubject } from '../../stage/picture/figure.ts';
import { cssInk } from '../../stage/picture/palette.ts';
import { showOf, useStore } from '../state/store.ts';
import '../styles/plot.css';

/** The timeline's plot, if it has one. Places are in hundredths of its width and height. */
export function TimelinePlot(): ReactElement | undefined {
  const plot = useStore((state) => showOf(state)?.timeline.plot);
  const duration = useStore((state) => showOf(state)?.timeline.duration ?? 1);
  const hovered = useStore((state) => plot && state.hovered);
  if (!plot) return undefined;
  const [low, high] = plot.range;
  const xOf = (time: number): number => (100 * time) / duration;
  const yOf = (value: number): number => (100 * (high - value)) / (high - low);
  const classOf = ({ about, faint }: PlotCurve): string =>
    about && isSameSubject(about, hovered) ? 'lit' : faint ? 'faint' : '';
  return (
    <svg className="plot" role="img" aria-label={`${plot.title} over time`}>
      <rect className="below" y={`${yOf(0)}%`} width="100%" height={`${100 - yOf(0)}%`} />
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        <polyline className="zero" points={`0,${yOf(0)} 100,${yOf(0)}`} />
        {plot.curves.map((curve, k) => (
          <polyline
            key={k}
            className={classOf(curve)}
            stroke={cssInk(curve.ink)}
            points={curve.points.map(([time, value]) => `${xOf(time).toFixed(3)},${yOf(value).toFixed(2)}`).join(' ')}
          />
        ))}
      </svg>
      <text className="axis" x={-10} y={`${yOf(0) / 2}%`}>
        {plot.title}
      </text>
      {plot.ticks.map(({ value, text }) => (
        <text key={value} className="axis" x={-10} y={`${yOf(value)}%`}>
          {text}
        </text>
      ))}
      {plot.dots.map(({ at: [time, value], ink, hollow, text }, k) => {
        const [x, y] = [`${xOf(time)}%`, `${clamp(yOf(value), 0, 100)}%`];
        const isLate = xOf(time) > 50;
        return (
          <g key={k} color={cssInk(ink)}>
            <circle className={hollow ? 'hollow' : ''} cx={x} cy={y} r={4} />
            {text && (
              <text x={x} y={y} dx={isLate ? -9 : 9} dy={hollow ? -9 : 11} textAnchor={isLate ? 'end' : 'start'}>
                {text}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
