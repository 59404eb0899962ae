import { mean, ORIGIN, pointAt, scale, type Vec3 } from '../../../core/math/vec3.ts';
import { type Triangle, trianglesOf } from '../../../core/polyhedron/half-edges.ts';
import type { Hierarchy } from '../../../core/polyhedron/hierarchy.ts';
import type { Construction } from '../../../scene/voronoi/solver.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { type Outlook, viewOn } from '../../../stage/picture/globe.ts';
import { arrow, circle, closed, crowding, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { asGlass, modelInHull } from '../../../stage/picture/model.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf, triangleMarks } from '../../../stage/picture/solid.ts';
import {
  activeTriangles,
  diagramLook,
  isCrowd,
  isLocating,
  progressAt,
  siteTerm,
  type VoronoiShowing,
} from '../showing.ts';
import { areaInk, crowdDots, crowdHull, radiusLegend } from './crowd.ts';

export const WIRE_SPHERE = lines([circle([1, 0, 0]), circle([0, 1, 0]), circle([0, 0, 1])], 'faint', 1.5, { ghost: 0 });

const siteDots = perObject((construction: Construction): Figure => {
  if (isCrowd(construction)) return crowdDots(construction);
  const { sites, hues } = diagramLook(construction);
  return [
    dots(
      sites,
      hues.map((each) => hue(each)),
      12 * crowding(sites.length, 0.2),
      { about: { kind: 'site' }, ghost: sites.length > 200 ? 0 : 0.25 },
    ),
  ];
});

export const plainSiteDots = perObject((construction: Construction): Figure => {
  const { sites } = diagramLook(construction);
  return [dots(sites, 'ink', 9 * crowding(sites.length, 0.2), { about: { kind: 'site' }, ghost: 0.15 })];
});

const hullMarks = (construction: Construction, triangles: readonly Triangle[]): Figure =>
  isCrowd(construction)
    ? crowdHull(construction, triangles)
    : triangleMarks(diagramLook(construction).sites, triangles);

export const wholeHull = perObject((construction: Construction): Figure => {
  const { diagram } = construction;
  const { sites, triangles } = diagramLook(construction);
  if (diagram.kind === 'hull') return hullMarks(construction, triangles);
  const polygon = diagram.ring.map((site) => sites[site]);
  return [
    faces([polygon], 'solid', 'solid'),
    lines([closed(polygon)], 'ink', 2),
    polygon.length > 2 && lines([[scale(diagram.axis, -1), diagram.axis]], 'muted', 2, { dashed: true }),
  ];
});

const levelMarks = lastOf((construction: Construction, hierarchy: Hierarchy, level: number) =>
  hullMarks(construction, trianglesOf(hierarchy.levels[level])),
);

const growingHull = lastOf((showing: VoronoiShowing, index: number): Figure => {
  const { construction } = showing.result;
  const { diagram } = construction;
  const { sites } = diagramLook(construction);
  const { step, triangles } = progressAt(construction, index);
  const active = activeTriangles(construction, step).map((triangle) => triangle.map((site) => sites[site]));
  const normalOf = (triangle: number): Vec3 => (diagram.kind === 'hull' ? pointAt(diagram.vertices, triangle) : ORIGIN);
  const foot = step.kind === 'vertex' ? mean(active[0]) : ORIGIN;
  return [
    ...(step.kind === 'insert' ? hullMarks(construction, triangles) : wholeHull(construction)),
    faces(active, 'active', 'decal', { opacity: 0.55 }),
    lines(active.map(closed), 'ink', 3, { ghost: 0.4 }),
    ...(step.kind === 'vertex' ? arrow(foot, mean([foot, foot, scale(normalOf(step.triangle), 2.2)]), 'ink') : []),
    step.kind === 'insert' && label(sites[step.point], siteTerm(showing, step.point).text, { tone: 'strong' }),
  ];
});

const polyhedronMarks = lastOf((construction: Construction, model: Figure | undefined, isPlain: boolean): Figure => {
  const { kim } = construction;
  if (!kim) return [];
  const { polygons, faceHues, edges } = lookOf(kim.solid);
  const sides = faces(
    polygons,
    isPlain
      ? 'solid'
      : faceHues.map((each, face) => (isCrowd(construction) ? areaInk(construction, face) : hue(each, 'tint'))),
    'solid',
    { about: { kind: 'site' } },
  );
  return [
    ...(model ? [...model, asGlass(sides)] : [sides]),
    lines(edges, 'ink', (model ? 1 : 2) * crowding(polygons.length), { ghost: model ? 0 : 0.1 }),
  ];
});

/** The edges whose arcs Lemma 3 gets wrong. */
const wrongEdges = perObject(({ kim }: Construction) => {
  if (!kim) return undefined;
  const { faces: rings } = kim.solid;
  const { points } = lookOf(kim.solid);
  const shared = ([a, b]: [number, number]): Vec3[] =>
    rings[a].filter((vertex) => rings[b].includes(vertex)).map((vertex) => points[vertex]);
  return lines(kim.wrongArcs.map(shared), 'wrong', 5 * crowding(rings.length), { ghost: 0.15 });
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
  return {
    ...viewOn('hull', showing.scene.globe, outlook),
    title: locating ? 'The nested hulls of the sites' : kim ? 'The polyhedron' : 'The hull of the sites',
    content: 1.02,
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
