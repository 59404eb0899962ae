import { ascending } from '../../../core/math/scalar.ts';
import { pointAt, type Vec3 } from '../../../core/math/vec3.ts';
import { trianglesOf } from '../../../core/polyhedron/half-edges.ts';
import type { ExerciseKind, Judgement } from '../../practice/exercise.ts';
import {
  degreesApart,
  degreesText,
  drawInCap,
  drawInFront,
  FRONT,
  toThousandths,
} from '../../practice/sphere-draws.ts';
import { Workspace } from '../../solver.ts';
import { type VoronoiScene, voronoiSchema } from '../schema.ts';
import { type VoronoiResult, voronoiSolver } from '../solver.ts';

const SITES = 8;
/** In degrees: by how much the three distances may differ, and how far other sites stay from the empty circle. */
const [TOLERANCE, MARGIN] = [3, 7];

/** The three sites to be met, and their Voronoi vertex: of those that are easily read, the one with the widest circle. */
export function meetingOf(
  { construction: { diagram } }: VoronoiResult,
  sites: readonly Vec3[],
): { trio: number[]; vertex: Vec3 } | undefined {
  if (diagram.kind !== 'hull') return undefined;
  return trianglesOf(diagram.hull)
    .map((triangle, k) => {
      const vertex = pointAt(diagram.vertices, k);
      return { trio: triangle.toSorted(ascending), vertex, radius: degreesApart(vertex, sites[triangle[0]]) };
    })
    .filter(({ vertex, radius }) => {
      const near = sites.filter((site) => degreesApart(vertex, site) < radius + MARGIN);
      return near.length === 3 && degreesApart(vertex, FRONT) + radius < 70;
    })
    .sort((a, b) => b.radius - a.radius)[0];
}

export const equidistant: ExerciseKind = {
  title: 'Find a Voronoi vertex',
  make(random) {
    const sites = drawInFront(random, SITES, 58, 26);
    const start = drawInCap(random, FRONT, 50);
    if (!sites || sites.some((site) => degreesApart(site, start) < 10)) return undefined;
    const scene = voronoiSchema.parse({ version: 1, lab: 'voronoi', sites, queries: [start] });
    const meeting = meetingOf(voronoiSolver.analyse(scene, new Workspace(false)), sites);
    if (!meeting || degreesApart(meeting.vertex, start) < 25) return undefined;
    const { trio, vertex } = meeting;
    const [a, b, c] = trio.map((site) => `s${site}`);

    const judge = ({ queries }: VoronoiScene): Judgement => {
      if (queries.length !== 1) return { holds: false, why: 'There must be exactly one point q.' };
      const [nearest] = voronoiSolver.analyse({ ...scene, queries }, new Workspace(false)).nearest;
      const away = trio.map((site) => degreesApart(sites[site], queries[0]));
      const spread = Math.max(...away) - Math.min(...away);
      const [toA, toB, toC] = away.map(degreesText);
      const told = `q is ${toA} from ${a}, ${toB} from ${b} and ${toC} from ${c}`;
      if (!trio.includes(nearest)) return { holds: false, why: `${told}, but s${nearest} is nearer than all three.` };
      return spread <= TOLERANCE
        ? { holds: true, why: `${told}, and no other site is as near. Their three regions meet here.` }
        : { holds: false, why: `${told}. These differ by ${degreesText(spread)}, which is more than ${TOLERANCE}°.` };
    };

    return {
      type: 'construct',
      task: `Drag q to the Voronoi vertex where the regions of ${a}, ${b} and ${c} meet. It is equally far from all three along the sphere, and no other site is nearer. The three distances may differ by ${TOLERANCE}°.`,
      scene,
      free: ['queries'],
      hints: [
        'The circle about q passes through its nearest site. At a vertex it passes through three.',
        `The points equally far from ${a} and ${b} make a great circle, which cuts the arc between them in half, at right angles.`,
        `Start midway between ${a} and ${b}. Keep both on the circle, and slide q until ${c} is on it too.`,
      ],
      judge: (handed) => judge(handed as VoronoiScene),
      model: { queries: [toThousandths(vertex)] },
    };
  },
};
