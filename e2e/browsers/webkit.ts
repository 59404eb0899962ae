import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { type Driver, WINDOW } from './driver.ts';
import { findPrograms } from './programs.ts';

const BUTTONS = { left: 0, middle: 1 };
const CONTROL = '\uE009';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Drives WebKitGTK's MiniBrowser, which its driver starts by default, by plain WebDriver. */
export async function launchWebKit(env: NodeJS.ProcessEnv): Promise<Driver> {
  const port = await freePort();
  const server = spawn(findPrograms().WebKitWebDriver, [`--port=${port}`], { env, stdio: 'ignore' });

  async function call(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  await vi.waitFor(() => call('GET', '/status'), { timeout: 60_000 });
  const { sessionId } = await call('POST', '/session', {
    capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
  });
  const session = `/session/${sessionId}`;
  const post = (path: string, body: object) => call('POST', session + path, body);
  const act = (type: string, actions: object[]) => post('/actions', { actions: [{ type, id: type, actions }] });
  await post('/window/rect', WINDOW);

  return {
    goto: (url) => post('/url', { url }),
    evaluate: (expression) => post('/execute/sync', { script: `return ${expression}`, args: [] }),
    press(name, path) {
      const [start, ...rest] = path.map(([x, y]) => ({ type: 'pointerMove', x, y }));
      const button = BUTTONS[name];
      return act('pointer', [start, { type: 'pointerDown', button }, ...rest, { type: 'pointerUp', button }]);
    },
    shortcut: (key) =>
      act('key', [
        { type: 'keyDown', value: CONTROL },
        { type: 'keyDown', value: key },
        { type: 'keyUp', value: key },
        { type: 'keyUp', value: CONTROL },
      ]),
    async chooseFile(selector, path) {
      const [id] = Object.values(await post('/element', { using: 'css selector', value: selector }));
      await post(`/element/${id}/value`, { text: path });
    },
    screenshot: () => call('GET', `${session}/screenshot`),
    async close() {
      // A crash has ended the session already.
      await call('DELETE', session).catch(() => undefined);
      server.kill();
    },
  };
}
