import { fstatSync, writeFileSync } from 'node:fs';

const STDOUT = 1;

function stop(error: NodeJS.ErrnoException): never {
  // A reader such as `head` closes the pipe on purpose.
  if (error.code !== 'EPIPE') console.error(`The output could not be written: ${error.message}`);
  process.exit(1);
}

/** Writes to standard output, or ends the process with status 1. `console.log` would hide the failure. */
export async function write(text: string): Promise<void> {
  try {
    // Node's stream takes a short write to a file, as on a disk that fills up, for a whole one.
    if (fstatSync(STDOUT).isFile()) return writeFileSync(STDOUT, text);
    await new Promise<void>((resolve) => process.stdout.write(text, (error) => (error ? stop(error) : resolve())));
  } catch (error) {
    stop(error as Error);
  }
}

export const print = (line: string): Promise<void> => write(`${line}\n`);
