import { withUp } from '../../core/math/axes.ts';
import { range } from '../../core/math/lists.ts';
import { addScaled, length, mean, pointAt, unit, type Vec3 } from '../../core/math/vec3.ts';
import { type Triangle, trianglesOf } from '../../core/polyhedron/half-edges.ts';
import { type Border, bordersOf } from '../../core/sphere/voronoi-cells.ts';
import type { VoronoiStep } from '../../core/sphere/voronoi.ts';
import { namesAfter } from '../../scene/places.ts';
import type { VoronoiScene } from '../../scene/voronoi/schema.ts';
import type { Construction, VoronoiResult } from '../../scene/voronoi/solver.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import type { Term } from '../../stage/lab/phrase.ts';
import { nameOf } from '../../stage/lab/readings.ts';
import { type Outlook, outlookOn } from '../../stage/picture/globe.ts';
import { USUAL_EYE } from '../../stage/picture/lens.ts';
import { lastOf, perObject } from '../../stage/picture/memo.ts';
import { distinctHues, hue, type Ink } from '../../stage/picture/palette.ts';
import { lookOf } from '../../stage/picture/solid.ts';

export type VoronoiShowing = Showing<VoronoiScene, VoronoiResult>;

export interface DiagramLook {
  sites: Vec3[];
  borders: Border[][];
  hues: number[];
  triangles: Triangle[];
}

/** With few sites a hue follows the index alone, so that no colour changes during a drag. */
const FIXED_HUES = 16;

export const diagramLook = perObject(({ diagram, kim }: Construction): DiagramLook => {
  const sites = range(diagram.sites.length / 3).map((site) => pointAt(diagram.sites, site));
  const borders = sites.map((_, site) => bordersOf(diagram, site));
  const neighboursOf = (site: number): number[] =>
    sites.length <= FIXED_HUES ? [] : borders[site].map(({ neighbour }) => neighbour);
  return {
    sites,
    borders,
    hues: kim ? lookOf(kim.solid).faceHues : distinctHues(sites.length, neighboursOf),
    triangles: diagram.kind === 'hull' ? trianglesOf(diagram.hull) : [],
  };
});

const MOST_COLOURED = 500;

/** Whether the cells are shaded by their area, and have no colours of their own. */
export const isCrowd = ({ diagram }: Construction): boolean => diagram.sites.length / 3 > MOST_COLOURED;

export const siteInk = (construction: Construction, site: number): Ink =>
  isCrowd(construction) ? 'second' : hue(diagramLook(construction).hues[site]);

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
  ...namesAfter(scene, sites.length, removed),
  ...(scene.normalsOf && 'name' in scene.normalsOf && scene.normalsOf.name
    ? { source: { name: scene.normalsOf.name, note: "The sites began as its hull's face normals." } }
    : {}),
});

/** Where both cameras start. */
export function outlookOf({ scene, result, up }: VoronoiShowing): Outlook {
  const { sites } = diagramLook(result.construction);
  if (scene.globe) return outlookOn(scene.sites ?? sites);
  const middle = mean(sites);
  const eye = withUp(USUAL_EYE, up);
  return { home: length(middle) > 0.55 ? unit(addScaled(middle, eye, 0.25)) : eye, zoom: 1, up };
}

/** What the construction has made up to and including one step. */
export interface Progress {
  step: VoronoiStep;
  triangles: Triangle[];
  /** How many Voronoi vertices there are, and the half-edges whose arcs are drawn. */
  vertexCount: number;
  edges: number[];
  luneSites: number[];
}

const keyOf = (triangle: Triangle): string => triangle.toSorted().join();

export const progressAt = lastOf(({ trace }: Construction, index: number): Progress => {
  const alive = new Map<string, Triangle>();
  const progress: Progress = { step: trace.steps[index], triangles: [], vertexCount: 0, edges: [], luneSites: [] };
  for (const step of trace.steps.slice(0, index + 1)) {
    if (step.kind === 'insert' && step.removed.length === 0) alive.clear();
    if ('removed' in step) for (const triangle of step.removed) alive.delete(keyOf(triangle));
    if ('added' in step) for (const triangle of step.added) alive.set(keyOf(triangle), triangle);
    if (step.kind === 'vertex') progress.vertexCount++;
    if (step.kind === 'arc') progress.edges.push(step.edge);
    if (step.kind === 'lune') progress.luneSites.push(step.site);
  }
  return { ...progress, triangles: [...alive.values()] };
});

/** Whether the player steps through the location of the query rather than the construction. */
export const isLocating = ({ dials, result }: VoronoiShowing): boolean =>
  dials.locate === 1 && result.nearest.length > 0;

/** The triangles that a step works on. */
export function activeTriangles(construction: Construction, step: VoronoiStep): Triangle[] {
  const { diagram } = construction;
  const { triangles } = diagramLook(construction);
  if (step.kind === 'vertex') return [triangles[step.triangle]];
  if (step.kind === 'arc' && diagram.kind === 'hull')
    return [step.edge, diagram.hull.twins[step.edge]].map((edge) => triangles[Math.floor(edge / 3)]);
  return 'added' in step ? step.added : [];
}
