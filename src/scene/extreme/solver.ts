import { type Contact, type Fall, firstContact } from '../../core/extreme/fall.ts';
import { type ExtremeStep, type Following, followMotion, type Walk } from '../../core/extreme/follow.ts';
import type { Visit } from '../../core/extreme/kim-walk.ts';
import { type LemmaFailure, lemmaOneFailure } from '../../core/extreme/lemma-one.ts';
import { type ExtremeModel, prepareExtreme } from '../../core/extreme/model.ts';
import { type Leg, planLegs } from '../../core/extreme/motion.ts';
import type { Sense } from '../../core/extreme/pieces.ts';
import { indexAt, type Mistake, mistakesOf, type Span } from '../../core/extreme/sequence.ts';
import type { Frame } from '../../core/math/frame.ts';
import { COPLANAR, INSTANT } from '../../core/math/tolerances.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import { convexPolyhedron, type Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { namesOfVertices } from '../names.ts';
import { coarsenessNotice, hullNotice, hullOfShape, unitOfShape } from '../shape.ts';
import type { Result, Solver, Trace } from '../solver.ts';
import { lengthUnitOf, workingFall } from './fall.ts';
import { rotationsOf } from './motion.ts';
import type { ExtremeScene } from './schema.ts';

export interface ExtremeResult extends Result {
  model: ExtremeModel;
  /** That of the hull before it was stretched. A stretched solid's model is this one's working coordinates. */
  hullFrame: Frame;
  /** The model's length of one of the solid's working units. */
  lengthUnit: number;
  fall?: Fall;
  contact?: Contact;
  failure: LemmaFailure;
  legs: Leg[];
  /** By the scene's method. */
  sequence: Span[];
  /** By the normal fan, and so right for any solid. */
  truth: Span[];
  visits: Visit[];
  mistakes: Mistake[];
  trace: Trace<ExtremeStep>;
}

/** The extreme vertex goes from `first` to `last` over `edges` edges of `faces[face]`, in this `sense` seen from outside. */
interface Piece {
  from: number;
  to: number;
  first: number;
  last: number;
  face: number;
  sense: Sense;
  edges: number;
}

export interface ExtremeAnswer {
  /** Empty in a compact answer. */
  sequence: Span[];
  nearestFaceMisses: number;
  /** With Kim's method: each Voronoi region passed, with its face's vertices and its part of the nested sequence EV. */
  regions?: { from: number; to: number; face: number[]; type: 'in' | 'out'; extremes: number[][] }[];
  /** With Kim's method: when `sequence` is wrong, and what is right. */
  mistakes?: Mistake[];
  /** With `compact`, in place of `regions` and `mistakes`: Kim's 4-tuples, and every face's vertices. */
  pieces?: Piece[];
  faces?: number[][];
  /** With `fall`: the first touch of solid and H, or null. */
  contact?: { time: number; vertices: number[] } | null;
}

const NOT_FOLLOWED: Following = { sequence: [], visits: [] };

const isCompact = ({ method, compact }: ExtremeScene): boolean => method === 'voronoi' && compact === true;

/** The steps up to a contact, and then the motion's end. A trace that was capped before it stays as it is. */
function endedAt(trace: Trace<ExtremeStep>, { time }: Contact, end: number): Trace<ExtremeStep> {
  const steps = trace.steps.filter(({ at }) => at <= time);
  if (trace.total > trace.steps.length && steps.length === trace.steps.length) return trace;
  return { steps: [...steps, { kind: 'contact', at: time }, { kind: 'end', at: end }], total: steps.length + 2 };
}

function stretched(solid: Polyhedron, [x, y, z]: Vec3): Polyhedron {
  if (x === 1 && y === 1 && z === 1) return solid;
  const points = solid.vertices.map((vertex): Vec3 => [vertex[0] * x, vertex[1] * y, vertex[2] * z]);
  const { precision, doubt } = solid.frame;
  const result = convexPolyhedron(points, COPLANAR, { ...precision, error: doubt * Math.max(x, y, z) });
  return { ...result, inputIndices: result.inputIndices.map((index) => solid.inputIndices[index]) };
}

/** EV_j: the vertices, or tied groups of them, while nH stays in one region. */
function extremesDuring(sequence: readonly Span[], { from, to }: Visit): number[][] {
  const groups: number[][] = [];
  for (let k = indexAt(sequence, from); k < sequence.length && sequence[k].from <= to; k++) {
    const span = sequence[k];
    if (span.from === span.to || Math.min(to, span.to) > Math.max(from, span.from)) groups.push(span.vertices);
  }
  return groups;
}

export const extremeSolver: Solver<ExtremeScene, ExtremeResult, ExtremeAnswer> = {
  analyse(scene, workspace) {
    const hull = workspace.stage('Finding the hull', [scene.shape], () => hullOfShape(scene.shape));
    const model = workspace.stage('Building the diagrams', [hull, ...scene.stretch], () => {
      const solid = stretched(hull, scene.stretch);
      return prepareExtreme({ ...solid, names: namesOfVertices(scene.shape, solid.inputIndices) });
    });
    const failure = workspace.stage('Testing Lemma 1', [model], () => lemmaOneFailure(model));
    const legs = planLegs(scene.down, scene.orientation, rotationsOf(scene));
    const [trace, listen] = workspace.trace<ExtremeStep>();
    const follow = (walk: Walk): Following =>
      followMotion(model, legs, walk, walk === scene.method ? listen : undefined);

    const fall = workingFall(scene, hull.frame, model.solid.frame);
    const byKim = scene.method === 'voronoi';
    const lists = !isCompact(scene) || workspace.watched;
    const truth = lists || fall ? follow('normal-fan').sequence : [];
    const kim = byKim || workspace.watched ? follow(byKim && lists ? 'voronoi' : 'compact') : NOT_FOLLOWED;
    const contact = fall && firstContact(model, legs, truth, fall);
    const fastest = Math.max(1, ...legs.map((leg) => leg.angle));
    const { frame, levelSlope } = model.solid;
    const blur = 10 * Math.max(INSTANT, levelSlope, frame.doubt / frame.size);
    const mistakes = byKim ? mistakesOf(kim.sequence, truth, blur / fastest) : [];
    const warnings = [
      ...workspace.stage('Checking the faces', [hull], () => [
        ...hullNotice(scene.shape, hull),
        ...coarsenessNotice(hull),
      ]),
    ];
    if (mistakes.length > 0) {
      const first = mistakes[0].from.toFixed(3);
      warnings.push(
        `Lemma 1 fails on this path: Kim's method names a wrong vertex, first at t = ${first}. The normal fan is always right.`,
      );
    }
    if (isCompact(scene) && failure.pieces.length > 0)
      warnings.push('Lemma 1 fails on this solid, and a compact answer is not checked for the mistakes that follow.');
    if (scene.compact && !byKim)
      warnings.push('Only the method "voronoi" has a compact form, so all vertices are listed.');
    if (contact && contact.depth > 0) warnings.push('The solid starts below H, so its contact is at time 0.');
    return {
      model,
      lengthUnit: lengthUnitOf(hull.frame, frame),
      fall,
      contact,
      hullFrame: hull.frame,
      failure,
      legs,
      sequence: byKim ? kim.sequence : truth,
      truth,
      visits: kim.visits,
      mistakes,
      trace: contact ? endedAt(trace, contact, legs.length) : trace,
      warnings,
      precision: hull.frame.precision,
      unit: unitOfShape(scene.shape),
    };
  },

  answer(scene, result) {
    const {
      model: { solid },
      failure,
      visits,
      mistakes,
      contact,
    } = result;
    const { inputIndices } = solid;
    const asInput = (vertices: readonly number[]): number[] => vertices.map((vertex) => inputIndices[vertex]);
    const sequence = isCompact(scene) ? [] : result.sequence;
    return {
      sequence: sequence.map(({ from, to, vertices }) => ({ from, to, vertices: asInput(vertices) })),
      nearestFaceMisses: failure.share,
      ...(scene.method === 'voronoi' &&
        !scene.compact && {
          regions: visits.map((visit) => ({
            from: visit.from,
            to: visit.to,
            face: asInput(solid.faces[visit.face]),
            type: visit.type,
            extremes: extremesDuring(sequence, visit).map(asInput),
          })),
          mistakes: mistakes.map((each) => ({ ...each, named: asInput(each.named), extreme: asInput(each.extreme) })),
        }),
      ...(isCompact(scene) && {
        pieces: visits.flatMap(({ face, pieces }) =>
          pieces.map(({ from, to, first, last, sense, edges }) => ({
            from,
            to,
            first: inputIndices[first],
            last: inputIndices[last],
            face,
            sense,
            edges,
          })),
        ),
        faces: solid.faces.map(asInput),
      }),
      ...(scene.fall && { contact: contact ? { time: contact.time, vertices: asInput(contact.vertices) } : null }),
    };
  },
};
