// Checks what a caller passes in, and names what is wrong with it.
import type { Job, SetupBlock } from '../../../worker/protocol/job.ts';
import { LIMITS } from '../../../worker/protocol/limits.ts';
import type { RoundOptions, RunOptions } from '../types.ts';
import { assetUrlsOf, checkSite, firstVisit } from './siteOptions.ts';

export const DEFAULT_TIMEOUT_MS = 30_000;
export const DEFAULT_BUSY_MS = 3000;

const RESERVED =
  /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|globalThis|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|self|static|super|switch|this|throw|true|try|typeof|var|void|while|window|with|yield)$/;

export const isName = (name: unknown): name is string =>
  typeof name === 'string' && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) && !RESERVED.test(name);

const isString = (value: unknown): boolean => typeof value === 'string';
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isBlock = (value: unknown): boolean => isRecord(value) && isString(value.name) && isString(value.code);

type Rule = [expected: string, accepts: (value: unknown) => boolean];
const text: Rule = ['a string', isString];
const flag: Rule = ['true or false', (value) => typeof value === 'boolean'];
const callback: Rule = ['a function', (value) => typeof value === 'function'];
const duration: Rule = [
  'a number of milliseconds above 0',
  (value) => typeof value === 'number' && value > 0,
];
const strings: Rule = [
  'an object of strings',
  (value) => isRecord(value) && Object.values(value).every(isString),
];
const oneOf = (...choices: string[]): Rule => [
  `'${choices.join("' or '")}'`,
  (value) => choices.includes(value as string),
];

const RULES: Record<keyof RunOptions, Rule> = {
  timeoutMs: duration,
  busyMs: duration,
  strict: flag,
  signal: [
    'an AbortSignal',
    (value) => isRecord(value) && typeof value.addEventListener === 'function' && 'aborted' in value,
  ],
  onOutput: callback,
  onEvent: callback,
  onPrompt: callback,
  globals: ['an object', isRecord],
  language: oneOf('javascript', 'typescript'),
  env: oneOf('worker', 'dom'),
  html: text,
  css: text,
  files: strings,
  assets: strings,
  page: text,
  storage: strings,
  givesKeys: flag,
  imports: strings,
  allow: ['an array of origins', (value) => Array.isArray(value) && value.every(isString)],
  setup: [
    'a string, or an array of { name, code }',
    (value) => isString(value) || (Array.isArray(value) && value.every(isBlock)),
  ],
  checks: text,
  values: flag,
  timeline: flag,
  details: flag,
  keepAlive: flag,
};

function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  return Object(value) === value ? `a value of type ${typeof value}` : String(value);
}

export function checkOptions(options: unknown): void {
  if (!isRecord(options)) throw new TypeError(`The options must be an object, not ${shown(options)}`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name))
      throw new TypeError(`There is no option "${name}". The options are ${Object.keys(RULES).join(', ')}.`);
    const rule = RULES[name as keyof RunOptions];
    if (value === undefined || rule[1](value)) continue;
    const Refusal = rule === duration && typeof value === 'number' ? RangeError : TypeError;
    throw new Refusal(`The option "${name}" must be ${rule[0]}, not ${shown(value)}`);
  }
}

export function checkSource(name: string, source: unknown): void {
  if (typeof source !== 'string') throw new TypeError(`${name} must be a string, not ${shown(source)}`);
  const { sourceBytes } = LIMITS;
  if (
    source.length > sourceBytes ||
    (source.length * 3 > sourceBytes && new Blob([source]).size > sourceBytes)
  ) {
    throw new RangeError(`${name} is larger than the limit of 1 MB`);
  }
}

export function cloneOf(what: string, value: unknown): unknown {
  try {
    return structuredClone(value);
  } catch (cause) {
    throw new TypeError(`${what} cannot be cloned into the sandbox: ${(cause as Error).message}`, { cause });
  }
}

/** These end up in a content security policy, so only a plain host will do. */
function webUrl(address: string, option: string): URL {
  const url = URL.canParse(address) ? new URL(address) : null;
  if (url?.hostname.startsWith('['))
    throw new TypeError(
      `The option "${option}" cannot take an IPv6 address, which a content security policy cannot name. Use a host name in place of ${shown(address)}`,
    );
  if (url && /^(http|ws)s?:$/.test(url.protocol) && /^[\w.:-]+$/.test(url.host)) return url;
  throw new TypeError(
    `The option "${option}" needs a full address such as "https://example.com", not ${shown(address)}`,
  );
}

export const originOf = (address: string): string => webUrl(address, 'allow').origin.replace(/^ws/, 'http');

export function limitsOf(options: RoundOptions, fallback?: Job): Pick<Job, 'timeoutMs' | 'busyMs'> {
  return {
    timeoutMs: options.timeoutMs ?? fallback?.timeoutMs ?? DEFAULT_TIMEOUT_MS,
    busyMs: options.busyMs ?? options.timeoutMs ?? fallback?.busyMs ?? DEFAULT_BUSY_MS,
  };
}

export function jobOf(code: string, options: RunOptions): Job {
  checkSource('The source', code);
  checkOptions(options);
  const { html = '', css = '', files = {}, checks = null } = options;
  const hasPage = [options.html, options.css, options.storage, options.page].some(
    (part) => part !== undefined,
  );
  if (options.env === 'worker' && (html || css))
    throw new TypeError(`The options "html" and "css" need env: 'dom', not 'worker'`);
  if (options.env === 'worker' && options.storage)
    throw new TypeError(`The option "storage" needs env: 'dom', not 'worker'`);
  checkSite(options);
  const setup: SetupBlock[] =
    typeof options.setup === 'string' ? [{ name: 'setup', code: options.setup }] : (options.setup ?? []);
  for (const [name, source] of Object.entries({ ...files, html, css, checks: checks ?? '' }))
    checkSource(`"${name}"`, source);
  for (const block of setup) checkSource(`"${block.name}"`, block.code);

  const globals = Object.entries(options.globals ?? {});
  for (const [name] of globals)
    if (!isName(name))
      throw new TypeError(`The option "globals" has ${shown(name)}, which cannot be a variable's name`);
  const addresses = Object.entries(options.imports ?? {}).map(([name, address]) => {
    const isRelative = /^\.{0,2}\//.test(address);
    return [
      name,
      webUrl(isRelative ? new URL(address, document.baseURI).href : address, 'imports').href,
    ] as const;
  });

  const allow = [...new Set(options.allow?.map(originOf))].sort();
  const isOwn = (url: string): boolean => new URL(url).origin === location.origin && !url.endsWith('/');

  return {
    code,
    ...limitsOf(options),
    strict: options.strict ?? true,
    language: options.language ?? 'javascript',
    env: options.env ?? (hasPage ? 'dom' : 'worker'),
    html,
    css,
    files: { ...files },
    imports: Object.fromEntries(addresses),
    ownImports: addresses.map(([, url]) => url).filter(isOwn),
    assets: [...assetUrlsOf(options).keys()],
    hostUrl: allow.includes(new URL(document.baseURI).origin)
      ? document.baseURI.replace(/[?#].*/s, '')
      : null,
    visit: firstVisit(code, options),
    allow,
    setup: setup.map(({ name, code, mayFail, quiet, followsPage, strict }) => ({
      name,
      code,
      mayFail: !!mayFail,
      followsPage: !!followsPage,
      quiet: !!quiet,
      strict: strict === undefined ? strict : !!strict,
    })),
    checks,
    values: options.values ?? false,
    timeline: options.timeline ?? false,
    details: options.details ?? false,
    keepAlive: options.keepAlive ?? false,
    canAsk: options.onPrompt !== undefined,
    globalValues: Object.fromEntries(
      globals.flatMap(([name, value]) =>
        typeof value === 'function' ? [] : [[name, cloneOf(`The global "${name}"`, value)]],
      ),
    ),
    globalFunctions: globals.flatMap(([name, value]) => (typeof value === 'function' ? [name] : [])),
  };
}
