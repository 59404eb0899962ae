import { type FinePoints, refineToUnitAt } from '../math/fine-points.ts';
import { COINCIDENT } from '../math/tolerances.ts';
import { flatten, ORIGIN, type Points } from '../math/vec3.ts';
import { Welder } from '../math/welder.ts';

/**
 * The directions as points within about 1e-31 of the unit sphere. Doubles would not do: between sites a distance d
 * apart the sphere bulges by d² / 8, which is lost in their rounding below 3e-8. Of these points, all that are
 * `COINCIDENT` apart are corners of their hull.
 */
export function sitesAlong(directions: Points): FinePoints {
  const xyz = flatten(directions);
  const sites = { xyz, rest: new Float64Array(xyz.length) };
  for (let site = 0; site < xyz.length / 3; site++) refineToUnitAt(sites, site);
  return sites;
}

/** Makes each site that repeats an earlier one an exact copy of it, which a hull passes over. Returns the others. */
export function weldSites({ xyz, rest }: FinePoints): number[] {
  const welder = new Welder(ORIGIN, COINCIDENT, xyz.length / 3);
  const owners: number[] = [];
  for (let site = 0; site < xyz.length / 3; site++) {
    const number = welder.numberOf(xyz[3 * site], xyz[3 * site + 1], xyz[3 * site + 2]);
    if (number === owners.length) owners.push(site);
    else for (const part of [xyz, rest]) part.copyWithin(3 * site, 3 * owners[number], 3 * owners[number] + 3);
  }
  return owners;
}
