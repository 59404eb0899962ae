import { polygonOfFace, toChart } from '../../../core/geodesic/surface.ts';
import { fromFrame } from '../../../core/math/frame.ts';
import { distance2, lerp2, type Vec2 } from '../../../core/math/vec2.ts';
import { addScaled } from '../../../core/math/vec3.ts';
import { faceName, lengthText } from '../../../scene/geodesic/practice/solids.ts';
import type { ThreeWayTie } from '../../../scene/geodesic/practice/tie.ts';
import { hitNearest } from '../../../stage/handling/hits.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import type { Figure, Handle } from '../../../stage/picture/figure.ts';
import { dots, label, lines } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { type ConvexShowing, piecesOf, spreadOf } from '../showing.ts';
import { Plane, solidView } from './views.ts';

/** The target, kept on one face. */
function targetHandle({ result }: ConvexShowing, face: number): Handle {
  const { solid } = result;
  const { fit, centre, radius, polygons } = lookOf(solid);
  return {
    kind: 'handle',
    name: 'Target',
    at: fit(result.routes[0].target),
    ink: 'second',
    facing: solid.normals[face],
    track: {
      hit(ray) {
        const hit = hitNearest(ray, [polygons[face]]);
        return hit && addScaled(ray.origin, ray.direction, hit.along);
      },
    },
    move: (to) => ({ targets: [fromFrame(solid.frame, addScaled(centre, to, radius))] }),
  };
}

/** The ridges on one face, in its coordinates. */
const ridgesOn = ({ result }: ConvexShowing, face: number): Vec2[][] =>
  piecesOf(spreadOf(result))
    .filter((piece) => piece.face === face)
    .flatMap(({ corners, across, image }) =>
      corners.flatMap((corner, k) => (across[k] > image ? [[corner, corners[(k + 1) % corners.length]]] : [])),
    );

export function tiePictures(showing: ConvexShowing, { exercise, verdict }: Attempt): Picture[] {
  const { face, images, paths } = exercise as ThreeWayTie;
  const { result } = showing;
  const { surface, solid } = result;
  const [route] = result.routes;
  const flat = [{ face, corners: polygonOfFace(surface, face) }];
  const plane = new Plane([...images, ...flat[0].corners]);
  const target = toChart(surface, face, route.target);
  const nearest = images.toSorted((a, b) => distance2(a, target) - distance2(b, target)).slice(0, 3);
  const ink = verdict && (verdict.isRight ? 'right' : 'wrong');
  const marks: Figure = [
    ...plane.faces(flat),
    ink && lines([plane.circle(target, distance2(target, nearest[0]))], ink, 2),
    verdict?.isRight &&
      lines(
        ridgesOn(showing, face).map((ends) => ends.map(plane.place)),
        'ink',
        2.5,
      ),
    lines(
      nearest.map((image) => [target, image].map(plane.place)),
      ink ?? 'muted',
      2,
      { dashed: true },
    ),
    dots(images.map(plane.place), 'accent', 17),
    dots([plane.place(target)], 'second', 17),
    ...nearest.map((image) =>
      label(plane.place(lerp2(target, image, 0.65)), lengthText(result, distance2(target, image)), { centred: true }),
    ),
    ...images.map((image) => label(plane.place(image), 'image', { tone: 'quiet' })),
    ...plane.faceNames(flat),
  ];
  const handle = targetHandle(showing, face);
  const trails = (verdict?.isRight ? paths : route.paths).map(({ points }) => points.map(lookOf(solid).fit));
  return [
    {
      ...solidView(
        showing,
        face,
        [face],
        [
          lines(trails, verdict?.isRight ? 'right' : 'accent', 4, { ghost: 0.3 }),
          label(handle.at, 'target', { tone: 'strong' }),
          handle,
        ],
      ),
      hint: 'Drag the target',
    },
    {
      id: 'flat',
      title: `In the plane of ${faceName(face)}`,
      hint: verdict
        ? 'At a three-way tie, the circle passes through three images'
        : 'The distances to the three nearest images',
      content: plane.content,
      draw: () => marks,
    },
  ];
}
