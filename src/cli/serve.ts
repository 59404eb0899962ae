import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import send from 'send';

const LOOPBACK = '127.0.0.1';

/** A steady port keeps links and browser storage valid from one run to the next. */
const USUAL_PORT = 1777;

/** The build names each file in this folder by a hash of its content. */
const HASHED = '/assets/';

/** Any other file is sent anew each time: an update may leave its size and date, all that a validator knows, as they were. */
function sendFile(root: string, request: IncomingMessage, response: ServerResponse): void {
  const [path] = (request.url ?? '/').split('?');
  const caching = path.startsWith(HASHED) ? 'max-age=31536000, immutable' : 'no-cache';
  send(request, path, { root, extensions: ['html'], etag: false, lastModified: false })
    .on('headers', () => response.setHeader('Cache-Control', caching))
    .pipe(response);
}

/** Serves a folder on loopback and returns its address. With no port asked for, a busy usual port gives way to any. */
export async function serve(folder: string, port?: number): Promise<string> {
  const server = createServer((request, response) => sendFile(folder, request, response));
  const listen = (on: number): Promise<unknown> => once(server.listen(on, LOOPBACK), 'listening');
  await (port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(port));
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
