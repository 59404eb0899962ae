// What is really seen of a part, with the whole of it in the way.
import { distinct } from '../../core/math/lines.ts';
import { toRadians } from '../../core/math/scalar.ts';
import { DRAFT_SLACK, NO_UNDERCUT } from '../../core/math/tolerances.ts';
import { unit, type Vec3 } from '../../core/math/vec3.ts';
import type { SphereField } from '../../core/sphere/geodesic-grid.ts';
import { concaveSurfaces } from '../../core/visibility/grouping.ts';
import { isRotary, type Tooling } from '../../core/visibility/machines.ts';
import type { Part } from '../../core/visibility/part.ts';
import { linesOf, mapPointsOf } from '../../core/visibility/reach/candidates.ts';
import {
  approachFrom,
  bestPlacing,
  type Cover,
  coverOf,
  fewestSetups,
  type Placing,
} from '../../core/visibility/reach/cover.ts';
import { cavityFinder, halvesOf, partingLine } from '../../core/visibility/reach/mould.ts';
import { areaOfPieces, facingOf, gatherPieces, noPieces, type Pieces } from '../../core/visibility/reach/pieces.ts';
import { type Pull, type Search, searchDirections, undercutAlong } from '../../core/visibility/reach/search.ts';
import { prepareWorkpiece, type Workpiece } from '../../core/visibility/reach/workpiece.ts';
import type { Workspace } from '../solver.ts';
import { type Mill, toolingOf, type VisibilityScene } from './schema.ts';

/** Some of the surface, and its share of the whole area. */
export interface Zone {
  pieces: Pieces;
  share: number;
}

/** A mould's slides or a mill's set-ups, with what they leave. */
export interface Covering {
  approaches: (Zone & Placing & { ways: Vec3[] })[];
  left: Zone;
  isCutShort: boolean;
}

export interface Reach extends Placing {
  /** In the model's units. */
  area: number;
  shellCount: number;
  /** What the direction or the axis leaves. */
  undercut: Zone;
  /** Of a mill: what it reaches. */
  reached?: Zone;
  /** The first two leave out the walls that they form with too little draft. The cavity leaves along `opening`. */
  mould?: { cavity: Zone; core: Zone; undrafted: Zone; formed: Pieces[]; opening: Vec3; parting: [Vec3, Vec3][] };
  covering?: Covering;
  /** None for a rotary machine, or where only the scene's own set-up was asked for. */
  best: Pull[];
  byCount?: Pull;
  mills?: Record<Mill, { setups: number; left: number; isCutShort: boolean }>;
}

export const concaveSurfacesOf = (part: Part, { tolerance }: VisibilityScene, workspace: Workspace): number[][] =>
  workspace.stage(
    'Finding the concave surfaces',
    [part, tolerance],
    () => concaveSurfaces(part, toRadians(tolerance), workspace.progress).surfaces,
  );

function zoneOf({ part, area }: Workpiece, pieces: Pieces): Zone {
  const share = areaOfPieces(part, pieces) / area;
  return share > NO_UNDERCUT ? { pieces, share: Math.min(1, share) } : { pieces: noPieces(), share: 0 };
}

const coveringOf = (workpiece: Workpiece, { approaches, left, isCutShort }: Cover): Covering => ({
  approaches: approaches.map((approach) => ({ ...approach, ...zoneOf(workpiece, approach.pieces) })),
  left: zoneOf(workpiece, left),
  isCutShort,
});

function analyseMould(
  workpiece: Workpiece,
  direction: Vec3,
  scene: VisibilityScene,
  workspace: Workspace,
): Pick<Reach, 'undercut' | 'mould' | 'covering'> {
  const { part } = workpiece;
  const opening = workspace.stage('Finding the inside', [workpiece], () => cavityFinder(workpiece))(direction);
  const { halves, parting } = workspace.stage('Clipping the shadows', [workpiece, ...direction], () => {
    const found = halvesOf(workpiece, opening, workspace.progress);
    return { halves: found, parting: partingLine(part, found) };
  });
  const least = Math.sin(toRadians(scene.draft));
  // A wall that was drawn with just this draft must pass, though its file was rounded.
  const isDrafted = (triangle: number): boolean =>
    Math.abs(facingOf(part, triangle, direction)) >= least - Math.min(least / 2, DRAFT_SLACK + part.doubts[triangle]);
  const formed = [halves.cavity, halves.core];
  const [cavity, core] = formed.map((half) => zoneOf(workpiece, gatherPieces([half], isDrafted)));
  const undrafted = zoneOf(
    workpiece,
    gatherPieces(formed, (triangle) => !isDrafted(triangle)),
  );
  const slides = (): Covering =>
    coveringOf(
      workpiece,
      coverOf(workpiece, halves.undercut, toolingOf(scene), { opening: direction, onProgress: workspace.progress }),
    );
  return {
    undercut: zoneOf(workpiece, halves.undercut),
    mould: { cavity, core, undrafted, formed, opening, parting },
    covering: scene.cover ? workspace.stage('Choosing the slides', [halves], slides) : undefined,
  };
}

/** The solver's stages for one workpiece. Each is run only if its result is asked for. */
function stagesFor(
  workpiece: Workpiece,
  scene: VisibilityScene,
  workspace: Workspace,
): {
  search: (isMould: boolean) => Search;
  bestFor: (tooling: Tooling) => Placing;
  setupsFor: (tooling: Tooling) => Cover;
} {
  const { part, pieces } = workpiece;
  const search = (isMould: boolean): Search => {
    const surfaces = concaveSurfacesOf(part, scene, workspace);
    return workspace.stage(`Searching for the ${isMould ? "mould's" : "mill's"} direction`, [workpiece, surfaces], () =>
      searchDirections(workpiece, isMould, mapPointsOf(part, surfaces, toRadians(scene.tolerance)), workspace.progress),
    );
  };
  const bestFor = (tooling: Tooling): Placing =>
    isRotary(tooling.machine)
      ? workspace.stage(`Searching for the ${tooling.machine} set-up`, [workpiece, tooling.tilt, tooling.turn], () =>
          bestPlacing(workpiece, pieces, tooling),
        )
      : search(tooling.machine === 'mould').best[0];
  const setupsFor = (tooling: Tooling): Cover => {
    const first = bestFor(tooling);
    // A fifth axis can do whatever four can.
    const simpler = tooling.machine === '5-axis' ? setupsFor({ ...tooling, machine: '4-axis' }) : undefined;
    return workspace.stage(`Choosing the ${tooling.machine} set-ups`, [first], () => {
      const others = linesOf(part, pieces, 2).map((direction) => ({ direction }));
      const starts = distinct(
        [first, ...(tooling.machine === '3-axis' ? others : [])],
        ({ direction }) => direction,
        1e-3,
      );
      const own = fewestSetups(workpiece, starts, tooling, workspace.progress);
      return simpler && simpler.approaches.length < own.approaches.length ? simpler : own;
    });
  };
  return { search, bestFor, setupsFor };
}

/** `byCount` is a direction to measure beside the best. */
export function analyseReach(
  scene: VisibilityScene,
  part: Part,
  byCount: Vec3 | undefined,
  workspace: Workspace,
): Reach & { field?: SphereField } {
  const workpiece = workspace.stage('Indexing the triangles', [part], () => prepareWorkpiece(part, workspace.progress));
  const { search, bestFor, setupsFor } = stagesFor(workpiece, scene, workspace);
  const tooling = toolingOf(scene);
  const { machine, setup } = scene;
  const [isMould, rotary] = [machine === 'mould', isRotary(machine)];
  const found = workspace.watched || !(setup || rotary) ? search(isMould) : undefined;
  const { direction, middle } = setup ? { ...setup, direction: unit(setup.direction) } : bestFor(tooling);

  const analyseMill = (): Pick<Reach, 'undercut' | 'reached' | 'covering'> => {
    const [first, left] = workspace.stage(
      'Clipping the shadows',
      [workpiece, machine, tooling.tilt, tooling.turn, ...direction, String(middle)],
      () => approachFrom(workpiece, workpiece.pieces, { direction, middle }, tooling),
    );
    const cover = (): Cover =>
      setup
        ? workspace.stage('Choosing more set-ups', [first], () =>
            coverOf(workpiece, left, tooling, { first: [first], onProgress: workspace.progress }),
          )
        : setupsFor(tooling);
    return {
      undercut: zoneOf(workpiece, left),
      reached: zoneOf(workpiece, first.pieces),
      covering: scene.cover ? coveringOf(workpiece, cover()) : undefined,
    };
  };
  const compare = (mill: Mill): NonNullable<Reach['mills']>[Mill] => {
    const { approaches, left, isCutShort } = setupsFor({ ...tooling, machine: mill });
    return { setups: approaches.length, left: zoneOf(workpiece, left).share, isCutShort };
  };
  return {
    direction,
    middle,
    area: part.areas.reduce((total, area) => total + area) * part.frame.unit ** 2,
    shellCount: workpiece.shellCount,
    ...(isMould ? analyseMould(workpiece, direction, scene, workspace) : analyseMill()),
    best: rotary ? [] : (found?.best ?? []),
    field: found?.field,
    byCount:
      byCount &&
      workspace.stage("Measuring Ha's direction", [workpiece, byCount], () => ({
        direction: byCount,
        undercut: undercutAlong(workpiece, byCount, isMould),
      })),
    mills: scene.selection
      ? { '3-axis': compare('3-axis'), '4-axis': compare('4-axis'), '5-axis': compare('5-axis') }
      : undefined,
  };
}
