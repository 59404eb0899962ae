import { EXACT } from '../../core/math/precision.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import type { SphereField } from '../../core/sphere/geodesic-grid.ts';
import { builtInPart } from '../../core/visibility/built-in-parts.ts';
import { isRotary } from '../../core/visibility/machines.ts';
import { type Part, preparePart } from '../../core/visibility/part.ts';
import { cadFacesOfTriangles } from '../names.ts';
import { meshOfShape, precisionOfShape, unitOfShape } from '../shape.ts';
import type { Result, Solver, Workspace } from '../solver.ts';
import { bestByCount, type CountAnswer, countAnswer, type CountResult, countSurfaces } from './count.ts';
import { meshNotices, reachNotices } from './notices.ts';
import { type ReachAnswer, reachAnswer } from './reach-answer.ts';
import { analyseReach, concaveSurfacesOf, type Reach } from './reach.ts';
import type { VisibilityScene } from './schema.ts';

export interface ReachResult extends Result {
  part: Part;
  reach: Reach;
  /** The sampled undercut of every direction. It is apart from `reach`, so that a drag does not send it again. */
  field?: SphereField;
}

/** The app shows one analysis at a time, and is spared the other. An answer has both. */
export type VisibilityResult = CountResult | ReachResult | (CountResult & ReachResult);

export type VisibilityAnswer = CountAnswer & { reach?: ReachAnswer };

/** With no more surfaces than this, Ha's direction is quickly found, and the app marks it beside the best. */
const MOST_COMPARED = 60;

function partOf({ shape, part }: VisibilityScene, workspace: Workspace): Part | undefined {
  return workspace.stage('Mending the mesh', [shape, part], () =>
    shape
      ? preparePart(meshOfShape(shape), precisionOfShape(shape), cadFacesOfTriangles(shape), workspace.progress)
      : part && preparePart(builtInPart(part), EXACT),
  );
}

function directionByCount(scene: VisibilityScene, part: Part, workspace: Workspace): Vec3 | undefined {
  const { length } = concaveSurfacesOf(part, scene, workspace);
  if (length === 0 || length > MOST_COMPARED || isRotary(scene.machine)) return undefined;
  return bestByCount(scene, part, workspace).best.solutions[0].direction;
}

export const visibilitySolver: Solver<VisibilityScene, VisibilityResult, VisibilityAnswer> = {
  analyse(scene, workspace) {
    const part = partOf(scene, workspace);
    const unit = unitOfShape(scene.shape);
    if (!scene.reach || !part) return { ...countSurfaces(scene, part, workspace), unit };
    const count = workspace.watched ? undefined : countSurfaces(scene, part, workspace);
    const { field, ...reach } = analyseReach(
      scene,
      part,
      count ? undefined : directionByCount(scene, part, workspace),
      workspace,
    );
    const warnings = [...(count?.warnings ?? meshNotices(part)), ...reachNotices(reach)];
    return { ...count, part, reach, field, unit, precision: scene.shape && part.frame.precision, warnings };
  },

  answer: (scene, result) => ({
    ...countAnswer(scene, result as CountResult),
    ...('reach' in result && { reach: reachAnswer(result.reach) }),
  }),
};
