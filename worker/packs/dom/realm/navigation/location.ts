// What the lesson's code knows as `location`: its page's address in the lesson's site.
import { replaceGlobal } from '../../../../realm/globals/standIn.ts';
import { String, apply, bare, define, defineProperty, each, realm } from '../../../../realm/intrinsics.ts';
import { patchGetter } from '../../../../realm/patch.ts';
import { pageHooks } from '../hooks.ts';
import { guard } from '../limits/guard.ts';
import { goToFragment, pageUrl } from './history.ts';
import { goTo, reload } from './leaving.ts';

const PARTS = ['href', 'protocol', 'host', 'hostname', 'port', 'pathname', 'search'] as const;

const real = location;

/** The frame's policy stops a page that leaves the lesson, and the run ends with an error. */
function go(to: unknown, replaces = false): void {
  if (!goTo(String(to), replaces)) real.replace(String(to));
}

function setPart(part: (typeof PARTS)[number], value: unknown): void {
  if (part === 'href') return go(value);
  const url = pageUrl();
  url[part] = String(value);
  go(url.href);
}

function makeLocation(): object {
  const standIn = Object.create(Location.prototype) as object;
  const add = (name: string, get: () => string, set?: (value: unknown) => void): boolean =>
    defineProperty(standIn, name, bare({ get, set, enumerable: true }));
  add('origin', () => pageUrl().origin);
  each(PARTS, (part) =>
    add(
      part,
      () => pageUrl()[part],
      (value) => setPart(part, value),
    ),
  );
  add(
    'hash',
    () => pageUrl().hash,
    (value) => goToFragment(`#${String(value).replace(/^#/, '')}`),
  );
  each(['assign', 'replace'], (name) =>
    define(standIn, name, (to: unknown) => go(to, name === 'replace'), true),
  );
  define(standIn, 'reload', reload, true);
  define(standIn, 'toString', () => pageUrl().href, true);
  return standIn;
}

export function installLocation(): void {
  const standIn = makeLocation();
  const binding = { get: (): object => standIn, set: go };
  replaceGlobal('location', binding);
  const holder = bare({});
  each([pageHooks, holder], (object) => defineProperty(object, 'location', bare(binding)));
  const locationOwner = (value: unknown): unknown => (value === realm || value === document ? holder : value);
  Object.assign(guard, { locationOwner });
  each(['URL', 'documentURI'], (name) =>
    patchGetter(Document.prototype, name, (native, receiver) =>
      receiver === document ? pageUrl().href : apply(native, receiver, []),
    ),
  );
}
