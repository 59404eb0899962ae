import { cyclicPairs } from '../../../core/math/lists.ts';
import { angleBetween, cross, mean, scale, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { edgesOf } from '../../../core/polyhedron/polyhedron.ts';
import type { ExtremeScene } from '../../../scene/extreme/schema.ts';
import { rounded } from '../../../stage/handling/point-editing.ts';
import type { Attempt } from '../../../stage/lab/practice.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arc, dots, label, lines, outline, regions } from '../../../stage/picture/marks.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { type ExtremeShowing, vertexTerm } from '../showing.ts';
import { namedNormals, regionMarks } from './region-marks.ts';

/** Of an anticlockwise polygon's area. The mean of the corners of a wide cell can lie almost on its border. */
const centroidOf = (polygon: readonly Vec3[]): Vec3 =>
  unit(mean(cyclicPairs(polygon).map(([a, b]) => scale(unit(cross(a, b)), angleBetween(a, b)))));

/** The sphere, seen from where nH starts. A verdict marks the nearest normal and the extreme vertex's cell. */
export function lemmaFailsPictures({ scene, result }: ExtremeShowing, { exercise, verdict }: Attempt): Picture[] {
  const { model, visits, truth, failure } = result;
  const { solid } = model;
  const { normals } = solid;
  const { faceHues } = lookOf(solid);
  const [{ face }] = visits;
  const [vertex] = truth[0].vertices;
  const down = unit(scene.down);
  const tintOf = (each: number): Ink => hue(faceHues[each], 'tint');
  const ink = verdict?.isRight ? 'right' : 'wrong';
  const cones = solid.facesAround.map((ring) => ring.map((each) => normals[each]));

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
    verdict && lines([outline(cones[vertex]), arc(down, normals[face])], ink, 4.5, { ghost: 0.2 }),
    verdict && dots([normals[face]], ink, 30, { symbol: 'ring' }),
    label(down, 'nH', { tone: 'strong' }),
    ...namedNormals(model),
    ...cones.map((cone, each) => {
      const middle = centroidOf(cone);
      const isMarked = verdict && each === vertex;
      const text = `cell of ${vertexTerm(solid, each).text}`;
      return label(middle, text, isMarked ? { facing: middle } : { facing: middle, tone: 'quiet', centred: true });
    }),
    {
      kind: 'handle',
      name: 'nH',
      at: down,
      ink: 'accent',
      track: { radius: 1 },
      move: (to) => ({ down: rounded(unit(to)) }),
    },
  ];
  const home = (exercise.scene as ExtremeScene).down;
  return [
    { id: 'sphere', title: 'Voronoi regions, and the normal fan dashed', content: 1.04, home, draw: () => sphere },
  ];
}
