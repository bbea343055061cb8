// A snippet's top level is a function's, which the page cannot see. These hooks show it to the page.
import { type Bag, bare, defineProperty } from '../../../realm/intrinsics.ts';
import { type Binding, publish, standIn } from '../../../realm/globals/standIn.ts';
import { pageHooks } from './hooks.ts';

/** The names that an inline handler sees, even where the window has one of its own. */
export const pageScope: Bag = bare({ window: standIn, self: standIn, globalThis: standIn });

const showing =
  (isOnWindow: boolean) =>
  (name: string, get: Binding['get'], set: Binding['set']): void => {
    defineProperty(pageScope, name, bare({ get, set, configurable: true }));
    publish(name, { get, set }, isOnWindow);
  };

pageHooks.lexical = showing(false);
pageHooks.expose = showing(true);
