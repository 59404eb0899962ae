import { withUp } from '../../core/math/axes.ts';
import { packedList, triplesOf } from '../../core/math/packed-list.ts';
import { addScaled, length, mean, unit, type Vec3 } from '../../core/math/vec3.ts';
import type { Triangle } from '../../core/polyhedron/half-edges.ts';
import { cellArea } from '../../core/sphere/voronoi-cells.ts';
import { namesAfter } from '../../scene/places.ts';
import type { VoronoiScene } from '../../scene/voronoi/schema.ts';
import type { Construction, VoronoiResult } from '../../scene/voronoi/solver.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import type { Term } from '../../stage/lab/phrase.ts';
import { nameOf } from '../../stage/lab/readings.ts';
import { sampleOf } from '../../stage/picture/field.ts';
import { type Outlook, outlookOn } from '../../stage/picture/globe.ts';
import { USUAL_EYE } from '../../stage/picture/lens.ts';
import { perObject } from '../../stage/picture/memo.ts';
import { distinctHues, hue, type Ink } from '../../stage/picture/palette.ts';
import { lookOf } from '../../stage/picture/solid.ts';
import { FEWEST_PACKED, packedPoints } from '../../stage/picture/strands.ts';
import { outlinesOf } from './pictures/outlines.ts';

export type VoronoiShowing = Showing<VoronoiScene, VoronoiResult>;

/** The diagram's typed arrays as lists, to read a few entries of. */
export const diagramLook = perObject(({ diagram }: Construction) => {
  const corners = diagram.kind === 'hull' ? diagram.hull.corners : new Int32Array();
  return {
    sites: packedPoints(diagram.sites),
    triangles: packedList<Triangle>(triplesOf(corners), corners.length / 3, FEWEST_PACKED),
  };
});

export const siteCount = ({ diagram }: Construction): number => diagram.sites.length / 3;

export const areasOf = perObject(({ diagram }: Construction): Float64Array =>
  new Float64Array(diagram.sites.length / 3).map((_, site) => cellArea(diagram, site)),
);

/** With few sites a hue follows the index alone, so that no colour changes during a drag. */
const FIXED_HUES = 16;

export const huesOf = perObject((construction: Construction): number[] => {
  if (construction.kim) return lookOf(construction.kim.solid).faceHues;
  const { starts, neighbours } = outlinesOf(construction.diagram);
  const count = siteCount(construction);
  return distinctHues(count, (site) => (count <= FIXED_HUES ? [] : neighbours.slice(starts[site], starts[site + 1])));
});

const MOST_COLOURED = 500;

/** Whether the cells are shaded by their area, and have no colours of their own. */
export const isCrowd = (construction: Construction): boolean => siteCount(construction) > MOST_COLOURED;

export const siteInk = (construction: Construction, site: number): Ink =>
  isCrowd(construction) ? 'second' : hue(huesOf(construction)[site]);

export const siteTerm = ({ scene, result: { construction }, layers }: VoronoiShowing, site: number): Term => ({
  text: nameOf(scene, construction.kim ? 'F' : 's', site),
  ink: layers.plain ? 'muted' : siteInk(construction, site),
  about: { kind: 'site', id: site },
});

/** The edit that puts an edited list in place of the sites. */
export const withSites = (scene: VoronoiScene, sites: readonly Vec3[], removed?: number): Partial<VoronoiScene> => ({
  sites,
  random: undefined,
  normalsOf: undefined,
  hurried: undefined,
  ...namesAfter(scene, sites.length, removed),
  ...(scene.normalsOf && 'name' in scene.normalsOf && scene.normalsOf.name
    ? { source: { name: scene.normalsOf.name, note: "The sites began as its hull's face normals." } }
    : {}),
});

const middleOf = perObject((sites: readonly Vec3[]) => mean(sampleOf(sites)));

/** Where both cameras start. */
export function outlookOf({ scene, result, up }: VoronoiShowing): Outlook {
  const { sites } = diagramLook(result.construction);
  if (scene.globe) return outlookOn(scene.sites ?? sites);
  const middle = middleOf(sites);
  const eye = withUp(USUAL_EYE, up);
  return { home: length(middle) > 0.55 ? unit(addScaled(middle, eye, 0.25)) : eye, zoom: 1, up };
}

/** Whether the player steps through the location of the query rather than the construction. */
export const isLocating = ({ dials, result }: VoronoiShowing): boolean =>
  dials.locate === 1 && result.nearest.length > 0;
