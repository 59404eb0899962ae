import { range } from '../../../core/math/lists.ts';
import { angleBetween, distance, negate, pointAt, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { pointsAlong } from '../../../core/sphere/arc.ts';
import { bordersOf, hasCell } from '../../../core/sphere/voronoi-cells.ts';
import type { Construction } from '../../../scene/voronoi/solver.ts';
import { editablePoints, rounded, spliced } from '../../../stage/handling/point-editing.ts';
import { count } from '../../../stage/lab/phrase.ts';
import { aheadPerObject } from '../../../stage/picture/ahead.ts';
import { FINE_LINES_HINT, MOST_LINES, onceRoomy } from '../../../stage/picture/field.ts';
import type { Figure, Handle } from '../../../stage/picture/figure.ts';
import { globeMarks, type Outlook, viewOn } from '../../../stage/picture/globe.ts';
import {
  along,
  ARC_STEP,
  cap,
  circle,
  circleArc,
  dots,
  GLOBE,
  label,
  lines,
  regions,
  sphereLabel,
} from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import { PathWriter } from '../../../stage/picture/path-writer.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { packedPaths } from '../../../stage/picture/strands.ts';
import { borderPaths, cellPieces, neighbourPairs, outlinesOf, piecesOfCell } from './outlines.ts';
import {
  diagramLook,
  huesOf,
  isCrowd,
  isLocating,
  siteInk,
  siteTerm,
  type VoronoiShowing,
  withSites,
} from '../showing.ts';
import { wholeRadii } from './crowd-hull.ts';
import { areaInks, areaLegend, crowdBorders, crowdDots, crowdNames } from './crowd.ts';
import { growingDiagram, kimGround } from './growing.ts';
import { ghostFor, joins, thinness } from './strokes.ts';

const MOST_LABELLED = 40;
const MOST_NAMED = 80;
const MOST_UNHURRIED = 200;
const MOST_QUERY_HANDLES = 8;
const [MOST_SMOOTH_CIRCLES, MOST_CIRCLES] = [500, 20_000];

// Over a map the diagram is paler and thinner, so that the coasts can be read through it.

const cellMarks = aheadPerObject('cells', (construction: Construction, onMap: boolean) => {
  const { pieces, ids } = cellPieces(construction.diagram);
  return regions(
    pieces,
    isCrowd(construction)
      ? areaInks(construction, ids)
      : Array.from(ids, (site) => hue(huesOf(construction)[site], 'tint')),
    { about: { kind: 'site', ids }, opacity: onMap && !isCrowd(construction) ? 0.5 : 1 },
  );
});

const borderMarks = aheadPerObject('borders', (construction: Construction, onMap: boolean): Figure => {
  if (isCrowd(construction)) return crowdBorders(construction);
  const { diagram } = construction;
  return [
    lines(borderPaths(diagram, outlinesOf(diagram).arcs), 'ink', (onMap ? 1.7 : 2.6) * thinness(construction), {
      ghost: onMap ? 0 : ghostFor(construction),
    }),
  ];
});

const siteDots = lastOf((construction: Construction, onMap: boolean): Figure => {
  if (isCrowd(construction)) return crowdDots(construction);
  const { sites } = diagramLook(construction);
  return [
    dots(sites, 'ink', (onMap ? 7.5 : 9) * thinness(construction), {
      about: { kind: 'site' },
      ghost: onMap ? 0 : ghostFor(construction),
    }),
  ];
});

function siteLabels(showing: VoronoiShowing): Figure {
  const { names } = showing.scene;
  const { construction } = showing.result;
  const { sites } = diagramLook(construction);
  if (sites.length > (names ? MOST_NAMED : MOST_LABELLED)) return names ? crowdNames(construction, names) : [];
  return range(sites.length)
    .filter((site) => hasCell(construction.diagram, site))
    .map((site) => ({ ...sphereLabel(sites[site], siteTerm(showing, site).text, 'quiet'), halo: !!names }));
}

const delaunayMarks = aheadPerObject('Delaunay arcs', (construction: Construction): Figure => {
  const { diagram, kim } = construction;
  const thin = thinness(construction);
  return [
    lines(joins(diagram, neighbourPairs(diagram)), 'accent', 2.2 * thin, { dashed: thin > 0.7, ghost: 0 }),
    lines(joins(diagram, kim?.wrongArcs ?? []), 'wrong', 4 * thin, { dashed: true, ghost: 0.15 }),
  ].map(onceRoomy);
});

const chordMarks = aheadPerObject('chords', (construction: Construction) => {
  const chords = packedPaths(construction.diagram.sites, neighbourPairs(construction.diagram), 2);
  return onceRoomy(lines(chords, 'second', 2 * thinness(construction), { ghost: 1.5 * ghostFor(construction) }));
});

/** The Voronoi vertices, each with a site on its empty circle. Of too many, those of the largest circles. */
function emptyCircles({ diagram }: Construction): { id: number; centre: Vec3; site: Vec3 }[] {
  if (diagram.kind === 'lunes') {
    const centres = diagram.ring.length > 2 ? [diagram.axis, negate(diagram.axis)] : [];
    return centres.map((centre, id) => ({ id, centre, site: pointAt(diagram.sites, 0) }));
  }
  const radii = wholeRadii(diagram);
  const ids = range(radii.length);
  if (ids.length > MOST_CIRCLES) ids.sort((a, b) => radii[b] - radii[a]).length = MOST_CIRCLES;
  return ids.map((id) => ({
    id,
    centre: pointAt(diagram.vertices, id),
    site: pointAt(diagram.sites, diagram.hull.corners[3 * id]),
  }));
}

const circleMarks = aheadPerObject('circles', (construction: Construction): Figure => {
  const circles = emptyCircles(construction);
  const step = circles.length > MOST_SMOOTH_CIRCLES ? 8 * ARC_STEP : ARC_STEP;
  const writer = new PathWriter();
  for (const { centre, site } of circles) writer.path(pointsAlong(circleArc(centre, angleBetween(centre, site)), step));
  const about = { kind: 'circle', ids: circles.map(({ id }) => id) };
  return [
    lines(writer.paths(), 'right', 1.6 * thinness(construction), { ghost: 0, about }),
    dots(
      circles.map(({ centre }) => centre),
      'right',
      13 * thinness(construction),
      { symbol: 'diamond', ghost: 0, about },
    ),
  ];
});

/** What the layers leave out of a large diagram. */
function omissionIn({ result: { construction }, layers }: VoronoiShowing): string | undefined {
  const { length } = diagramLook(construction).triangles;
  if (layers.circles && length > MOST_CIRCLES) return `Only the ${count(MOST_CIRCLES)} largest circles are drawn`;
  return (layers.hull || layers.delaunay) && 1.5 * length > MOST_LINES ? FINE_LINES_HINT : undefined;
}

const pairMarks = lastOf((showing: VoronoiShowing): Figure => {
  const { sites } = diagramLook(showing.result.construction);
  const { selected, rival } = showing.dials;
  const [p, q] = [selected, rival].map((site) => Math.max(0, Math.min(Math.round(site), sites.length - 1)));
  if (distance(sites[p], sites[q]) === 0) return [];
  const pole = unit(subtract(sites[p], sites[q]));
  const names = [p, q].map((site) => siteTerm(showing, site).text);
  return [
    regions(cap(pole), 'second', { hatched: true, opacity: 0.36 }),
    lines([circle(pole)], 'second', 4.5, { ghost: 0.3 }),
    dots([sites[p], sites[q]], 'second', 28, { symbol: 'ring', ghost: 0.4 }),
    sphereLabel(sites[p], `${names[0]} dominates ${names[1]}`, 'strong'),
  ];
});

const ownerMarks = lastOf((construction: Construction, site: number): Figure => {
  const { diagram } = construction;
  return [
    regions(
      piecesOfCell(diagram, site),
      isCrowd(construction) ? siteInk(construction, site) : hue(huesOf(construction)[site], 'mid'),
    ),
    lines(bordersOf(diagram, site).map(along), 'ink', 4.5 * Math.max(0.5, thinness(construction)), { ghost: 0.25 }),
  ];
});

const queryMarks = lastOf((showing: VoronoiShowing, index: number): Figure => {
  const { scene, result } = showing;
  const { sites } = diagramLook(result.construction);
  if (scene.queries.length === 0) return [];
  const query = unit(scene.queries[0]);
  const locating = isLocating(showing);
  const step = locating ? result.descent.at(index) : undefined;
  const trail = [...new Set(result.descent.slice(0, locating ? index + 1 : 0).map(({ vertex }) => vertex))];
  const nearest = sites[step?.vertex ?? result.nearest[0]];
  const handles = scene.queries.slice(0, MOST_QUERY_HANDLES).map((at, k): Handle => ({
    kind: 'handle',
    name: k === 0 ? 'Query' : `Query ${k}`,
    at: unit(at),
    ink: 'accent',
    track: { radius: 1 },
    move: (to) => ({ queries: spliced(scene.queries, k, 1, rounded(to)) }),
  }));
  return [
    lines(
      joins(
        result.construction.diagram,
        trail.slice(1).map((site, k) => [trail[k], site]),
      ),
      'active',
      4,
      { ghost: 0.4 },
    ),
    step &&
      dots(
        step.candidates.map((site) => sites[site]),
        'active',
        26,
        { symbol: 'ring', ghost: 0.5 },
      ),
    step && dots([nearest], 'active', 28, { symbol: 'diamond', ghost: 0.6 }),
    lines([circle(query, angleBetween(query, nearest))], 'accent', 2.5, { ghost: 0.25 }),
    label(query, 'q', { tone: 'strong' }),
    ...handles,
  ];
});

export function spherePicture(showing: VoronoiShowing, outlook: Outlook): Picture {
  const { scene, result, layers, dials } = showing;
  const { construction } = result;
  const { sites } = diagramLook(construction);
  const { handles, ...editing } = editablePoints({
    points: scene.sites ?? sites,
    kind: 'site',
    selected: dials.selected,
    inkOf: (site) => (layers.plain ? 'muted' : siteInk(construction, site)),
    replace: (points, removed) => withSites(scene, points, removed),
  });
  const { land, coasts, graticule, numbers } = globeMarks(scene.globe, outlook);
  const onMap = scene.globe === 'earth';
  const siteMarks = [...siteDots(construction, onMap), ...siteLabels(showing), ...numbers];
  /** Whether the last picture drawn was one of the construction's steps. */
  let showsSteps = false;
  // Unless they are on show, the steps wait for the end of a drag among many sites.
  const hurry = (handle: Handle): Handle =>
    showsSteps || sites.length <= MOST_UNHURRIED ? handle : { ...handle, hurried: { hurried: true } };
  const locating = isLocating(showing);
  const isGrowing = (step: number): boolean => !locating && step < construction.trace.steps.length;
  const isFilled = layers.cells && !layers.plain;
  const isShaded = isFilled && isCrowd(construction);
  // Built ahead, since the steps will show it.
  if (construction.kim) kimGround(construction);
  return {
    ...viewOn('sphere', scene.globe, outlook),
    title: construction.kim ? 'The diagram of its face normals' : 'The Voronoi diagram',
    content: 1.02,
    ...editing,
    grab(subject) {
      const handle = editing.grab?.(subject);
      return handle && hurry(handle);
    },
    hint: omissionIn(showing) ?? editing.hint,
    legend: ({ step }) => (isShaded && !isGrowing(step) ? areaLegend(construction, scene) : undefined),
    draw({ step }) {
      showsSteps = isGrowing(step);
      if (showsSteps)
        return [GLOBE, land, graticule, coasts, ...growingDiagram(construction, step), ...siteMarks, ...handles];
      const isFound = result.nearest.length > 0 && (!locating || step >= result.descent.length);
      return [
        GLOBE,
        isFilled && cellMarks(construction, onMap),
        ...(isFound && isFilled ? ownerMarks(construction, result.nearest[0]) : []),
        // It would falsify the shades.
        !isShaded && land,
        graticule,
        coasts,
        ...(layers.pair ? pairMarks(showing) : []),
        layers.hull && chordMarks(construction),
        ...(layers.cells ? borderMarks(construction, onMap) : []),
        ...(layers.delaunay ? delaunayMarks(construction) : []),
        ...(layers.circles ? circleMarks(construction) : []),
        ...queryMarks(showing, step),
        ...siteMarks,
        ...handles.map(hurry),
      ];
    },
  };
}
