import { distance2, lerp2, turn2 } from '../../../core/math/vec2.ts';
import type { PathQuery, StripFace } from '../../../scene/geodesic/practice/query.ts';
import { faceName, lengthText } from '../../../scene/geodesic/practice/solids.ts';
import { letter } from '../../../scene/practice/chance.ts';
import { choiceInk } from '../../../stage/lab/choice-ink.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { dots, label, lines } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import type { ConvexShowing } from '../showing.ts';
import { endMark, Plane, solidView } from './views.ts';

function imageMarks({ result }: ConvexShowing, plane: Plane, attempt: Attempt): Figure {
  const { target, images, moves } = attempt.exercise as PathQuery;
  return [
    plane.ruler(target, images),
    attempt.verdict && lines([plane.circle(target, distance2(target, images[moves[0].right]))], 'right', 1.5),
    ...images.flatMap((image, id): Figure => {
      const ink = choiceInk(attempt, id);
      const text = ink ? `${letter(id)}: ${lengthText(result, distance2(target, image))}` : letter(id);
      return [
        ink && lines([[target, image].map(plane.place)], ink, 3),
        dots([plane.place(image)], ink ?? 'accent', 17, { about: { kind: 'image', ids: [id] } }),
        label(plane.place(image), text, { tone: 'strong' }),
      ];
    }),
  ];
}

/** The line is drawn only as far as it has been followed. */
function exitMarks(plane: Plane, attempt: Attempt): Figure {
  const { target, images, strip, moves } = attempt.exercise as PathQuery;
  const { move, verdict } = attempt;
  const image = images[moves[0].right];
  const { exits } = strip[move - 1];
  const shareOutOf = (k: number): number => {
    const { ends } = strip[k].exits.find(({ into }) => into === strip[k + 1].face) as StripFace['exits'][number];
    return turn2(...ends, target) / (turn2(...ends, target) - turn2(...ends, image));
  };
  const followed = verdict ? move : move - 1;
  const share = verdict && move === moves.length - 1 ? 1 : followed > 0 ? shareOutOf(followed - 1) : 0;
  return [
    lines(
      exits.map(({ ends }) => ends.map(plane.place)),
      exits.map(({ into }) => choiceInk(attempt, into) ?? 'active'),
      6,
      { about: { kind: 'face', ids: exits.map(({ into }) => into) } },
    ),
    dots(
      exits.flatMap(({ ends }) => ends.map(plane.place)),
      'ink',
      8,
    ),
    verdict && lines([[target, image].map(plane.place)], 'accent', 1.5, { dashed: true }),
    share > 0 && lines([[target, lerp2(target, image, share)].map(plane.place)], 'accent', 4),
    dots([plane.place(image)], 'accent', 17),
    ...exits.map(({ into, ends }) =>
      label(plane.place(lerp2(...ends, 0.5)), `to ${faceName(into)}`, { centred: true }),
    ),
    label(plane.place(image), `image ${letter(moves[0].right)}`, { tone: 'strong' }),
  ];
}

export function queryPictures(showing: ConvexShowing, attempt: Attempt): Picture[] {
  const { target, images, strip, moves } = attempt.exercise as PathQuery;
  const { move, verdict } = attempt;
  const { fit } = lookOf(showing.result.solid);
  const [route] = showing.result.routes;
  const plane = new Plane(move === 0 ? [...images, ...strip[0].corners] : strip.flatMap(({ corners }) => corners));
  const flat = strip.slice(0, Math.max(1, move + (verdict ? 1 : 0)));
  const marks: Figure = [
    ...plane.faces(flat),
    ...(move === 0 ? imageMarks(showing, plane, attempt) : exitMarks(plane, attempt)),
    ...endMark(plane.place(target), 'target'),
    ...plane.faceNames(flat),
  ];
  const isDone = verdict && move === moves.length - 1;
  const followed = route.paths[0].points.slice(isDone ? 0 : -flat.length).map(fit);
  return [
    {
      id: 'flat',
      title: `In the plane of ${faceName(strip[0].face)}`,
      hint: move === 0 ? 'Blue: the images of the source' : 'Amber: the edges that the line may leave by',
      content: plane.content,
      draw: () => marks,
    },
    solidView(
      showing,
      strip[0].face,
      flat.map(({ face }) => face),
      [followed.length > 1 && lines([followed], 'accent', 4, { ghost: 0.3 }), ...endMark(fit(route.target), 'target')],
    ),
  ];
}
