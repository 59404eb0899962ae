import type { LemmaFailure } from '../../../core/extreme/lemma-one.ts';
import type { ExtremeModel } from '../../../core/extreme/model.ts';
import { type Leg, pointOnPath } from '../../../core/extreme/motion.ts';
import { rotate } from '../../../core/math/rotation.ts';
import { add, addScaled, dot, negate, pointAt, scale, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { triangleOf } from '../../../core/polyhedron/half-edges.ts';
import { edgesOf } from '../../../core/polyhedron/polyhedron.ts';
import { cellCorners } from '../../../core/sphere/voronoi-cells.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import {
  arc,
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
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { type ExtremeShowing, faceTerm, momentAt, vertexTerm } from '../showing.ts';
import { withAxis } from './handles.ts';

const MOST_LABELLED = 40;
const MOST_DOTTED = 600;
const AXIS_REACH = 1.1;

const coneOf = ({ solid }: ExtremeModel, vertex: number): Vec3[] =>
  solid.facesAround[vertex].map((face) => solid.normals[face]);
const ghostFor = (count: number): number => (count > 200 ? 0 : 0.12);

const voronoiMarks = perObject((model: ExtremeModel) => {
  const { voronoi, solid } = model;
  const { twins } = voronoi.hull;
  const cornerAt = (edge: number): Vec3 => pointAt(voronoi.vertices, triangleOf(edge));
  const arcs = [...twins].flatMap((twin, edge) => (edge < twin ? [arc(cornerAt(edge), cornerAt(twin))] : []));
  const inks = lookOf(solid).faceHues.map((each) => hue(each, 'tint'));
  return {
    fill: regions(
      solid.faces.map((_, face) => cellCorners(model.voronoi, face)),
      inks,
      { about: { kind: 'face' } },
    ),
    borders: lines(arcs, 'muted', 2.2 * crowding(solid.faces.length), { ghost: ghostFor(solid.faces.length) }),
  };
});

const fanMarks = perObject((model: ExtremeModel) => {
  const { solid } = model;
  const arcs = edgesOf(solid).map(({ faces }) => arc(solid.normals[faces[0]], solid.normals[faces[1]]));
  const cones = solid.vertices.map((_, vertex) => coneOf(model, vertex));
  const inks = lookOf(solid).vertexHues.map((each) => hue(each, 'tint'));
  const width = 2.2 * crowding(solid.faces.length, 0.2);
  const ink = solid.faces.length > MOST_DOTTED ? 'muted' : 'ink';
  const labelled = cones.length <= MOST_LABELLED ? cones : [];
  return {
    fill: regions(cones, inks, { about: { kind: 'vertex' } }),
    borders: lines(arcs, ink, width, { ghost: ghostFor(solid.faces.length) }),
    dashedBorders: lines(arcs, ink, width, { dashed: true, ghost: 0 }),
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

const failureMarks = perObject(({ pieces }: LemmaFailure) =>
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
    content: 1.06,
    home: facePath(legs),
    up,
    draw(playhead): Figure {
      const { time, leg, legIndex, pose, normal, visit, extreme, wrong, step } = momentAt(result, playhead);
      const current = (voronoi || fan) && currentCell(model, !!voronoi, voronoi ? visit.face : extreme[0]);
      // The handle is on the end of the axis that the path circles; r itself points along the path's −axis.
      const sign = dot(leg.path.centre, leg.path.axis) > 1e-9 ? 1 : -1;
      const axisEnd = scale(leg.path.axis, sign);
      const axisTip = scale(axisEnd, AXIS_REACH);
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
        turning &&
          lines(
            [
              [axisEnd, axisTip],
              [negate(axisEnd), negate(axisTip)],
            ],
            'second',
            3.5,
          ),
        turning && dots([axisEnd, negate(axisEnd)], 'second', 8),
        route(legs),
        travelled(legs, legIndex),
        lines([pathOf(leg, leg.angle * (time - legIndex))], 'accent', 5, { ghost: 0.3 }),
        dots([normal], wrong.length > 0 ? 'wrong' : 'accent', 15, { ghost: 0.5 }),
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
