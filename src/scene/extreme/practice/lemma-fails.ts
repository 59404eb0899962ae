import { argmax, range } from '../../../core/math/lists.ts';
import { EXACT } from '../../../core/math/precision.ts';
import { randomDirection } from '../../../core/math/random.ts';
import { distance, mean, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { polygonArea } from '../../../core/sphere/polygon.ts';
import { between } from '../../practice/chance.ts';
import type { ExerciseKind, Judgement } from '../../practice/exercise.ts';
import { degreesApart, drawApart, offCentre, toThousandths } from '../../practice/sphere-draws.ts';
import { Workspace } from '../../solver.ts';
import { type ExtremeScene, extremeSchema } from '../schema.ts';
import { type ExtremeResult, extremeSolver } from '../solver.ts';

const VERTICES = 7;
/** In degrees: the least angle between two named points in sight, and the radius of a disc on which the lemma must fail. */
const [LABELS_APART, TARGET] = [12, 4];

function judged({ model: { solid }, visits: [{ face }], truth: [{ vertices }] }: ExtremeResult): Judgement {
  const held = vertices.find((vertex) => solid.faces[face].includes(vertex));
  const found = `The nearest normal is F${face}, and the extreme vertex is v${held ?? vertices[0]}.`;
  return held === undefined
    ? {
        holds: true,
        why: `${found} F${face} is no corner of that vertex's cell, so the face misses the vertex: Lemma 1 fails.`,
      }
    : {
        holds: false,
        why: `${found} F${face} is a corner of that vertex's cell, so the face has the vertex: Lemma 1 holds.`,
      };
}

export const lemmaFails: ExerciseKind = {
  title: 'Make Lemma 1 fail',
  make(random) {
    const points = drawApart(
      VERTICES,
      () => randomDirection(random),
      (a, b) => distance(a, b) > 0.6,
    )?.map(([x, y, z]) => toThousandths([2.5 * x, y, z]));
    if (!points) return undefined;
    const shape = { points, precision: EXACT };
    const base = extremeSchema.parse({ version: 1, lab: 'extreme', shape });
    const workspace = new Workspace(true);
    const judgeAt = (down: Vec3): Judgement => judged(extremeSolver.analyse({ ...base, down }, workspace));
    const {
      failure: { pieces },
      model: {
        solid: { vertices, normals },
      },
    } = extremeSolver.analyse(base, workspace);
    if (vertices.length < VERTICES || pieces.length === 0) return undefined;
    const { face, polygon } = pieces[argmax(pieces.length, (k) => polygonArea(pieces[k].polygon))];
    const target = unit(mean(polygon));
    const about = (centre: Vec3): boolean[] => range(8).map((k) => judgeAt(offCentre(centre, TARGET, k / 8)).holds);
    // The sphere is first seen from the start, so the target and the normal that claims it must be near that.
    const down = offCentre(target, between(random, 20, 35), random());
    const labelled = [down, ...normals.filter((normal) => degreesApart(down, normal) < 90)];
    const isCrowded = labelled.some((a, k) => labelled.slice(0, k).some((b) => degreesApart(a, b) < LABELS_APART));
    if (isCrowded || degreesApart(down, normals[face]) > 65) return undefined;
    const model = { down: toThousandths(target) };
    if (judgeAt(down).holds || !judgeAt(model.down).holds) return undefined;
    if (about(target).includes(false) || about(unit(down)).includes(true)) return undefined;
    return {
      type: 'construct',
      task: "Kim's Lemma 1 says that the face whose normal is nearest to nH holds the extreme vertex, the one farthest along nH. Drag nH to a direction where that is false. A coloured region is nearest to one normal. In a dashed cell one vertex is extreme, and the cell's corners are the normals of that vertex's faces.",
      scene: { ...base, down },
      free: ['down'],
      hints: [
        'The lemma holds while the nearest normal is a corner of the dashed cell that nH is in.',
        'Look for a coloured region that reaches across a dashed arc, into a cell of which its normal is no corner.',
        `Follow the region of F${face} away from its normal.`,
      ],
      judge: (scene) => judgeAt((scene as ExtremeScene).down),
      model,
    };
  },
};
