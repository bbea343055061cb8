// Serves the runner and the lessons on loopback, and gathers what the browser reports.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type IncomingMessage, type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import pageScript from 'script:app/authoring/check/page.ts';
import { DIST, staticFiles } from '../staticFiles.ts';
import { UsageError } from '../usageError.ts';
import { openInBrowser } from './browser.ts';
import type { Lesson, PageMessage, Trial } from './types.ts';

const PATIENCE_MS = 60_000;
const PAGE =
  '<!doctype html><title>playpen check</title><body><script type="module" src="check.js"></script>';

export async function runTrials(
  lessons: Lesson[],
  browser: string,
  onProgress: (done: number, total: number) => void,
): Promise<Trial[]> {
  const trials: Trial[] = [];
  // Other programs on this machine cannot guess the address.
  const prefix = `/${randomUUID()}/`;
  const generated = new Map([
    ['', PAGE],
    ['check.js', `import { createRunner } from './runner.js';${pageScript};exported(createRunner)`],
    ['lessons', JSON.stringify(lessons)],
  ]);
  const built = new Set(staticFiles());
  let total = Infinity;
  let patienceMs = PATIENCE_MS;
  let watchdog: NodeJS.Timeout | undefined;
  let finish!: (problem?: string) => void;
  const finished = new Promise<string | undefined>((resolve) => (finish = resolve));

  function receive(message: PageMessage): void {
    if (message.type === 'failed') return finish(message.message);
    if (message.type === 'trials') trials.push(...message.trials);
    else [total, patienceMs] = [message.total, Math.min(2 ** 30, PATIENCE_MS + message.longestMs * 2)];
    onProgress(trials.length, total);
    if (trials.length >= total) finish();
  }

  function expectNews(): void {
    clearTimeout(watchdog);
    watchdog = setTimeout(finish, patienceMs, `The browser ${browser} stopped answering.`);
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { url = '', method } = request;
    const name = url.startsWith(prefix) ? url.slice(prefix.length).replace(/\?.*/, '') : null;
    if (name === 'report' && method === 'POST') {
      receive(JSON.parse(await text(request)) as PageMessage);
      expectNews();
    }
    const content =
      name === null ? undefined : built.has(name) ? readFileSync(join(DIST, name)) : generated.get(name);
    response.writeHead(content === undefined && name !== 'report' ? 404 : 200, {
      'content-type': `text/${name?.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`,
    });
    response.end(content);
  }

  const server = createServer(
    (request, response) => void respond(request, response).catch((error: Error) => finish(error.message)),
  );
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const close = openInBrowser(
    browser,
    `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`,
    (reason) => finish(`The browser ${browser} could not be used: ${reason}`),
  );
  const interrupt = (): void => finish('Interrupted.');
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  expectNews();

  const problem = await finished;
  await close();
  clearTimeout(watchdog);
  server.close().closeAllConnections();
  if (problem) throw new UsageError(problem);
  return trials.sort((a, b) => a.lesson - b.lesson || a.line - b.line);
}
