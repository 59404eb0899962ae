import type { Triangle } from '../../../core/polyhedron/half-edges.ts';
import type { VoronoiStep } from '../../../core/sphere/voronoi.ts';
import type { Construction } from '../../../scene/voronoi/solver.ts';
import type { Lives } from '../../../stage/picture/batches.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import { diagramLook } from '../showing.ts';

/** Every triangle that the traced steps make, with the steps for which it stands. */
export const growthOf = perObject(({ trace }: Construction): Required<Lives> & { triangles: Triangle[] } => {
  const [triangles, born, dies]: [Triangle[], number[], number[]] = [[], [], []];
  /** The triangles that stand, under the sum of their corners. */
  const standing = new Map<number, number[]>();
  const alike = ([a, b, c]: Triangle): number[] => {
    if (!standing.has(a + b + c)) standing.set(a + b + c, []);
    return standing.get(a + b + c) as number[];
  };
  const placeOf = (triangle: Triangle): number =>
    alike(triangle).findIndex((item) => triangles[item].includes(triangle[0]) && triangles[item].includes(triangle[1]));
  trace.steps.forEach((step, index) => {
    if (step.kind === 'insert' && step.removed.length === 0) {
      for (const item of [...standing.values()].flat()) dies[item] = index;
      standing.clear();
    }
    for (const triangle of 'removed' in step ? step.removed : []) {
      const place = placeOf(triangle);
      if (place >= 0) dies[alike(triangle).splice(place, 1)[0]] = index;
    }
    for (const triangle of 'added' in step ? step.added : []) {
      const place = placeOf(triangle);
      if (place >= 0) dies[alike(triangle).splice(place, 1)[0]] = index;
      alike(triangle).push(triangles.length);
      triangles.push(triangle);
      born.push(index);
      dies.push(Infinity);
    }
  });
  return { triangles, born, dies };
});

/** The steps of one kind. What each makes is there for good. */
export function madeBy<Kind extends VoronoiStep['kind']>(
  { trace }: Construction,
  kind: Kind,
): Lives & { steps: Extract<VoronoiStep, { kind: Kind }>[] } {
  const born = [...trace.steps.keys()].filter((index) => trace.steps[index].kind === kind);
  return { born, steps: born.map((index) => trace.steps[index] as Extract<VoronoiStep, { kind: Kind }>) };
}

/** The triangles that a step works on. */
export function activeTriangles(construction: Construction, step: VoronoiStep): Triangle[] {
  const { diagram } = construction;
  const { triangles } = diagramLook(construction);
  if (step.kind === 'vertex') return [triangles[step.triangle]];
  if (step.kind === 'arc' && diagram.kind === 'hull')
    return [step.edge, diagram.hull.twins[step.edge]].map((edge) => triangles[Math.floor(edge / 3)]);
  return 'added' in step ? step.added : [];
}
