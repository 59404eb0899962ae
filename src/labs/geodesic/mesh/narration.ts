import { fromFrame } from '../../../core/math/frame.ts';
import type { Vec3 } from '../../../core/math/vec3.ts';
import type { MeshResult } from '../../../scene/geodesic/mesh.ts';
import { counted, degrees, measured, percent, type Phrase, say, type Term, triple } from '../../../stage/lab/phrase.ts';
import type { CodeLine, Narration } from '../../../stage/lab/show.ts';
import type { Subject } from '../../../stage/picture/figure.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Playhead } from '../../../stage/picture/picture.ts';
import { type MeshShowing, SOURCE, TARGET } from '../showing.ts';
import { lengthText, waveOf } from './look.ts';

export const PSEUDOCODE: CodeLine[] = [
  { id: 'start', text: 'open a window on each edge round a source' },
  { id: 'wait', text: 'while an event waits, take a nearest one' },
  { id: 'window', text: 'a window crosses its triangle; prune; queue', depth: 1 },
  { id: 'vertex', text: 'a saddle opens windows into its shadow', depth: 1 },
  { id: 'done', text: "follow the target's window back" },
];

export const sourceTerm = ({ sources }: MeshResult, id: number): Term =>
  sources.length > 1 ? { text: `source ${id}`, ink: hue(id), about: { kind: 'source', id } } : SOURCE;

function conclude(result: MeshResult): Phrase {
  const route = result.routes.at(0);
  if (!route) return [`The farthest point is about ${lengthText(result, waveOf(result).relief.farthest)} away.`];
  const { trail, bends, alongEdges } = route;
  if (!trail) return say`No path reaches the ${TARGET}: it is on another body.`;
  const from = result.sources.length > 1 ? say`the nearest, ${sourceTerm(result, trail.source)},` : say`the ${SOURCE}`;
  const bending =
    bends.length > 0
      ? say`bends at ${{ text: counted(bends.length, 'vertex', 'vertices'), ink: 'active' }}`
      : ['has no bend'];
  const excess = alongEdges && trail.length > 0 ? Math.max(0, alongEdges.length / trail.length - 1) : 0;
  const edges = excess > 1e-9 ? ` The best route along edges is ${percent(excess)} longer.` : '';
  return say`The shortest way from ${from} to the ${TARGET} is ${lengthText(result, trail.length)} long, and ${bending}.${edges}`;
}

export function narrate({ result }: MeshShowing, { time, step: index }: Playhead): Narration {
  const { relief, trace } = waveOf(result);
  if (time >= relief.farthest) return { line: 'done', sentence: conclude(result) };
  const step = trace.steps[index - 1];
  if (index === 0 && time === 0) return { line: 'start', sentence: say`The wave starts at the ${SOURCE}.` };
  if (step?.distance !== time)
    return { line: 'wait', sentence: say`The wavefront is ${lengthText(result, time)} from the ${SOURCE}.` };
  const made: Term = { text: counted(step.made.length, 'window'), ink: 'active' };
  if (step.kind === 'window') {
    const outcome =
      step.made.length > 0
        ? say`opens ${made} on the far sides`
        : ['ends there: at a rim, or beaten by a way through a corner'];
    return {
      line: 'window',
      sentence: say`A ${{ text: 'window', ink: 'second' }} crosses its triangle, and ${outcome}.`,
    };
  }
  if (time === 0) return { line: 'start', sentence: say`The ${SOURCE} opens ${made}.` };
  const angle = degrees(result.terrain.angles[step.vertex], 0);
  return {
    line: 'vertex',
    sentence: say`The wave meets a vertex with ${angle} round it. No straight line enters its shadow, so it becomes a source, and opens ${made}.`,
  };
}

export function describe({ result }: MeshShowing, { kind, id }: Subject): Phrase {
  const placeOf = (at: Vec3): string => triple(fromFrame(result.terrain.frame, at), measured);
  if (kind === 'source') return say`${sourceTerm(result, id)} at ${placeOf(result.sources[id].at)}`;
  const { at, distance, vertex } = result.routes[0].bends[id];
  const angle = result.terrain.angles[vertex];
  return [
    `A bend at ${placeOf(at)}, ${lengthText(result, distance)} along the path${angle > 0 ? `, with ${degrees(angle, 0)} round it` : ''}`,
  ];
}
