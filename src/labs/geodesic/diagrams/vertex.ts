// Why no shortest path runs through a vertex: the faces round one, laid flat.
import { edgesOfFace, endsOf, type Surface } from '../../../core/geodesic/surface.ts';
import { argmax, range } from '../../../core/math/lists.ts';
import { angleBetween, distance, ORIGIN, subtract, TAU, type Vec3 } from '../../../core/math/vec3.ts';
import { degrees } from '../../../stage/lab/phrase.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { closed, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { PLAIN } from '../pictures/slice-marks.ts';
import { solidPicture } from '../pictures/solid.ts';
import { endMarks } from '../pictures/unfold.ts';
import type { ConvexShowing } from '../showing.ts';

interface Spot {
  face: number;
  at: Vec3;
}

/** The faces round a vertex, anticlockwise from `first`, and each point's angle from that face's first edge. */
function fanRound(
  surface: Surface,
  vertex: number,
  first: number,
): { around: number[]; total: number; angleOf: (spot: Spot) => number } {
  const from = (point: Vec3): Vec3 => subtract(point, surface.vertices[vertex]);
  const starts = new Map<number, { angle: number; side: Vec3 }>();
  let total = 0;
  for (let face = first; !starts.has(face);) {
    const [leaving, arriving] = [0, 1].map(
      (end) => edgesOfFace(surface, face).find((edge) => endsOf(surface, edge)[end] === vertex) as number,
    );
    const side = from(surface.vertices[endsOf(surface, leaving)[1]]);
    starts.set(face, { angle: total, side });
    total += angleBetween(side, from(surface.vertices[endsOf(surface, arriving)[0]]));
    face = surface.faceOf[surface.twins[arriving]];
  }
  const angleOf = ({ face, at }: Spot): number => {
    const { angle, side } = starts.get(face) as { angle: number; side: Vec3 };
    return distance(at, surface.vertices[vertex]) > 0 ? angle + angleBetween(side, from(at)) : angle;
  };
  return { around: [...starts.keys()], total, angleOf };
}

function flatFan(surface: Surface, vertex: number, ends: Spot[], hasDetour: boolean): Picture {
  // The fan starts at the end from which the other is the smaller turn away.
  const [{ around, total, angleOf }] = ends
    .map(({ face }, k) => {
      const fan = fanRound(surface, vertex, face);
      return { ...fan, turn: Math.abs(fan.angleOf(ends[1 - k]) - fan.angleOf(ends[k])) };
    })
    .sort((a, b) => a.turn - b.turn);
  const reachOf = (point: Vec3): number => distance(point, surface.vertices[vertex]);
  const cornersOf = (face: number): Vec3[] => surface.faces[face].map((corner) => surface.vertices[corner]);
  const size = Math.max(...around.flatMap(cornersOf).map(reachOf));
  const polar = (angle: number, radius: number): Vec3 => {
    const bearing = angle + (TAU - total) / 2 - TAU / 4;
    return [radius * Math.cos(bearing), radius * Math.sin(bearing), 0];
  };
  const bow = (from: number, to: number, radius: number): Vec3[] =>
    range(41).map((k) => polar(from + ((to - from) * k) / 40, radius));
  const lay = (spot: Spot): Vec3 => polar(angleOf(spot), reachOf(spot.at) / size);
  const polygons = around.map((face) => cornersOf(face).map((at) => lay({ face, at })));
  const [low, high] = ends.map(angleOf).sort((a, b) => a - b);
  const near = (0.85 * Math.min(...ends.map(({ at }) => reachOf(at)))) / size;
  const cut = [polar(low, near), polar(high, near)];
  const named = (from: number, to: number, radius: number, text: string): Figure[number] =>
    label(polar((from + to) / 2, radius), text, { centred: true });
  const marks: Figure = [
    faces(polygons, PLAIN, 'flat'),
    lines(polygons.map(closed), 'ink', 2),
    ...(hasDetour
      ? [
          lines([bow(low, high, 0.1)], 'ink', 2),
          lines([bow(0, low, 0.17), bow(high, total, 0.17)], 'muted', 2),
          named(low, high, 0.17, 'α'),
          named(high, total, 0.27, 'β'),
          lines([[lay(ends[0]), ORIGIN, lay(ends[1])]], 'active', 5),
          lines([cut], 'right', 5),
          dots(cut, 'right', 11),
          ...endMarks(lay(ends[0]), [lay(ends[1])]),
        ]
      : [
          lines([bow(total, TAU, 0.25)], 'active', 5),
          named(total, TAU, 0.38, degrees(TAU - total, 0)),
          lines([bow(0, total, 0.16)], 'muted', 2),
          named(0, total, 0.27, degrees(total, 0)),
        ]),
    dots([ORIGIN], 'ink', 13),
    label(polar((total + TAU) / 2, 0.11), 'v', { tone: 'strong', centred: true }),
  ];
  return { id: 'fan', title: 'The faces round v, unfolded', content: polygons.flat(), draw: () => marks };
}

/** For the vertex, shared by the source's face and the target's, through which the way is shortest. */
export function vertexPictures(showing: ConvexShowing, hasDetour: boolean): Picture[] | undefined {
  const { surface, source, solid, routes } = showing.result;
  const path = routes.at(0)?.slicePaths.at(0);
  if (!path) return undefined;
  const ends = [
    { face: source.faces[0], at: source.at },
    { face: path.face, at: routes[0].target },
  ];
  const shared = surface.faces[ends[0].face].filter((vertex) => surface.faces[path.face].includes(vertex));
  if (shared.length === 0) return undefined;
  const through = (vertex: number): number =>
    distance(ends[0].at, surface.vertices[vertex]) + distance(surface.vertices[vertex], ends[1].at);
  const vertex = shared[argmax(shared.length, (k) => -through(shared[k]))];

  const { fit, polygons, points } = lookOf(solid);
  const picture = solidPicture(showing);
  const handles = picture
    .draw({ time: 0, step: 0 })
    .filter((mark) => mark && (mark.kind === 'handle' || mark.kind === 'label'));
  const marks: Figure = [
    faces(polygons, PLAIN, 'solid'),
    lines(polygons.map(closed), 'ink', 2, { ghost: 0.1 }),
    hasDetour && lines([[fit(ends[0].at), points[vertex], fit(ends[1].at)]], 'active', 5),
    dots([points[vertex]], 'ink', 13),
    label(points[vertex], 'v', { tone: 'strong' }),
    ...(hasDetour ? handles : []),
  ];
  return [{ ...picture, click: undefined, draw: () => marks }, flatFan(surface, vertex, ends, hasDetour)];
}
