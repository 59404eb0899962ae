import { pointAt, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { headOf, previousEdge, triangleOf } from '../../../core/polyhedron/half-edges.ts';
import type { ExerciseKind, Move } from '../../practice/exercise.ts';
import { degreesApart, degreesText, drawInFront, FRONT } from '../../practice/sphere-draws.ts';
import { Workspace } from '../../solver.ts';
import { voronoiSchema } from '../schema.ts';
import { type VoronoiResult, voronoiSolver } from '../solver.ts';
import { centreThrough } from './circles.ts';

const SITES = 10;
const [FEWEST_MOVES, MOST_MOVES] = [3, 5];
/** In degrees: how far other sites stay from an empty circle, and how far from the front such a circle may reach. */
const [MARGIN, IN_SIGHT] = [5, 75];

/** The Voronoi arc between the cells of `pair`. It runs from the vertex shared with `behind` to that shared with `ahead`. */
export interface Stretch {
  pair: [number, number];
  behind: number;
  ahead: number;
  from: Vec3;
  to: Vec3;
}

/** The traced arcs, in their order, that are easily read and end at a vertex which no earlier one has shown. */
export function stretchesOf({ construction: { diagram, trace } }: VoronoiResult, sites: readonly Vec3[]): Stretch[] {
  if (diagram.kind !== 'hull') return [];
  const { hull, vertices } = diagram;
  const vertexAt = (edge: number): Vec3 => pointAt(vertices, triangleOf(edge));
  const isReadable = (edge: number): boolean => {
    const centre = vertexAt(edge);
    const radius = degreesApart(centre, sites[hull.corners[edge]]);
    const near = sites.filter((site) => degreesApart(centre, site) < radius + MARGIN);
    return near.length === 3 && degreesApart(centre, FRONT) + radius < IN_SIGHT;
  };
  const shown = new Set<number>();
  const stretches: Stretch[] = [];
  for (const step of trace.steps) {
    if (step.kind !== 'arc') continue;
    const sides = [step.edge, hull.twins[step.edge]];
    const [start, end] = shown.has(triangleOf(sides[1])) ? sides.toReversed() : sides;
    if (shown.has(triangleOf(end)) || !sides.every(isReadable)) continue;
    shown.add(triangleOf(start)).add(triangleOf(end));
    stretches.push({
      pair: [hull.corners[start], headOf(hull, start)],
      behind: hull.corners[previousEdge(start)],
      ahead: hull.corners[previousEdge(end)],
      from: vertexAt(start),
      to: vertexAt(end),
    });
  }
  return stretches.slice(0, MOST_MOVES);
}

function moveAt({ pair: [a, b], behind, ahead }: Stretch, sites: readonly Vec3[]): Move {
  return {
    ask: `The arc between the regions of s${a} and s${b} leaves the vertex that they share with s${behind}. Which site's region does it run into?`,
    kind: 'site',
    choices: [...sites.keys()].filter((site) => ![a, b, behind].includes(site)).map((id) => ({ id, name: `s${id}` })),
    right: ahead,
    hint: `Keep the circle on s${a} and s${b}, and push its centre the way of the arrow. It lets go of s${behind} and swells on the other side.`,
    why(choice) {
      const centre = centreThrough([a, b, choice].map((site) => sites[site]));
      const away = (site: number): number => degreesApart(centre, sites[site]);
      const circle = `The circle through s${a}, s${b} and s${choice} has radius ${degreesText(away(a))}`;
      if (choice === ahead) return `${circle} and no site inside, so its centre is a Voronoi vertex.`;
      const inside = away(ahead) < away(a) ? ahead : behind;
      return `${circle}, but s${inside} is inside it, ${degreesText(away(inside))} from its centre. The empty circle is the one through s${ahead}.`;
    },
  };
}

export const emptyCircle: ExerciseKind = {
  title: 'Where does the arc end?',
  make(random) {
    const drawn = drawInFront(random, SITES, 52, 21);
    if (!drawn) return undefined;
    const sites = drawn.map(unit);
    const scene = voronoiSchema.parse({ version: 1, lab: 'voronoi', sites: drawn });
    const stretches = stretchesOf(voronoiSolver.analyse(scene, new Workspace(true)), sites);
    if (stretches.length < FEWEST_MOVES) return undefined;
    return {
      type: 'trace',
      task: "A Voronoi vertex is the centre of an empty circle: one through three sites, with no site inside. Those three make a face of the sites' convex hull. Brown's construction joins two vertices by an arc when their faces share two sites. For some of the arcs that it draws, find the third site of the empty circle at the far end.",
      scene,
      moves: stretches.map((stretch) => moveAt(stretch, sites)),
    };
  },
};
