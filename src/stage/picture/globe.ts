import type { Axis } from '../../core/math/axes.ts';
import { placeAt } from '../../core/math/degrees.ts';
import { argmax } from '../../core/math/lists.ts';
import { clamp } from '../../core/math/scalar.ts';
import { angleBetween, dot, length, lerp, mean, unit, type Vec3 } from '../../core/math/vec3.ts';
import type { Globe } from '../../formats/model.ts';
import { quantiles, sampleOf } from './field.ts';
import type { Figure, Lines, Regions } from './figure.ts';
import { graticuleOf } from './graticule.ts';
import type { Land } from './land-shapes.ts';
import { landAt, loadLand } from './land.ts';
import { ZOOM_RANGE } from './lens.ts';
import { lines, regions } from './marks.ts';
import { lastOf, perObject } from './memo.ts';
import type { Picture } from './picture.ts';

/** Where a camera starts. */
export interface Outlook {
  home: Vec3;
  zoom: number;
  up?: Axis;
}

/** Of more places than this, a few far ones do not decide the view. */
const MOST_ALL_IN_SIGHT = 200;

export const shareInSight = (count: number): number => (count > MOST_ALL_IN_SIGHT ? 0.9 : 1);

/** In radians. Places that reach farther than this from their middle get the whole globe. */
const REGIONAL = 0.8;
const CENTRING_STEPS = 24;

function outlookFrom(home: Vec3, radius: number): Outlook {
  const isRegional = radius > 1e-9 && radius < REGIONAL;
  return { home, zoom: isRegional ? clamp(1 / (1.12 * Math.sin(radius)), 1, ZOOM_RANGE[1]) : 1 };
}

/** Faces the places that are nearest their middle, and is zoomed to them if they are regional. */
function outlookOnBulk(places: readonly Vec3[], share: number): Outlook {
  const bulkAbout = (home: Vec3): { bulk: Vec3[]; radius: number } => {
    const angles = places.map((place) => angleBetween(place, home));
    const [radius] = quantiles(angles, [share]);
    return { bulk: places.filter((_, k) => angles[k] <= radius), radius };
  };
  const middle = mean(places);
  if (length(middle) < 0.1) return { home: placeAt(20, 0), zoom: 1 };
  const home = unit(mean(bulkAbout(unit(middle)).bulk));
  return outlookFrom(home, bulkAbout(home).radius);
}

/** Has every place in sight, if the near side can hold them. Steps towards the farthest roughly centre them. */
export const outlookOnAll = perObject((points: readonly Vec3[]): Outlook => {
  const places = points.map(unit);
  const farthestFrom = (home: Vec3): Vec3 => places[argmax(places.length, (k) => -dot(places[k], home))];
  let home = unit(mean(places));
  for (let step = 0; step < CENTRING_STEPS; step++) home = lerp(home, farthestFrom(home), 1 / (step + 2));
  const farthest = farthestFrom(home);
  return dot(home, farthest) > 0 ? outlookFrom(unit(home), angleBetween(home, farthest)) : outlookOnBulk(places, 1);
});

/** Has the places in sight, but for the outliers of a crowd. */
export const outlookOn = perObject((points: readonly Vec3[]): Outlook => {
  const share = shareInSight(points.length);
  return share === 1 ? outlookOnAll(points) : outlookOnBulk(sampleOf(points).map(unit), share);
});

/** A globe's views have ids of their own, so that its camera is not left to the sphere that replaces it. */
export const viewOn = (
  id: string,
  globe: Globe | undefined,
  { home, zoom, up }: Outlook,
): Pick<Picture, 'id' | 'home' | 'zoom' | 'up'> => (globe ? { id: `${globe}-${id}`, home, zoom } : { id, home, up });

/** Fetches what `globeMarks` will draw. Returns notices. */
export async function prepareGlobe(globe: Globe | undefined, points: readonly Vec3[] | undefined): Promise<string[]> {
  if (globe !== 'earth') return [];
  return loadLand(points ? outlookOn(points).zoom : 1).then(
    () => [],
    () => ['The coasts could not be fetched, so the globe is drawn without them.'],
  );
}

export interface GlobeMarks {
  /** Translucent, so that it can lie over cells. */
  land?: Regions;
  coasts?: Lines;
  graticule?: Lines;
  numbers: Figure;
}

const landMarks = perObject(({ triangles, coasts }: Land) => ({
  land: regions(triangles, 'muted', { opacity: 0.24 }),
  coasts: lines(coasts, 'muted', 1.25, { ghost: 0 }),
}));

const graticuleMarks = lastOf((globe: Globe, { home, zoom }: Outlook) => {
  const { paths, labels } = graticuleOf(globe, home, zoom);
  return { graticule: lines(paths, 'muted', 1, { opacity: 0.3, ghost: 0 }), numbers: labels };
});

/** What makes the sphere the earth or the sky. */
export function globeMarks(globe: Globe | undefined, outlook: Outlook): GlobeMarks {
  if (!globe) return { numbers: [] };
  const land = globe === 'earth' ? landAt(outlook.zoom) : undefined;
  return { ...graticuleMarks(globe, outlook), ...(land && landMarks(land)) };
}
