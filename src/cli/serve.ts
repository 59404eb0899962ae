import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

const LOOPBACK = '127.0.0.1';

/** A steady port keeps links and browser storage valid from one run to the next. */
const USUAL_PORT = 1777;

/** Serves a folder on loopback and returns its address. With no port asked for, a busy usual port gives way to any. */
export async function serve(folder: string, port?: number): Promise<string> {
  const server = createServer(sirv(folder, { etag: true }));
  const listen = (on: number): Promise<unknown> => once(server.listen(on, LOOPBACK), 'listening');
  await (port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(port));
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
