// Puts the static files on a site as they are, past its bundler.
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { copyTo } from '../copy/index.ts';
import { LESSONS_FOLDER, type Library } from '../lessons/library.ts';
import { DIST, contentTypeOf, staticFiles } from '../staticFiles.ts';

export const FOLDER = 'js-playpen';

/** In a generator's cache: the folders outside the site from which it has taken pages. */
export const SOURCES_RECORD = 'js-playpen-sources.txt';

export const scriptUrl = (base: string): string => `${base.replace(/\/$/, '')}/${FOLDER}/embed.js`;

export function copyInto(site: string, library: Library): void {
  copyTo(join(site, FOLDER), { isOutput: true });
  library.publish(site, join(site, FOLDER));
}

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void;

/** For a dev server. It reads the files afresh for each request. */
export const serveLessons =
  (library: Library): Middleware =>
  (request, response, next) => {
    const path = (request.url ?? '').split('?', 1).join();
    const found = path.includes(`/${FOLDER}/${LESSONS_FOLDER}/`) && library.answer(path, true);
    if (!found) return next();
    response.writeHead(200, { 'content-type': found.type, 'cache-control': 'no-store' });
    response.end(found.body);
  };

/** For a dev server, which may or may not have taken its base off the path. */
export const serveFiles: Middleware = (request, response, next) => {
  const parts = (request.url ?? '').split('?', 1).join().split('/');
  const name = parts.slice(parts.lastIndexOf(FOLDER) + 1).join('/');
  if (!parts.includes(FOLDER) || !staticFiles().includes(name)) return next();
  readFile(join(DIST, name)).then(
    (content) => response.writeHead(200, { 'content-type': contentTypeOf(name) }).end(content),
    next,
  );
};
