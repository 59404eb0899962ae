import { polygonOfFace } from '../../../core/geodesic/surface.ts';
import { mean } from '../../../core/math/vec3.ts';
import { counted } from '../../../stage/lab/phrase.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { closed, crowding, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { fitting } from '../../../stage/picture/solid.ts';
import { type ConvexShowing, faceTerm, piecesOf, spreadOf } from '../showing.ts';
import { lift } from './unfold.ts';

/** One face in its own plane, with the source images that have arrived and their Voronoi diagram. */
export function facePicture({ result, dials }: ConvexShowing): Picture {
  const spread = spreadOf(result);
  const { surface } = spread.ground;
  const face = Math.min(dials.face, surface.faces.length - 1);
  const pieces = piecesOf(spread).filter((piece) => piece.face === face);
  const outline = polygonOfFace(surface, face).map(lift);
  const shown = [...outline, ...pieces.map(({ centre }) => lift(centre))];
  const { fit } = fitting(shown);
  const thin = crowding(3 * pieces.length);
  const marksOf = lastOf((latest: number): Figure => {
    const arrived = pieces.filter(({ near }) => near <= latest);
    const inks = arrived.map((_, k) => hue(k));
    const sites = arrived.map(({ centre }) => fit(lift(centre)));
    const cells = arrived.map(({ corners }) => corners.map((corner) => fit(lift(corner))));
    const about = { kind: 'image', ids: arrived.map(({ image }) => image) };
    return [
      faces([outline.map(fit)], 'globe', 'flat'),
      faces(
        cells,
        arrived.map((_, k) => hue(k, 'mid')),
        'flat',
        { about },
      ),
      lines(
        sites.map((site, k) => [site, mean(cells[k])]),
        inks,
        2 * thin,
        { dashed: true },
      ),
      lines(cells.map(closed), 'wrong', 2.5 * thin),
      lines([closed(outline.map(fit))], 'ink', 3),
      dots(sites, inks, 17 * thin, { about }),
      ...sites.map((site, k) => label(site, `p${arrived[k].image}`)),
    ];
  });
  return {
    id: 'face',
    title: `Face ${faceTerm(spread, face).text} in its own plane`,
    hint: spread.drawn
      ? `${counted(pieces.length, 'source image')}. Click the solid to pick a face`
      : 'Too many slices to show',
    content: shown.map(fit),
    draw: ({ time }) => marksOf(Math.max(-1, ...pieces.map(({ near }) => (near <= time ? near : -1)))),
  };
}
