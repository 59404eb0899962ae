// A large mesh has more windows than can be kept. A point's path is then found by a narrow wave from that point,
// which the vertices' distances steer towards the sources.
import { argmax } from '../../math/lists.ts';
import { ON_SURFACE } from '../../math/tolerances.ts';
import type { Field } from './field.ts';
import { type Spot, trianglesUnder } from './spots.ts';
import { type Trail, trailTo } from './trails.ts';
import { spreadFrom } from './wavefront.ts';

/** `trailTo` for any point, given a wave that has gone everywhere. */
export function trailToAny(field: Field, target: Spot): Trail | undefined {
  if (field.covers(target)) return trailTo(field, target);
  const { terrain, sources, distances } = field;
  const back = spreadFrom(terrain, [target], {
    corridor: { rest: distances, limit: field.boundAt(target) + ON_SURFACE * terrain.frame.size },
    wanted: trianglesUnder(terrain, sources),
  });
  const source = argmax(sources.length, (k) => -back.arrivalAtSpot(sources[k]).distance);
  const { length, points, vertices, triangles } = trailTo(back, sources[source]) as Trail;
  return { length, source, points: points.reverse(), vertices: vertices.reverse(), triangles: triangles.reverse() };
}

/** The length of `trailToAny`, or Infinity. */
export const distanceToAny = (field: Field, target: Spot): number =>
  field.covers(target) ? field.arrivalAtSpot(target).distance : (trailToAny(field, target) as Trail).length;
