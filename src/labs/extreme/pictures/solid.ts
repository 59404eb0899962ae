import { withUp } from '../../../core/math/axes.ts';
import { rotate } from '../../../core/math/rotation.ts';
import {
  add,
  addScaled,
  dot,
  length,
  ORIGIN,
  reject,
  scale,
  subtract,
  tangentBasis,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import type { Polyhedron } from '../../../core/polyhedron/polyhedron.ts';
import { FINE_LINES_HINT } from '../../../stage/picture/field.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { standing } from '../../../stage/picture/lens.ts';
import { arrow, closed, crowding, curl, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { fallIn, GROUND_DEPTH } from '../fall/falling.ts';
import {
  type ExtremeShowing,
  levelFace,
  modelMarks,
  type Moment,
  momentAt,
  MOST_DOTS_IN_RING,
  vertexTerm,
} from '../showing.ts';
import { GROUND_RADIUS, groundMarks, shadow } from './ground.ts';
import { withAxis } from './handles.ts';
import { hierarchyMarks } from './hierarchy-marks.ts';
import { pieceMarks } from './piece-marks.ts';
import { cage, clearHull, dualMarks, grey, isFine, opaque, wireframe } from './solid-marks.ts';
import { type Staging, stagingOf, trackAbout } from './staging.ts';

/** Keeps a level face from flickering against the ground. */
const CLEARANCE = 0.004;
const AXIS_REACH = 1.3;
const MOST_LABELLED = 8;

const FOOT = dots([ORIGIN], 'ink', 7);

/** The axis of a turn, through the origin. */
const axisMarks = perObject((turn: Vec3): Figure => {
  const axis = unit(turn);
  return [
    lines([[scale(axis, -0.92 * AXIS_REACH), scale(axis, AXIS_REACH)]], 'second', 3),
    ...curl(scale(axis, AXIS_REACH - 0.2), axis, 0.15, 'second'),
  ];
});

/** nH, as an arrow of this length from the origin. */
const downArrow = lastOf((down: Vec3, size: number) => arrow(ORIGIN, scale(down, size), 'accent', 4, 0.14));

const wrongMarks = lastOf((solid: Polyhedron, wrong: number[]) =>
  dots(
    wrong.map((vertex) => lookOf(solid).points[vertex]),
    'wrong',
    28,
    { symbol: 'cross', ghost: 0.8 },
  ),
);

const litMarks = lastOf((solid: Polyhedron, extreme: number[]): Figure => {
  const { points, polygons } = lookOf(solid);
  const lit = extreme.map((vertex) => points[vertex]);
  const face = levelFace(solid, extreme);
  const thin = crowding(4 * extreme.length);
  const opacity = extreme.length > MOST_DOTS_IN_RING ? 0 : 1;
  const inks = extreme.map((vertex) => vertexTerm(solid, vertex).ink);
  return [
    face !== undefined && faces([polygons[face]], 'active', 'flat', { opacity: 0.55 }),
    lit.length > 1 && lines([face === undefined ? lit : closed(polygons[face])], 'active', 7, { ghost: 0.6 }),
    dots(lit, 'ink', 31 * thin, { symbol: 'ring', ghost: 0.7, opacity }),
    dots(lit, inks, 20 * thin, { ghost: 0.8, opacity, about: { kind: 'vertex', ids: extreme } }),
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
    hint: isFine(solid) ? FINE_LINES_HINT : undefined,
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
                  ...(layers.dual ? dualMarks(solid) : []),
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
        feet.length === 1 ? { kind: 'group', offset: feet[0], marks: [FOOT] } : dots(feet, 'ink', 7),
        leg.angle > 0 && { kind: 'group', offset: pivot, marks: axisMarks(leg.turn) },
        {
          kind: 'group',
          offset: scale(down, depth),
          marks: downArrow(down, fall ? 0.31 - CLEARANCE : ground + 0.31 - depth),
        },
        {
          kind: 'group',
          pose,
          offset,
          marks: [
            ...(layers.pieces ? pieceMarks(solid, moment.visit.face, moment.piece) : []),
            ...litMarks(solid, extreme),
            wrongMarks(solid, wrong),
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
