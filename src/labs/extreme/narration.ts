import { gapAt } from '../../core/extreme/fall.ts';
import type { ExtremeStep, Method } from '../../core/extreme/follow.ts';
import { fromFrame } from '../../core/math/frame.ts';
import { angleBetween, dot, subtract, TAU, type Vec3 } from '../../core/math/vec3.ts';
import type { Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { polygonArea } from '../../core/sphere/polygon.ts';
import { cellCorners } from '../../core/sphere/voronoi-cells.ts';
import {
  counted,
  degrees,
  fixed,
  listed,
  measured,
  percent,
  type Phrase,
  say,
  type Term,
  triple,
  withUnit,
} from '../../stage/lab/phrase.ts';
import type { CodeLine, Narration } from '../../stage/lab/show.ts';
import type { Subject } from '../../stage/picture/figure.ts';
import type { Playhead } from '../../stage/picture/picture.ts';
import { fallIn, frameTestIn } from './fall/falling.ts';
import { type ExtremeShowing, faceTerm, failedAreas, levelFace, type Moment, momentAt, vertexTerm } from './showing.ts';

const CLOSING_LINES: CodeLine[] = [
  { id: 'repeat', text: 'past a full turn, repeat the first lap', depth: 1 },
  { id: 'end', text: 'return the sequence EV' },
];

/** Each line's id is the kind of step that it makes. */
const PSEUDOCODE: Record<Method, CodeLine[]> = {
  voronoi: [
    { id: 'descend', text: 'locate the region that holds nH(0)' },
    { id: 'rotation', text: 'for each rotation r' },
    { id: 'region', text: 'for each region: scan its arcs for the exit', depth: 1 },
    { id: 'classify', text: 'in-type or out-type? Cut where nL turns back', depth: 2 },
    { id: 'piece', text: "for each piece: locate nL on the face's circle", depth: 2 },
    { id: 'advance', text: 'follow the boundary as nL turns', depth: 3 },
    ...CLOSING_LINES,
  ],
  'normal-fan': [
    { id: 'descend', text: 'carry the extreme vertex out through the hierarchy' },
    { id: 'rotation', text: 'for each rotation r' },
    { id: 'cell', text: 'find which neighbour gets lower first; move to it', depth: 1 },
    ...CLOSING_LINES,
  ],
};

const CONTACT_LINE: CodeLine = { id: 'contact', text: "stop where a span's vertex reaches H" };

export const pseudocodeFor = ({ scene: { method, fall } }: ExtremeShowing): CodeLine[] =>
  fall ? PSEUDOCODE[method].toSpliced(-1, 0, CONTACT_LINE) : PSEUDOCODE[method];

const NH: Term = { text: 'nH', ink: 'accent' };

function verdict(solid: Polyhedron, { extreme, wrong }: Moment): Phrase {
  const names = (vertices: number[]): Phrase => listed(vertices, (vertex) => vertexTerm(solid, vertex));
  const face = levelFace(solid, extreme);
  if (wrong.length > 0)
    return say`Lemma 1 fails here: Kim's method names ${names(wrong)}, but the lowest is ${names(extreme)}.`;
  if (face !== undefined) return say`Face ${faceTerm(solid, face)} is level: ${names(extreme)} tie.`;
  return extreme.length > 1 ? say`An edge is level: ${names(extreme)} tie.` : say`${names(extreme)} is lowest.`;
}

function framesVerdict(showing: ExtremeShowing): string {
  const test = frameTestIn(showing);
  if (!test) return '';
  const { hit, due, rate } = test;
  if (hit === undefined) return 'A frame-by-frame test never finds it: every frame shows a gap.';
  const when = `t = ${fixed(hit / rate)}`;
  return hit === due
    ? `A frame-by-frame test finds it at ${when}.`
    : `A frame-by-frame test misses it, and runs on until ${when}.`;
}

function landing(showing: ExtremeShowing, { time, extreme }: Moment): Phrase {
  const { model, contact, lengthUnit, unit } = showing.result;
  const names = listed(extreme, (vertex) => vertexTerm(model.solid, vertex));
  if (contact?.depth) return say`The solid starts with ${names} ${withUnit(contact.depth * lengthUnit, unit)} below H.`;
  return say`${names} ${extreme.length > 1 ? 'touch' : 'touches'} H at t = ${fixed(time, 5)}, and the solid stops. ${framesVerdict(showing)}`;
}

function gapSentence(showing: ExtremeShowing, time: number): string {
  const { model, legs, truth, lengthUnit, unit } = showing.result;
  const fall = fallIn(showing);
  return fall ? ` The gap is ${withUnit(gapAt(model, legs, truth, fall, time) * lengthUnit, unit)}.` : '';
}

function pieceSentence(solid: Polyhedron, { visit, piece: { first, last, sense, edges } }: Moment): Phrase {
  const [start, end] = [first, last].map((vertex) => vertexTerm(solid, vertex));
  return say`The piece (${start}, ${end}, ${faceTerm(solid, visit.face)}, ${sense}) stands for ${counted(edges + 1, 'vertex', 'vertices')}, and binary search finds its ends.`;
}

function explain(showing: ExtremeShowing, moment: Moment, step: ExtremeStep): Phrase {
  const { scene, result, layers } = showing;
  const { solid } = result.model;
  const vertex = (index: number): Term => vertexTerm(solid, index);
  const face = (index: number): Term => faceTerm(solid, index);
  const where = (index: number): Phrase =>
    say`${NH} is ${degrees(angleBetween(moment.normal, solid.normals[index]))} from the normal of ${face(index)}`;
  if (layers.pieces && (step.kind === 'piece' || step.kind === 'advance')) return pieceSentence(solid, moment);
  switch (step.kind) {
    case 'descend': {
      const tried = counted(step.candidates.length, 'candidate');
      return scene.method === 'voronoi'
        ? say`Locating ${NH}: on level ${step.level}, after ${tried}, the nearest normal is that of ${face(step.vertex)}.`
        : say`On level ${step.level} of the hierarchy, after ${tried}, the lowest vertex is ${vertex(step.vertex)}.`;
    }
    case 'rotation':
      return say`Rotation ${step.index + 1} of ${result.legs.length} begins, and turns by ${degrees(moment.leg.angle)}.`;
    case 'region':
      return say`${NH} is in the region of ${face(step.face)} until t = ${fixed(step.until)}, by a scan of ${counted(step.borders, 'arc')}.`;
    case 'classify':
      return step.type === 'in'
        ? say`In-type, as τ = ${degrees(step.tau)} ≥ δ = ${degrees(step.delta)}: the path winds about the normal of ${face(step.face)}.`
        : say`Out-type, as τ = ${degrees(step.tau)} < δ = ${degrees(step.delta)}: nL can turn back, and here makes ${counted(step.pieces, 'monotone piece')}.`;
    case 'piece':
      if (step.sense === 'still') return say`${where(step.face)}, and nL stands still.`;
      return step.first === step.last
        ? say`${where(step.face)}; nL turns ${step.sense} within the arc of ${vertex(step.first)}.`
        : say`${where(step.face)}; nL turns ${step.sense} from ${vertex(step.first)} to ${vertex(step.last)}.`;
    case 'advance':
      return say`${where(step.face)}; at t = ${fixed(step.at)} nL passed from ${vertex(step.left)} to ${vertex(step.vertex)}.`;
    case 'cell':
      return say`${NH} is in the cell of ${vertex(step.vertex)} until t = ${fixed(step.until)}, by a scan of ${counted(step.borders, 'neighbour')}.`;
    case 'repeat':
      return say`Lap ${step.lap + 1} is a copy of the first.`;
    case 'contact':
      return landing(showing, moment);
    case 'end':
      return say`The motion is over, and EV has ${counted(result.sequence.length, 'entry', 'entries')}.`;
  }
}

export function narrate(showing: ExtremeShowing, playhead: Playhead): Narration {
  const moment = momentAt(showing.result, playhead);
  const { step } = moment;
  if (moment.hasLanded) return { line: 'contact', sentence: landing(showing, moment) };
  const outcome = say`${verdict(showing.result.model.solid, moment)}${gapSentence(showing, moment.time)}`;
  if (!step) return { sentence: outcome };
  if (showing.layers.plain && step.kind !== 'descend') return { line: step.kind, sentence: outcome };
  const reason = explain(showing, moment, step);
  return { line: step.kind, sentence: step.kind === 'descend' ? reason : say`${outcome} ${reason}` };
}

export function describe({ scene, result }: ExtremeShowing, { kind, id }: Subject, playhead: Playhead): Phrase {
  const { model, failure, hullFrame } = result;
  const { normal, extreme } = momentAt(result, playhead);
  const { solid, voronoi } = model;
  if (kind === 'vertex') {
    const inModel = (vertex: number): Vec3 => {
      const point = fromFrame(solid.frame, solid.vertices[vertex]);
      return scene.stretch.every((factor) => factor === 1) ? point : fromFrame(hullFrame, point);
    };
    const gap = dot(subtract(inModel(extreme[0]), inModel(id)), normal);
    const cell = polygonArea(solid.facesAround[id].map((face) => solid.normals[face]));
    const height = extreme.includes(id) ? 'lowest now' : `${withUnit(gap, result.unit)} above the lowest`;
    return say`${vertexTerm(solid, id)} at ${triple(inModel(id), measured)}: ${height}; extreme for ${percent(cell / (2 * TAU))} of directions`;
  }
  if (kind === 'failure') {
    const area = failedAreas(failure)[id] ?? 0;
    return say`On ${percent(area / (2 * TAU))} of the sphere ${faceTerm(solid, id)} has the nearest normal but no extreme vertex`;
  }
  const region = polygonArea(cellCorners(voronoi, id));
  return say`${faceTerm(solid, id)}: ${solid.faces[id].length} vertices, normal ${triple(solid.normals[id])}, ${degrees(angleBetween(normal, solid.normals[id]))} from ${NH}; its region is ${percent(region / (2 * TAU))} of the sphere`;
}
