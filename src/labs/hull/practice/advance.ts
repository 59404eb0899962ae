import { addScaled, cross, lerp, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { chaseOf, SIDE_NAMES } from '../../../scene/hull/practice/advance.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import { markedChoices } from '../../../stage/lab/verdict-marks.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrowhead, closed, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type HullShowing, pointTerm } from '../showing.ts';

/** Neither can be taken for the ink of a verdict. */
const INKS: Ink[] = ['accent', 'active'];
/** Past the edge of any view. */
const FAR = 6;

/** The two projected hulls, with their current edges and those edges' lines. */
export function advancePictures({ scene, result }: HullShowing, attempt: Attempt): Picture[] {
  const { images, hulls, rounds } = chaseOf(result, scene.points);
  const { edges } = rounds[attempt.move];
  const polygons = hulls.map((corners) => corners.map((corner) => images[corner]));
  const ends = edges.map(({ tail, head }) => [images[tail], images[head]]);
  const headings = ends.map(([tail, head]) => unit(subtract(head, tail)));
  const marked = markedChoices(attempt);
  const inks = INKS.map((ink, side) => marked.find(({ id }) => id === side)?.ink ?? ink);
  const isTie = edges[0].aims === edges[1].aims;
  const reasons = edges.flatMap(({ aims, inset }, side): Figure => {
    const [tail, head] = ends[side];
    const other = headings[1 - side];
    const meeting = addScaled(head, headings[side], -inset / cross(other, headings[side])[2]);
    const place = isTie ? `, ${inset < 0 ? 'outside' : 'inside'}` : '';
    return [
      aims && lines([[head, meeting]], inks[side], 3),
      aims && dots([meeting], 'ink', 15, { symbol: 'diamond' }),
      label(lerp(tail, head, 0.6), `${aims ? 'aims' : 'does not aim'}${place}`, { tone: 'strong' }),
    ];
  });
  const figure: Figure = [
    faces(polygons, INKS, 'flat', { opacity: 0.13 }),
    lines(polygons.map(closed), INKS, 1.8),
    lines(
      ends.map(([tail], side) => [-FAR, FAR].map((along) => addScaled(tail, headings[side], along))),
      INKS,
      1.5,
      { dashed: true },
    ),
    dots(images, 'ink', 7),
    lines(
      ends.map(([tail, head], side) => [tail, addScaled(head, headings[side], -0.07)]),
      inks,
      7,
      { about: { kind: 'edge' } },
    ),
    ...ends.map(([, head], side) => arrowhead(head, headings[side], inks[side], 0.1)),
    ...(attempt.verdict ? reasons : []),
    ...images.map((at, point) => label(at, pointTerm(scene, point).text, { tone: 'quiet' })),
  ];
  return [
    {
      id: 'plane',
      title: 'The plane of the central projection',
      content: images.flatMap(([x, y]) => [-0.2, 0.2].map((margin): Vec3 => [x + margin, y + margin, 0])),
      legend: () => ({ swatches: SIDE_NAMES.map((name, side) => ({ ink: INKS[side], text: `${name} hull` })) }),
      draw: () => figure,
    },
  ];
}
