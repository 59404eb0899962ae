import { lerp2, type Vec2 } from '../../../core/math/vec2.ts';
import type { EventRace } from '../../../scene/geodesic/practice/events.ts';
import { lengthText } from '../../../scene/geodesic/practice/solids.ts';
import { letter } from '../../../scene/practice/chance.ts';
import { choiceInk } from '../../../stage/lab/choice-ink.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { dots, label, lines } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import type { ConvexShowing } from '../showing.ts';
import { endMark, Plane, solidView } from './views.ts';

const SOURCE: Vec2 = [0, 0];

export function eventPictures(showing: ConvexShowing, attempt: Attempt): Picture[] {
  const { unfolded, queues } = attempt.exercise as EventRace;
  const { move, verdict } = attempt;
  const queue = queues[move];
  const plane = new Plane(unfolded.flatMap(({ corners }) => corners));
  const { place } = plane;
  const flat = unfolded.slice(0, move + (verdict ? 3 : 2));
  const measures = queue.flatMap(({ id, at }): Figure => {
    const ink = choiceInk(attempt, id);
    return ink ? [lines([[SOURCE, at].map(place)], ink, 2.5, { dashed: true }), dots([place(at)], ink, 14)] : [];
  });
  const marks: Figure = [
    ...plane.faces(flat),
    plane.ruler(
      SOURCE,
      queues.flat().map(({ at }) => at),
    ),
    verdict && lines([plane.circle(SOURCE, queue[0].distance)], 'accent', 2.5),
    lines(
      queue.map(({ ends }) => ends.map(place)),
      queue.map(({ id }) => choiceInk(attempt, id) ?? 'active'),
      6,
      { about: { kind: 'event', ids: queue.map(({ id }) => id) } },
    ),
    dots(
      queue.flatMap(({ ends }) => ends.map(place)),
      'ink',
      8,
    ),
    ...measures,
    ...queue.map(({ id, ends, distance }) =>
      label(
        place(lerp2(ends[0], ends[1], 0.5)),
        choiceInk(attempt, id) ? `${letter(id)}: ${lengthText(showing.result, distance)}` : letter(id),
        { tone: 'strong' },
      ),
    ),
    ...endMark(place(SOURCE), 'source'),
    ...plane.faceNames(flat),
  ];
  return [
    {
      id: 'flat',
      title: 'The faces entered so far, laid flat',
      hint: verdict ? 'Blue: the wavefront at the event' : 'Amber: the intervals in the queue',
      content: plane.content,
      draw: () => marks,
    },
    solidView(
      showing,
      unfolded[0].face,
      flat.map(({ face }) => face),
      [],
    ),
  ];
}
