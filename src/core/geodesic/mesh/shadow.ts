import { angleBetween, negate, offsetAt, pointAt } from '../../math/vec3.ts';
import { nextEdge, previousEdge } from '../../polyhedron/half-edges.ts';
import { BY_WINDOW, type Field } from './field.ts';
import { angleAt, JUNCTION, SADDLE } from './terrain.ts';

/**
 * The fan of directions in which shortest paths leave a vertex: those at least a half turn from the way in, on
 * both sides. It is given as intervals of the half-edges opposite the vertex. At a source it is every direction.
 */
export function eachShadow(
  field: Field,
  vertex: number,
  visit: (edge: number, from: number, to: number) => void,
): void {
  const { terrain, distances, links, places } = field;
  const { triangles, positions, shapes, firstCorner, nextCorner, kinds, bearings } = terrain;
  if (kinds[vertex] === JUNCTION || distances[vertex] === 0) {
    for (let corner = firstCorner[vertex]; corner >= 0; corner = nextCorner[corner])
      visit(nextEdge(corner), 0, shapes[3 * nextEdge(corner)]);
    return;
  }
  const [from, opposite] = [links[2 * vertex], links[2 * vertex + 1]];
  const own = previousEdge(opposite);
  const [apexX, apexY] = [shapes[3 * opposite + 1], shapes[3 * opposite + 2]];
  const angleIn =
    from >= 0 || from === BY_WINDOW
      ? Math.atan2(apexX, apexY) - Math.atan2(apexX - places[3 * vertex], apexY)
      : angleBetween(
          offsetAt(positions, vertex, triangles[opposite]),
          negate(field.headingOf(field.arrivalAtVertex(vertex), pointAt(positions, vertex))),
        );
  const back = bearings[2 * own] + Math.sign(bearings[2 * own + 1] - bearings[2 * own]) * angleIn;
  const whole = terrain.angles[vertex];
  const isClosed = kinds[vertex] === SADDLE;
  for (let corner = firstCorner[vertex]; corner >= 0; corner = nextCorner[corner]) {
    const [start, end] = [bearings[2 * corner], bearings[2 * corner + 1]];
    const [low, high] = [Math.min(start, end), Math.max(start, end)];
    const edge = nextEdge(corner);
    const placeOf = (bearing: number): number => {
      if (bearing === start || bearing === end) return bearing === start ? 0 : shapes[3 * edge];
      const angle = Math.abs(bearing - start);
      return Math.min(
        shapes[3 * edge],
        (shapes[3 * corner] * Math.sin(angle)) / Math.sin(angle + angleAt(terrain, edge)),
      );
    };
    for (let side = 0; side < 2; side++) {
      const first = Math.max(low, side === 0 ? back + Math.PI : isClosed ? back + Math.PI - whole : 0);
      const last = Math.min(high, side === 1 ? back - Math.PI : isClosed ? back + whole - Math.PI : whole);
      if (first < last) visit(edge, placeOf(start < end ? first : last), placeOf(start < end ? last : first));
    }
  }
}
