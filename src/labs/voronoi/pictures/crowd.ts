import { range } from '../../../core/math/lists.ts';
import { distanceAt } from '../../../core/math/packed-vectors.ts';
import { gather, pointAt } from '../../../core/math/vec3.ts';
import type { Places } from '../../../scene/places.ts';
import type { Construction } from '../../../scene/voronoi/solver.ts';
import { areaText, nameOf } from '../../../stage/lab/readings.ts';
import { ahead, aheadPerObject } from '../../../stage/picture/ahead.ts';
import { byRoom, inksOn, logarithmicScale } from '../../../stage/picture/field.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { dots, lines, sphereLabel } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import type { Legend } from '../../../stage/picture/picture.ts';
import { packedPoints } from '../../../stage/picture/strands.ts';
import { borderPaths, outlinesOf } from './outlines.ts';
import { areasOf, diagramLook, siteCount } from '../showing.ts';

// A crowd of sites is a shaded field. Borders, dots and names appear wherever the zoom gives them room.

/** Pixels across a cell. */
export const ROOM = { border: 14, dot: 18, name: 48 };
/** Letters. A longer name needs more room. */
const USUAL_NAME = 10;

/** A cell on the edge of a crowd is large, and yet its site has close neighbours. */
const roomOf = perObject((construction: Construction): Float64Array => {
  const { diagram } = construction;
  const { starts, neighbours } = outlinesOf(diagram);
  return areasOf(construction).map((area, site) => {
    let room = Math.sqrt(area);
    for (let k = starts[site]; k < starts[site + 1]; k++)
      room = Math.min(room, 3 * distanceAt(diagram.sites, site, neighbours[k]));
    return room;
  });
});

const areaScale = aheadPerObject('scale of areas', (construction: Construction) =>
  logarithmicScale(areasOf(construction), 'low'),
);

/** The inks of these sites' cells, or of all. */
export function areaInks(construction: Construction, sites?: Uint32Array): readonly Ink[] {
  const areas = areasOf(construction);
  return inksOn(areaScale(construction), sites ? new Float64Array(sites).map((site) => areas[site]) : areas);
}

export function areaLegend(construction: Construction, places: Places): Legend {
  const { ramp, ends } = areaScale(construction);
  return {
    title: 'Area of a cell',
    ramp,
    ends: [`≤ ${areaText(places, ends[0], 2)}`, `≥ ${areaText(places, ends[1], 2)}`],
  };
}

export function crowdBorders(construction: Construction): Figure {
  const { diagram } = construction;
  const areas = areasOf(construction);
  const { owners, neighbours, arcs } = outlinesOf(diagram);
  const sizes = arcs.map((border) => Math.sqrt(Math.min(areas[owners[border]], areas[neighbours[border]])));
  return byRoom(sizes, ROOM.border, (some) => {
    const borders = some.map((item) => arcs[item]);
    return [lines(borderPaths(diagram, borders), 'ink', 1, { ghost: 0, opacity: 0.45 })];
  });
}

export const crowdDots = aheadPerObject('dots of a crowd', (construction: Construction): Figure => [
  // Unseen, so that every site can still be pointed at and dragged.
  dots(diagramLook(construction).sites, 'ink', 3, { about: { kind: 'site' }, opacity: 0 }),
  ...byRoom(roomOf(construction), ROOM.dot, (some) => [
    dots(packedPoints(gather(construction.diagram.sites, some)), 'ink', 4.5, { ghost: 0 }),
  ]),
]);

/** The names of sites that are too many to be labelled all at once. Names change only with their sites. */
export const crowdNames = (construction: Construction, names: Places['names']): Figure =>
  ahead('names of a crowd', construction, [], () => {
    const room = roomOf(construction);
    const named = range(siteCount(construction)).filter((site) => names?.[site]);
    const texts = named.map((site) => nameOf({ names }, 's', site));
    return byRoom(
      named.map((site, item) => room[site] / Math.max(1, texts[item].length / USUAL_NAME)),
      ROOM.name,
      (some) =>
        some.map((item) => ({
          ...sphereLabel(pointAt(construction.diagram.sites, named[item]), texts[item], 'quiet'),
          halo: true,
        })),
    );
  });
