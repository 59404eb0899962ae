import { RankedList } from '../src/core/math/ranked-list.ts';
import { sweepTriangles } from '../src/core/polyhedron/sweep-triangles.ts';
import { sweepForCrossing } from '../src/core/translation/crossing-sides.ts';
import { comb, perforatedPlate } from '../src/testing/outlines.ts';
import { snapOutlines } from '../src/core/translation/oriented.ts';
import { platesOf, ringsOf, viewpointOf } from '../src/core/translation/plates.ts';
import { cutIntoSegments } from '../src/core/translation/sweep-segments.ts';
import { parseScene } from '../src/scene/parse.ts';
import { prepareAssembly } from '../src/scene/translation/assembly.ts';
import type { TranslationScene } from '../src/scene/translation/schema.ts';
import { sheetAt, UP } from './inputs.ts';
import { figure, printHead, printRow } from './measure.ts';

/** The tree nodes that each sweep of one face visits. The face is turned so that the sweep line crosses the teeth. */
export function countCombs(): void {
  printHead('Tree steps for one face, over n log₂ n', ['Face', 'n', 'Cut sides', 'Crossing test', 'Triangulation']);
  for (const [name, make] of Object.entries({ Comb: comb, 'Perforated plate': perforatedPlate })) {
    for (const size of [1000, 4000, 16_000]) {
      const scene = { version: 1, lab: 'translation', direction: UP, objects: [sheetAt(make(size), 0)] };
      const { faces, contact } = prepareAssembly(parseScene(scene) as TranslationScene);
      const askew = { ...viewpointOf(UP), east: [0.8, 0.6, 0], north: [-0.6, 0.8, 0] } as const;
      const [plate] = platesOf(faces, askew, contact);
      const outlines = snapOutlines([plate], contact / 4, 2);
      const rings = ringsOf(plate);
      const n = rings.flat().length;
      const [cut, fronts] = [new RankedList(n), new RankedList(n)];
      let start = 0;
      const holes = rings.slice(0, -1).map((ring) => (start += ring.length));
      if (!outlines || !sweepTriangles(rings.flat(2), holes, fronts)) throw new Error(`${name} was not swept.`);
      cutIntoSegments(outlines, cut);
      const counts = [cut, sweepForCrossing(rings), fronts].map(({ steps }) => steps);
      printRow([name, n, ...counts.map((steps) => figure(steps / (n * Math.log2(n))))]);
    }
  }
}
