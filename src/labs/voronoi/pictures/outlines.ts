import { dotAt, joinedPoints } from '../../../core/math/packed-vectors.ts';
import { negate, pointAt, type Vec3 } from '../../../core/math/vec3.ts';
import { headOf, triangleOf } from '../../../core/polyhedron/half-edges.ts';
import { piecesWithin } from '../../../core/sphere/arc.ts';
import { borderAt, bordersOf, cellSpokes, hasCell } from '../../../core/sphere/voronoi-cells.ts';
import type { HullDiagram, VoronoiDiagram } from '../../../core/sphere/voronoi.ts';
import { along, cap } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import { PathWriter, SHORT_ARC } from '../../../stage/picture/path-writer.ts';
import { packedPaths, type Paths } from '../../../stage/picture/strands.ts';

// The cells' outlines, with no object for each arc. All that goes over a whole diagram is for building ahead.

/** The borders of every cell, cell after cell. */
interface Outlines {
  /** Each site's first border, and then the end. */
  starts: Uint32Array;
  /** Each border's own site, and the site beyond it. */
  owners: number[];
  neighbours: number[];
  /** Each border's half-edge, where there is a hull. */
  spokes: number[];
  /** The borders whose own site is the lower one: each arc of the diagram once. */
  arcs: number[];
}

export const outlinesOf = perObject((diagram: VoronoiDiagram): Outlines => {
  const count = diagram.sites.length / 3;
  const outlines: Outlines = { starts: new Uint32Array(count + 1), owners: [], neighbours: [], spokes: [], arcs: [] };
  const { starts, owners, neighbours, spokes, arcs } = outlines;
  const add = (site: number, neighbour: number): void => {
    if (site < neighbour) arcs.push(owners.length);
    owners.push(site);
    neighbours.push(neighbour);
  };
  for (let site = 0; site < count; site++) {
    if (diagram.kind === 'lunes') for (const { neighbour } of bordersOf(diagram, site)) add(site, neighbour);
    else {
      for (const spoke of cellSpokes(diagram, site)) {
        spokes.push(spoke);
        add(site, headOf(diagram.hull, spoke));
      }
    }
    starts[site + 1] = owners.length;
  }
  return outlines;
});

/** The two sites at each arc of the diagram, pair after pair. */
export function neighbourPairs(diagram: VoronoiDiagram): Uint32Array {
  const { owners, neighbours, arcs } = outlinesOf(diagram);
  const pairs = new Uint32Array(2 * arcs.length);
  for (let k = 0; k < arcs.length; k++) {
    pairs[2 * k] = owners[arcs[k]];
    pairs[2 * k + 1] = neighbours[arcs[k]];
  }
  return pairs;
}

/** Writes the arc that is dual to a half-edge. The ends of a long one do not tell its way. */
export function writeBorder(writer: PathWriter, diagram: HullDiagram, edge: number): void {
  const from = triangleOf(diagram.hull.twins[edge]);
  const to = triangleOf(edge);
  if (dotAt(diagram.vertices, from, diagram.vertices, to) > SHORT_ARC) writer.arc(diagram.vertices, from, to);
  else writer.path(along(borderAt(diagram, edge)));
}

/** Some borders, by their numbers in the outlines. */
export function borderPaths(diagram: VoronoiDiagram, borders: readonly number[]): Paths {
  const { starts, owners, spokes } = outlinesOf(diagram);
  const writer = new PathWriter(4 * borders.length);
  for (const border of borders) {
    if (diagram.kind === 'hull') writeBorder(writer, diagram, spokes[border]);
    else writer.path(along(bordersOf(diagram, owners[border])[border - starts[owners[border]]]));
  }
  return writer.paths();
}

export function piecesOfCell(diagram: VoronoiDiagram, site: number): Vec3[][] {
  const [borders, at] = [bordersOf(diagram, site), pointAt(diagram.sites, site)];
  if (borders.length > 0) return piecesWithin(borders, at);
  return hasCell(diagram, site) ? [...cap(at), ...cap(negate(at))] : [];
}

/** A cell whose corners are all this near its site is one piece as it stands. */
const SMALL_CELL = Math.cos(0.49);

/** Every cell's pieces, and the site of each. Small cells share the diagram's vertices. */
export function cellPieces(diagram: VoronoiDiagram): { pieces: Paths; ids: Uint32Array } {
  const { starts, spokes } = outlinesOf(diagram);
  const shared = diagram.kind === 'hull' ? diagram.vertices : new Float64Array();
  const others: Vec3[] = [];
  const [picks, ends, ids]: number[][] = [[], [0], []];
  const endPiece = (site: number): void => {
    ends.push(picks.length);
    ids.push(site);
  };
  const addSmall = ({ hull: { twins }, sites }: HullDiagram, site: number): boolean => {
    const end = starts[site + 1];
    for (let k = starts[site]; k < end; k++)
      if (!(dotAt(shared, triangleOf(twins[spokes[k]]), sites, site) > SMALL_CELL)) return false;
    for (let k = starts[site]; k < end; k++) picks.push(triangleOf(twins[spokes[k]]));
    if (end > starts[site]) endPiece(site);
    return true;
  };
  for (let site = 0; site + 1 < starts.length; site++) {
    if (diagram.kind === 'hull' && addSmall(diagram, site)) continue;
    for (const piece of piecesOfCell(diagram, site)) {
      for (const corner of piece) picks.push(shared.length / 3 + others.push(corner) - 1);
      endPiece(site);
    }
  }
  const xyz = joinedPoints([shared, others]);
  return { pieces: packedPaths(xyz, new Uint32Array(picks), new Uint32Array(ends)), ids: new Uint32Array(ids) };
}
