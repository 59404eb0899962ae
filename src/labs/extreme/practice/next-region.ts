import { pointOnPath } from '../../../core/extreme/motion.ts';
import { addScaled, cross, subtract, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { cellCorners } from '../../../core/sphere/voronoi-cells.ts';
import { handoversOf } from '../../../scene/extreme/practice/handovers.ts';
import { degrees } from '../../../stage/lab/phrase.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import { markedChoices, verdictRings } from '../../../stage/lab/verdict-marks.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arc, arrow, circle, dots, label, lines, regions, sweep } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import type { ExtremeShowing } from '../showing.ts';
import { namedNormals, regionMarks } from './region-marks.ts';

/** The sphere seen along the axis, where the path is a true circle. The path ahead comes with the verdict. */
export function nextRegionPictures({ result }: ExtremeShowing, attempt: Attempt): Picture[] {
  const { model, legs } = result;
  const { normals } = model.solid;
  const [{ path }] = legs;
  const { cell, asked, leaves, waitFor } = handoversOf(result, normals)[attempt.move];
  const hub = unit(path.centre);
  const now = pointOnPath(path, asked);
  const between = (from: number, to: number): Vec3[] => sweep(pointOnPath(path, from), path.axis, to - from);
  const marked = markedChoices(attempt);
  const crossings = marked.flatMap(({ id, ink }): Figure => {
    const wait = waitFor(id);
    const at = wait < Infinity && pointOnPath(path, asked + wait);
    return [
      lines([circle(unit(subtract(normals[id], normals[cell])))], ink, 2.5, { dashed: true, ghost: 0 }),
      at && dots([at], ink, 20, { symbol: 'diamond' }),
      at && label(at, degrees(wait), { tone: 'strong' }),
    ];
  });
  // The arrow floats above the globe, which would otherwise hide half of its head.
  const lifted = addScaled(now, hub, 0.05);
  const figure: Figure = [
    ...regionMarks(model, (face) => (face === cell ? 'tint-4' : 'globe')),
    ...marked.map(({ id, ink }) => regions([cellCorners(model.voronoi, id)], ink, { opacity: 0.2 })),
    lines([arc(hub, now)], 'second', 1.6, { dashed: true }),
    lines([between(0, asked)], 'accent', 4.5),
    ...(attempt.verdict
      ? [lines([between(0, TAU)], 'accent', 1.6, { dashed: true }), lines([between(asked, leaves)], 'right', 4.5)]
      : arrow(lifted, addScaled(lifted, unit(cross(path.axis, now)), 0.12), 'accent', 3, 0.07)),
    dots([hub], 'second', 18, { symbol: 'cross' }),
    dots([now], 'accent', 16),
    label(now, 'nH', { tone: 'strong' }),
    ...crossings,
    ...namedNormals(model),
    ...verdictRings(attempt, normals),
    label(hub, 'axis'),
  ];
  return [
    { id: 'sphere', title: 'The Gauss sphere, seen along the axis', content: 1.04, home: hub, draw: () => figure },
  ];
}
