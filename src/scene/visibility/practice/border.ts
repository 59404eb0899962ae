// Ha's edge-based partition, along the border of one map.
import { argmax, cyclicPairs, range, sum } from '../../../core/math/lists.ts';
import type { Random } from '../../../core/math/random.ts';
import { toDegrees } from '../../../core/math/scalar.ts';
import { angleBetween, lerp, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Arc } from '../../../core/sphere/arc.ts';
import { between, letter, oneOf } from '../../practice/chance.ts';
import type { ExerciseKind, Move, Tracing } from '../../practice/exercise.ts';
import { offCentre } from '../../practice/sphere-draws.ts';
import type { CountResult } from '../count.ts';
import {
  areDistinct,
  depthIn,
  type DrawnMap,
  IN_VIEW,
  randomMap,
  sceneOf,
  solve,
  surfaceName,
  surfaceNames,
} from './maps.ts';

/** The border from one crossing to the next. */
export interface Stretch {
  arcs: Arc[];
  owners: number[];
}

export interface Crossing {
  at: Vec3;
  surface: number;
  enters: boolean;
}

export interface BorderWalk extends Tracing {
  crossings: Crossing[];
  /** Stretch k ends at crossing k, and the last one at the start. */
  stretches: Stretch[];
}

const OTHERS = [1, 2, 3];
/** In radians. */
const CORNER_MARGIN = 0.045;
const SHORTEST_PIECE = 0.16;
const SAME_POINT = 1e-9;

export const lengthOf = ({ arcs }: Stretch): number => sum(arcs.map(({ angle }) => angle));

/** The start is no crossing, so the first and last stretches are one piece. */
export const piecesOf = ([first, ...rest]: readonly Stretch[]): Stretch[] => [
  { ...first, arcs: [...rest[rest.length - 1].arcs, ...first.arcs] },
  ...rest.slice(0, -1),
];

/** How far it is, in whole degrees, from where a move starts to a later crossing. */
export const degreesTo = (stretches: readonly Stretch[], move: number, crossing: number): string =>
  `${Math.round(toDegrees(sum(stretches.slice(move, crossing + 1).map(lengthOf))))}°`;

export const nextCrossingOf = (crossings: readonly Crossing[], move: number, surface: number): number =>
  crossings.findIndex((crossing, k) => k >= move && crossing.surface === surface);

/** Each map is drawn again until it cuts the border twice, and away from the cuts that are there. */
function drawMaps(random: Random): DrawnMap[] {
  const own = randomMap(random, IN_VIEW, 34, oneOf([4, 5], random));
  const samples = cyclicPairs(own.corners).flatMap(([from, to]) => range(20).map((k) => unit(lerp(from, to, k / 20))));
  const bearing = random();
  const maps = [own];
  const cuts: Vec3[] = [];
  for (let tries = 0; tries < 60 && maps.length <= OTHERS.length; tries++) {
    const centre = offCentre(IN_VIEW, between(random, 20, 32), bearing + between(random, -0.2, 0.2));
    const map = randomMap(random, centre, between(random, 22, 32), oneOf([3, 4], random));
    if (!areDistinct(own, map, CORNER_MARGIN)) continue;
    const added = cyclicPairs(samples).flatMap(([a, b]) =>
      depthIn(map.normals, a) * depthIn(map.normals, b) < 0 ? [a] : [],
    );
    if (added.length !== 2 || added.some((cut) => cuts.some((other) => angleBetween(cut, other) < SHORTEST_PIECE)))
      continue;
    maps.push(map);
    cuts.push(...added);
  }
  return maps;
}

/** The first map is swept first, so its split edges begin the list, in the order of the walk. */
function walkOf({ best, maps }: CountResult): Pick<BorderWalk, 'crossings' | 'stretches'> {
  const pairs = best.trace.steps.flatMap((step) => (step.kind === 'pair' && step.own === 0 ? [step] : []));
  const edgeCount = maps[0].shape.arcs.length + sum(pairs.map((pair) => pair.crossings.length));
  const crossings: Crossing[] = [];
  const stretches: Stretch[] = [
    { arcs: [], owners: [0, ...pairs.filter(({ inside }) => inside).map(({ other }) => other)] },
  ];
  for (const { arc } of best.splitEdges.slice(0, edgeCount)) {
    const surface = pairs.find((pair) => pair.crossings.some((at) => angleBetween(at, arc.start) < SAME_POINT))?.other;
    if (surface !== undefined) {
      const { owners } = stretches[crossings.length];
      const enters = !owners.includes(surface);
      crossings.push({ at: arc.start, surface, enters });
      stretches.push({
        arcs: [],
        owners: enters ? [...owners, surface].sort() : owners.filter((owner) => owner !== surface),
      });
    }
    stretches[crossings.length].arcs.push(arc);
  }
  return { crossings, stretches };
}

function crossingMove(crossings: readonly Crossing[], stretches: readonly Stretch[], move: number): Move {
  const { surface, enters } = crossings[move];
  const [before, after] = [move, move + 1].map((k) => stretches[k].owners);
  const event = `After ${degreesTo(stretches, move, move)} the walk ${enters ? 'enters' : 'leaves'} ${surfaceName(surface)}, so the count of owners ${enters ? 'rises' : 'falls'} from ${before.length} to ${after.length}.`;
  return {
    ask: `The owners here are ${surfaceNames(before)}. Which map does the walk enter or leave next?`,
    kind: 'surface',
    choices: OTHERS.map((id) => ({ id, name: surfaceName(id) })),
    right: surface,
    hint: 'Follow the border of S0 the way the arrow points, round its corners, to the first coloured line that cuts it.',
    why(choice) {
      if (choice === surface) return event;
      const later = nextCrossingOf(crossings, move, choice);
      return later < 0
        ? `The walk does not cross the border of ${surfaceName(choice)} again before it is back at the start. ${event}`
        : `The border of ${surfaceName(choice)} is still ${degreesTo(stretches, move, later)} ahead. ${event}`;
    },
  };
}

function bestPieceMove(pieces: readonly Stretch[], right: number): Move {
  const told = (piece: number): string =>
    `Piece ${letter(piece)} has ${pieces[piece].owners.length} (${surfaceNames(pieces[piece].owners)})`;
  return {
    ask: 'The crossings cut the border into the lettered pieces. Which piece has the most owners?',
    kind: 'piece',
    choices: range(pieces.length).map((id) => ({ id, name: letter(id) })),
    right,
    hint: 'Count the owners of piece a. Then go round, adding one where the walk enters a map and taking one off where it leaves.',
    why: (choice) =>
      choice === right
        ? `${told(right)}, more than any other. Ha walks every map's border in this way, and keeps the pieces with the most.`
        : `${told(choice)}. ${told(right)}.`,
  };
}

export const border: ExerciseKind = {
  title: "Walk a map's border",
  make(random): BorderWalk | undefined {
    const maps = drawMaps(random);
    if (maps.length <= OTHERS.length) return undefined;
    const scene = sceneOf(maps);
    const { crossings, stretches } = walkOf(solve(scene, true));
    if (crossings.length !== 6 || new Set(crossings.map(({ surface }) => surface)).size < OTHERS.length)
      return undefined;
    if (lengthOf(stretches[0]) < SHORTEST_PIECE) return undefined;
    if (cyclicPairs(crossings).some(([a, b]) => angleBetween(a.at, b.at) < SHORTEST_PIECE)) return undefined;
    const pieces = piecesOf(stretches);
    const best = argmax(pieces.length, (k) => pieces[k].owners.length);
    if (pieces.filter(({ owners }) => owners.length === pieces[best].owners.length).length > 1) return undefined;
    return {
      type: 'trace',
      task: "Each polygon is a visibility map: the directions from which one surface is seen whole. The owners of a point are the maps that hold it, and a map owns its own border. Walk once round the border of S0, as Ha's partition does. Name each map that you enter or leave, and keep count of the owners.",
      scene,
      moves: [...crossings.map((_, move) => crossingMove(crossings, stretches, move)), bestPieceMove(pieces, best)],
      crossings,
      stretches,
    };
  },
};
