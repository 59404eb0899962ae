import { dot, negate, pointAt } from '../../core/math/vec3.ts';
import { isRotary } from '../../core/visibility/machines.ts';
import type { PartitionStep } from '../../core/visibility/partition.ts';
import { unitOfShape } from '../../scene/shape.ts';
import {
  count,
  counted,
  degrees,
  listed,
  type Phrase,
  say,
  type Term,
  triple,
  withUnit,
} from '../../stage/lab/phrase.ts';
import type { CodeLine, Narration } from '../../stage/lab/show.ts';
import type { Subject } from '../../stage/picture/figure.ts';
import type { Playhead } from '../../stage/picture/picture.ts';
import { KIND_NAMES } from '../../stage/picture/region-marks.ts';
import { type CountShowing, pairOf, reachedBy, setupOf, surfaceTerm, traceOf } from './showing.ts';

const PARTITION: CodeLine[] = [
  { id: 'maps', text: 'for each pair of visibility maps' },
  { id: 'advance', text: 'advance the edge that heads for the other', depth: 1 },
  { id: 'pair', text: 'split edges at the crossings; count owners', depth: 1 },
  { id: 'done', text: 'group the best edges by owners; centre each' },
];

const BANDS: CodeLine[] = [
  { id: 'maps', text: 'for each map, find the axes whose band misses it' },
  { id: 'done', text: 'take the least overlap of those regions' },
];

export const pseudocodeFor = ({ scene }: CountShowing): CodeLine[] => (isRotary(scene.machine) ? BANDS : PARTITION);

function explain({ result }: CountShowing, step: PartitionStep): Phrase {
  const [own, other] = pairOf(step).map((patch) =>
    surfaceTerm(result.best.patches[patch].owner, result.best.patches[patch].sign),
  );
  if (step.kind === 'advance') {
    const reason = step.aims ? "it heads for the other's great circle" : 'it is the outer one';
    return say`The edges ${step.crossing ? 'cross' : 'do not cross'}. That of ${step.moves === 'own' ? own : other} advances, as ${reason}.`;
  }
  if (step.crossings.length > 0)
    return say`${other} splits the boundary of ${own} at ${counted(step.crossings.length, 'point')}, and the pieces inside it gain an owner.`;
  return step.inside
    ? say`${other} holds the whole boundary of ${own}, which gains an owner.`
    : say`${other} holds none of the boundary of ${own}.`;
}

function conclude({ scene, result }: CountShowing): Phrase {
  const { maps, best, depths, part } = result;
  if (maps.length === 0)
    return [`${part ? 'The part has no concave surface' : 'There is no surface'}, so every direction works.`];
  const setup = setupOf(result);
  const reached = reachedBy(setup);
  const missed = [...maps.keys()].filter((surface) => !setup.approaches[surface]);
  const [first] = best.solutions;
  const rotary = isRotary(scene.machine);
  const name: Term = { text: rotary ? 'axis' : 'd', ink: 'accent' };
  const verdict = scene.setup
    ? `; the best set-up reaches ${first.surfaces.length}`
    : rotary && scene.travel < 360
      ? ', the most that a search found'
      : ', which is the best';
  const sampled = depths
    ? ` Sampling ${count(depths.length)} directions finds ${depths.reduce((most, depth) => Math.max(most, depth))}.`
    : '';
  return [
    ...say`${rotary ? 'With the' : scene.machine === 'mould' ? 'Opening along' : 'From'} ${name} ${rotary ? 'along' : '='} ${triple(setup.direction)}, ${reached.length} of ${counted(maps.length, 'surface')} ${reached.length === 1 ? 'is' : 'are'} reached${verdict}.`,
    ...(missed.length > 0 && !depths
      ? say` Not reached: ${listed(missed, (surface) => surfaceTerm(surface), 5)}.`
      : []),
    sampled + (setup.hidden.length > 0 ? ` Rays find ${counted(setup.hidden.length, 'triangle')} hidden.` : ''),
  ];
}

export function narrate(showing: CountShowing, playhead: Playhead): Narration {
  const step = traceOf(showing).steps.at(playhead.step);
  return { line: step?.kind ?? 'done', sentence: step ? explain(showing, step) : conclude(showing) };
}

export function describe({ scene, result }: CountShowing, { kind, id }: Subject): Phrase {
  const { direction, approaches, hidden } = setupOf(result);
  const draftOf = (cosine: number): string => degrees(Math.asin(Math.max(-1, Math.min(1, cosine))));
  if (kind === 'sample') return say`Its centre is in ${counted(result.depths?.[id] ?? 0, 'map')}`;
  if (kind === 'normal')
    return say`The normal ${triple(result.surfaces.gaussMaps.flatMap(({ normals }) => normals)[id])}`;
  if (kind === 'solution') {
    const { surfaces, clearance, direction: centre } = result.best.solutions[id];
    return say`Best region ${id + 1}, about ${triple(centre)}, with ${degrees(clearance)} of clearance: ${listed(surfaces, (surface) => surfaceTerm(surface))}`;
  }
  if (kind === 'facet') {
    const cosine = dot(pointAt(result.part?.normals ?? [], id), direction);
    const draft = isRotary(scene.machine)
      ? ''
      : `: draft ${draftOf(scene.machine === 'mould' ? Math.abs(cosine) : cosine)}`;
    return [`A face in no concave surface${draft}${hidden.includes(id) ? ', hidden' : ''}`];
  }
  const { normals, shape } = result.maps[id];
  const leastAlong = (from: typeof direction): number =>
    normals.reduce((least, normal) => Math.min(least, dot(normal, from)), 1);
  const least = approaches[id]
    ? leastAlong(approaches[id])
    : Math.max(leastAlong(direction), scene.machine === 'mould' ? leastAlong(negate(direction)) : -1);
  const draft = approaches[id] || !isRotary(scene.machine) ? `, least draft ${draftOf(least)}` : '';
  const area = result.surfaces.areas
    ? `; area ${withUnit(result.surfaces.areas[id], unitOfShape(scene.shape), '²')}`
    : '';
  return say`${surfaceTerm(id)} is ${approaches[id] ? 'reached' : 'undercut'}${draft}. Its map is ${KIND_NAMES[shape.kind]}${area}`;
}
