import type { ExtremeModel } from '../../../core/extreme/model.ts';
import { withUp } from '../../../core/math/axes.ts';
import { range } from '../../../core/math/lists.ts';
import { rotate } from '../../../core/math/rotation.ts';
import {
  add,
  addScaled,
  dot,
  length,
  reject,
  scale,
  subtract,
  tangentBasis,
  TAU,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import { edgesOf, polarDual, type Polyhedron } from '../../../core/polyhedron/polyhedron.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { standing } from '../../../stage/picture/lens.ts';
import { arrow, closed, crowding, curl, dots, faces, label, lines, sweep } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { asGlass } from '../../../stage/picture/model.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { fallIn, GROUND_DEPTH } from '../fall/falling.ts';
import { type ExtremeShowing, levelFace, modelMarks, type Moment, momentAt, vertexTerm } from '../showing.ts';
import { withAxis } from './handles.ts';
import { hierarchyMarks } from './hierarchy-marks.ts';
import { pieceMarks } from './piece-marks.ts';
import { type Staging, stagingOf, trackAbout } from './staging.ts';

const GROUND_RADIUS = 1.25;
/** Keeps a level face from flickering against the ground. */
const CLEARANCE = 0.004;
const AXIS_REACH = 1.3;
const MOST_LABELLED = 8;

const opaque = perObject((solid: Polyhedron) => {
  const { polygons, faceHues } = lookOf(solid);
  const inks = faceHues.map((each) => hue(each, 'tint'));
  return faces(polygons, inks, 'solid', { about: { kind: 'face' } });
});

const grey = perObject((solid: Polyhedron) => ({ ...opaque(solid), ink: 'solid' as const }));

const wireframe = perObject((solid: Polyhedron): Figure => {
  const { edges, points, vertexHues } = lookOf(solid);
  const thin = crowding(points.length, 0.25);
  const inks = vertexHues.map((each) => hue(each));
  return [
    lines(edges, 'ink', 2.2 * thin, { ghost: edges.length > 400 ? 0 : 0.14 }),
    dots(points, inks, 10 * thin, { about: { kind: 'vertex' }, ghost: points.length > 150 ? 0 : 0.2 }),
  ];
});

const clearHull = perObject((solid: Polyhedron): Figure => {
  const { edges, points, vertexHues } = lookOf(solid);
  const thin = crowding(4 * points.length, 0.3);
  const inks = vertexHues.map((each) => hue(each));
  return [
    asGlass({ ...opaque(solid), ink: 'tint-4' }),
    lines(edges, 'accent', 1.8 * thin, { opacity: 0.6 * thin, ghost: 0 }),
    dots(points, inks, 10 * thin, { about: { kind: 'vertex' }, ghost: 0, opacity: points.length > 150 ? 0 : 1 }),
  ];
});

/** The dual, at the size where its edges pass the solid's. Its faces and vertices trade colours with the solid's. */
const dualMarks = perObject(({ solid }: ExtremeModel): Figure => {
  const { faceHues, vertexHues, edges } = lookOf(solid);
  const dual = polarDual(solid);
  const midradius = edges.reduce((total, [a, b]) => total + length(addScaled(a, b, 1)) / 2, 0) / edges.length;
  const farthest = dual.reduce((most, point) => Math.max(most, length(point)), 0);
  const factor = Math.min(midradius ** 2 * lookOf(solid).radius, 1.2 / farthest);
  const points = dual.map((point) => scale(point, factor));
  const thin = crowding(points.length);
  const polygons = solid.facesAround.map((ring) => ring.map((face) => points[face]));
  return [
    faces(
      polygons,
      vertexHues.map((each) => hue(each, 'tint')),
      'solid',
      { about: { kind: 'vertex' } },
    ),
    lines(
      edgesOf(solid).map((edge) => edge.faces.map((face) => points[face])),
      'ink',
      2.2 * thin,
      { ghost: 0 },
    ),
    dots(
      points,
      faceHues.map((each) => hue(each, 'mid')),
      18 * thin,
      { symbol: 'diamond', about: { kind: 'face' }, ghost: 0 },
    ),
  ];
});

/** The solid as a faint cage, around something shown inside it. */
const cage = perObject((solid: Polyhedron): Figure => {
  const { edges, points, vertexHues } = lookOf(solid);
  const thin = crowding(2 * points.length, 0.25);
  return [
    lines(edges, 'muted', 1.6 * thin, { opacity: 0.7, ghost: 0.15 }),
    dots(
      points,
      vertexHues.map((each) => hue(each)),
      9 * thin,
      { about: { kind: 'vertex' }, ghost: 0 },
    ),
  ];
});

const groundMarks = lastOf((direction: Vec3): Figure => {
  const down = unit(direction);
  const centre = scale(down, GROUND_DEPTH);
  const [u, v] = tangentBasis(down);
  const rim = sweep(addScaled(centre, u, GROUND_RADIUS), down, TAU);
  const grid = range(9).flatMap((k) => {
    const across = ((k - 4) * GROUND_RADIUS) / 4.5;
    const half = Math.sqrt(GROUND_RADIUS ** 2 - across ** 2);
    return [
      [u, v],
      [v, u],
    ].map(([a, b]) => [-half, half].map((along) => addScaled(addScaled(centre, a, across), b, along)));
  });
  return [faces([rim], 'ground', 'flat'), lines([...grid, rim], 'faint', 1.2, { ghost: 0 })];
});

/** The solid's outline seen along nH, laid on the ground. Past some size it is not worth a frame's time. */
function shadow(solid: Polyhedron, { pose, normal }: Moment, offset: Vec3, down: Vec3, depth: number): Figure {
  if (solid.faces.length > 2000) return [];
  const lay = (point: Vec3): Vec3 => addScaled(reject(add(rotate(pose, point), offset), down), down, depth);
  const lit = lookOf(solid).polygons.filter((_, face) => dot(solid.normals[face], normal) > 0);
  return [
    faces(
      lit.map((polygon) => polygon.map(lay)),
      'muted',
      'flat',
      { opacity: 0.16 },
    ),
  ];
}

const litMarks = lastOf((solid: Polyhedron, extreme: number[]): Figure => {
  const { points, polygons } = lookOf(solid);
  const lit = extreme.map((vertex) => points[vertex]);
  const face = levelFace(solid, extreme);
  const thin = crowding(4 * extreme.length);
  const inks = extreme.map((vertex) => vertexTerm(solid, vertex).ink);
  return [
    face !== undefined && faces([polygons[face]], 'active', 'flat', { opacity: 0.55 }),
    lit.length > 1 && lines([face === undefined ? lit : closed(polygons[face])], 'active', 7, { ghost: 0.6 }),
    dots(lit, 'ink', 31 * thin, { symbol: 'ring', ghost: 0.7 }),
    dots(lit, inks, 20 * thin, { ghost: 0.8, about: { kind: 'vertex', ids: extreme } }),
  ];
});

const currentFace = lastOf((solid: Polyhedron, face: number): Figure => {
  const { polygons, faceHues } = lookOf(solid);
  return [
    faces([polygons[face]], hue(faceHues[face], 'mid'), 'decal'),
    lines([closed(polygons[face])], 'ink', 3.5, { ghost: 0.4 }),
  ];
});

function vertexLabels(solid: Polyhedron, { extreme, wrong }: Moment): Figure {
  const { points } = lookOf(solid);
  const name = (vertex: number, note: string): Figure[number] =>
    label(points[vertex], vertexTerm(solid, vertex).text + note, { tone: 'strong' });
  return [
    ...extreme.slice(0, MOST_LABELLED).map((vertex) => name(vertex, wrong.length > 0 ? ' right' : '')),
    ...wrong.slice(0, MOST_LABELLED).map((vertex) => name(vertex, ' wrong')),
  ];
}

export function solidPicture(showing: ExtremeShowing): Picture {
  const { scene, result, layers, dials, up } = showing;
  const model = layers.model ? modelMarks(showing) : undefined;
  const { solid } = result.model;
  const { points } = lookOf(solid);
  const down = unit(scene.down);
  const [across] = tangentBasis(down);
  const fall = fallIn(showing);
  const stagingAt = (moment: Moment): Staging => stagingOf(lookOf(solid), fall, down, moment);
  return {
    id: 'solid',
    title: 'The solid over the plane H',
    content: fall ? (playhead) => stagingAt(momentAt(result, playhead)).ground + 0.24 : 1.39,
    centre: withUp([0, 0, -0.16], up),
    ...standing(up, [0.52, -0.82, 0.2]),
    rasterOnly: !!model,
    draw(playhead) {
      const moment = momentAt(result, playhead);
      const { pose, leg, legIndex, extreme, wrong, step } = moment;
      const { ground, pivot, offset } = stagingAt(moment);
      const downTip = scale(down, ground + 0.38);
      const axis = unit(leg.turn);
      const axisTip = scale(leg.angle > 0 ? axis : across, AXIS_REACH);
      const isDescending = step?.kind === 'descend' && scene.method === 'normal-fan';
      const showsHierarchy = layers.hierarchy || isDescending;
      const tips = extreme.slice(0, 24).map((vertex) => add(rotate(pose, points[vertex]), offset));
      // Unless it falls, a model rests on the ground, which comes up to meet it.
      const depth = fall ? ground + CLEARANCE : model ? dot(tips[0], down) + CLEARANCE : ground;
      const feet = tips.map((tip) => addScaled(reject(tip, down), down, depth));
      return [
        { kind: 'group', offset: scale(down, depth - GROUND_DEPTH), marks: groundMarks(scene.down) },
        ...shadow(solid, moment, offset, down, depth),
        {
          kind: 'group',
          pose,
          offset,
          marks:
            showsHierarchy || layers.dual
              ? [
                  ...(layers.dual ? dualMarks(result.model) : []),
                  ...(showsHierarchy
                    ? hierarchyMarks(result.model, moment.normal, isDescending ? step.level : dials.level)
                    : []),
                  ...cage(solid),
                ]
              : model
                ? [...model, ...clearHull(solid)]
                : [
                    layers.plain ? grey(solid) : opaque(solid),
                    ...(layers.voronoi ? currentFace(solid, moment.visit.face) : []),
                    ...wireframe(solid),
                  ],
        },
        lines(
          tips.map((tip, k) => [tip, feet[k]]),
          'ink',
          2,
          { dashed: true, ghost: 0.3 },
        ),
        dots(feet, 'ink', 7),
        leg.angle > 0 && lines([[addScaled(pivot, axisTip, -0.92), add(pivot, axisTip)]], 'second', 3),
        ...(leg.angle > 0 ? curl(addScaled(pivot, axis, AXIS_REACH - 0.2), axis, 0.15, 'second') : []),
        ...arrow(scale(down, depth), scale(down, ground + 0.31), 'accent', 4, 0.14),
        {
          kind: 'group',
          pose,
          offset,
          marks: [
            ...(layers.pieces ? pieceMarks(solid, moment) : []),
            ...litMarks(solid, extreme),
            dots(
              wrong.map((vertex) => points[vertex]),
              'wrong',
              28,
              { symbol: 'cross', ghost: 0.8 },
            ),
            ...vertexLabels(solid, moment),
          ],
        },
        label(add(pivot, axisTip), leg.angle > 0 ? 'axis r' : 'axis (at rest)'),
        label(downTip, 'nH'),
        label(addScaled(scale(down, depth), across, 0.88 * GROUND_RADIUS), 'H', { centred: true }),
        {
          kind: 'handle',
          name: 'Axis',
          at: add(pivot, axisTip),
          ink: 'second',
          track: trackAbout(pivot, AXIS_REACH),
          move: (to) => withAxis(result.legs, legIndex, subtract(to, pivot)),
        },
        {
          kind: 'handle',
          name: 'nH',
          at: downTip,
          ink: 'accent',
          track: { radius: length(downTip) },
          move: (to) => ({ down: unit(to) }),
        },
      ];
    },
  };
}
