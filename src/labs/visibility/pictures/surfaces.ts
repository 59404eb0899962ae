// A part's concave surfaces as they are drawn.
import { argmax, range } from '../../../core/math/lists.ts';
import {
  addScaled,
  boundsOf,
  cross,
  dot,
  length,
  mean,
  negate,
  ORIGIN,
  pointAt,
  subtract,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import type { Part } from '../../../core/visibility/part.ts';
import type { Surfaces } from '../../../scene/visibility/surfaces.ts';
import { ahead } from '../../../stage/picture/ahead.ts';
import type { Faces, Figure } from '../../../stage/picture/figure.ts';
import { USUAL_EYE } from '../../../stage/picture/lens.ts';
import { faces } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import { pathsOfOwners, type Runs } from '../../../stage/picture/runs.ts';
import { packedInks } from '../../../stage/picture/strands.ts';
import { cornersOfTriangles, lookOfPart, pathsOfTriangles } from './look.ts';

const MOST_LABELLED = 12;
/** A part of more triangles is likely to be smooth, with no creases to show its form. */
const MOST_PLAIN = 8000;

const reliefOf = (part: Part): boolean => part.areas.length > MOST_PLAIN;

function holeAxis({ normals }: Part, triangles: readonly number[]): Vec3 {
  const axisOf = (k: number): Vec3 => cross(pointAt(normals, triangles[0]), pointAt(normals, triangles[k]));
  const axis = unit(axisOf(argmax(triangles.length, (k) => length(axisOf(k)))));
  return dot(axis, USUAL_EYE) < 0 ? negate(axis) : axis;
}

interface Spot {
  at: Vec3;
  normal: Vec3;
}

/** A name sits in the surface's mouth, and shows while the mouth faces the viewer. */
function spotOf(part: Part, triangles: readonly number[]): Spot {
  const total = triangles.reduce(
    (sum, triangle) => addScaled(sum, pointAt(part.normals, triangle), part.areas[triangle]),
    ORIGIN,
  );
  const { placed } = lookOfPart(part);
  const corners = [...new Set(cornersOfTriangles(part, triangles))].map((point) => pointAt(placed, point));
  const { min, max } = boundsOf(corners);
  const middle = mean([min, max]);
  const normal = length(total) > 1e-3 * part.areas[triangles[0]] ? unit(total) : holeAxis(part, triangles);
  const top = corners[argmax(corners.length, (k) => dot(corners[k], normal))];
  return { at: addScaled(middle, normal, dot(subtract(top, middle), normal)), normal };
}

/** `runs` has each surface's triangles, and `rest` those of none. */
export const lookOfSurfaces = (part: Part, surfaces: Surfaces): { rest: Faces; runs: Runs; spots: Spot[] } =>
  ahead('look', surfaces, [], () => {
    const lists = [...(surfaces.triangles ?? [])];
    const all = lists.flat();
    const isInSurface = new Uint8Array(part.areas.length);
    for (const triangle of all) isInSurface[triangle] = 1;
    const rest = new Uint32Array(range(isInSurface.length).filter((triangle) => !isInSurface[triangle]));
    const firsts = new Uint32Array(lists.length + 1);
    lists.forEach((triangles, surface) => (firsts[surface + 1] = firsts[surface] + 3 * triangles.length));
    return {
      rest: faces(pathsOfTriangles(part, rest), 'solid', 'solid', {
        about: { kind: 'facet', ids: rest },
        relief: reliefOf(part),
      }),
      runs: { picks: cornersOfTriangles(part, all), width: 3, firsts },
      spots: lists.length > MOST_LABELLED ? [] : lists.map((triangles) => spotOf(part, triangles)),
    };
  });

/** How a surface is painted. Without an ink it keeps its own hue. */
const PAINTS: Record<string, { ink?: Ink; hatched?: boolean }> = {
  o: {},
  h: { hatched: true },
  r: { ink: 'mid-2' },
  u: { ink: 'tint-5', hatched: true },
  q: { ink: 'solid' },
};

const allOf = lastOf((placed: Float64Array, runs: Runs) => pathsOfOwners(placed, runs, range(runs.firsts.length - 1)));

/** `states` is one key of `PAINTS` a surface, so that a drag which changes none rebuilds nothing. */
export const surfaceMarks = lastOf((part: Part, surfaces: Surfaces, states: string): Figure => {
  const [{ placed }, { runs }] = [lookOfPart(part), lookOfSurfaces(part, surfaces)];
  const { items, ids } = allOf(placed, runs);
  const inks = [...states].map((state, surface) => PAINTS[state].ink ?? hue(surface, 'mid'));
  const hatched = range(states.length).filter((surface) => PAINTS[states[surface]].hatched);
  return [
    faces(items, packedInks(inks, ids), 'solid', { about: { kind: 'surface', ids }, relief: reliefOf(part) }),
    faces(pathsOfOwners(placed, runs, hatched).items, 'wrong', 'decal', { hatched: true, opacity: 0.85 }),
  ];
});
