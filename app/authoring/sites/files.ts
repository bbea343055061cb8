// Puts the static files on a site as they are, past its bundler.
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { copyTo } from '../copy/index.ts';
import { DIST, contentTypeOf, staticFiles } from '../staticFiles.ts';

export const FOLDER = 'js-playpen';

export const scriptUrl = (base: string): string => `${base.replace(/\/$/, '')}/${FOLDER}/embed.js`;

export const copyInto = (site: string): void => void copyTo(join(site, FOLDER), { isOutput: true });

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void;

/** For a dev server, which may or may not have taken its base off the path. */
export const serveFiles: Middleware = (request, response, next) => {
  const [folder, name = ''] = (request.url ?? '').split('?', 1).join().split('/').slice(-2);
  if (folder !== FOLDER || !staticFiles().includes(name)) return next();
  readFile(join(DIST, name)).then(
    (content) => response.writeHead(200, { 'content-type': contentTypeOf(name) }).end(content),
    next,
  );
};
