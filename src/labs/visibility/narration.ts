import { dot, negate, pointAt } from '../../core/math/vec3.ts';
import { isRotary } from '../../core/visibility/machines.ts';
import type { CountStep, RotaryStep } from '../../core/visibility/steps.ts';
import type { FaceBased } from '../../scene/visibility/face-based.ts';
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
import { placesOf } from './pictures/owners.ts';
import { type CountShowing, patchesIn, patchTerm, reachedBy, setupOf, surfaceTerm, traceOf } from './showing.ts';

const PARTITION: CodeLine[] = [
  { id: 'maps', text: 'for each pair of visibility maps' },
  { id: 'advance', text: 'advance the edge that heads for the other', depth: 1 },
  { id: 'pair', text: 'split edges at the crossings; count owners', depth: 1 },
  { id: 'done', text: 'group the best edges by owners; centre each' },
];

const SMALL_CIRCLES: CodeLine[] = [
  { id: 'maps', text: 'for each small-circle edge of each map' },
  { id: 'clip', text: "clip it to each other map's caps", depth: 1 },
  { id: 'walk', text: 'walk it from cut to cut; count owners', depth: 1 },
  PARTITION[3],
];

const BANDS: CodeLine[] = [
  { id: 'avoid', text: 'for each map S, find the axes M that miss it' },
  { id: 'split', text: 'split the edges of each M by the others' },
  { id: 'axis', text: 'keep the axis that is in the fewest', depth: 1 },
  { id: 'climb', text: 'nudge the axis to where it has more room' },
];

const TRAVEL: CodeLine = { id: 'travel', text: 'try axes and middles; keep the best travel' };
const BAND_DONE: CodeLine = { id: 'done', text: 'report the axis and the maps that it meets' };

export function pseudocodeFor({ scene }: CountShowing): CodeLine[] {
  if (isRotary(scene.machine)) return [...BANDS, ...(scene.travel < 360 ? [TRAVEL] : []), BAND_DONE];
  const tolerance = scene.part || scene.shape ? scene.tolerance : 0;
  return scene.cutter + tolerance < 90 ? SMALL_CIRCLES : PARTITION;
}

function explainRotary({ scene, result }: CountShowing, step: RotaryStep): Phrase {
  const band = scene.machine === '4-axis' ? 'great circle' : 'band';
  if (step.kind === 'avoid') {
    const { owner, shape } = step;
    const isInPieces = result.best.patches.filter((patch) => patch.owner === owner && patch.sign > 0).length > 1;
    const piece = isInPieces ? 'this piece of ' : '';
    return shape.kind === 'empty'
      ? say`No ${band} can pass by ${piece}${surfaceTerm(owner)}.`
      : say`The ${band} misses ${piece}${surfaceTerm(owner)} if its axis is in the hatched ${patchTerm({ owner, sign: 1, avoided: shape })} or opposite it: all the corners are then to one side.`;
  }
  const met = `${step.surfaces.length} of ${counted(result.maps.length, 'map')}`;
  if (step.kind === 'axis') return say`The ${band} about ${triple(step.axis)} meets ${met}, the best so far.`;
  return step.kind === 'climb'
    ? say`A random nudge to ${triple(step.axis)} still meets ${met}, with more room: ${degrees(Math.max(0, step.room))}.`
    : say`A travel of ${String(scene.travel)}° about ${triple(step.axis)} meets ${met}, the best that the search has found so far.`;
}

function explain(showing: CountShowing, step: CountStep): Phrase {
  if (step.kind === 'avoid' || 'axis' in step) return explainRotary(showing, step);
  const [own, other] = patchesIn(step).map((patch) => patchTerm(showing.result.best.patches[patch]));
  if (step.kind === 'clip')
    return say`${other} holds the amber part of this edge of ${own}, so that part gains an owner.`;
  if (step.kind === 'walk') {
    const owners = step.pieces.map((piece) => piece.owners);
    const pieces = counted(owners.length, 'piece');
    return isRotary(showing.scene.machine)
      ? say`This edge of ${own} is in ${pieces}. The best of its axes miss ${counted(Math.min(...owners), 'map')}.`
      : say`This edge of ${own} is in ${pieces}, with at most ${counted(Math.max(...owners), 'owner')}.`;
  }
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

function compare({ count: most, vertices, edges, faces, euler, swaps, edgeBased }: FaceBased): Phrase {
  const parts = `${count(vertices)} vertices, ${count(edges)} edges and ${counted(faces, 'face')}`;
  if (euler !== 2 && swaps.length > 0)
    return say`Rounding swaps P and Q along an edge of ${surfaceTerm(swaps[0].owner)}. The links then give ${parts}, which fit on no sphere: Euler's sum is ${count(euler)}, not 2. Ha's partition has no links to break.`;
  const verdict =
    most === edgeBased.count
      ? "as Ha's edges find too"
      : `but Ha's edges find ${edgeBased.count}: ${swaps.length > 0 ? 'rounding has changed the faces' : 'the best place has no area, and so is no face'}`;
  return [`The face-based partition links ${parts}. Its best face has ${counted(most, 'owner')}, ${verdict}.`];
}

function conclude({ scene, result }: CountShowing): Phrase {
  const { maps, best, depths, part } = result;
  if (maps.length === 0)
    return [`${part ? 'The part has no concave surface' : 'There is no surface'}, so every direction works.`];
  if (result.faceBased && !scene.setup) return compare(result.faceBased);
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
  const isSplitting = step && isRotary(showing.scene.machine) && patchesIn(step).length > 0;
  return {
    line: isSplitting ? 'split' : (step?.kind ?? 'done'),
    sentence: step ? explain(showing, step) : conclude(showing),
  };
}

export function describe(showing: CountShowing, { kind, id }: Subject): Phrase {
  const { scene, result } = showing;
  if (kind === 'place') {
    const owners = placesOf(showing).at(id)?.owners ?? [];
    return say`${counted(owners.length, 'owner')}: ${listed(owners, (surface) => surfaceTerm(surface), 20)}`;
  }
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
  const leastAlong = ([x, y, z]: typeof direction): number => {
    let least = 1;
    for (let at = 0; at < normals.length; at += 3)
      least = Math.min(least, normals[at] * x + normals[at + 1] * y + normals[at + 2] * z);
    return least;
  };
  const least = approaches[id]
    ? leastAlong(approaches[id])
    : Math.max(leastAlong(direction), scene.machine === 'mould' ? leastAlong(negate(direction)) : -1);
  const draft = approaches[id] || !isRotary(scene.machine) ? `, least draft ${draftOf(least)}` : '';
  const area = result.surfaces.areas
    ? `; area ${withUnit(result.surfaces.areas[id], unitOfShape(scene.shape), '²')}`
    : '';
  return say`${surfaceTerm(id)} is ${approaches[id] ? 'reached' : 'undercut'}${draft}. Its map is ${KIND_NAMES[shape.kind]}${area}`;
}
