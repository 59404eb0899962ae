import { countUpTo, cyclicPairs } from '../../../core/math/lists.ts';
import { angleBetween, pointAt } from '../../../core/math/vec3.ts';
import { edgesOf } from '../../../core/polyhedron/polyhedron.ts';
import { borderAt, bordersOf } from '../../../core/sphere/voronoi-cells.ts';
import type { HullDiagram } from '../../../core/sphere/voronoi.ts';
import type { Construction } from '../../../scene/voronoi/solver.ts';
import { aheadPerObject } from '../../../stage/picture/ahead.ts';
import { inBatches } from '../../../stage/picture/batches.ts';
import { onceRoomy } from '../../../stage/picture/field.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { along, circle, dots, lines, outline, regions } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { PathWriter } from '../../../stage/picture/path-writer.ts';
import { sidesOf } from '../../../stage/picture/solid.ts';
import { activeTriangles, growthOf, madeBy } from './growth.ts';
import { writeBorder } from './outlines.ts';
import { diagramLook } from '../showing.ts';
import { ghostFor, joins, thinness } from './strokes.ts';

const keyOf = ({ diagram }: Construction, a: number, b: number): number =>
  Math.min(a, b) * diagram.sites.length + Math.max(a, b);

/** What the steps of Kim's construction need of the whole solid: its Gauss map, and the wrong arcs' keys in order. */
export const kimGround = aheadPerObject('ground of the rings', (construction: Construction) => {
  const { kim, diagram } = construction;
  const pairs = kim ? edgesOf(kim.solid).map(({ faces }) => faces) : [];
  return {
    gaussMap: onceRoomy(lines(joins(diagram, pairs), 'faint', 2, { ghost: 0 })),
    wrongKeys: Float64Array.from(kim?.wrongArcs ?? [], ([a, b]) => keyOf(construction, a, b)).sort(),
  };
});

/** The wrong arcs, each for as long as it is a side of a triangle. */
function wrongArcsAt(construction: Construction): (step: number) => Figure {
  const { wrongKeys } = kimGround(construction);
  const { triangles, born, dies } = growthOf(construction);
  const found = new Map<number, { ends: number[]; born: number; dies: number }>();
  for (const [item, triangle] of (wrongKeys.length > 0 ? triangles : []).entries()) {
    for (const ends of cyclicPairs(triangle)) {
      const key = keyOf(construction, ...ends);
      if (wrongKeys[countUpTo(wrongKeys, key) - 1] !== key) continue;
      const known = found.get(key) ?? { ends, born: born[item], dies: 0 };
      found.set(key, { ...known, dies: Math.max(known.dies, dies[item]) });
    }
  }
  const arcs = [...found.values()];
  return inBatches({ born: arcs.map((each) => each.born), dies: arcs.map((each) => each.dies) }, (items) => {
    const pairs = items.map((item) => arcs[item].ends);
    return [lines(joins(construction.diagram, pairs), 'wrong', 4 * thinness(construction), { ghost: 0.15 })];
  });
}

/** What piles up as the steps go by, each as a function of the step. */
const pilesOf = perObject((construction: Construction) => {
  const diagram = construction.diagram as HullDiagram;
  const [thin, ghost] = [thinness(construction), ghostFor(construction)];
  const growth = growthOf(construction);
  const sidesBy = (choose: typeof sidesOf): ((step: number) => Figure) =>
    inBatches(growth, (items) => [
      lines(joins(diagram, choose(items.map((item) => growth.triangles[item]))), 'muted', 1.8 * thin, { ghost }),
    ]);
  const arcs = madeBy(construction, 'arc');
  return {
    sides: sidesBy(sidesOf),
    // Until the last ring is filled, a side may have no triangle beyond it.
    ringSides: sidesBy((triangles) => triangles.flatMap((triangle) => cyclicPairs(triangle))),
    wrongArcs: wrongArcsAt(construction),
    arcs: inBatches(arcs, (items) => {
      const writer = new PathWriter();
      for (const item of items) writeBorder(writer, diagram, arcs.steps[item].edge);
      return [lines(writer.paths(), 'ink', 3 * thin, { ghost })];
    }),
    vertices: inBatches(madeBy(construction, 'vertex'), (items) => {
      const vertices = items.map((item) => pointAt(diagram.vertices, item));
      return [dots(vertices, 'right', 13 * thin, { symbol: 'diamond', ghost })];
    }),
  };
});

const lunesOf = perObject((construction: Construction) => {
  const lunes = madeBy(construction, 'lune');
  return inBatches(lunes, (items) => {
    const borders = items.flatMap((item) => bordersOf(construction.diagram, lunes.steps[item].site));
    return [lines(borders.map(along), 'ink', 3 * thinness(construction))];
  });
});

/** The sphere part of the way through the construction. */
export const growingDiagram = lastOf((construction: Construction, index: number): Figure => {
  const { diagram, trace } = construction;
  if (diagram.kind === 'lunes') return lunesOf(construction)(index);
  const { sites } = diagramLook(construction);
  const step = trace.steps[index];
  const piles = pilesOf(construction);
  const active = activeTriangles(construction, step).map((triangle) => triangle.map((site) => sites[site]));
  const newest = step.kind === 'vertex' && pointAt(diagram.vertices, step.triangle);
  return [
    step.kind === 'ring' && kimGround(construction).gaussMap,
    step.kind !== 'insert' && regions(active, 'active', { opacity: 0.3, ghost: 0.3 }),
    ...(step.kind === 'ring' ? piles.ringSides : piles.sides)(index),
    ...piles.wrongArcs(index),
    step.kind === 'insert' && lines(active.map(outline), 'active', 3.5, { ghost: 0.4 }),
    step.kind === 'flip' && lines(joins(diagram, [step.from, step.to]), ['wrong', 'right'], 6, { ghost: 0.45 }),
    ...piles.arcs(index),
    step.kind === 'arc' && lines([along(borderAt(diagram, step.edge))], 'active', 7, { ghost: 0.5 }),
    ...piles.vertices(index),
    newest && lines([circle(newest, angleBetween(newest, active[0][0]))], 'active', 3, { ghost: 0.4 }),
    newest && dots([newest], 'active', 24, { symbol: 'diamond', ghost: 0.6 }),
  ];
});
