import { angleBetween, pointAt, TAU, unit } from '../../core/math/vec3.ts';
import { borderAt, bordersOf, cellArea, hasCell, hasLength } from '../../core/sphere/voronoi-cells.ts';
import type { VoronoiStep } from '../../core/sphere/voronoi.ts';
import type { Construction } from '../../scene/voronoi/solver.ts';
import { counted, degrees, listed, percent, type Phrase, say, type Term } from '../../stage/lab/phrase.ts';
import { areaText, distanceText, positionText } from '../../stage/lab/readings.ts';
import type { CodeLine, Narration } from '../../stage/lab/show.ts';
import type { Subject } from '../../stage/picture/figure.ts';
import { perObject } from '../../stage/picture/memo.ts';
import type { Playhead } from '../../stage/picture/picture.ts';
import { diagramLook, isLocating, siteTerm, type VoronoiShowing } from './showing.ts';

const FROM_THE_HULL: CodeLine[] = [
  { id: 'vertex', text: "each hull face's normal is a Voronoi vertex" },
  { id: 'arc', text: 'join the vertices of faces that share an edge' },
  { id: 'done', text: 'return the cells' },
];

/** Each line's id is the kind of step that it makes. */
const PSEUDOCODE = {
  brown: [{ id: 'insert', text: 'grow the convex hull of the sites' }, ...FROM_THE_HULL],
  kim: [
    { id: 'ring', text: 'at each vertex, take the hull of its ring of normals' },
    { id: 'flip', text: 'flip each arc that is no hull edge' },
    ...FROM_THE_HULL,
  ],
  lunes: [
    { id: 'lune', text: 'the hull is flat: bisect the gaps round the circle' },
    { id: 'done', text: 'return the cells' },
  ],
  locate: [
    { id: 'descend', text: 'on each level, try the caps over two edges' },
    { id: 'done', text: 'return the nearest site' },
  ],
} satisfies Record<string, CodeLine[]>;

export function pseudocodeFor(showing: VoronoiShowing): CodeLine[] {
  const { kim, diagram } = showing.result.construction;
  if (isLocating(showing)) return PSEUDOCODE.locate;
  if (diagram.kind === 'lunes') return PSEUDOCODE.lunes;
  return kim && !kim.gaveUp ? PSEUDOCODE.kim : PSEUDOCODE.brown;
}

const QUERY: Term = { text: 'q', ink: 'accent' };

function explain(showing: VoronoiShowing, step: VoronoiStep): Phrase {
  const { construction } = showing.result;
  const { diagram, kim } = construction;
  const { sites, triangles } = diagramLook(construction);
  const names = (list: readonly number[]): Phrase => listed(list, (site) => siteTerm(showing, site));
  switch (step.kind) {
    case 'insert':
      if (step.removed.length === 0)
        return say`The hull starts as the tetrahedron of ${names([...new Set(step.added.flat())])}.`;
      return say`${names([step.point])} joins the hull: ${counted(step.removed.length, 'face')} that it sees ${step.removed.length === 1 ? 'gives' : 'give'} way to ${step.added.length} new ones.`;
    case 'ring':
      return say`The normals of ${names(kim?.solid.facesAround[step.vertex] ?? [])} ring one vertex, and their own hull fills the ring with ${counted(step.added.length, 'triangle')}.`;
    case 'flip': {
      const isWrong = kim?.wrongArcs.some((ends) => ends.every((end) => step.from.includes(end)));
      return say`${isWrong ? 'Lemma 3 fails: the' : 'The'} arc between ${names(step.from)} is no hull edge, so it flips to join ${names(step.to)}.`;
    }
    case 'lune':
      return say`The sites lie on one circle, so the cell of ${names([step.site])} is a lune of ${degrees(cellArea(diagram, step.site) / 2)}.`;
  }
  if (diagram.kind !== 'hull') return [];
  if (step.kind === 'vertex') {
    const radius = angleBetween(pointAt(diagram.vertices, step.triangle), sites[triangles[step.triangle][0]]);
    return say`The normal of the face on ${names(triangles[step.triangle])} is ${distanceText(showing.scene, radius)} from all three, and no site is nearer: a Voronoi vertex.`;
  }
  const { neighbour, angle } = borderAt(diagram, step.edge);
  const ends = names([diagram.hull.corners[step.edge], neighbour]);
  return hasLength(diagram, step.edge, angle)
    ? say`Two faces share the edge between ${ends}, so an arc of ${distanceText(showing.scene, angle)} joins their vertices.`
    : say`The two faces at the edge between ${ends} are coplanar, so their vertices coincide.`;
}

const cellCount = perObject(({ diagram }: Construction): number => {
  let count = 0;
  for (let site = 0; site < diagram.sites.length / 3; site++) if (hasCell(diagram, site)) count++;
  return count;
});

export function narrate(showing: VoronoiShowing, { step: index }: Playhead): Narration {
  const { construction, descent, nearest } = showing.result;
  const { sites } = diagramLook(construction);
  const found = (site: number): Phrase =>
    say`${siteTerm(showing, site)}, at ${distanceText(showing.scene, angleBetween(unit(showing.scene.queries[0]), sites[site]))}`;
  const step = isLocating(showing) ? descent.at(index) : construction.trace.steps.at(index);
  if (step?.kind === 'descend') {
    return {
      line: step.kind,
      sentence: say`On level ${step.level}, after ${counted(step.candidates.length, 'candidate')}, the site nearest to ${QUERY} is ${found(step.vertex)}.`,
    };
  }
  if (step) return { line: step.kind, sentence: explain(showing, step) };
  const cells = counted(cellCount(construction), 'cell');
  const tiling =
    construction.diagram.kind === 'lunes' && sites.length > 1
      ? `The sites lie on one circle, and the sphere is cut into ${cells} from pole to pole.`
      : `The ${showing.scene.globe ?? 'sphere'} is covered by ${cells}.`;
  return {
    line: 'done',
    sentence: nearest.length > 0 ? say`${tiling} The site nearest to ${QUERY} is ${found(nearest[0])}.` : [tiling],
  };
}

export function describe(showing: VoronoiShowing, { kind, id }: Subject): Phrase {
  const { construction } = showing.result;
  const { diagram } = construction;
  const { sites, triangles } = diagramLook(construction);
  const names = (list: readonly number[]): Phrase => listed(list, (site) => siteTerm(showing, site));
  if (kind === 'circle')
    return say`An empty circle through ${names(diagram.kind === 'hull' ? triangles[id] : diagram.ring)}`;
  if (!hasCell(diagram, id)) return say`${names([id])} repeats an earlier site, and has no cell`;
  const area = cellArea(diagram, id);
  const neighbours = new Set(bordersOf(diagram, id).map(({ neighbour }) => neighbour)).size;
  return say`${names([id])} at ${positionText(showing.scene, sites[id])}: area ${areaText(showing.scene, area)} (${percent(area / (2 * TAU))}), ${counted(neighbours, 'neighbour')}`;
}
