import type { Vec3 } from '../../core/math/vec3.ts';
import type { Reach } from './reach.ts';

/** Every figure but `area` is a share of the area. */
export interface ReachAnswer {
  direction: Vec3;
  middle?: Vec3;
  undercut: number;
  proven: boolean;
  area: number;
  others: { direction: Vec3; undercut: number }[];
  cavity?: number;
  core?: number;
  undrafted?: number;
  slides?: { direction: Vec3; adds: number }[];
  setups?: { direction: Vec3; middle?: Vec3; adds: number }[];
  left?: number;
  machines?: Record<string, { setups: number; left: number }>;
}

export function reachAnswer({ direction, middle, undercut, area, best, mould, covering, mills }: Reach): ReachAnswer {
  const approaches = covering?.approaches.map((each) => ({
    direction: each.direction,
    ...(each.middle && { middle: each.middle }),
    adds: each.share,
  }));
  return {
    direction,
    ...(middle && { middle }),
    undercut: undercut.share,
    proven: undercut.share === 0,
    area,
    others: best.slice(1),
    ...(mould && { cavity: mould.cavity.share, core: mould.core.share, undrafted: mould.undrafted.share }),
    ...(covering && { [mould ? 'slides' : 'setups']: approaches, left: covering.left.share }),
    ...(mills && {
      machines: Object.fromEntries(Object.entries(mills).map(([mill, { setups, left }]) => [mill, { setups, left }])),
    }),
  };
}
