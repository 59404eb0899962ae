import { cpus } from 'node:os';
import { measureCase, measureGrowth } from './growth.ts';

const PARTS: Record<string, (filter: RegExp) => unknown> = {
  // Loaded on demand, so that they do not count in a case's memory.
  peers: async (filter) => (await import('./peers.ts')).racePeers(filter),
  reach: async () => (await import('./reach.ts')).measureReach(),
  paths: async (filter) => (await import('./mesh-paths.ts')).measureMeshPaths(filter),
  plans: async () => (await import('./plans.ts')).measurePlans(),
  pieces: async () => (await import('./pieces.ts')).countPieces(),
  partitions: async () => (await import('./partitions.ts')).measurePartitions(),
  mount: async () => (await import('./mount-bounds.ts')).countMountsBounds(),
  combs: async () => (await import('./combs.ts')).countCombs(),
  growth: measureGrowth,
  papers: async () => (await import('./papers.ts')).countKimAndStore(),
  drags: async (filter) => (await import('./browser.ts')).measureDrags(filter),
  large: async (filter) => (await import('./large-model.ts')).measureLargeModel(filter),
  browser: async (filter) => (await import('./browser.ts')).measureBrowser(filter),
};

const [part, ...rest] = process.argv.slice(2);
if (part === 'case') {
  measureCase(Number(rest[0]), Number(rest[1]));
} else if (part && !Object.hasOwn(PARTS, part)) {
  console.error(`Usage: npm run bench [${Object.keys(PARTS).join(' | ')}] [PATTERN]`);
  process.exitCode = 2;
} else {
  console.log(`${cpus()[0].model}, Node ${process.version}`);
  for (const name of part ? [part] : Object.keys(PARTS)) await PARTS[name](new RegExp(rest[0] ?? '', 'i'));
}
