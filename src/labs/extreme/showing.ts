import type { ExtremeStep } from '../../core/extreme/follow.ts';
import type { Visit } from '../../core/extreme/kim-walk.ts';
import type { LemmaFailure } from '../../core/extreme/lemma-one.ts';
import { type Leg, legIndexAt, normalAt, poseAt } from '../../core/extreme/motion.ts';
import type { MonotonePiece } from '../../core/extreme/pieces.ts';
import { indexAt } from '../../core/extreme/sequence.ts';
import { type Frame, toFrame } from '../../core/math/frame.ts';
import type { Rotation } from '../../core/math/rotation.ts';
import { length, type Vec3 } from '../../core/math/vec3.ts';
import type { Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { polygonArea } from '../../core/sphere/polygon.ts';
import type { ExtremeScene } from '../../scene/extreme/schema.ts';
import type { ExtremeResult } from '../../scene/extreme/solver.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import type { Term } from '../../stage/lab/phrase.ts';
import { aheadPerObject } from '../../stage/picture/ahead.ts';
import type { Figure } from '../../stage/picture/figure.ts';
import { lastOf } from '../../stage/picture/memo.ts';
import { modelInHull } from '../../stage/picture/model.ts';
import { hue } from '../../stage/picture/palette.ts';
import type { Playhead } from '../../stage/picture/picture.ts';
import { lookOf } from '../../stage/picture/solid.ts';

export type ExtremeShowing = Showing<ExtremeScene, ExtremeResult>;

/** The dots of more vertices round one face would only hide its outline. */
export const MOST_DOTS_IN_RING = 300;

/** The state of the motion at the playhead. It stops at a contact. */
export interface Moment {
  time: number;
  legIndex: number;
  leg: Leg;
  pose: Rotation;
  /** nH(t), in the solid's frame. */
  normal: Vec3;
  visit: Visit;
  piece: MonotonePiece;
  hasLanded: boolean;
  extreme: number[];
  /** What Kim's method names instead, while it is wrong. */
  wrong: number[];
  /** Undefined once the kept steps have run out. */
  step?: ExtremeStep;
}

export function momentAt({ legs, truth, sequence, visits, trace, contact }: ExtremeResult, playhead: Playhead): Moment {
  const hasLanded = !!contact && playhead.time >= contact.time;
  const time = hasLanded ? contact.time : playhead.time;
  const visit = visits[indexAt(visits, time)];
  const legIndex = legIndexAt(legs, time);
  const extreme = hasLanded ? contact.vertices : truth[indexAt(truth, time)].vertices;
  const named = sequence[indexAt(sequence, time)].vertices;
  const step = trace.steps[playhead.step];
  const isPastTrace = trace.total > trace.steps.length && playhead.step === trace.steps.length - 1 && time > step.at;
  return {
    time,
    legIndex,
    leg: legs[legIndex],
    pose: poseAt(legs, time),
    normal: normalAt(legs, time),
    visit,
    piece: visit.pieces[indexAt(visit.pieces, time)],
    hasLanded,
    extreme,
    wrong: extreme.includes(named[0]) ? [] : named,
    step: isPastTrace ? undefined : step,
  };
}

const stretching = lastOf((frame: Frame, [x, y, z]: Vec3) =>
  x === 1 && y === 1 && z === 1
    ? undefined
    : (point: Vec3): Vec3 => {
        const working = toFrame(frame, point);
        return [x * working[0], y * working[1], z * working[2]];
      },
);

/** The user's mesh, where it differs from the solid. */
export const modelMarks = ({ scene, result }: ExtremeShowing): Figure | undefined =>
  modelInHull(scene.shape, result.model.solid, stretching(result.hullFrame, scene.stretch));

/** What the controls ask of the whole solid: its reach from the middle of its box, and the most sides of a face. */
export const measuresOf = aheadPerObject('measures', ({ vertices, faces }: Polyhedron) => ({
  reach: vertices.reduce((most, vertex) => Math.max(most, length(vertex)), 0),
  mostSides: faces.reduce((most, face) => Math.max(most, face.length), 0),
}));

/** For each face, the area of its region on which Lemma 1 fails. */
export const failedAreas = aheadPerObject('failed areas', ({ pieces }: LemmaFailure): Float64Array => {
  const areas = new Float64Array(pieces.reduce((most, { face }) => Math.max(most, face + 1), 0));
  for (const { face, polygon } of pieces) areas[face] += polygonArea(polygon);
  return areas;
});

export const vertexTerm = (solid: Polyhedron, vertex: number): Term => ({
  text: solid.names?.[vertex] || `v${solid.inputIndices[vertex]}`,
  ink: hue(lookOf(solid).vertexHues[vertex]),
  about: { kind: 'vertex', id: vertex },
});

export const faceTerm = (solid: Polyhedron, face: number): Term => ({
  text: `F${face}`,
  ink: hue(lookOf(solid).faceHues[face], 'mid'),
  about: { kind: 'face', id: face },
});

/** The face whose vertices are all among `vertices`, if there is one. */
export function levelFace({ faces, facesAround }: Polyhedron, vertices: readonly number[]): number | undefined {
  if (vertices.length < 3) return undefined;
  const among = new Set(vertices);
  return facesAround[vertices[0]].find((face) => faces[face].every((vertex) => among.has(vertex)));
}
