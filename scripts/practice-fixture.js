// Writes a fixture of homework for every kind of exercise. A released fixture is frozen: give a new one a new name.
import { writeFileSync } from 'node:fs';
import { createServer } from 'vite';

const [path] = process.argv.slice(2);
if (!path) throw new Error('Usage: node scripts/practice-fixture.js src/app/fixtures/practice-NAME.jsonl');

const vite = await createServer({
  configFile: false,
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
try {
  const { practiceFixture } = await vite.ssrLoadModule('/src/testing/practice-fixture.ts');
  writeFileSync(path, await practiceFixture());
} finally {
  await vite.close();
}
