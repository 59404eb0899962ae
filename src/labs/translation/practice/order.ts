import { lerp } from '../../../core/math/vec3.ts';
import { blockersAt } from '../../../scene/translation/practice/order.ts';
import { objectName } from '../../../scene/translation/practice/scenes.ts';
import { crossingOf, type StickCrossing, sticksIn } from '../../../scene/translation/practice/sticks.ts';
import { choiceInk } from '../../../stage/lab/choice-ink.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { dots, label, lines } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { fitting } from '../../../stage/picture/solid.ts';
import type { TranslationShowing } from '../showing.ts';
import { fromAbove, objectInk, stickMarks } from './sticks.ts';

export function orderPictures({ scene, result }: TranslationShowing, attempt: Attempt): Picture[] {
  const { move, verdict } = attempt;
  const sticks = sticksIn(scene.objects);
  const { fit } = fitting(sticks.flat());
  const content = sticks.flatMap(([from, to]) => [from, lerp(from, to, 1.08)].map(fit));
  const choice = verdict?.choice;
  const collisions =
    choice === undefined
      ? []
      : blockersAt(result, move, choice).flatMap((blocker): Figure => {
          const points = (crossingOf(sticks[blocker], sticks[choice]) as StickCrossing).points.map(fit);
          return [
            lines([points], 'wrong', 3, { ghost: 0.6 }),
            dots([points[0]], 'wrong', 38, { symbol: 'ring', ghost: 1 }),
            label(points[0], `${objectName(blocker)} over ${objectName(choice)}`),
          ];
        });
  const bars = stickMarks(
    sticks,
    result.order.slice(move),
    fit,
    (stick) => choiceInk(attempt, stick) ?? objectInk(stick),
  );
  return [{ ...fromAbove(content, [...bars, ...collisions]), hint: 'Drag to see the heap from the side' }];
}
