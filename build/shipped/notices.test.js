import { expect, test } from 'vitest';
import { faultsInList } from './notices.ts';

test('the list must name each direct dependency that ships, and nothing that does not ship', () => {
  const [shipped, direct] = [
    ['acorn', 'diff', 'needed-by-diff'],
    ['acorn', 'diff', 'eslint'],
  ];
  expect(faultsInList(['acorn', 'diff'], shipped, direct)).toEqual([]);
  expect(faultsInList(['acorn', 'eslint'], shipped, direct)).toEqual([
    'diff ships, and is not listed',
    'eslint is listed, and does not ship',
  ]);
});
