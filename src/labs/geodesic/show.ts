import type { GeodesicResult } from '../../scene/geodesic/solver.ts';
import type { Subject } from '../../stage/figure.ts';
import type { CodeLine, Playhead, Show, Timeline } from '../../stage/lab.ts';
import { count, counted, listed, measured, type Phrase, say, type Term } from '../../stage/phrase.ts';
import { facePicture } from './face-picture.ts';
import { faceTerm, type GeodesicShowing, piecesOf, spreadOf } from './look.ts';
import { printout } from './printout.ts';
import { solidPicture } from './solid-picture.ts';
import { treePicture } from './tree-picture.ts';
import { layoutPicture, stripPicture } from './unfold-pictures.ts';

const PSEUDOCODE: CodeLine[] = [
  { id: 'start', text: "queue the edges of the source's face" },
  { id: 'wait', text: 'while an event waits, take the nearest' },
  { id: 'extend', text: 'unfold its image; trim intervals; queue', depth: 1 },
  { id: 'done', text: "slices are each face's Voronoi cells" },
];

const SOURCE: Term = { text: 'source', ink: 'accent' };
const TARGET: Term = { text: 'target', ink: 'second' };
const RIDGE: Term = { text: 'ridge', ink: 'wrong' };

const inUnits = (result: GeodesicResult, length: number): string => measured(length * result.ground.solid.frame.unit);

function conclude(result: GeodesicResult): Phrase {
  const farthest = `The farthest point is ${inUnits(result, spreadOf(result).layout.farthest.distance)} away.`;
  const route = result.routes.at(0);
  if (!route) return [farthest];
  const { paths, slicePaths } = route;
  const way = say`The shortest way from the ${SOURCE} to the ${TARGET} is ${inUnits(result, paths[0].length)} long`;
  if (slicePaths.length === 0) return say`${way}, straight through the air.`;
  if (paths.length > 1) return say`${way}. It is on a ${RIDGE}, where ${paths.length} paths tie. ${farthest}`;
  return say`${way}, over ${counted(slicePaths[0].crossings.length + 1, 'face')}. ${farthest}`;
}

function narrate(result: GeodesicResult, { time, step: index }: Playhead): { line: string; sentence: Phrase } {
  const spread = spreadOf(result);
  if (time >= spread.layout.farthest.distance) return { line: 'done', sentence: conclude(result) };
  const step = spread.trace.steps[index - 1];
  if (time === 0)
    return {
      line: 'start',
      sentence: say`The ${SOURCE} starts in ${listed(spread.ground.source.faces, (face) => faceTerm(spread, face))}.`,
    };
  if (step?.distance !== time) {
    const next = spread.trace.steps.at(index);
    return {
      line: 'wait',
      sentence: say`The wavefront is ${inUnits(result, time)} from the ${SOURCE}.${next ? say` Next it enters ${faceTerm(spread, next.face)}, at ${inUnits(result, next.distance)}.` : ''}`,
    };
  }
  const queue = step.queue
    .slice(0, 3)
    .map(({ distance }) => inUnits(result, distance))
    .join(', ');
  return {
    line: 'extend',
    sentence: say`At ${inUnits(result, time)} an image unfolds from ${faceTerm(spread, step.fromFace)} into ${faceTerm(spread, step.face)}, trims ${counted(step.trimmed, 'interval')} and deletes ${step.deleted}. ${step.waiting > 0 ? `${count(step.waiting)} in the queue: ${queue}${step.waiting > 3 ? '…' : '.'}` : 'The queue is empty.'}`,
  };
}

function describe(result: GeodesicResult, { kind, id }: Subject): Phrase {
  const spread = spreadOf(result);
  const node = kind === 'node' ? result.compact?.tree[id] : undefined;
  if (node)
    return [
      `${counted(node.to - node.from, 'image')}${node.sharers > 0 ? `, reached by at least ${counted(node.sharers, 'other link')}` : ''}`,
    ];
  const pieces = piecesOf(spread).filter((piece) => (kind === 'face' ? piece.face : piece.image) === id);
  const reach =
    pieces.length === 0
      ? ''
      : `, ${inUnits(result, Math.min(...pieces.map(({ near }) => near)))} to ${inUnits(result, Math.max(...pieces.map(({ far }) => far)))} from the source`;
  return kind === 'face'
    ? say`${faceTerm(spread, id)}${pieces.length > 0 ? `: ${counted(pieces.length, 'slice')}` : ''}${reach}`
    : [`The slice of image p${id}${reach}`];
}

function timelineOf(result: GeodesicResult): Timeline {
  const spread = spreadOf(result);
  const duration = spread.layout.farthest.distance;
  const { steps, total } = spread.trace;
  const times = steps.map(({ distance }) => distance);
  const spans = steps
    .map(({ face }, k) => ({
      from: times[k],
      to: times[k + 1] ?? (total > steps.length ? times[k] : duration),
      ...faceTerm(spread, face),
    }))
    .filter(({ from, to }) => to > from);
  return {
    kind: 'construction',
    duration,
    seconds: 9,
    stepTimes: [0, ...times, duration],
    totalSteps: total + 2,
    tracks: [{ title: 'Distance', spans }],
    clock: ({ time }) => `d = ${inUnits(result, time)}`,
  };
}

const SECOND_PICTURES = [layoutPicture, stripPicture, facePicture, treePicture];

export function show(showing: GeodesicShowing): Show {
  const { result, dials } = showing;
  const spread = spreadOf(result);
  const { compact, routes } = result;
  return {
    pictures: [solidPicture(showing), (SECOND_PICTURES[dials.view] ?? layoutPicture)(showing)],
    timeline: timelineOf(result),
    pseudocode: PSEUDOCODE,
    facts: [
      ['Length', routes.length > 0 ? inUnits(result, routes[0].paths[0].length) : 'no target'],
      ['Vertices', count(result.own.vertices.length)],
      ['Slices', count(compact?.sliceCount ?? spread.sliceCount)],
      compact
        ? ['Tree nodes', count(compact.nodeCount)]
        : ['Farthest', inUnits(result, spread.layout.farthest.distance)],
    ],
    narrate: (playhead) => narrate(result, playhead),
    describe: (subject) => describe(result, subject),
    printout: { title: 'Net to print and fold', draw: () => printout(spread) },
  };
}
