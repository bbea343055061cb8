// What the language itself offers, read from the frame's own built-ins, which no snippet can have changed.
export const KEYWORDS = (
  'async await break case catch class const constructor continue default delete do else export extends false finally for from function ' +
  'if import in instanceof let new null of return static super switch this throw true try typeof undefined var while yield'
).split(' ');

/** The globals that a lesson is likely to mean, of the hundreds that there are. */
export const COMMON_GLOBALS = new Set(
  (
    'Array BigInt Boolean Date Error Function Infinity Intl JSON Map Math NaN Number Object Promise Proxy RangeError ReferenceError Reflect RegExp Set ' +
    'String Symbol SyntaxError TypeError URL WeakMap WeakSet alert arguments clearInterval clearTimeout confirm console document fetch globalThis isFinite ' +
    'isNaN localStorage parseFloat parseInt prompt queueMicrotask setInterval setTimeout structuredClone undefined window'
  ).split(' '),
);

export function keysOf(value: unknown): string[] {
  const keys: string[] = [];
  for (let link: unknown = Object(value); link; link = Object.getPrototypeOf(link))
    keys.push(...Object.getOwnPropertyNames(link));
  return keys;
}

const NAMESPACES = [
  'console',
  'Math',
  'JSON',
  'Object',
  'Array',
  'Number',
  'String',
  'Promise',
  'Date',
  'Reflect',
  'Symbol',
  'Intl',
  'document',
  'window',
];

export const keysOfGlobal = (name: string): string[] | undefined =>
  NAMESPACES.includes(name) ? keysOf((globalThis as Record<string, unknown>)[name]) : undefined;

const KINDS = { Array, String, Number, Map, Set, Promise, Date, RegExp, Function, Error };

/** What an instance of each common class has. */
export const MEMBERS: Record<string, string[]> = {
  ...Object.fromEntries(Object.entries(KINDS).map(([name, { prototype }]) => [name, keysOf(prototype)])),
  Iterator: [...keysOf((function* () {})()), 'value', 'done'],
};

export const ANY_MEMBER = new Set([
  ...Object.values(MEMBERS).flat(),
  ...NAMESPACES.slice(0, -2).flatMap((name) => keysOfGlobal(name) ?? []),
  'stack',
  'index',
  'groups',
]);

export const pageMembers = (): string[] =>
  [HTMLInputElement, Document, DOMTokenList, Event, Response].flatMap(({ prototype }) => keysOf(prototype));

/** The fewest and the most arguments that a built-in is usually given. */
const ARITY_GROUPS: [least: number, most: number, names: string][] = [
  [
    0,
    0,
    'pop shift reverse keys values entries trim toUpperCase toLowerCase random now valueOf getTime getFullYear getMonth getDate clear',
  ],
  [0, 1, 'join sort toString toFixed next flat resolve reject Set Map'],
  [0, 2, 'slice'],
  [
    1,
    1,
    'alert String Number Boolean Symbol BigInt isNaN isFinite isArray isInteger parseFloat round floor ceil abs sqrt trunc get has add delete at charAt charCodeAt repeat test exec match map filter forEach find findIndex some every flatMap catch finally all race any allSettled Promise hasOwnProperty getPrototypeOf fromEntries freeze clearTimeout clearInterval querySelector getElementById',
  ],
  [
    1,
    2,
    'parseInt parse then reduce from split includes indexOf startsWith endsWith substring padStart padEnd create Error',
  ],
  [2, 2, 'set replace replaceAll pow is apply setPrototypeOf'],
  [1, 9, 'log push unshift concat splice stringify call bind setTimeout setInterval'],
  [2, 9, 'assign addEventListener defineProperty'],
];
const ARITIES = new Map(
  ARITY_GROUPS.flatMap(([least, most, names]) =>
    names.split(' ').map((name) => [name, [least, most] as const]),
  ),
);

export function arityOf(name: string, owner = ''): readonly [number, number] | undefined {
  if (owner === 'Object' && ['keys', 'values', 'entries'].includes(name)) return [1, 1];
  return owner === 'Reflect' ? undefined : ARITIES.get(name);
}
