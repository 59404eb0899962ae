#!/usr/bin/env node
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { jsonPieces } from '../scene/json-pieces.ts';
import { inspectFile, solveFile } from './files.ts';
import { print, write } from './output.ts';
import { expandPattern, NO_MATCH } from './patterns.ts';

const USAGE = `Usage:
  gauss-lab [--port N]        serve the app on loopback and print its address
  gauss-lab solve SCENE...    one line of JSON for each scene
  gauss-lab inspect FILE...   one line of JSON for each model or point file
  gauss-lab grade FILE...     a CSV of marks, one row for each handed-in file
  gauss-lab --version`;

type Verb = (path: string) => Promise<object>;

const VERBS = new Map<string, Verb>([
  ['solve', solveFile],
  ['inspect', inspectFile],
]);

function refuse(path: string, reason: string): object {
  const error = `${path}: ${reason}`;
  console.error(error);
  process.exitCode = 1;
  return { error };
}

async function printAnswer(path: string, answer: Verb): Promise<void> {
  const refusal = (error: unknown): object => refuse(path, (error as Error).message);
  const pieces = jsonPieces(await answer(path).catch(refusal));
  let last: string;
  try {
    last = pieces.next().value as string;
  } catch (error) {
    return print(JSON.stringify(refusal(error)));
  }
  for (const piece of pieces) {
    await write(last);
    last = piece;
  }
  await print(last);
}

async function answerEach(patterns: readonly string[], answer: Verb): Promise<void> {
  for (const pattern of patterns) {
    const paths = expandPattern(pattern);
    if (paths.length === 0) await print(JSON.stringify(refuse(pattern, NO_MATCH)));
    for (const path of paths) await printAnswer(path, answer);
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' }, version: { type: 'boolean' } },
  });
  const [verb, ...paths] = positionals;
  if (values.help) return print(USAGE);
  if (values.version) return print(version);
  if (verb === undefined) {
    const port = values.port === undefined ? undefined : Number(values.port);
    if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65536)) {
      throw new Error(`--port must be a whole number from 0 to 65535, not "${values.port}".`);
    }
    const { serve } = await import('./serve.ts');
    return print(await serve(join(fileURLToPath(import.meta.url), '../../site'), port));
  }
  const answer = VERBS.get(verb);
  if (!answer && verb !== 'grade') throw new Error(`There is no command "${verb}".`);
  if (paths.length === 0) throw new Error(`"${verb}" needs at least one file.`);
  if (answer) return answerEach(paths, answer);
  const { grade } = await import('./grade.ts');
  await print((await grade(paths, refuse)).replace(/\n$/, ''));
}

main().catch((error: Error) => {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
});
