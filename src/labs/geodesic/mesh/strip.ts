import type { Vec2 } from '../../../core/math/vec2.ts';
import { distance, lerp, ORIGIN, type Vec3 } from '../../../core/math/vec3.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { closed, crowding, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { endMarks } from '../pictures/unfold.ts';
import type { MeshShowing } from '../showing.ts';

export function stripPicture({ result: { strip, routes } }: MeshShowing): Picture {
  const picture = { id: 'flat-strip', title: 'The triangles under the path, unfolded' };
  const trail = routes.at(0)?.trail;
  if (!strip || !trail || strip.points.length === 0)
    return {
      ...picture,
      content: 1,
      draw: () => [label(ORIGIN, trail ? 'The target is at the source' : 'There is no path', { centred: true })],
    };

  // The path runs up and across the view, and is about one unit long.
  const [[x0, y0], [x1, y1]] = [strip.points[0], strip.points[strip.points.length - 1]];
  const turn = Math.PI / 3 - Math.atan2(y1 - y0, x1 - x0);
  const [cos, sin] = [Math.cos(turn) / trail.length, Math.sin(turn) / trail.length];
  const place = ([x, y]: Vec2): Vec3 => [cos * (x - x0) - sin * (y - y0), sin * (x - x0) + cos * (y - y0), 0];
  const triangles = strip.triangles.map((triangle) => triangle.map(place));
  const points = strip.points.map(place);
  const bends = routes[0].bends.map(({ vertex }) => points[trail.vertices.indexOf(vertex)]);
  const marks: Figure = [
    faces(triangles, hue(0, 'tint'), 'flat', { opacity: 0.7 }),
    lines(triangles.map(closed), 'muted', 1.6 * crowding(triangles.length)),
    lines([points], 'accent', 5),
    dots(bends, 'active', 20 * crowding(6 * bends.length), { symbol: 'diamond', about: { kind: 'bend' } }),
    ...endMarks(points[0], points.slice(-1)),
  ];
  // A long thin triangle may run out of the view, rather than shrink the path.
  const content = triangles
    .flat()
    .filter((corner) => distance(corner, lerp(points[0], points[points.length - 1], 0.5)) < 0.8);
  return {
    ...picture,
    hint: 'The path is straight between its bends',
    content: [...content, ...points],
    draw: () => marks,
  };
}
