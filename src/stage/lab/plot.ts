import type { Subject } from '../picture/figure.ts';
import type { Ink } from '../picture/palette.ts';

export type PlotPoint = readonly [time: number, value: number];

export interface PlotCurve {
  points: readonly PlotPoint[];
  ink: Ink;
  faint?: boolean;
  about?: Subject;
}

export interface PlotDot {
  at: PlotPoint;
  ink: Ink;
  hollow?: boolean;
  text?: string;
}

/** A quantity over a timeline, drawn above its tracks. What lies below zero is shaded. */
export interface Plot {
  title: string;
  /** The values at the bottom and the top, which have zero between them. */
  range: readonly [low: number, high: number];
  ticks: readonly { value: number; text: string }[];
  curves: readonly PlotCurve[];
  dots: readonly PlotDot[];
}
