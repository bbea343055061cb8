// Two loopback origins that serve dist/ from a sub-path, and whatever pages a test adds.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';

export const ROOT = resolve(import.meta.dirname, '../..');
export const BASE = '/static/playpen/';

const TYPES = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.html': 'text/html',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
  '.txt': 'text/plain',
  '.png': 'image/png',
  '.wav': 'audio/wav',
  '.ttf': 'font/ttf',
};
const FOLDERS = { [BASE]: 'dist', '/e2e/': 'e2e', '/node_modules/': 'node_modules' };

export async function startSite(folders = FOLDERS) {
  const routes = new Map();
  const requests = [];

  /** For tests that run in the page. As on most hosts, what they publish has no CORS header. */
  function publish(path, body, send) {
    const headers = { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' };
    routes.set(path, (_, __, response) => void response.writeHead(200, headers).end(body));
    send('');
  }

  async function handle(request, response) {
    const { pathname } = new URL(request.url, 'http://localhost');
    const send = (body, headers, status = 200) => {
      const type = TYPES[extname(pathname)] ?? 'text/html';
      const common = { 'content-type': `${type}; charset=utf-8`, 'access-control-allow-origin': '*' };
      response.writeHead(status, { ...common, ...headers }).end(body);
    };
    if (!request.url.startsWith('/')) return send('', {}, 403);
    if (pathname === '/requests') return send(JSON.stringify(requests));
    if (request.method === 'PUT') return publish(pathname, await buffer(request), send);
    requests.push(pathname);
    const route = routes.get(pathname);
    if (route && (await route(send, request, response)) !== 'pass') return;
    if (pathname === '/') return send('<!doctype html><html lang="en"><title>Host</title><body>');
    if (pathname.startsWith('/outside/')) return send('export default 42;', { 'content-type': TYPES['.js'] });
    const prefix = Object.keys(folders).find((candidate) => pathname.startsWith(candidate));
    const file =
      prefix &&
      join(
        resolve(ROOT, folders[prefix]),
        pathname.slice(prefix.length),
        pathname.endsWith('/') ? 'index.html' : '',
      );
    const body = file && (await readFile(file).catch(() => null));
    send(body ?? 'Not found', {}, body ? 200 : 404);
  }

  const servers = [createServer(handle), createServer(handle)];
  for (const server of servers) {
    server.on('upgrade', (request, socket) => {
      requests.push(request.url);
      socket.destroy();
    });
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  }
  const [origin, other] = servers.map((server) => `http://127.0.0.1:${server.address().port}`);

  return {
    origin,
    other,
    base: origin + BASE,
    requests,
    /** `handler(send, request, response)` may return 'pass' to let the usual answer through. */
    route: (path, handler) => routes.set(path, handler),
    serve: (path, body, headers) => routes.set(path, (send) => send(body, headers)),
    close: () => servers.forEach((server) => server.close().closeAllConnections()),
  };
}
