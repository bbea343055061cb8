// A snippet's top level is a function's, which the page cannot see. These hooks show it to the page.
import { type Bag, SafeMap, bare, defineProperty, hasProperty, matches, realm } from '../realm/intrinsics.ts';
import { type Binding, scriptBindings, standIn } from '../realm/standIn.ts';
import { hooks } from '../realm/units.ts';

/** The names that an inline handler sees. */
export const pageScope: Bag = bare({ window: standIn, self: standIn, globalThis: standIn });

const published = new SafeMap<PropertyKey, true>();

/** Declarations are no leaks, and neither are the numbers by which a window lists its frames. */
export const isOwnGlobal = (key: string | symbol): boolean =>
  published.has(key) || (typeof key === 'string' && matches(/^\d+$/, key));

function lexical(name: string, get: Binding['get'], set: Binding['set']): void {
  defineProperty(pageScope, name, bare({ get, set, configurable: true }));
}

hooks.lexical = lexical;
hooks.expose = (name: string, get: Binding['get'], set: Binding['set']): void => {
  lexical(name, get, set);
  scriptBindings.set(name, { get, set });
  if (hasProperty(realm, name) && !published.has(name)) return;
  published.set(name, true);
  defineProperty(realm, name, bare({ get, set, configurable: true }));
};
