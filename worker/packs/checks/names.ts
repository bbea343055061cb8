/** What a suite finds in scope. They are parameters of its own function, so the learner's names cannot hide them. */
export const SUITE_NAMES = [
  'describe',
  'test',
  'it',
  'xdescribe',
  'xtest',
  'xit',
  'fdescribe',
  'fit',
  'beforeAll',
  'afterAll',
  'beforeEach',
  'afterEach',
  'expect',
  'jest',
  'vi',
  'require',
  'global',
] as const;

export const NODE_ASSERT = /^(node:)?assert(\/strict)?$/;

export const fullName = (titles: string[]): string => titles.join(' › ');
