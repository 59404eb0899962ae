import { mean, unit } from '../../../core/math/vec3.ts';
import { edgesOf } from '../../../core/polyhedron/polyhedron.ts';
import type { ExtremeScene } from '../../../scene/extreme/schema.ts';
import { rounded } from '../../../stage/handling/point-editing.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arc, closed, dots, faces, label, lines, outline, regions } from '../../../stage/picture/marks.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { type ExtremeShowing, faceTerm, vertexTerm } from '../showing.ts';
import { namedNormals, regionMarks } from './region-marks.ts';

/** The sphere and the solid, both seen from where nH starts. A verdict marks the nearest normal and the extreme vertex. */
export function lemmaFailsPictures({ scene, result }: ExtremeShowing, { exercise, verdict }: Attempt): Picture[] {
  const { model, visits, truth, failure } = result;
  const { solid } = model;
  const { normals } = solid;
  const { points, polygons, edges, faceHues } = lookOf(solid);
  const [{ face }] = visits;
  const [vertex] = truth[0].vertices;
  const down = unit(scene.down);
  const tintOf = (each: number): Ink => hue(faceHues[each], 'tint');
  const ink = verdict?.isRight ? 'right' : 'wrong';
  const cone = solid.facesAround[vertex].map((each) => normals[each]);
  const coneMiddle = unit(mean(cone));

  const sphere: Figure = [
    ...regionMarks(model, tintOf),
    verdict?.isRight &&
      regions(
        failure.pieces.map(({ polygon }) => polygon),
        'right',
        { hatched: true, opacity: 0.7 },
      ),
    lines(
      edgesOf(solid).map(({ faces: [left, right] }) => arc(normals[left], normals[right])),
      'ink',
      2.4,
      { dashed: true, ghost: 0 },
    ),
    verdict && lines([outline(cone), arc(down, normals[face])], ink, 4.5, { ghost: 0.2 }),
    verdict && dots([normals[face]], ink, 30, { symbol: 'ring' }),
    label(down, 'nH', { tone: 'strong' }),
    ...namedNormals(model),
    verdict && label(coneMiddle, `cell of ${vertexTerm(solid, vertex).text}`, { facing: coneMiddle }),
    {
      kind: 'handle',
      name: 'nH',
      at: down,
      ink: 'accent',
      track: { radius: 1 },
      move: (to) => ({ down: rounded(unit(to)) }),
    },
  ];
  const body: Figure = [
    faces(polygons, [...polygons.keys()].map(tintOf), 'solid', { about: { kind: 'face' } }),
    lines(edges, 'ink', 2.2),
    dots(points, 'ink', 10),
    verdict && lines([closed(polygons[face])], ink, 5, { ghost: 0.5 }),
    verdict && dots([points[vertex]], ink, 30, { symbol: 'ring', ghost: 0.6 }),
    ...points.map((at, each) =>
      verdict && each === vertex
        ? label(at, `${vertexTerm(solid, each).text} is extreme`, { tone: 'strong' })
        : label(at, vertexTerm(solid, each).text),
    ),
    ...polygons.map((polygon, each) =>
      label(mean(polygon), faceTerm(solid, each).text, { facing: normals[each], tone: 'quiet', centred: true }),
    ),
  ];
  const home = (exercise.scene as ExtremeScene).down;
  return [
    { id: 'sphere', title: 'Voronoi regions, and the normal fan dashed', content: 1.04, home, draw: () => sphere },
    { id: 'solid', title: 'The solid', inset: true, content: 1.1, home, draw: () => body },
  ];
}
