#!/usr/bin/env node
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { inspectFile, solveFile } from './files.ts';
import { serve } from './serve.ts';

const USAGE = `Usage:
  gauss-lab [--port N]        serve the app on loopback and print its address
  gauss-lab solve SCENE...    one line of JSON for each scene
  gauss-lab inspect FILE...   one line of JSON for each model or point file
  gauss-lab --version`;

const VERBS = new Map<string, (path: string) => object>([
  ['solve', solveFile],
  ['inspect', inspectFile],
]);

function answerEach(paths: readonly string[], answer: (path: string) => object): void {
  for (const path of paths) {
    try {
      console.log(JSON.stringify(answer(path)));
    } catch (error) {
      const message = `${path}: ${(error as Error).message}`;
      console.log(JSON.stringify({ error: message }));
      console.error(message);
      process.exitCode = 1;
    }
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' }, version: { type: 'boolean' } },
  });
  const [verb, ...paths] = positionals;
  if (values.help) return console.log(USAGE);
  if (values.version) return console.log(version);
  if (verb === undefined) {
    const port = values.port === undefined ? undefined : Number(values.port);
    if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65536)) {
      throw new Error(`--port must be a whole number from 0 to 65535, not "${values.port}".`);
    }
    return console.log(await serve(join(fileURLToPath(import.meta.url), '../../site'), port));
  }
  const answer = VERBS.get(verb);
  if (!answer) throw new Error(`There is no command "${verb}".`);
  if (paths.length === 0) throw new Error(`"${verb}" needs at least one file.`);
  answerEach(paths, answer);
}

main().catch((error: Error) => {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
});
