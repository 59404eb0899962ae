import { count, counted, listed, type Phrase, say, type Term } from '../../stage/lab/phrase.ts';
import type { CodeLine, Narration } from '../../stage/lab/show.ts';
import type { Subject } from '../../stage/picture/figure.ts';
import type { Playhead } from '../../stage/picture/picture.ts';
import { type ConvexShowing, faceTerm, inUnits, piecesOf, SOURCE, spreadOf, TARGET } from './showing.ts';

export const PSEUDOCODE: CodeLine[] = [
  { id: 'start', text: "queue the edges of the source's face" },
  { id: 'wait', text: 'while an event waits, take the nearest' },
  { id: 'extend', text: 'unfold its image; trim intervals; queue', depth: 1 },
  { id: 'done', text: "slices are each face's Voronoi cells" },
];

const RIDGE: Term = { text: 'ridge', ink: 'wrong' };

function conclude({ result, layers }: ConvexShowing): Phrase {
  const farthest = `The farthest point is ${inUnits(result, spreadOf(result).layout.farthest.distance)} away.`;
  const route = result.routes.at(0);
  if (!route) return [farthest];
  const { paths, slicePaths } = route;
  const way = say`The shortest way from the ${SOURCE} to the ${TARGET} is ${inUnits(result, paths[0].length)} long`;
  if (slicePaths.length === 0) return say`${way}, straight through the air.`;
  if (paths.length > 1 && !layers.ridges) return say`${way}, and ${paths.length} paths tie.`;
  if (paths.length > 1) return say`${way}. It is on a ${RIDGE}, where ${paths.length} paths tie. ${farthest}`;
  return say`${way}, over ${counted(slicePaths[0].crossings.length + 1, 'face')}. ${farthest}`;
}

export function narrate(showing: ConvexShowing, { time, step: index }: Playhead): Narration {
  const { result } = showing;
  const spread = spreadOf(result);
  if (time >= spread.layout.farthest.distance) return { line: 'done', sentence: conclude(showing) };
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

export function describe({ result }: ConvexShowing, { kind, id }: Subject): Phrase {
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
