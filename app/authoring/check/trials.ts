// Serves the runner and the lessons on loopback, and gathers what the browser reports.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type IncomingMessage, type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import pageScript from 'script:app/authoring/check/page.ts';
import type { PlaypenOptions } from '../fence.ts';
import { DIST, contentTypeOf, staticFiles } from '../staticFiles.ts';
import { UsageError } from '../usageError.ts';
import { openInBrowser } from './browser.ts';
import type { LocalFiles } from './localFiles.ts';
import type { Lesson, PageMessage, Verdict } from './types.ts';

const START_MS = 30_000;
const PATIENCE_MS = 60_000;
const PAGE =
  '<!doctype html><title>playpen check</title><body><script type="module" src="check.js"></script>';

interface Work {
  lessons: Lesson[];
  options: PlaypenOptions;
}

type Progress = (done: number, total: number) => void;

/** Gives why the browser would not start, or else the verdicts. */
async function runIn(
  browser: string,
  work: Work,
  served: LocalFiles,
  onProgress: Progress,
): Promise<Verdict[] | string> {
  const verdicts: Verdict[] = [];
  // Other programs on this machine cannot guess the address.
  const prefix = `/${randomUUID()}/`;
  const generated = new Map([
    ['', PAGE],
    ['check.js', `import { createRunner } from './runner.js';${pageScript};exported(createRunner)`],
    ['lessons', JSON.stringify(work)],
    ['report', ''],
  ]);
  const built = new Set(staticFiles());
  const ownFile = (name: string): Buffer | string | undefined =>
    built.has(name) ? readFileSync(join(DIST, name)) : generated.get(name);
  let total = Infinity;
  let patienceMs = PATIENCE_MS;
  let mayTryAnother = true;
  let watchdog: NodeJS.Timeout | undefined;
  let finish!: (problem?: string) => void;
  const finished = new Promise<string | undefined>((resolve) => (finish = resolve));

  function receive(message: PageMessage): void {
    if (message.type === 'failed') return finish(message.message);
    if (message.type === 'verdicts') verdicts.push(...message.verdicts);
    else [total, patienceMs] = [message.total, Math.min(2 ** 30, PATIENCE_MS + message.longestMs * 2)];
    onProgress(verdicts.length, total);
    if (verdicts.length >= total) finish();
  }

  function expectNews(withinMs: number): void {
    clearTimeout(watchdog);
    watchdog = setTimeout(finish, withinMs, `The browser ${browser} stopped answering.`);
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = (request.url ?? '').replace(/\?.*/, '');
    const name = path.startsWith(prefix) ? path.slice(prefix.length) : null;
    if (name === 'report' && request.method === 'POST')
      receive(JSON.parse(await text(request)) as PageMessage);
    if (name === 'report' || name === 'lessons') {
      mayTryAnother = false;
      expectNews(patienceMs);
    }
    const local = name === null ? served.answer(path) : undefined;
    const content = name === null ? local?.body : ownFile(name);
    const cors = local?.isOpen && { 'access-control-allow-origin': '*' };
    response
      .writeHead(content === undefined ? 404 : 200, {
        'content-type': local?.type ?? contentTypeOf(path),
        ...cors,
      })
      .end(content);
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
  const interrupt = (): void => {
    mayTryAnother = false;
    finish('Interrupted.');
  };
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  expectNews(START_MS);

  const problem = await finished;
  await close();
  clearTimeout(watchdog);
  process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  server.close().closeAllConnections();
  if (problem && !mayTryAnother) throw new UsageError(problem);
  return problem ?? verdicts.sort((a, b) => a.lesson - b.lesson || a.line - b.line);
}

export async function runTrials(
  work: Work,
  served: LocalFiles,
  browsers: string[],
  onProgress: Progress,
): Promise<Verdict[]> {
  let outcome: Verdict[] | string = '';
  for (const browser of browsers) {
    if (outcome) console.error(`${outcome as string}\nTrying ${browser}.`);
    outcome = await runIn(browser, work, served, onProgress);
    if (typeof outcome !== 'string') return outcome;
  }
  throw new UsageError(outcome as string);
}
