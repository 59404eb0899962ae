import { range } from '../../../core/math/lists.ts';
import { distance2, type Vec2 } from '../../../core/math/vec2.ts';
import { addScaled, mean, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { faceName } from '../../../scene/geodesic/practice/solids.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { closed, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { fitting, lookOf } from '../../../stage/picture/solid.ts';
import type { ConvexShowing } from '../showing.ts';

/** Green and red are kept for the verdict, so a face is tinted only to say that it is laid flat. */
const LAID_FLAT: Ink = 'tint-4';
const CIRCLE_SIDES = 120;

export const endMark = (at: Vec3, end: 'source' | 'target'): Figure => [
  dots([at], end === 'source' ? 'accent' : 'second', 17, { ghost: 0.5 }),
  label(at, end, { tone: 'strong' }),
];

/** The solid with its faces named and its source, seen nearly square on to one face. */
export function solidView({ result }: ConvexShowing, front: number, tinted: readonly number[], marks: Figure): Picture {
  const { solid, source } = result;
  const { polygons, fit } = lookOf(solid);
  const figure = [
    faces(
      polygons,
      polygons.map((_, face) => (tinted.includes(face) ? LAID_FLAT : 'solid')),
      'solid',
      { about: { kind: 'face' } },
    ),
    lines(polygons.map(closed), 'ink', 2),
    ...endMark(fit(source.at), 'source'),
    ...marks,
    ...polygons.map((polygon, face) =>
      label(mean(polygon), faceName(face), { facing: solid.normals[face], tone: 'quiet', centred: true }),
    ),
  ];
  const home = unit(addScaled(solid.normals[front], [0.3, -0.5, 0.6], 0.6));
  return { id: 'solid', title: 'The solid', content: 1, home, draw: () => figure };
}

/** A plane whose view is filled by some points. */
export class Plane {
  readonly content: Vec3[];
  readonly place: (point: Vec2) => Vec3;

  constructor(points: readonly Vec2[]) {
    const { fit } = fitting(points.map(([x, y]) => [x, y, 0]));
    this.place = ([x, y]) => fit([x, y, 0]);
    this.content = points.map(this.place);
  }

  faces(flat: readonly { face: number; corners: readonly Vec2[] }[]): Figure {
    const polygons = flat.map(({ corners }) => corners.map(this.place));
    return [faces(polygons, LAID_FLAT, 'flat', { opacity: 0.7 }), lines(polygons.map(closed), 'muted', 1.5)];
  }

  /** These give way to all other labels, so they go last. */
  faceNames(flat: readonly { face: number; corners: readonly Vec2[] }[]): Figure {
    return flat.map(({ face, corners }) =>
      label(mean(corners.map(this.place)), faceName(face), { tone: 'quiet', centred: true }),
    );
  }

  circle([x, y]: Vec2, radius: number): Vec3[] {
    const turns = range(CIRCLE_SIDES).map((k) => (TAU * k) / CIRCLE_SIDES);
    return closed(turns.map((turn) => this.place([x + radius * Math.cos(turn), y + radius * Math.sin(turn)])));
  }

  /** Evenly spaced circles out to the farthest of some points, by which the eye can compare distances. */
  ruler(centre: Vec2, points: readonly Vec2[]): Figure[number] {
    const reach = Math.max(...points.map((point) => distance2(point, centre)));
    return lines(
      range(10).map((k) => this.circle(centre, (reach * (k + 1)) / 10)),
      'muted',
      1,
      { opacity: 0.3 },
    );
  }
}
