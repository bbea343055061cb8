// Runs a snippet in Node, as far as its first error, and has that explained. Node's engine words errors as Chromium's does.
import { format } from 'node:util';
import { runInThisContext } from 'node:vm';
import * as dom from 'linkedom';
import { Program } from '../../../frame/compile/program.ts';
import { compileErrorOf, errorOf } from '../../../frame/text/entries.ts';
import { evidenceFor, noteFailure } from '../../../realm/report/evidence.ts';
import { stripped } from '../../typescript/frame/stripped.ts';
import pack from './pack.ts';

const MAX_TIMERS = 20;
const JOB = {
  strict: true,
  language: 'javascript',
  env: 'worker',
  html: '',
  files: {},
  setup: [],
  visit: { file: 'html' },
};

// The frame is a page, and the rules read what a page has from it.
const { Document, HTMLInputElement } = dom;
const pageOf = (html) => dom.parseHTML(`<html><body>${html}</body></html>`).document;
class DOMParser {
  parseFromString = pageOf;
}
Object.assign(globalThis, { DOMParser, Document, HTMLInputElement, DOMTokenList: class {} });
Error.stackTraceLimit = 20;

const last = (...args) => args.at(-1);
const hooks = new Proxy(
  { loopReports: [] },
  {
    get: (own, name) => own[name] ?? last,
    set: (_, __, failure) => noteFailure(failure) ?? true,
  },
);

/** A slip may make a loop endless. */
function inTime(work) {
  globalThis.timedWork = work;
  return runInThisContext('timedWork()', { timeout: 500 });
}

async function execute({ code, linesAbove }, { html }, printed) {
  const timers = [];
  const globals = {
    console: { log: (...args) => void printed.push(format(...args)) },
    setTimeout: (callback) => timers.push(callback),
    prompt: () => null,
    ...(html && { document: pageOf(html) }),
  };
  const build = Function(...Object.keys(globals), `${'\n'.repeat(linesAbove)}return ${code}`);
  await inTime(() => build(...Object.values(globals))(hooks, () => {}).call({}));
  for (let fired = 0; fired < Math.min(timers.length, MAX_TIMERS); fired++) await inTime(timers[fired]);
}

async function failureOf(code, job, program, printed) {
  const translate = job.language === 'typescript' ? async (source) => stripped(source, false) : undefined;
  let compiled;
  try {
    compiled = await program.compile(code, { strict: job.strict, translate });
  } catch (failure) {
    return { error: compileErrorOf(failure) };
  }
  try {
    return void (await execute(compiled, job, printed));
  } catch (thrown) {
    const { name = 'Uncaught', message = '', stack } = Object(thrown);
    const raw = {
      name,
      message,
      trace: { stack },
      evidence: evidenceFor(Object(thrown), name === 'ReferenceError'),
    };
    return { error: errorOf(raw, program).error, raw };
  }
}

/** What only a browser could bring about is given as `error`, and as `refusedOrigin`. The other options are a run's. */
export async function outcomeOf(code, { error, refusedOrigin, ...options } = {}) {
  const job = { ...JOB, ...(options.html && { env: 'dom' }), ...options };
  const program = new Program(true, []);
  const printed = [];
  program.texts.set(undefined, code);
  if (error) await program.compile(code, { strict: job.strict }).catch(() => {});
  const failure = error ? { error, refusedOrigin } : await failureOf(code, job, program, printed);
  return { printed, error: failure?.error, explanation: failure && pack.explain(failure, job, program) };
}
