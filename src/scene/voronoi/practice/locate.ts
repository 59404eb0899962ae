import type { Vec3 } from '../../../core/math/vec3.ts';
import { ascending } from '../../../core/math/scalar.ts';
import type { ExerciseKind, Move } from '../../practice/exercise.ts';
import { degreesApart, degreesText, drawInCap, drawInFront, FRONT } from '../../practice/sphere-draws.ts';
import { Workspace } from '../../solver.ts';
import { voronoiSchema } from '../schema.ts';
import { type VoronoiResult, voronoiSolver } from '../solver.ts';

const SITES = 16;
/** In degrees: the winner's least lead, and the least distance from q to a site. */
const [MARGIN, CLEARANCE] = [5, 7];
/** How many places are tried for q among one set of sites. */
const QUERIES = 25;

const TASK =
  "Find the site nearest to q by Dobkin and Kirkpatrick's hierarchy. Level 0 holds all the sites, and each higher level leaves some out. The search starts on the highest. On each level down, it compares the site that it holds with a few neighbours that have just come back, and keeps the one nearest to q along the sphere.";

/** One level's comparison. There is no `holder` on the first. */
export interface Contest {
  level: number;
  holder?: number;
  entrants: number[];
  winner: number;
}

/** The levels of the traced descent on which there is something to compare. */
export const contestsOf = ({ descent }: VoronoiResult): Contest[] =>
  descent
    .map(({ level, vertex, candidates }, k) => {
      const holder = k > 0 ? descent[k - 1].vertex : undefined;
      const entrants = [...new Set([holder ?? vertex, ...candidates])].sort(ascending);
      return { level, holder, entrants, winner: vertex };
    })
    .filter(({ entrants }) => entrants.length > 1);

function moveAt({ level, holder, entrants, winner }: Contest, sites: readonly Vec3[], query: Vec3): Move {
  const away = (site: number): string => degreesText(degreesApart(sites[site], query));
  return {
    ask:
      holder === undefined
        ? `Level ${level} is the coarsest, and all its sites are tried. Which does the search keep?`
        : `On level ${level}, s${holder} is compared with the other ringed sites. Which does the search keep?`,
    kind: 'site',
    choices: entrants.map((id) => ({ id, name: `s${id}` })),
    right: winner,
    hint: 'Let a circle grow about q until it meets a ringed site. Other sites do not count on this level, however near they are.',
    why: (choice) =>
      choice === winner
        ? `s${winner} is ${away(winner)} from q, and no site of level ${level} is nearer.`
        : `s${choice} is ${away(choice)} from q, and s${winner} only ${away(winner)}.`,
  };
}

/** The search changes its site at least twice, and each time by a clear lead. */
function isInstructive(contests: readonly Contest[], sites: readonly Vec3[], query: Vec3): boolean {
  const away = sites.map((site) => degreesApart(site, query));
  const isClear = ({ entrants, winner }: Contest): boolean =>
    away[winner] > CLEARANCE && entrants.every((site) => site === winner || away[site] > away[winner] + MARGIN);
  return contests.length <= 6 && new Set(contests.map(({ winner }) => winner)).size >= 3 && contests.every(isClear);
}

export const locate: ExerciseKind = {
  title: 'Locate a point, level by level',
  make(random) {
    const sites = drawInFront(random, SITES, 56, 17);
    if (!sites) return undefined;
    const base = voronoiSchema.parse({ version: 1, lab: 'voronoi', sites });
    const workspace = new Workspace(true);
    for (let tried = 0; tried < QUERIES; tried++) {
      const query = drawInCap(random, FRONT, 24);
      const scene = { ...base, queries: [query] };
      const contests = contestsOf(voronoiSolver.analyse(scene, workspace));
      if (isInstructive(contests, sites, query))
        return { type: 'trace', task: TASK, scene, moves: contests.map((contest) => moveAt(contest, sites, query)) };
    }
    return undefined;
  },
};
