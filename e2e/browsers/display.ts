import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findPrograms } from './programs.ts';

/** Starts a screen of its own, so that a browser shares no pointer, selection or settings with anything else. */
export async function startDisplay(home: string) {
  const server = spawn(findPrograms().Xvfb, ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data');
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    DISPLAY: `:${String(number).trim()}`,
    LIBGL_ALWAYS_SOFTWARE: '1',
  };
  return { env, stop: () => server.kill() };
}
