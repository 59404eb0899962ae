import { rotate } from '../../core/math/rotation.ts';
import { unit } from '../../core/math/vec3.ts';
import type { HullScene } from '../../scene/hull/schema.ts';
import type { HullLabStep } from '../../scene/hull/solver.ts';
import { counted, degrees, measured, type Phrase, say, type Term } from '../../stage/lab/phrase.ts';
import { distanceText, positionText } from '../../stage/lab/readings.ts';
import type { CodeLine, Narration } from '../../stage/lab/show.ts';
import { ahead } from '../../stage/picture/ahead.ts';
import type { Subject } from '../../stage/picture/figure.ts';
import type { Playhead } from '../../stage/picture/picture.ts';
import { KIND_NAMES } from '../../stage/picture/region-marks.ts';
import {
  EQUATOR_TERMS,
  type HullShowing,
  LOWER_INK,
  type Moment,
  momentAt,
  pointsNamed,
  pointTerm,
  UPPER_INK,
} from './showing.ts';

/** By the kind of step that each line makes. */
const LINES = {
  gap: 'find the largest gap about the axis',
  rotate: 'turn its middle onto the equator',
  project: 'project the points above and below the equator',
  scan: "Graham's scan: keep only left turns",
  'side-hull': 'take the hull of each side',
  advance: 'advance edges to see if the hulls meet',
  meet: 'if they do, no open hemisphere fits',
  separate: 'if not, a line between them gives the pole',
  reproject: 'project again, about the pole',
  merged: 'the hull of the union is the spherical hull',
  'dual-vertex': "each hull edge's pole is a vertex",
  clip: 'with no pole, cut down one great circle',
  antipode: "take the new point's antipode",
  'edge-test': 'test it against each edge of the hull',
  program: 'on z = 1, then z = −1, minimise x',
  constraint: 'add the hemispheres in random order',
  cap: 'grow the smallest enclosing sphere',
  pivot: 'pivot on the point farthest from its centre',
  done: 'return the answer',
} satisfies Record<HullLabStep['kind'] | 'done', string>;

const ORDER: Record<HullScene['algorithm'], (keyof typeof LINES)[]> = {
  P: ['gap', 'rotate'],
  S1: ['gap', 'rotate', 'project', 'scan', 'side-hull', 'advance', 'meet', 'separate'],
  S2: ['project', 'side-hull', 'meet', 'separate', 'reproject', 'scan', 'merged'],
  S3: ['antipode', 'edge-test'],
  S4: ['project', 'meet', 'separate', 'merged', 'dual-vertex', 'clip'],
  Ha: ['program', 'constraint', 'clip', 'cap', 'pivot', 'scan'],
};

export const pseudocodeFor = ({ scene }: HullShowing): CodeLine[] =>
  [...ORDER[scene.algorithm], 'done' as const].map((id) => ({ id, text: LINES[id] }));

const SIDES: Record<'upper' | 'lower', Term> = {
  upper: { text: 'upper', ink: UPPER_INK },
  lower: { text: 'lower', ink: LOWER_INK },
};
const HULL: Term = { text: 'hull', ink: 'accent' };
const cornersNamed = (scene: HullScene, corners: readonly number[]): Phrase =>
  say`the ${corners.length === 1 ? 'one corner' : 'corners'} ${pointsNamed(scene, corners)}`;

function explain({ scene, result }: HullShowing, step: HullLabStep): Phrase {
  switch (step.kind) {
    case 'gap':
      return say`Seen along ${'xy'[step.axis]}, the largest gap between the points and their antipodes is ${degrees(step.gap.to - step.gap.from)}.`;
    case 'rotate':
      return say`A turn about ${'xy'[step.axis]} puts the equator in the middle of that gap, ${degrees((step.gap.to - step.gap.from) / 2)} from both its sides.`;
    case 'project':
      return say`Central projection takes ${step.upper} ${SIDES.upper} and ${step.lower} ${SIDES.lower} points to one plane.`;
    case 'scan':
      return step.popped === 0
        ? say`${pointTerm(scene, step.point)} ${step.starts ? 'starts' : 'joins'} the chain.`
        : say`${pointTerm(scene, step.point)} joins the chain, and ${counted(step.popped, 'point')} with no left turn ${step.popped === 1 ? 'leaves' : 'leave'} it.`;
    case 'side-hull':
      return step.corners.length === 0
        ? say`There is no ${SIDES[step.side]} point.`
        : say`The ${SIDES[step.side]} hull has ${cornersNamed(scene, step.corners)}.`;
    case 'advance':
      return say`The two edges ${step.crossing ? 'cross' : 'do not cross'}. The ${SIDES[step.moves === 'own' ? 'upper' : 'lower']} one advances, as it ${step.aims ? "heads for the other's line" : 'is the outer one'}.`;
    case 'meet':
      return say`The two projected hulls meet, so the points enclose both the witness ${positionText(scene, step.witness)} and its antipode.`;
    case 'separate':
      return say`A line has the ${SIDES.upper} points on one side and the ${SIDES.lower} on the other. Its great circle has the pole ${positionText(scene, step.pole)}.`;
    case 'reproject':
      return say`Projected about that pole, both partial hulls lie on the same side of the equator.`;
    case 'merged':
      return say`The spherical ${HULL} has ${cornersNamed(scene, step.corners)}.`;
    case 'dual-vertex': {
      const ends = [result.corners.at(step.index - 1) as number, result.corners[step.index]];
      return say`The circles about ${pointsNamed(scene, ends)} cross at the pole of their edge: a vertex of the intersection.`;
    }
    case 'clip':
      return step.point === undefined
        ? say`Two opposite directions are enclosed, so the hemispheres can meet only on the great circle between them.`
        : say`The hemisphere about ${pointTerm(scene, step.point)} leaves ${KIND_NAMES[step.left.kind]}.`;
    case 'antipode':
      return say`Does ${pointTerm(scene, step.point)} fit with the others? Only if its antipode is outside their hull.`;
    case 'edge-test':
      return say`The antipode is ${step.inside ? 'inside' : 'outside'} hemisphere ${step.edge + 1} of those that bound the hull${step.inside ? '.' : ', so it is outside the hull.'}`;
    case 'program':
      return say`On the plane z = ${step.plane > 0 ? '1' : '−1'} each hemisphere is a half-plane. The optimum starts at infinity.`;
    case 'constraint':
      if (!step.optimum)
        return say`With the hemisphere about ${pointTerm(scene, step.point)}, nothing is left on this plane.`;
      return say`The hemisphere about ${pointTerm(scene, step.point)} ${step.violated ? `cuts off the optimum, which moves to ${positionText(scene, step.optimum)}` : 'holds the optimum already'}.`;
    case 'cap':
      return say`The enclosing cap now rests on ${pointsNamed(scene, step.support)}, with radius ${distanceText(scene, step.radius)}.`;
    case 'pivot':
      return say`${pointTerm(scene, step.point)} is farthest from the centre, so it is a corner. The rest are sorted by angle about it.`;
  }
}

function classify({ result: { span, convexity } }: HullShowing): Phrase {
  const filled: Term = { text: span ? KIND_NAMES[span.kind] : 'the whole sphere', ink: 'accent' };
  const missed: Term = { text: 'one half circle', ink: 'wrong' };
  const verdicts = {
    'strictly-convex': say`It is strictly convex: no two of its points are antipodal.`,
    convex: say`It is convex, but not strictly: it has antipodal points, and every half circle between them.`,
    'quasi-convex': say`It is only quasi-convex: it has antipodal points, and ${missed} between them leaves it.`,
  };
  return say`Joined by their shorter arcs, the points fill ${filled}. ${verdicts[convexity.span]}`;
}

function conclude(showing: HullShowing, { pose, seen }: Moment): Phrase {
  const { scene, result, layers } = showing;
  if (layers.span) return classify(showing);
  const { pole, corners, intersection } = result;
  const fit = pole ? 'The points fit in an open hemisphere' : 'The points fit in no open hemisphere';
  switch (scene.algorithm) {
    case 'P': {
      const { P, optimal } = result.equators ?? {};
      if (P && optimal)
        return say`${EQUATOR_TERMS.P} keeps every point ${degrees(P.clearance)} from its equator. The ${EQUATOR_TERMS.optimal} rotation keeps them ${degrees(optimal.clearance)} away, in about n² steps where P takes n.`;
      const lowest = ahead('height over the equator', result, [], () =>
        scene.points.reduce((least, point) => Math.min(least, Math.abs(rotate(pose, unit(point))[2])), 1),
      );
      return say`After two rotations every point is at least ${degrees(Math.asin(lowest))} from the equator.`;
    }
    case 'S1':
      return say`${fit}: the projected ${SIDES.upper} and ${SIDES.lower} hulls ${pole ? 'are apart' : 'meet'}.`;
    case 'S2':
      return pole
        ? say`The spherical ${HULL} has ${cornersNamed(scene, corners)}.`
        : say`${fit}, so their hull is the whole sphere.`;
    case 'S3':
      if (!seen.antipode)
        return [
          scene.points.length === 1
            ? 'Add a second point.'
            : 'Even without the last point, these fit in no open hemisphere.',
        ];
      return say`The antipode of ${pointTerm(scene, seen.antipode.point)} is ${pole ? 'outside' : 'in'} the hull of the others. ${fit}.`;
    default: {
      const region: Term = { text: KIND_NAMES[intersection.kind], ink: 'right' };
      if (pole) return say`${fit}. Their hemispheres meet in ${region}, with one edge for each corner of the ${HULL}.`;
      return intersection.kind === 'empty'
        ? say`${fit}, and no direction sees them all.`
        : say`${fit}, yet their closed hemispheres still meet, in ${region}.`;
    }
  }
}

export function narrate(showing: HullShowing, { step: index }: Playhead): Narration {
  const moment = momentAt(showing.result, showing.scene.algorithm, index);
  const { step } = moment;
  return { line: step?.kind ?? 'done', sentence: step ? explain(showing, step) : conclude(showing, moment) };
}

export function describe({ scene, result }: HullShowing, { kind, id }: Subject): Phrase {
  const { corners, intersection } = result;
  if (kind === 'crossing')
    return say`${positionText(scene, intersection.vertices[id])}: the pole of the hull's edge between ${pointsNamed(scene, [corners.at(id - 1) as number, corners[id]])}`;
  const side = corners.indexOf(id);
  const edge = intersection.sides.reduce(
    (total, own, k) => (own === side ? total + intersection.arcs[k].angle : total),
    0,
  );
  const role =
    side >= 0
      ? `: a corner, whose edge of the intersection is ${distanceText(scene, edge)} long`
      : result.pole
        ? ': no corner, so its hemisphere adds no edge'
        : '';
  return say`${pointTerm(scene, id)} ${positionText(scene, scene.points[id], measured)}${role}`;
}
