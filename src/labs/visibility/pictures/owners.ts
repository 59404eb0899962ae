import { toRadians } from '../../../core/math/scalar.ts';
import { visibilityMaps } from '../../../core/visibility/maps.ts';
import { type OwnedPlace, ownedPlaces, sampledPlaces } from '../../../core/visibility/owned-places.ts';
import type { Surfaces } from '../../../scene/visibility/surfaces.ts';
import { ahead, aheadPerObject } from '../../../stage/picture/ahead.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { along, dots, lines, regions } from '../../../stage/picture/marks.ts';
import type { CountShowing } from '../showing.ts';

const MOST_CUT_UP = 60;
const SAMPLING_FREQUENCY = 20;

// Found on demand, since k is a dial and the solver never hears of it.
const findPlaces = aheadPerObject('places', ({ gaussMaps }: Surfaces, cutter: number, isMould: boolean) => {
  const maps = visibilityMaps(gaussMaps, toRadians(cutter));
  return maps.length > MOST_CUT_UP ? sampledPlaces(maps, isMould, SAMPLING_FREQUENCY) : ownedPlaces(maps, isMould);
});

export const placesOf = ({ scene, result }: CountShowing): OwnedPlace[] =>
  findPlaces(result.surfaces, scene.cutter, scene.machine === 'mould');

function placeMarks(places: OwnedPlace[], k: number, isExactly: boolean): Figure {
  const chosen = [...places.entries()].filter(([, { owners }]) =>
    isExactly ? owners.length === k : owners.length >= k,
  );
  const about = (part: 'cells' | 'arcs' | 'points'): { kind: string; ids: number[] } => ({
    kind: 'place',
    ids: chosen.flatMap(([id, place]) => place[part].map(() => id)),
  });
  return [
    regions(
      chosen.flatMap(([, { cells }]) => cells),
      'second',
      { opacity: 0.55, about: about('cells') },
    ),
    lines(
      chosen.flatMap(([, { arcs }]) => arcs.map(along)),
      'second',
      10,
      { about: about('arcs') },
    ),
    dots(
      chosen.flatMap(([, { points }]) => points),
      'second',
      34,
      { about: about('points') },
    ),
  ];
}

/** Where at least, or exactly, k maps overlap. */
export function ownerMarks(showing: CountShowing): Figure {
  const { scene, result, dials } = showing;
  const places = placesOf(showing);
  return ahead('owners', result.surfaces, [scene.cutter, scene.machine, dials.fold, dials.exactly], () =>
    placeMarks(places, dials.fold, dials.exactly === 1),
  );
}

export const ownerHint = ({ dials, result }: CountShowing): string =>
  `Filled: in ${dials.exactly === 1 ? 'exactly' : 'at least'} ${dials.fold} of the maps${result.maps.length > MOST_CUT_UP ? ', sampled' : ''}. Point for the owners`;
