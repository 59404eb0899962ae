import { range } from '../../core/math/lists.ts';
import { randomDirections } from '../../core/math/random.ts';
import type { DescentStep } from '../../core/polyhedron/extreme-vertex.ts';
import type { Hierarchy } from '../../core/polyhedron/hierarchy.ts';
import type { Polyhedron } from '../../core/polyhedron/polyhedron.ts';
import { type Cell, cellOf, lemmaThreeFailures, siteLocator } from '../../core/sphere/voronoi-cells.ts';
import {
  sphericalVoronoi,
  type VoronoiDiagram,
  voronoiOfNormals,
  type VoronoiStep,
} from '../../core/sphere/voronoi.ts';
import { coarsenessNotice, hullNotice, hullOfShape } from '../shape.ts';
import type { Result, Solver, Trace, Workspace } from '../solver.ts';
import { cellsAsJson } from './cells-json.ts';
import type { VoronoiScene } from './schema.ts';

/** Kept short, because the trace is sent again after every edit of the sites. */
const TRACED_STEPS = 3000;
const QUERIES_A_REPORT = 1024;
/** With more faces, nobody should wait for a second diagram that is built only to count its plane tests. */
const MOST_COMPARED = 100_000;

export interface Construction {
  diagram: VoronoiDiagram;
  trace: Trace<VoronoiStep>;
  /** For a polyhedron's normals. */
  kim?: { solid: Polyhedron; wrongArcs: [number, number][]; brownTests?: number; gaveUp: boolean };
  warnings: string[];
}

export interface VoronoiResult extends Result {
  construction: Construction;
  hierarchy?: Hierarchy;
  nearest: number[];
  /** The location of the first query. */
  descent: DescentStep[];
}

export interface VoronoiAnswer {
  cells: Cell[];
  nearest: number[];
}

function testsByBrown({ normals }: Polyhedron): number {
  const diagram = sphericalVoronoi(normals);
  return diagram.kind === 'hull' ? diagram.hull.sideTests : 0;
}

function construct({ sites, random, normalsOf, hurried }: VoronoiScene, workspace: Workspace): Construction {
  const [trace, listen] = workspace.trace<VoronoiStep>(TRACED_STEPS);
  if (!normalsOf) {
    const diagram = sphericalVoronoi(
      sites ?? randomDirections(random?.n ?? 0, random?.seed ?? 0),
      hurried ? undefined : listen,
      workspace.progress,
    );
    return { diagram, trace, warnings: [] };
  }
  const solid = hullOfShape(normalsOf);
  const diagram = voronoiOfNormals(solid, listen);
  const warnings = [...hullNotice(normalsOf, solid), ...coarsenessNotice(solid)];
  if (!workspace.watched) return { diagram, trace, warnings };
  const brownTests = solid.normals.length <= MOST_COMPARED ? testsByBrown(solid) : undefined;
  const kim = { solid, wrongArcs: lemmaThreeFailures(solid, diagram), brownTests, gaveUp: !('flips' in diagram.hull) };
  return { diagram, trace, kim, warnings };
}

export const voronoiSolver: Solver<VoronoiScene, VoronoiResult, VoronoiAnswer> = {
  analyse(scene, workspace) {
    const { sites, random, normalsOf, queries } = scene;
    const construction = workspace.stage('Building the diagram', [sites, random, normalsOf, scene.hurried], () =>
      construct(scene, workspace),
    );
    const { diagram, warnings } = construction;
    const precision = construction.kim?.solid.frame.precision;
    if (queries.length === 0) return { construction, nearest: [], descent: [], warnings, precision };
    const { locate, hierarchy } = workspace.stage('Preparing point location', [diagram], () =>
      siteLocator(diagram, workspace.progress),
    );
    const { nearest, descent } = workspace.stage('Locating the queries', [locate, queries], () => {
      const [trace, listen] = workspace.trace<DescentStep>();
      const found = queries.map((query, k) => {
        if (k % QUERIES_A_REPORT === 0) workspace.progress(k / queries.length);
        return locate(query, k === 0 ? listen : undefined);
      });
      return { nearest: found, descent: trace.steps };
    });
    return { construction, hierarchy, nearest, descent, warnings, precision };
  },

  answer(_, { construction: { diagram }, nearest }) {
    return { cells: range(diagram.sites.length / 3).map((site) => cellOf(diagram, site)), nearest };
  },

  answerToWrite: (_, { construction, nearest }) => ({ cells: cellsAsJson(construction.diagram), nearest }),
};
