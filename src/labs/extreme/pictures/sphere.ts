import type { LemmaFailure } from '../../../core/extreme/lemma-one.ts';
import type { ExtremeModel } from '../../../core/extreme/model.ts';
import { type Leg, pointOnPath } from '../../../core/extreme/motion.ts';
import { rotate } from '../../../core/math/rotation.ts';
import { add, addScaled, dot, flatten, negate, ORIGIN, scale, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { nextSpoke, NONE, triangleOf } from '../../../core/polyhedron/half-edges.ts';
import { edgesOf } from '../../../core/polyhedron/polyhedron.ts';
import { cellCorners } from '../../../core/sphere/voronoi-cells.ts';
import { aheadPerObject } from '../../../stage/picture/ahead.ts';
import { hueInks, onceRoomy } from '../../../stage/picture/field.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import {
  crowding,
  dots,
  GLOBE,
  label,
  lines,
  outline,
  regions,
  sphereLabel,
  sweep,
} from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import { arcsBetween } from '../../../stage/picture/path-writer.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { packedPaths, pathsThrough } from '../../../stage/picture/strands.ts';
import { type ExtremeShowing, faceTerm, momentAt, vertexTerm } from '../showing.ts';
import { withAxis } from './handles.ts';
import { isFine } from './solid-marks.ts';

const MOST_LABELLED = 40;
const MOST_DOTTED = 600;
const AXIS_REACH = 1.1;

const coneOf = ({ solid }: ExtremeModel, vertex: number): Vec3[] =>
  solid.facesAround[vertex].map((face) => solid.normals[face]);
const ghostFor = (count: number): number => (count > 200 ? 0 : 0.12);

const voronoiMarks = aheadPerObject('regions', ({ voronoi: { hull, spokes, vertices }, solid }: ExtremeModel) => {
  const ends: number[] = [];
  hull.twins.forEach((twin, edge) => edge < twin && ends.push(triangleOf(edge), triangleOf(twin)));
  const [corners, starts] = [new Uint32Array(hull.twins.length), new Uint32Array(spokes.length + 1)];
  spokes.forEach((first, face) => {
    let [at, spoke] = [starts[face], first];
    while (first !== NONE && (at === starts[face] || spoke !== first)) {
      corners[at++] = triangleOf(spoke);
      spoke = nextSpoke(hull, spoke);
    }
    starts[face + 1] = at;
  });
  const count = solid.faces.length;
  return {
    fill: regions(packedPaths(vertices, corners, starts), hueInks(lookOf(solid).faceHues, 'tint'), {
      about: { kind: 'face' },
    }),
    borders: onceRoomy(lines(arcsBetween(vertices, ends), 'muted', 2.2 * crowding(count), { ghost: ghostFor(count) })),
  };
});

const fanMarks = aheadPerObject('fan', (model: ExtremeModel) => {
  const { solid } = model;
  const ends: number[] = [];
  for (const { faces } of edgesOf(solid)) ends.push(faces[0], faces[1]);
  const arcs = arcsBetween(flatten(solid.normals), ends);
  const cones = pathsThrough(solid.normals, solid.facesAround);
  const width = 2.2 * crowding(solid.faces.length, 0.2);
  const ink = solid.faces.length > MOST_DOTTED ? 'muted' : 'ink';
  const labelled = cones.length <= MOST_LABELLED ? cones : [];
  return {
    fill: regions(cones, hueInks(lookOf(solid).vertexHues, 'tint'), { about: { kind: 'vertex' } }),
    borders: onceRoomy(lines(arcs, ink, width, { ghost: ghostFor(solid.faces.length) })),
    dashedBorders: onceRoomy(lines(arcs, ink, width, { dashed: true, ghost: 0 })),
    labels: labelled.map((cone, vertex) => {
      const at = unit(cone.reduce(add));
      return label(at, vertexTerm(solid, vertex).text, { facing: at, tone: 'quiet', centred: true });
    }),
  };
});

const normalMarks = perObject(({ solid }: ExtremeModel) => ({
  dots: dots(solid.faces.length > MOST_DOTTED ? [] : solid.normals, 'ink', 8 * crowding(solid.faces.length), {
    about: { kind: 'face' },
    ghost: ghostFor(solid.faces.length),
  }),
  labels:
    solid.faces.length <= MOST_LABELLED
      ? solid.normals.map((normal, face) => sphereLabel(normal, faceTerm(solid, face).text, 'quiet'))
      : [],
}));

const failureMarks = aheadPerObject('failure', ({ pieces }: LemmaFailure) =>
  regions(
    pieces.map(({ polygon }) => polygon),
    'wrong',
    { hatched: true, opacity: 0.8, about: { kind: 'failure', ids: pieces.map(({ face }) => face) } },
  ),
);

const currentCell = lastOf((model: ExtremeModel, isRegion: boolean, index: number) => {
  const { faceHues, vertexHues } = lookOf(model.solid);
  const polygon = isRegion ? cellCorners(model.voronoi, index) : coneOf(model, index);
  return {
    fill: regions([polygon], hue((isRegion ? faceHues : vertexHues)[index], 'mid'), { ghost: 0.2 }),
    border: lines([outline(polygon)], 'ink', 3.5 * crowding(model.solid.faces.length, 0.5), { ghost: 0.3 }),
  };
});

const pathOf = ({ path }: Leg, angle: number): Vec3[] => sweep(pointOnPath(path, 0), path.axis, Math.min(angle, TAU));
const wholePaths = perObject((legs: Leg[]) => legs.map((leg) => pathOf(leg, leg.angle)));
const route = perObject((legs: Leg[]) => lines(wholePaths(legs), 'accent', 2, { dashed: true, ghost: 0.3 }));
const travelled = lastOf((legs: Leg[], count: number) =>
  lines(wholePaths(legs).slice(0, count), 'accent', 5, { ghost: 0.3 }),
);

/** The ends of a leg's axis, outside the sphere. */
const axisMarks = perObject((axis: Vec3): Figure => {
  const ends = [axis, negate(axis)];
  return [
    lines(
      ends.map((end) => [end, scale(end, AXIS_REACH)]),
      'second',
      3.5,
    ),
    dots(ends, 'second', 8),
  ];
});

const [RIGHT_NOW, WRONG_NOW] = (['accent', 'wrong'] as const).map((ink) => dots([ORIGIN], ink, 15, { ghost: 0.5 }));

/** Faces the middle of the path, a little from one side so that the axis shows. */
function facePath(legs: readonly Leg[]): Vec3 {
  const points = wholePaths(legs as Leg[]).flat();
  const middle = addScaled(scale(points.reduce(add), 1 / points.length), points[0], 0.12);
  const sideways = dot(unit(middle), [0, 0, 1]) ** 2 > 0.98 ? 0.25 : 0.12;
  return unit(addScaled(addScaled(unit(middle), legs[0].path.axis, 0.1), [0.5, -0.8, 0.3], sideways));
}

export function spherePicture({ scene, result, layers, up }: ExtremeShowing): Picture {
  const { model, legs } = result;
  const voronoi = layers.voronoi ? voronoiMarks(model) : undefined;
  const fan = layers.fan ? fanMarks(model) : undefined;
  const normals = normalMarks(model);
  return {
    id: 'sphere',
    title: 'The Gauss sphere, fixed to the solid',
    hint: (voronoi || fan) && isFine(model.solid) ? 'Zoom in to tell the cells apart' : undefined,
    content: 1.06,
    home: facePath(legs),
    up,
    draw(playhead): Figure {
      const { time, leg, legIndex, pose, normal, visit, extreme, wrong, step } = momentAt(result, playhead);
      const current = (voronoi || fan) && currentCell(model, !!voronoi, voronoi ? visit.face : extreme[0]);
      // The handle is on the end of the axis that the path circles; r itself points along the path's −axis.
      const sign = dot(leg.path.centre, leg.path.axis) > 1e-9 ? 1 : -1;
      const axisTip = scale(leg.path.axis, sign * AXIS_REACH);
      const tried = step?.kind === 'descend' && scene.method === 'voronoi' ? step : undefined;
      const turning = leg.angle > 0;
      return [
        GLOBE,
        (voronoi ?? fan)?.fill,
        current?.fill,
        layers.lemma && failureMarks(result.failure),
        voronoi?.borders,
        voronoi ? fan?.dashedBorders : fan?.borders,
        current?.border,
        normals.dots,
        tried &&
          dots(
            tried.candidates.map((face) => model.solid.normals[face]),
            'active',
            24,
            { symbol: 'ring', ghost: 0.7 },
          ),
        tried && dots([model.solid.normals[tried.vertex]], 'active', 22, { symbol: 'diamond', ghost: 0.7 }),
        ...(turning ? axisMarks(leg.path.axis) : []),
        route(legs),
        travelled(legs, legIndex),
        lines([pathOf(leg, leg.angle * (time - legIndex))], 'accent', 5, { ghost: 0.3 }),
        { kind: 'group', offset: normal, marks: [wrong.length > 0 ? WRONG_NOW : RIGHT_NOW] },
        label(normal, 'nH(t)', { tone: 'strong' }),
        turning && label(axisTip, sign > 0 ? 'axis −r' : 'axis r'),
        ...(voronoi || !fan ? normals.labels : []),
        ...(fan && !voronoi ? fan.labels : []),
        turning && {
          kind: 'handle',
          name: 'Axis on the sphere',
          at: axisTip,
          ink: 'second',
          track: { radius: AXIS_REACH },
          move: (to) => withAxis(legs, legIndex, rotate(leg.pose, scale(to, -sign))),
        },
        {
          kind: 'handle',
          name: 'nH(t)',
          at: normal,
          ink: 'accent',
          track: { radius: 1 },
          move: (to) => ({ down: unit(rotate(pose, to)) }),
        },
      ];
    },
  };
}
