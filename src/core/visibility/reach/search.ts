import { bothWays, distinct } from '../../math/lines.ts';
import type { Progress } from '../../math/listener.ts';
import { range } from '../../math/lists.ts';
import { dotAt } from '../../math/packed-vectors.ts';
import { toRadians } from '../../math/scalar.ts';
import { NO_UNDERCUT } from '../../math/tolerances.ts';
import { addScaled, dot, flatten, lerp, negate, tangentBasis, TAU, unit, type Vec3 } from '../../math/vec3.ts';
import { sampleSphere, type SphereField } from '../../sphere/geodesic-grid.ts';
import { alongWalls, linesOf } from './candidates.ts';
import { halvesOf } from './mould.ts';
import { areaOfPieces } from './pieces.ts';
import { Probes } from './probes.ts';
import { Shadows } from './shadows.ts';
import type { Workpiece } from './workpiece.ts';

export interface Pull {
  direction: Vec3;
  /** The share of the area that is not reached. */
  undercut: number;
}

export interface Search {
  /** The best first, and then the best that lie well apart from it. Their undercuts are clipped, not sampled. */
  best: Pull[];
  /** The sampled undercut of a grid of directions. */
  field: SphereField;
}

interface Candidate extends Pull {
  /** Whether the part's own geometry gave it. */
  isNatural: boolean;
}

const FIELD_FREQUENCY = 8;
const PROBES = { field: 500, climb: 1500, final: 6000 };
const LINES = 40;
/** Undercuts that differ by less than this share of the area, or a fifth of their own size up to a limit, are near equals. */
const NEAR_EQUAL = 5e-4;
const MOST_NEAR_EQUAL = 2.5e-3;
/** A wall with less draft than this counts against a direction, the more the less it has. */
const AMPLE_DRAFT = Math.sin(toRadians(3));
const APART = toRadians(15);
/** Two directions are listed apart if the undercut rises by more than this between them. */
const RIDGE = 2e-3;
const MOST_LISTED = 4;
/** Eight finalists, and the others that are listed. */
const MOST_CLIPPED = 8 + MOST_LISTED - 1;

const byUndercut = (a: Pull, b: Pull): number => a.undercut - b.undercut;

/** Smaller is better: the share of wall that lacks draft, and a little for a deep draw. */
function awkwardness({ part, area }: Workpiece, direction: Vec3): number {
  const { areas, normals } = part;
  const line = flatten([direction]);
  let total = 0;
  for (let triangle = 0; triangle < areas.length; triangle++) {
    const draft = Math.abs(dotAt(normals, triangle, line, 0));
    const lack = draft < AMPLE_DRAFT ? 1 - draft / AMPLE_DRAFT : 0;
    total += areas[triangle] * (lack * lack + 0.02 * (1 - draft));
  }
  return total / area;
}

/** The near-equals of the best, the most wanted first. One that is only a point of the grid yields to a natural one. */
function preferred(
  costOf: (direction: Vec3) => number,
  candidates: readonly Candidate[],
  margin: number = 0,
): Candidate[] {
  const least = Math.min(...candidates.map(({ undercut }) => undercut));
  const limit = least + margin + Math.min(MOST_NEAR_EQUAL, Math.max(NEAR_EQUAL, least / 5));
  return candidates
    .filter(({ undercut }) => undercut <= limit)
    .map((each) => ({
      each,
      cost: costOf(each.direction) + 10 * each.undercut + (each.isNatural ? 0 : 2),
    }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ each }) => each);
}

/** Steps to better neighbours, ever nearer. It tries the walls' own direction too, since the best often lie there. */
function climb({ part }: Workpiece, start: Vec3, estimate: (direction: Vec3, limit?: number) => number): Vec3 {
  let [at, value] = [start, estimate(start)];
  for (let step = toRadians(6), moves = 0; step > toRadians(0.15) && value > 0 && moves < 16; moves++) {
    const [from, [u, v]] = [at, tangentBasis(at)];
    const ring = range(6).map((k) => {
      const angle = (TAU * k) / 6 + moves;
      return unit(addScaled(addScaled(from, u, step * Math.cos(angle)), v, step * Math.sin(angle)));
    });
    const onWalls = [from, ring[0], ring[3]].map((each) => alongWalls(part, alongWalls(part, each, step), step / 8));
    for (const next of [...onWalls, ...ring]) {
      const found = estimate(next, value);
      if (found < value) [at, value] = [next, found];
    }
    if (at === from) step /= 2.5;
  }
  return at;
}

/** By clipping. */
export function undercutAlong(workpiece: Workpiece, direction: Vec3, isMould: boolean): number {
  const { part, pieces, area } = workpiece;
  const left = isMould ? halvesOf(workpiece, direction).undercut : new Shadows(part, direction).split(pieces, 1)[1];
  const share = areaOfPieces(part, left) / area;
  return share > NO_UNDERCUT ? share : 0;
}

/**
 * Searches for the direction that leaves least undercut. Candidates from the geometry and from a grid are sifted
 * by rays, the best are refined, and the last few are clipped.
 */
export function searchDirections(
  workpiece: Workpiece,
  isMould: boolean,
  mapPoints: readonly Vec3[],
  onProgress?: Progress,
): Search {
  const { part, pieces } = workpiece;
  const [few, more, most] = Object.values(PROBES).map((count) => new Probes(workpiece, pieces, count));
  const estimator =
    (probes: Probes) =>
    (direction: Vec3, limit?: number): number =>
      probes.missedFrom(isMould ? bothWays([direction]) : [direction], limit);
  const known = new Map<Vec3, number>();
  const awkwardnessOf = (direction: Vec3): number => {
    const cost = known.get(direction) ?? awkwardness(workpiece, direction);
    known.set(direction, cost);
    return cost;
  };
  const apart = (pulls: readonly Candidate[], angle: number): Candidate[] =>
    distinct(pulls, ({ direction }) => direction, angle, !isMould);
  /** Drops each that is found to be worse than the best so far by more than `margin`. */
  const sift = (candidates: readonly Candidate[], probes: Probes, margin: number): Candidate[] => {
    let least = 1;
    return candidates
      .map((each) => ({ ...each, undercut: estimator(probes)(each.direction, least + margin) }))
      .filter(({ undercut }) => (least = Math.min(least, undercut)) + margin >= undercut)
      .sort(byUndercut);
  };

  /** Whether the undercut falls all the way, so that the one is only a poorer form of the other. */
  const slopesTo = (from: Vec3, better: Vec3): boolean => {
    const to = isMould && dot(from, better) < 0 ? negate(better) : better;
    const own = estimator(more)(from);
    return (
      dot(from, to) > -0.9 &&
      [0.1, 0.3, 0.6].every((share) => estimator(more)(unit(lerp(from, to, share)), own + RIDGE) <= own + RIDGE)
    );
  };

  const field = sampleSphere(FIELD_FREQUENCY, estimator(few), isMould, (share) => onProgress?.(0.3 * share));
  const grid = field.points.map((direction, k) => ({ direction, undercut: field.values[k], isNatural: false }));
  const lines = [...linesOf(part, pieces, LINES), ...mapPoints];
  const natural = apart(
    (isMould ? lines : bothWays(lines)).map((direction) => ({
      direction,
      undercut: estimator(few)(direction),
      isNatural: true,
    })),
    1e-5,
  );
  const all = [...natural, ...grid].sort(byUndercut);
  onProgress?.(0.45);

  const close = sift(
    all.filter((each, k) => k < 24 || (each.isNatural && k < 400 && each.undercut < all[0].undercut + 0.03)),
    more,
    0.02,
  );
  const climbed = apart(close, APART / 3)
    .slice(0, close[0].undercut > 0 ? 3 : 0)
    .map((start, k): Candidate => {
      onProgress?.(0.55 + 0.08 * k);
      return { ...start, direction: climb(workpiece, start.direction, estimator(more)), isNatural: false };
    });
  const finalists = sift(
    apart([...preferred(awkwardnessOf, close, 0.002).slice(0, 8), ...close.slice(0, 8), ...climbed], 1e-5),
    most,
    0.006,
  );
  const trued = finalists
    .slice(0, 2)
    .filter(({ undercut }) => undercut > 0)
    .map((each) => ({ ...each, isNatural: false, direction: alongWalls(part, each.direction, 2e-3) }));

  let clips = 0;
  const clip = (each: Candidate): Candidate => {
    onProgress?.(0.8 + (0.2 * clips++) / MOST_CLIPPED);
    return { ...each, undercut: undercutAlong(workpiece, each.direction, isMould) };
  };
  const clipped = apart(
    [...preferred(awkwardnessOf, finalists, 0.001).slice(0, 3), ...finalists.slice(0, 3), ...trued],
    1e-6,
  ).map(clip);
  const [first] = preferred(awkwardnessOf, clipped);
  const kept = [first];
  for (const each of apart([first, ...clipped.sort(byUndercut), ...close, ...all.slice(0, 400)], APART).slice(1)) {
    if (kept.length < MOST_LISTED && kept.every((better) => !slopesTo(each.direction, better.direction)))
      kept.push(each);
  }
  const others = kept.slice(1);
  const listed = others.map((each) => (clipped.includes(each) ? each : clip(each))).sort(byUndercut);
  const [best] = preferred(awkwardnessOf, [first, ...listed]);
  return {
    field,
    best: [best, ...[first, ...listed].filter((each) => each !== best)].map(({ direction, undercut }) => ({
      direction: isMould && dot(direction, [0.3, 0.5, 1]) < 0 ? negate(direction) : direction,
      undercut,
    })),
  };
}
