/** What a suite finds in scope. They are parameters of its own function, so the learner's names cannot hide them. */
export const SUITE_NAMES = [
  'describe',
  'test',
  'it',
  'xdescribe',
  'xtest',
  'xit',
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

export const fullName = (titles: string[]): string => titles.join(' › ');
