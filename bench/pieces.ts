import { visitRegion } from '../src/core/extreme/kim-walk.ts';
import { prepareExtreme } from '../src/core/extreme/model.ts';
import { planLegs } from '../src/core/extreme/motion.ts';
import { followMotion } from '../src/core/extreme/follow.ts';
import { listPiece } from '../src/core/extreme/pieces.ts';
import { sum } from '../src/core/math/lists.ts';
import { scale, TAU, unit } from '../src/core/math/vec3.ts';
import { convexPolyhedron } from '../src/core/polyhedron/polyhedron.ts';
import { solidPoints } from '../src/core/polyhedron/solids.ts';
import { agreement, printHead, printRow } from './measure.ts';

/** Kim's Lemmas 5 and 6 on a wobbling prism, whose path stays in the region of one m-sided end. */
export function countPieces(): void {
  printHead('Monotone pieces', ['Sides m', 'Pieces', 'Search steps', 'Vertex reads', 'Vertex reads to list', 'Listed']);
  const legs = planLegs([0, 0, -1], [0.14, 0, 0], [scale(unit([0.06, 0.24, 1]), TAU)]);
  const [{ path, angle }] = legs;
  for (const sides of [16, 128, 1024, 8192]) {
    const plain = prepareExtreme(convexPolyhedron(solidPoints('prism', sides), 0));
    const [{ face }] = followMotion(plain, legs, 'compact').visits;
    const reads = { bisectors: 0, vertices: 0 };
    const counting = <List extends object>(list: List, name: keyof typeof reads): List =>
      new Proxy(list, {
        get(target, key): unknown {
          if (key !== 'length') reads[name]++;
          return Reflect.get(target, key);
        },
      });
    const model = {
      ...plain,
      solid: { ...plain.solid, vertices: counting(plain.solid.vertices, 'vertices') },
      circles: { ...plain.circles, bisectors: counting(plain.circles.bisectors, 'bisectors') },
    };
    const { pieces } = visitRegion(model, path, { cell: face, from: 0, to: angle });
    const { bisectors, vertices } = reads;
    const listed = sum(pieces.map((piece) => listPiece(model, path, face, piece).length));
    const described = sum(pieces.map(({ edges }) => edges + 1));
    const verdict = agreement(listed === described, described.toLocaleString('en'));
    printRow([sides, pieces.length, bisectors, vertices, reads.vertices - vertices, verdict]);
  }
}
