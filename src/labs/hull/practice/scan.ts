import { cross, unit } from '../../../core/math/vec3.ts';
import { arrivalsOf, turnAt } from '../../../scene/hull/practice/scan.ts';
import { degreesText, FRONT } from '../../../scene/practice/sphere-draws.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import { markedChoices, verdictRings } from '../../../stage/lab/verdict-marks.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arc, dots, GLOBE, label, lines, sphereLabel, sweep } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type HullShowing, pointTerm, unitsOf } from '../showing.ts';

/** In radians: how far an arc is carried on, to show what straight ahead would be. */
const AHEAD = 0.4;

/** The chain and the new point. A verdict shows the turn at the point chosen, and at the right one. */
export function scanPictures({ scene, result }: HullShowing, attempt: Attempt): Picture[] {
  const points = unitsOf(scene.points);
  const arrival = arrivalsOf(result)[attempt.move];
  const { point, chain, kept } = arrival;
  const marked = markedChoices(attempt);
  // A choice too far back is refuted by the turn at the right point, and not by its own.
  const tested = marked.filter(({ id }) => chain.indexOf(id) >= kept - 1);
  const turns = tested.flatMap(({ id, ink }): Figure => {
    const place = chain.indexOf(id);
    const ahead = sweep(points[id], unit(cross(points[chain[place - 1]], points[id])), AHEAD);
    const turn = turnAt(points, arrival, place);
    return [
      lines([ahead], ink, 2, { dashed: true }),
      label(ahead[ahead.length - 1], `${degreesText(Math.abs(turn))} ${turn > 0 ? 'left' : 'right'}`),
    ];
  });
  const nameOf = (id: number): string => pointTerm(scene, id).text + (id === chain[0] ? ', pivot' : '');
  const links = chain.slice(1).map((id, k) => arc(points[chain[k]], points[id]));
  const staying = attempt.verdict ? kept - 1 : links.length;
  const figure: Figure = [
    GLOBE,
    lines(links.slice(0, staying), 'accent', 4.5),
    lines(links.slice(staying), 'muted', 2.5),
    ...turns,
    ...marked.map(({ id, ink }) => lines([arc(points[id], points[point])], ink, 4.5)),
    dots(
      points,
      points.map((_, id) => (id === point ? 'active' : chain.includes(id) ? 'accent' : 'muted')),
      15,
      { about: { kind: 'point' } },
    ),
    dots([points[point]], 'active', 32, { symbol: 'ring' }),
    ...verdictRings(attempt, points),
    ...points.map((at, id) => sphereLabel(at, nameOf(id), id === point ? 'strong' : undefined)),
  ];
  return [{ id: 'sphere', title: 'The chain, and the new point', content: 1.02, home: FRONT, draw: () => figure }];
}
