// What a pasted suite gets for the modules that it imports: its framework, an assertion library, or the learner's code.
import { NODE_ASSERT } from '../names.ts';
import { expect } from './expect.ts';
import { mocks } from './mocks.ts';
import { declarations } from './suite.ts';
import { chaiAssert, vitestExpect } from './vitestExpect.ts';

type Members = Record<PropertyKey, unknown>;

export const framework = { ...declarations, expect, jest: mocks, vi: mocks };

const { test, describe, beforeAll, afterAll } = declarations;
const FRAMEWORKS: Record<string, object> = {
  '@jest/globals': framework,
  'bun:test': framework,
  vitest: { ...framework, suite: describe, assert: chaiAssert },
  chai: { expect: vitestExpect, assert: chaiAssert },
  'node:test': { ...framework, default: test, suite: describe, before: beforeAll, after: afterAll },
};

export interface Modules {
  provide(specifier: string): object;
  require(specifier: string): object;
}

export function modulesFor(solution: () => object, assertScript: string | undefined): Modules {
  const nodeAssert = assertScript && (Function(`${assertScript};return exported`)() as Members);

  function provide(specifier: string): object {
    if (Object.hasOwn(FRAMEWORKS, specifier)) return FRAMEWORKS[specifier] as object;
    if (nodeAssert && NODE_ASSERT.test(specifier)) {
      const assert = (specifier.endsWith('/strict') ? nodeAssert.strict : nodeAssert) as Members;
      return { ...assert, default: assert };
    }
    if (!/^[./]/.test(specifier)) throw new TypeError(`Cannot find the module '${specifier}'`);
    // The solution goes under whatever name its file had. `require('./sum')` may be the function of that name, or hold it.
    const name = /([\w$]+)(\.\w+)?$/.exec(specifier)?.[1] ?? '';
    return Object.create(null, {
      default: { get: () => (solution() as Members)[name], enumerable: true },
      ...Object.getOwnPropertyDescriptors(solution()),
    }) as object;
  }

  function require(specifier: string): object {
    const members = provide(specifier) as Members;
    return typeof members.default === 'function'
      ? new Proxy(members.default, { get: (sole, key) => members[key] ?? Reflect.get(sole, key) })
      : members;
  }

  return { provide, require };
}
