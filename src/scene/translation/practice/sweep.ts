// The nearest-face queries of the plane sweep, among level rectangles.
import { range } from '../../../core/math/lists.ts';
import { type Random, shuffled } from '../../../core/math/random.ts';
import { ascending } from '../../../core/math/scalar.ts';
import { fromFrame } from '../../../core/math/frame.ts';
import { addScaled, scale, type Vec3 } from '../../../core/math/vec3.ts';
import { pointToPlaces } from '../../practice/chance.ts';
import type { ExerciseKind, Move, Tracing } from '../../practice/exercise.ts';
import type { TranslationResult } from '../solver.ts';
import { objectName, sceneOf, solve } from './scenes.ts';

export interface Sheet {
  xs: number[];
  ys: number[];
  height: number;
}

export interface Shot {
  from: number;
  at: Vec3;
  way: 1 | -1;
  hit: number;
}

export interface RaySweep extends Tracing {
  sheets: Sheet[];
  /** One for each move. */
  shots: Shot[];
}

const SHEET_COUNT = 6;
const NARROWEST = 3;
const MOVES = { least: 4, most: 6 };

/** No two sides share a coordinate, so a corner is never near another sheet's side. */
function drawSpans(random: Random): number[][] {
  for (;;) {
    const stops = shuffled(range(2 * SHEET_COUNT), random);
    const spans = range(SHEET_COUNT).map((k) => stops.slice(2 * k, 2 * k + 2).sort(ascending));
    if (spans.every(([low, high]) => high - low >= NARROWEST)) return spans;
  }
}

export const cornersOf = ({ xs, ys, height }: Sheet): Vec3[] => [
  [xs[0], ys[0], height],
  [xs[1], ys[0], height],
  [xs[1], ys[1], height],
  [xs[0], ys[1], height],
];

const covers = ({ xs, ys }: Sheet, [x, y]: Vec3): boolean => xs[0] < x && x < xs[1] && ys[0] < y && y < ys[1];

/** The rays that hit a face, in the order of the sweep. */
function shotsOf({ trace, detail, viewpoint: { east, north, up }, assembly }: TranslationResult): Shot[] {
  return trace.steps.flatMap((step) => {
    if (step.kind !== 'query' || step.hit === undefined || !detail) return [];
    const [x, y, z] = step.at;
    const at = pointToPlaces(fromFrame(assembly.frame, addScaled(addScaled(scale(east, x), north, y), up, z)), 0);
    return [{ from: detail.plates[step.plate].owner, at, way: step.way, hit: detail.plates[step.hit].owner }];
  });
}

function moveOf(sheets: readonly Sheet[], { from, at, way, hit }: Shot): Move {
  const [upper, lower] = (way > 0 ? [hit, from] : [from, hit]).map(objectName);
  const outcome = `The ray first hits ${objectName(hit)}, at height ${sheets[hit].height}, so ${upper} must leave before ${lower}.`;
  const faultOf = (sheet: Sheet): string => {
    if (way * (sheet.height - at[2]) < 0)
      return `is at height ${sheet.height}, ${way > 0 ? 'below' : 'above'} the ray's start`;
    return covers(sheet, at)
      ? `is on the ray too, but farther, at height ${sheet.height}`
      : 'does not cover the point, so the ray passes it by';
  };
  return {
    ask: `The sweep stops at the marked corner of ${objectName(from)}, at height ${at[2]}. Which face does the ray ${way > 0 ? 'up' : 'down'} from it hit first?`,
    kind: 'object',
    choices: range(SHEET_COUNT)
      .filter((id) => id !== from)
      .map((id) => ({ id, name: objectName(id) })),
    right: hit,
    hint: `List the faces whose outlines hold the marked point. Of those ${way > 0 ? 'above' : 'below'} it, take the nearest in height.`,
    why: (choice) => (choice === hit ? outcome : `${objectName(choice)} ${faultOf(sheets[choice])}. ${outcome}`),
  };
}

export const sweep: ExerciseKind = {
  title: "Shoot the sweep's rays",
  make(random): RaySweep | undefined {
    const [xs, ys] = [drawSpans(random), drawSpans(random)];
    const sheets = shuffled(range(SHEET_COUNT), random).map((level, k) => ({
      xs: xs[k],
      ys: ys[k],
      height: level + 1,
    }));
    const scene = sceneOf(sheets.map((sheet) => ({ polygon: [cornersOf(sheet)] })));
    const shots = shotsOf(solve(scene)).slice(0, MOVES.most);
    const passing = shots.filter(({ at, hit }) => Math.abs(sheets[hit].height - at[2]) > 1);
    const crowded = shots.filter(({ at }) => sheets.filter((sheet) => covers(sheet, at)).length > 1);
    if (shots.length < MOVES.least || passing.length < 2 || crowded.length < 3) return undefined;
    return {
      type: 'trace',
      task: 'Six level faces are seen from above, each with its height, and are to leave upward. Where one lies wholly over another, no outlines cross, so a plane sweeps across them and stops at one corner of each. From there it shoots a ray up and a ray down, and records only the first face that each hits. Name that face. Rays that hit nothing are skipped.',
      scene,
      moves: shots.map((shot) => moveOf(sheets, shot)),
      sheets,
      shots,
    };
  },
};
