// The other half of Chen and Woo's problem MS: the type of cutter.
import type { Progress } from '../math/listener.ts';
import { range } from '../math/lists.ts';
import { toRadians } from '../math/scalar.ts';
import type { Vec3 } from '../math/vec3.ts';
import { bestSetups, type Tooling } from './machines.ts';
import { type GaussMap, visibilityMaps } from './maps.ts';

/** Flattest first, which is the order of preference: a flat end cuts most efficiently. */
export const CUTTERS = ['flat-end', 'semi-ball-end', 'ball-end'] as const;

export type Cutter = (typeof CUTTERS)[number];

const AXES = [3, 4, 5] as const;

type Axes = (typeof AXES)[number];

/** ν, in degrees. */
export const angleOfCutter = (cutter: Cutter, semiBall: number): number => [0, semiBall, 90][CUTTERS.indexOf(cutter)];

export const cutterOfAngle = (angle: number): Cutter => CUTTERS[Number(angle > 0) + Number(angle >= 90)];

export interface CutterTrial {
  cutter: Cutter;
  /** ν, in degrees. */
  angle: number;
  /** Each mill's best single set-up. */
  best: { axes: Axes; direction: Vec3; middle?: Vec3; surfaces: number[] }[];
  unreachable: number[];
}

export interface CutterSelection {
  cutters: CutterTrial[];
  /** The fewest axes, and then the flattest cutter, that reach in one set-up all that any cutter can. */
  choice: { axes: Axes; cutter: Cutter; angle: number } | null;
}

export function selectCutter(
  gaussMaps: readonly GaussMap[],
  semiBall: number,
  { tilt, turn }: Pick<Tooling, 'tilt' | 'turn'>,
  onProgress?: Progress,
): CutterSelection {
  const weights = gaussMaps.map(() => 1);
  const cutters = CUTTERS.map((cutter, k): CutterTrial => {
    const angle = angleOfCutter(cutter, semiBall);
    const watch = { onProgress: () => onProgress?.(k / CUTTERS.length), ties: 'first' as const };
    const maps = visibilityMaps(gaussMaps, toRadians(angle), watch.onProgress);
    const best = AXES.map((axes) => {
      const tooling: Tooling = { machine: `${axes}-axis`, cutter: toRadians(angle), tilt, turn };
      const [{ direction, middle, surfaces }] = bestSetups(maps, weights, tooling, watch).solutions;
      return { axes, direction, ...(middle && { middle }), surfaces };
    });
    return { cutter, angle, best, unreachable: range(maps.length).filter((each) => maps[each].shape.kind === 'empty') };
  });
  const reachable = gaussMaps.length - Math.min(...cutters.map(({ unreachable }) => unreachable.length));
  const enough = AXES.flatMap((axes, k) =>
    cutters
      .filter(({ best }) => best[k].surfaces.length === reachable)
      .map(({ cutter, angle }) => ({ axes, cutter, angle })),
  );
  return { cutters, choice: enough.at(0) ?? null };
}
