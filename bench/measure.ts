export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

const WARM_UP_MS = 800;
/** Slower work than this loses only a small share of its time to being compiled again. */
const QUICK_MS = 3000;
/** Quick work is repeated until one sample takes about this long. */
const SAMPLE_MS = 30;

export interface Timed<Value> {
  ms: number;
  value: Value;
}

function once<Value>(work: () => Value, repeats: number = 1): Timed<Value> {
  const start = performance.now();
  let value = work();
  for (let k = 1; k < repeats; k++) value = work();
  return { ms: (performance.now() - start) / repeats, value };
}

function warmUp<Value>(work: () => Value): Timed<Value> {
  let last = once(work);
  for (let spent = last.ms; spent < WARM_UP_MS; spent += last.ms) last = once(work);
  return last;
}

/** The median time of each piece of work after a warm-up. They take turns, so that a busy machine slows all alike. */
export function race<Values extends unknown[]>(
  works: { [K in keyof Values]: () => Values[K] },
  rounds: number = 7,
): { [K in keyof Values]: Timed<Values[K]> } {
  const warmed = works.map(warmUp);
  const samples: number[][] = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    works.forEach((work, k) => {
      // Nobody pays for another's garbage. A full collection also throws compiled code away, so quick work runs in again.
      globalThis.gc?.();
      const quickest = Math.min(warmed[k].ms, ...samples[k]);
      if (quickest < QUICK_MS) warmUp(work);
      samples[k].push(once(work, Math.ceil(SAMPLE_MS / quickest)).ms);
    });
  }
  return warmed.map(({ value }, k) => ({ ms: median(samples[k]), value })) as never;
}

export const figure = (value: number): string =>
  Number(value.toPrecision(value >= 100 ? 3 : 2)).toLocaleString('en', { maximumSignificantDigits: 3 });

export const duration = (ms: number): string =>
  ms >= 1000 ? `${figure(ms / 1000)} s` : ms >= 0.1 ? `${figure(ms)} ms` : `${figure(1000 * ms)} µs`;

export const printRow = (cells: readonly (string | number)[]): void =>
  console.log(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`);

export function printHead(title: string, columns: readonly string[]): void {
  console.log(`\n## ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => '---'));
}

/** Says whether two answers agree. A run in which any differ fails. */
export function agreement(isSame: boolean, what: string): string {
  if (!isSame) process.exitCode = 1;
  return isSame ? what : `DIFFERENT: not ${what}`;
}

export interface Outcome {
  peer: string;
  peerMs: number;
  ownMs: number;
  answers: string;
}
