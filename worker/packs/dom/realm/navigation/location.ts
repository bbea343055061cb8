// What the lesson's code knows as `location`: its page's address in the lesson's site.
import { replaceGlobal } from '../../../../realm/globals/standIn.ts';
import { String, apply, bare, define, defineProperty, each, realm } from '../../../../realm/intrinsics.ts';
import { patchGetter } from '../../../../realm/patch.ts';
import { pageHooks } from '../hooks.ts';
import { guard } from '../limits/guard.ts';
import { goToFragment } from './history.ts';
import { goTo, openPage, pageUrl } from './leaving.ts';

const PARTS = ['href', 'protocol', 'host', 'hostname', 'port', 'pathname', 'search'] as const;

const real = location;

function address(): URL {
  const url = pageUrl();
  url.hash = real.hash;
  return url;
}

/** The frame's policy stops a page that leaves the lesson, and the run ends with an error. */
function go(to: unknown): void {
  if (!goTo(String(to))) real.replace(String(to));
}

function setPart(part: (typeof PARTS)[number], value: unknown): void {
  if (part === 'href') return go(value);
  const url = address();
  url[part] = String(value);
  go(url.href);
}

function makeLocation(): object {
  const standIn = Object.create(Location.prototype) as object;
  const add = (name: string, get: () => string, set?: (value: unknown) => void): boolean =>
    defineProperty(standIn, name, bare({ get, set, enumerable: true }));
  add('origin', () => address().origin);
  each(PARTS, (part) =>
    add(
      part,
      () => address()[part],
      (value) => setPart(part, value),
    ),
  );
  add(
    'hash',
    () => real.hash,
    (value) => goToFragment(`#${String(value).replace(/^#/, '')}`),
  );
  each(['assign', 'replace'], (name) => define(standIn, name, go, true));
  define(standIn, 'reload', () => openPage(address().href), true);
  define(standIn, 'toString', () => address().href, true);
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
      receiver === document ? address().href : apply(native, receiver, []),
    ),
  );
}
