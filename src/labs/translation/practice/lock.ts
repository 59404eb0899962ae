import { range } from '../../../core/math/lists.ts';
import { clamp } from '../../../core/math/scalar.ts';
import { add, dot, mean, reject, scale, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { atHeights, LEAST_GAP, overpassesOf, POST_HEIGHT, SLIDING } from '../../../scene/translation/practice/lock.ts';
import { objectName } from '../../../scene/translation/practice/scenes.ts';
import { sceneOfSticks, type Stick, sticksIn } from '../../../scene/translation/practice/sticks.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import type { Figure, Handle } from '../../../stage/picture/figure.ts';
import { dots, label, lines } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import type { TranslationShowing } from '../showing.ts';
import { type Fit, fromAbove, fromAside, objectInk, stickMarks } from './sticks.ts';

const REACH = 5;
const UP: Vec3 = [0, 0, 1];

const fit: Fit = ([x, y, z]) => scale([x, y, z - POST_HEIGHT / 2], 1 / REACH);

const postAt = ([x, y]: Vec3): Vec3[] => [fit([x, y, 0]), fit([x, y, POST_HEIGHT])];

function endHandle(sticks: readonly Stick[], end: number): Handle {
  const stick = sticks[SLIDING];
  const [foot, top] = postAt(stick[end]);
  return {
    kind: 'handle',
    name: `End ${end + 1} of C`,
    at: fit(stick[end]),
    ink: 'accent',
    track: {
      hit({ origin, direction }) {
        const upward = reject(UP, direction);
        const rise = dot(subtract(origin, foot), upward) / dot(upward, upward);
        return Number.isFinite(rise) ? add(foot, [0, 0, clamp(rise, 0, top[2] - foot[2])]) : undefined;
      },
    },
    move(to) {
      const heights = stick.map((point) => point[2]).with(end, (to[2] - foot[2]) * REACH);
      return { objects: sceneOfSticks(sticks.with(SLIDING, atHeights(stick, heights))).objects };
    },
  };
}

export function lockPictures({ scene, result }: TranslationShowing, { verdict }: Attempt): Picture[] {
  const sticks = sticksIn(scene.objects);
  const overpasses = overpassesOf(sticks);
  const content = sticks
    .flat()
    .flatMap(postAt)
    .map((point) => scale(point, 1.08));
  const isTight = overpasses.some(({ gap }) => gap < LEAST_GAP);
  const free = verdict && !isTight ? result.order.at(0) : undefined;
  const bars = stickMarks(sticks, range(3), fit, (stick) => (stick === free ? 'wrong' : objectInk(stick)));
  const told = overpasses.flatMap(({ upper, lower, points, gap }): Figure => {
    const at = fit(points[0][2] > points[1][2] ? points[0] : points[1]);
    if (gap < LEAST_GAP) return [dots([at], 'wrong', 38, { symbol: 'ring', ghost: 1 }), label(at, 'too near')];
    if (!verdict) return [];
    return [
      dots([at], verdict.isRight ? 'right' : 'muted', 38, { symbol: 'ring', ghost: 1 }),
      label(at, `${objectName(upper)} over ${objectName(lower)}`),
    ];
  });
  const outward = unit(reject(mean(sticks[SLIDING]), UP));
  return [
    {
      ...fromAside(content, unit(add(outward, [0, 0, 0.45])), [
        ...bars,
        lines(sticks[SLIDING].map(postAt), 'muted', 2),
        lines(
          overpasses.map(({ points }) => points.map(fit)),
          'muted',
          1.5,
          { dashed: true },
        ),
        ...told.filter((mark) => mark && mark.kind === 'dots'),
        ...range(2).map((end) => endHandle(sticks, end)),
      ]),
      hint: 'Drag the ends of C. Dashed: where two cross, seen from above',
    },
    {
      ...fromAbove(content, [...bars, ...told]),
      hint: free === undefined ? undefined : `Red: nothing lies over ${objectName(free)}, so it can leave`,
    },
  ];
}
