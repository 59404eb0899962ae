import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { loadShape, type Scene, solve } from 'gauss-lab';
import { sum } from '../src/core/math/lists.ts';
import { boltedBracket } from '../src/core/translation/plan/made-assemblies.ts';
import { agreement, duration, printHead, printRow, race } from './measure.ts';

function measure(name: string, triangles: number, fields: Partial<Scene<'translation'>>): void {
  const [{ ms, value }] = race(
    [() => solve({ ...fields, version: 1, lab: 'translation', direction: [0, 0, 1], plan: true })],
    1,
  );
  printRow([
    name,
    value.objectCount,
    triangles,
    duration(ms),
    agreement(value.plan?.locked.length === 0, `${value.plan?.moves.length} moves`),
  ]);
}

/** `ASSEMBLY` may name a file to plan as well. */
export async function measurePlans(): Promise<void> {
  printHead('Plans', ['Assembly', 'Parts', 'Triangles', 'Time', 'Plan']);
  const file = process.env.ASSEMBLY;
  if (file) {
    const { shape } = await loadShape(readFileSync(file), file);
    measure(basename(file), 'faces' in shape ? shape.faces.length : 0, { assembly: shape });
  }
  const objects = boltedBracket(15, 5, 112);
  measure('A bolted bracket', sum(objects.flatMap(({ faces }) => faces.map((face) => face.length - 2))), { objects });
}
