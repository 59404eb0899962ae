import { randomGaussMaps } from '../src/core/visibility/built-in-parts.ts';
import { totalOf } from '../src/core/visibility/face-partition.ts';
import { visibilityMap } from '../src/core/visibility/maps.ts';
import { comparePartitions } from '../src/scene/visibility/face-based.ts';
import { agreement, printHead, printRow } from './measure.ts';

/** The operations of Ha's partition and of the face-based one, on random pentagons. */
export function measurePartitions(): void {
  printHead('Partitions', ['Maps', 'Faces', 'By edges', 'Over nv', 'By faces', 'Over nv', 'Best count']);
  for (const n of [25, 50, 100, 200, 400]) {
    const maps = randomGaussMaps(n, 1).map((normals) => visibilityMap({ normals }, Math.PI / 2));
    const corners = maps.flatMap(({ shape }) => shape.vertices).length;
    const both = comparePartitions(maps, false, undefined);
    if (!both) continue;
    const totals = [both.edgeBased.operations, both.operations].map(totalOf);
    printRow([
      n,
      both.faces,
      ...totals.flatMap((total) => [total, (total / (n * corners)).toFixed(2)]),
      agreement(both.count === both.edgeBased.count && both.euler === 2, String(both.count)),
    ]);
  }
}
