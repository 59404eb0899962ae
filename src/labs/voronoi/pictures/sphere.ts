import { cyclicPairs, range } from '../../../core/math/lists.ts';
import { COCIRCULAR } from '../../../core/math/tolerances.ts';
import { angleBetween, distance, dot, negate, pointAt, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { edgesOf } from '../../../core/polyhedron/polyhedron.ts';
import { piecesWithin } from '../../../core/sphere/arc.ts';
import { borderAt, hasCell } from '../../../core/sphere/voronoi-cells.ts';
import type { Construction } from '../../../scene/voronoi/solver.ts';
import { editablePoints, rounded } from '../../../stage/handling/point-editing.ts';
import type { Figure, Handle, Lines } from '../../../stage/picture/figure.ts';
import { globeMarks, type Outlook, viewOn } from '../../../stage/picture/globe.ts';
import {
  along,
  arc,
  cap,
  circle,
  crowding,
  dots,
  GLOBE,
  label,
  lines,
  outline,
  regions,
  sphereLabel,
} from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { sidesOf } from '../../../stage/picture/solid.ts';
import {
  activeTriangles,
  diagramLook,
  isCrowd,
  isLocating,
  progressAt,
  siteInk,
  siteTerm,
  type VoronoiShowing,
  withSites,
} from '../showing.ts';
import { areaInk, areaLegend, crowdBorders, crowdDots, crowdNames } from './crowd.ts';

const MOST_LABELLED = 40;
const MOST_NAMED = 80;
const MOST_QUERY_HANDLES = 8;

const thinness = (construction: Construction): number => crowding(diagramLook(construction).sites.length, 0.25);
const ghostFor = (construction: Construction): number => (diagramLook(construction).sites.length > 100 ? 0 : 0.13);

export function piecesOfCell(construction: Construction, site: number): Vec3[][] {
  const { sites, borders } = diagramLook(construction);
  if (borders[site].length > 0) return piecesWithin(borders[site], sites[site]);
  return hasCell(construction.diagram, site) ? [...cap(sites[site]), ...cap(negate(sites[site]))] : [];
}

// Over a map the diagram is paler and thinner, so that the coasts can be read through it.

const cellMarks = lastOf((construction: Construction, onMap: boolean) => {
  const { sites, hues } = diagramLook(construction);
  const pieces = sites.map((_, site) => piecesOfCell(construction, site));
  const ids = pieces.flatMap((each, site) => each.map(() => site));
  return regions(
    pieces.flat(),
    ids.map((site) => (isCrowd(construction) ? areaInk(construction, site) : hue(hues[site], 'tint'))),
    { about: { kind: 'site', ids }, opacity: onMap && !isCrowd(construction) ? 0.5 : 1 },
  );
});

const borderMarks = lastOf((construction: Construction, onMap: boolean): Figure => {
  if (isCrowd(construction)) return crowdBorders(construction);
  const arcs = diagramLook(construction).borders.flatMap((borders, site) =>
    borders.filter(({ neighbour }) => site < neighbour),
  );
  return [
    lines(arcs.map(along), 'ink', (onMap ? 1.7 : 2.6) * thinness(construction), {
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

/** Opposite sites are joined by no one arc. */
export const joins = (sites: readonly Vec3[], pairs: readonly (readonly number[])[]): Vec3[][] =>
  pairs.filter(([a, b]) => dot(sites[a], sites[b]) > -1 + COCIRCULAR).map(([a, b]) => arc(sites[a], sites[b]));

const neighbourPairs = perObject((construction: Construction) =>
  diagramLook(construction).borders.flatMap((borders, site) =>
    borders.filter(({ neighbour }) => site < neighbour).map(({ neighbour }) => [site, neighbour]),
  ),
);

const delaunayMarks = perObject((construction: Construction) =>
  lines(joins(diagramLook(construction).sites, neighbourPairs(construction)), 'accent', 2.2 * thinness(construction), {
    dashed: thinness(construction) > 0.7,
    ghost: 0,
  }),
);

const chordMarks = perObject((construction: Construction) => {
  const { sites } = diagramLook(construction);
  const chords = neighbourPairs(construction).map((pair) => pair.map((site) => sites[site]));
  return lines(chords, 'second', 2 * thinness(construction), { ghost: 1.5 * ghostFor(construction) });
});

/** Each Voronoi vertex with a site on its empty circle. */
function emptyCircles(construction: Construction): [centre: Vec3, site: Vec3][] {
  const { diagram } = construction;
  const { sites, triangles } = diagramLook(construction);
  if (diagram.kind === 'hull') return triangles.map(([site], k) => [pointAt(diagram.vertices, k), sites[site]]);
  return diagram.ring.length > 2
    ? [
        [diagram.axis, sites[0]],
        [negate(diagram.axis), sites[0]],
      ]
    : [];
}

const circleMarks = perObject((construction: Construction): Figure => {
  const circles = emptyCircles(construction);
  const coarse = (path: Vec3[]): Vec3[] => (circles.length > 500 ? path.filter((_, k) => k % 8 === 0) : path);
  const about = { kind: 'circle' };
  return [
    lines(
      circles.map(([centre, site]) => coarse(circle(centre, angleBetween(centre, site)))),
      'right',
      1.6 * thinness(construction),
      { ghost: 0, about },
    ),
    dots(
      circles.map(([centre]) => centre),
      'right',
      13 * thinness(construction),
      { symbol: 'diamond', ghost: 0, about },
    ),
  ];
});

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

const wrongArcMarks = perObject((construction: Construction): Lines =>
  lines(
    joins(diagramLook(construction).sites, construction.kim?.wrongArcs ?? []),
    'wrong',
    4 * thinness(construction),
    { dashed: true, ghost: 0.15 },
  ),
);

const gaussMapMarks = perObject((construction: Construction): Lines => {
  const pairs = construction.kim ? edgesOf(construction.kim.solid).map(({ faces }) => faces) : [];
  return lines(joins(diagramLook(construction).sites, pairs), 'faint', 2, { ghost: 0 });
});

/** The sphere part of the way through the construction. */
const growingDiagram = lastOf((construction: Construction, index: number): Figure => {
  const { diagram } = construction;
  const { sites, borders } = diagramLook(construction);
  const { step, triangles, vertexCount, edges, luneSites } = progressAt(construction, index);
  const thin = thinness(construction);
  if (diagram.kind === 'lunes')
    return [
      lines(
        luneSites.flatMap((site) => borders[site].map(along)),
        'ink',
        3 * thin,
      ),
    ];

  const active = activeTriangles(construction, step).map((triangle) => triangle.map((site) => sites[site]));
  const vertices = range(vertexCount).map((k) => pointAt(diagram.vertices, k));
  const arcs = edges.map((edge) => along(borderAt(diagram, edge)));
  const sides = step.kind === 'ring' ? triangles.flatMap((triangle) => cyclicPairs(triangle)) : sidesOf(triangles);
  const drawn = new Set(sides.map(String));
  const stillWrong =
    construction.kim?.wrongArcs.filter(([a, b]) => drawn.has(`${a},${b}`) || drawn.has(`${b},${a}`)) ?? [];
  const newest = vertices.at(-1);
  return [
    step.kind === 'ring' && gaussMapMarks(construction),
    step.kind !== 'insert' && regions(active, 'active', { opacity: 0.3, ghost: 0.3 }),
    lines(joins(sites, sides), 'muted', 1.8 * thin, { ghost: ghostFor(construction) }),
    lines(joins(sites, stillWrong), 'wrong', 4 * thin, { ghost: 0.15 }),
    step.kind === 'insert' && lines(active.map(outline), 'active', 3.5, { ghost: 0.4 }),
    step.kind === 'flip' && lines(joins(sites, [step.from, step.to]), ['wrong', 'right'], 6, { ghost: 0.45 }),
    lines(arcs, 'ink', 3 * thin, { ghost: ghostFor(construction) }),
    lines(step.kind === 'arc' ? arcs.slice(-1) : [], 'active', 7, { ghost: 0.5 }),
    dots(vertices, 'right', 13 * thin, { symbol: 'diamond', ghost: ghostFor(construction) }),
    step.kind === 'vertex' &&
      newest &&
      lines([circle(newest, angleBetween(newest, active[0][0]))], 'active', 3, { ghost: 0.4 }),
    step.kind === 'vertex' && newest && dots([newest], 'active', 24, { symbol: 'diamond', ghost: 0.6 }),
  ];
});

const ownerMarks = lastOf((construction: Construction, site: number): Figure => {
  const { borders, hues } = diagramLook(construction);
  return [
    regions(
      piecesOfCell(construction, site),
      isCrowd(construction) ? siteInk(construction, site) : hue(hues[site], 'mid'),
    ),
    lines(borders[site].map(along), 'ink', 4.5 * Math.max(0.5, thinness(construction)), { ghost: 0.25 }),
  ];
});

function queryMarks(showing: VoronoiShowing, index: number): Figure {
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
    move: (to) => ({ queries: scene.queries.with(k, rounded(to)) }),
  }));
  return [
    lines(
      joins(
        sites,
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
}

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
  const siteMarks = [...siteDots(construction, onMap), ...siteLabels(showing), ...numbers, ...handles];
  const locating = isLocating(showing);
  const isGrowing = (step: number): boolean => !locating && step < construction.trace.steps.length;
  const isFilled = layers.cells && !layers.plain;
  const isShaded = isFilled && isCrowd(construction);
  return {
    ...viewOn('sphere', scene.globe, outlook),
    title: construction.kim ? 'The diagram of its face normals' : 'The Voronoi diagram',
    content: 1.02,
    ...editing,
    legend: ({ step }) => (isShaded && !isGrowing(step) ? areaLegend(construction, scene) : undefined),
    draw({ step }) {
      if (isGrowing(step)) return [GLOBE, land, graticule, coasts, ...growingDiagram(construction, step), ...siteMarks];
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
        layers.delaunay && delaunayMarks(construction),
        layers.delaunay && wrongArcMarks(construction),
        ...(layers.circles ? circleMarks(construction) : []),
        ...queryMarks(showing, step),
        ...siteMarks,
      ];
    },
  };
}
