import { LONG } from '../../../core/math/packed-list.ts';
import { mean, ORIGIN, pointAt, scale, type Vec3 } from '../../../core/math/vec3.ts';
import { type HalfEdges, trianglesOf } from '../../../core/polyhedron/half-edges.ts';
import type { Hierarchy } from '../../../core/polyhedron/hierarchy.ts';
import type { Construction } from '../../../scene/voronoi/solver.ts';
import { ahead, aheadPerObject } from '../../../stage/picture/ahead.ts';
import { lastingAt } from '../../../stage/picture/batches.ts';
import { FINE_LINES_HINT, MOST_LINES, onceRoomy } from '../../../stage/picture/field.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { type Outlook, viewOn } from '../../../stage/picture/globe.ts';
import { arrow, circle, closed, crowding, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { asGlass, modelInHull } from '../../../stage/picture/model.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf, triangleMarks } from '../../../stage/picture/solid.ts';
import { pathsThrough } from '../../../stage/picture/strands.ts';
import { activeTriangles, growthOf } from './growth.ts';
import { diagramLook, huesOf, isCrowd, isLocating, siteTerm, type VoronoiShowing } from '../showing.ts';
import { crowdHull, growingCrowdHull, radiusLegend } from './crowd-hull.ts';
import { areaInks, crowdDots } from './crowd.ts';

export const WIRE_SPHERE = lines([circle([1, 0, 0]), circle([0, 1, 0]), circle([0, 0, 1])], 'faint', 1.5, { ghost: 0 });

const siteDots = perObject((construction: Construction): Figure => {
  if (isCrowd(construction)) return crowdDots(construction);
  const { sites } = diagramLook(construction);
  return [
    dots(
      sites,
      huesOf(construction).map((each) => hue(each)),
      12 * crowding(sites.length, 0.2),
      { about: { kind: 'site' }, ghost: sites.length > 200 ? 0 : 0.25 },
    ),
  ];
});

export const plainSiteDots = perObject((construction: Construction): Figure => {
  const { sites } = diagramLook(construction);
  return [dots(sites, 'ink', 9 * crowding(sites.length, 0.2), { about: { kind: 'site' }, ghost: 0.15 })];
});

const hullMarks = (construction: Construction, hull: HalfEdges): Figure =>
  isCrowd(construction)
    ? crowdHull(construction, hull.corners)
    : triangleMarks(diagramLook(construction).sites, trianglesOf(hull));

export const wholeHull = aheadPerObject('whole hull', (construction: Construction): Figure => {
  const { diagram } = construction;
  if (diagram.kind === 'hull') return hullMarks(construction, diagram.hull);
  const polygon = diagram.ring.map((site) => pointAt(diagram.sites, site));
  return [
    faces([polygon], 'solid', 'solid'),
    lines([closed(polygon)], 'ink', 2),
    polygon.length > 2 && lines([[scale(diagram.axis, -1), diagram.axis]], 'muted', 2, { dashed: true }),
  ];
});

const levelMarks = (construction: Construction, hierarchy: Hierarchy, level: number): Figure =>
  ahead(`level ${level}`, hierarchy, [], () => hullMarks(construction, hierarchy.levels[level]));

function hullSoFar(construction: Construction, index: number): Figure {
  if (isCrowd(construction)) return growingCrowdHull(construction)(index);
  const growth = growthOf(construction);
  const triangles = lastingAt(growth, index).map((item) => growth.triangles[item]);
  return triangleMarks(diagramLook(construction).sites, triangles);
}

const growingHull = lastOf((showing: VoronoiShowing, index: number): Figure => {
  const { construction } = showing.result;
  const { diagram } = construction;
  const { sites } = diagramLook(construction);
  const step = construction.trace.steps[index];
  const active = activeTriangles(construction, step).map((triangle) => triangle.map((site) => sites[site]));
  const normalOf = (triangle: number): Vec3 => (diagram.kind === 'hull' ? pointAt(diagram.vertices, triangle) : ORIGIN);
  const foot = step.kind === 'vertex' ? mean(active[0]) : ORIGIN;
  return [
    ...(step.kind === 'insert' ? hullSoFar(construction, index) : wholeHull(construction)),
    faces(active, 'active', 'decal', { opacity: 0.55 }),
    lines(active.map(closed), 'ink', 3, { ghost: 0.4 }),
    ...(step.kind === 'vertex' ? arrow(foot, mean([foot, foot, scale(normalOf(step.triangle), 2.2)]), 'ink') : []),
    step.kind === 'insert' && label(sites[step.point], siteTerm(showing, step.point).text, { tone: 'strong' }),
  ];
});

const faceInks = aheadPerObject('inks of the faces', (construction: Construction) =>
  isCrowd(construction) ? areaInks(construction) : huesOf(construction).map((each) => hue(each, 'tint')),
);

const polyhedronMarks = lastOf((construction: Construction, model: Figure | undefined, isPlain: boolean): Figure => {
  const { kim } = construction;
  if (!kim) return [];
  const { polygons, edges } = lookOf(kim.solid);
  const sides = faces(polygons, isPlain ? 'solid' : faceInks(construction), 'solid', { about: { kind: 'site' } });
  return [
    ...(model ? [...model, asGlass(sides)] : [sides]),
    onceRoomy(lines(edges, 'ink', (model ? 1 : 2) * crowding(polygons.length), { ghost: model ? 0 : 0.1 })),
  ];
});

/** The edges whose arcs Lemma 3 gets wrong. */
const wrongEdges = aheadPerObject('wrong edges', ({ kim }: Construction) => {
  if (!kim) return undefined;
  const { faces: rings } = kim.solid;
  const { points } = lookOf(kim.solid);
  const shared = ([a, b]: [number, number]): number[] => rings[a].filter((vertex) => rings[b].includes(vertex));
  const edges = pathsThrough(points, kim.wrongArcs.map(shared));
  return onceRoomy(lines(edges, 'wrong', 5 * crowding(rings.length), { ghost: 0.15 }));
});

export function hullPicture(showing: VoronoiShowing, outlook: Outlook): Picture {
  const { construction, hierarchy, descent } = showing.result;
  const { kim, trace } = construction;
  const { sites } = diagramLook(construction);
  const locating = isLocating(showing);
  const wire = outlook.zoom === 1 && WIRE_SPHERE;
  const model = kim && modelInHull(showing.scene.normalsOf, kim.solid);
  const siteMarks = (showing.layers.plain ? plainSiteDots : siteDots)(construction);
  const isShaded = isCrowd(construction) && construction.diagram.kind === 'hull' && (locating || !kim);
  // Built ahead, since the steps to come will show them.
  if (locating && sites.length >= LONG)
    hierarchy?.levels.forEach((_, level) => levelMarks(construction, hierarchy, level));
  return {
    ...viewOn('hull', showing.scene.globe, outlook),
    title: locating ? 'The nested hulls of the sites' : kim ? 'The polyhedron' : 'The hull of the sites',
    content: 1.02,
    hint: kim && !locating && lookOf(kim.solid).edges.length > MOST_LINES ? FINE_LINES_HINT : undefined,
    rasterOnly: !!model,
    legend: () => (isShaded ? radiusLegend(construction, showing.scene) : undefined),
    draw({ step: index }) {
      if (locating && hierarchy) {
        const { level, vertex } = descent[Math.min(index, descent.length - 1)];
        return [
          ...levelMarks(construction, hierarchy, level),
          wire,
          ...siteMarks,
          dots([sites[vertex]], 'active', 24, { symbol: 'diamond', ghost: 0.6 }),
          label(sites[vertex], `${siteTerm(showing, vertex).text} on level ${level}`, { tone: 'strong' }),
        ];
      }
      const step = locating ? undefined : trace.steps.at(index);
      if (!kim) return [...(step ? growingHull(showing, index) : wholeHull(construction)), wire, ...siteMarks];
      const corner = step?.kind === 'ring' ? lookOf(kim.solid).points[step.vertex] : undefined;
      return [
        ...polyhedronMarks(construction, model, showing.layers.plain),
        wrongEdges(construction),
        corner && dots([corner], 'active', 22, { ghost: 0.6 }),
      ];
    },
  };
}
