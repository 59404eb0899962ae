import { negate } from '../../../core/math/vec3.ts';
import { MOVER } from '../../../scene/hull/practice/no-hemisphere.ts';
import { FRONT } from '../../../scene/practice/sphere-draws.ts';
import { rounded } from '../../../stage/handling/point-editing.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { cap, circle, dots, GLOBE, lines, outline, regions, sphereLabel } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type HullShowing, pointTerm, unitsOf } from '../showing.ts';

/** Both sides of the sphere. A verdict shows S3's test, and a hemisphere that still holds the points if there is one. */
export function noHemispherePictures({ scene, result }: HullShowing, { verdict }: Attempt): Picture[] {
  const points = unitsOf(scene.points);
  const { pole, trace } = result;
  const hull = trace.steps.flatMap((step) => (step.kind === 'antipode' ? step.corners : [])).map((id) => points[id]);
  const antipode = negate(points[MOVER]);
  const { text } = pointTerm(scene, MOVER);
  const hemisphere: Figure = pole
    ? [
        regions(cap(pole), 'wrong', { opacity: 0.12 }),
        lines([circle(pole)], 'wrong', 3, { ghost: 0 }),
        dots([pole], 'wrong', 18, { symbol: 'cross', ghost: 0 }),
        sphereLabel(pole, 'pole'),
      ]
    : [];
  const test: Figure = [
    regions([hull], 'second', { opacity: 0.25 }),
    lines([outline(hull)], 'second', 2.5, { ghost: 0 }),
    dots([antipode], pole ? 'wrong' : 'right', 22, { symbol: 'diamond', ghost: 0 }),
    sphereLabel(antipode, `antipode of ${text}`),
  ];
  const figure: Figure = [
    GLOBE,
    lines([circle([0, 0, 1]), circle([0, 1, 0])], 'faint', 1.5, { ghost: 0 }),
    ...points.map((at, point) => sphereLabel(at, pointTerm(scene, point).text, point === MOVER ? 'strong' : undefined)),
    ...(verdict ? [...hemisphere, ...test] : []),
    dots(points.slice(0, MOVER), 'ink', 13, { ghost: 0 }),
    {
      kind: 'handle',
      name: `Point ${MOVER}`,
      at: points[MOVER],
      ink: 'accent',
      track: { radius: 1 },
      move: (to) => ({ points: scene.points.with(MOVER, rounded(to)) }),
    },
  ];
  return [
    {
      id: 'front',
      title: 'From the front',
      hint: 'A pale dot is on the far side',
      content: 1.02,
      home: FRONT,
      draw: () => figure,
    },
    { id: 'back', title: 'From behind', content: 1.02, home: negate(FRONT), draw: () => figure },
  ];
}
