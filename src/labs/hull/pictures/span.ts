import { hasArea } from '../../../core/hemispheres/region.ts';
import { negate } from '../../../core/math/vec3.ts';
import type { HullResult } from '../../../scene/hull/solver.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { along, arc, cap, dots, label, lines, regions } from '../../../stage/picture/marks.ts';
import { regionMarks } from '../../../stage/picture/region-marks.ts';

/** The smallest quasi-convex set that holds the points and, if it is not convex, a half circle that shows why. */
export function spanMarks({ span, missed }: HullResult, tint: number): Figure {
  const style = { opacity: 0.3 * tint, ghost: 0.25 };
  if (!span) return [regions([...cap([0, 0, 1]), ...cap([0, 0, -1])], 'accent', style)];
  const filled = hasArea(span)
    ? [regions(span.pieces, 'accent', style), lines(span.arcs.map(along), 'accent', 3, { ghost: 0.3 })]
    : regionMarks(span, 'accent');
  if (!missed) return filled;
  const ends = [missed.end, negate(missed.end)];
  return [
    ...filled,
    lines(
      ends.map((end) => arc(end, missed.middle)),
      'wrong',
      4,
      { dashed: true, ghost: 0.6 },
    ),
    dots(ends, 'wrong', 26, { symbol: 'ring', ghost: 0.6 }),
    label(missed.middle, 'a segment outside'),
  ];
}
