import { range } from '../../../core/math/lists.ts';
import { angleBetween, areaVector, distance, type Vec3 } from '../../../core/math/vec3.ts';
import type { Triangle } from '../../../core/polyhedron/half-edges.ts';
import { cellArea } from '../../../core/sphere/voronoi-cells.ts';
import type { Places } from '../../../scene/places.ts';
import type { Construction } from '../../../scene/voronoi/solver.ts';
import { areaText, distanceText, nameOf } from '../../../stage/lab/readings.ts';
import { byRoom, logarithmicScale } from '../../../stage/picture/field.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { along, dots, faces, lines, sphereLabel } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import type { Ink } from '../../../stage/picture/palette.ts';
import type { Legend } from '../../../stage/picture/picture.ts';
import { sidesOf } from '../../../stage/picture/solid.ts';
import { diagramLook } from '../showing.ts';

// A crowd of sites is a shaded field. Borders, dots and names appear wherever the zoom gives them room.

/** Pixels across a cell. */
const ROOM = { border: 14, dot: 18, name: 48 };
/** Letters. A longer name needs more room. */
const USUAL_NAME = 10;

const fieldOf = perObject((construction: Construction) => {
  const { sites, borders } = diagramLook(construction);
  const areas = sites.map((_, site) => cellArea(construction.diagram, site));
  // A cell on the edge of a crowd is large, and yet its site has close neighbours.
  const gaps = sites.map((at, site) =>
    borders[site].reduce((least, { neighbour }) => Math.min(least, distance(at, sites[neighbour])), Infinity),
  );
  const room = areas.map((area, site) => Math.min(Math.sqrt(area), 3 * gaps[site]));
  return { areas, room, scale: logarithmicScale(areas, 'low') };
});

export function areaInk(construction: Construction, site: number): Ink {
  const { areas, scale } = fieldOf(construction);
  return scale.inkOf(areas[site]);
}

export function areaLegend(construction: Construction, places: Places): Legend {
  const { ramp, ends } = fieldOf(construction).scale;
  return {
    title: 'Area of a cell',
    ramp,
    ends: [`≤ ${areaText(places, ends[0], 2)}`, `≥ ${areaText(places, ends[1], 2)}`],
  };
}

export const crowdBorders = perObject((construction: Construction): Figure => {
  const { areas } = fieldOf(construction);
  const arcs = diagramLook(construction).borders.flatMap((borders, site) =>
    borders.filter(({ neighbour }) => site < neighbour).map((border) => ({ site, border })),
  );
  return byRoom(
    arcs,
    ({ site, border }) => Math.sqrt(Math.min(areas[site], areas[border.neighbour])),
    ROOM.border,
    (some) => [
      lines(
        some.map(({ border }) => along(border)),
        'ink',
        1,
        { ghost: 0, opacity: 0.45 },
      ),
    ],
  );
});

export const crowdDots = perObject((construction: Construction): Figure => {
  const { sites } = diagramLook(construction);
  const { room } = fieldOf(construction);
  return [
    // Unseen, so that every site can still be pointed at and dragged.
    dots(sites, 'ink', 3, { about: { kind: 'site' }, opacity: 0 }),
    ...byRoom(
      range(sites.length),
      (site) => room[site],
      ROOM.dot,
      (some) => [
        dots(
          some.map((site) => sites[site]),
          'ink',
          4.5,
          { ghost: 0 },
        ),
      ],
    ),
  ];
});

/** The names of sites that are too many to be labelled all at once. */
export const crowdNames = lastOf((construction: Construction, names: Places['names']): Figure => {
  const { sites } = diagramLook(construction);
  const { room } = fieldOf(construction);
  const named = range(sites.length).filter((site) => names?.[site]);
  return byRoom(
    named,
    (site) => room[site] / Math.max(1, nameOf({ names }, 's', site).length / USUAL_NAME),
    ROOM.name,
    (some) => some.map((site) => ({ ...sphereLabel(sites[site], nameOf({ names }, 's', site), 'quiet'), halo: true })),
  );
});

const circleRadius = (corners: readonly Vec3[]): number => angleBetween(areaVector(corners), corners[0]);

const cornersOf = (construction: Construction, triangles: readonly Triangle[]): Vec3[][] => {
  const { sites } = diagramLook(construction);
  return triangles.map((triangle) => triangle.map((site) => sites[site]));
};

const radiusScale = perObject((construction: Construction) =>
  logarithmicScale(cornersOf(construction, diagramLook(construction).triangles).map(circleRadius), 'low'),
);

export function radiusLegend(construction: Construction, places: Places): Legend {
  const { ramp, ends } = radiusScale(construction);
  return {
    title: "Radius of a face's circle",
    ramp,
    ends: [`≤ ${distanceText(places, ends[0], 2)}`, `≥ ${distanceText(places, ends[1], 2)}`],
  };
}

/** A hull of some of the sites, with each face shaded by its size. */
export function crowdHull(construction: Construction, triangles: readonly Triangle[]): Figure {
  const { sites, triangles: whole } = diagramLook(construction);
  const polygons = cornersOf(construction, triangles);
  const { inkOf } = radiusScale(construction);
  return [
    faces(
      polygons,
      polygons.map((corners) => inkOf(circleRadius(corners))),
      'solid',
      {
        about: triangles === whole ? { kind: 'circle' } : undefined,
      },
    ),
    ...byRoom(
      sidesOf(triangles).map((ends) => ends.map((site) => sites[site])),
      ([from, to]) => distance(from, to),
      2 * ROOM.border,
      (some) => [lines(some, 'ink', 1, { ghost: 0, opacity: 0.45 })],
    ),
  ];
}
