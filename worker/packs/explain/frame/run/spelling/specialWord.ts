// A name that the language or the setting has a use for, or that hides a pasted character.
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { markAsync } from '../../functionMarks.ts';
import { withMessages } from '../../hints.ts';
import { change } from '../../repairs.ts';
import { codeOf } from '../../syntax/foreign/pastedCharacters.ts';
import { nameOfSetting } from '../otherSetting.ts';
import type { Unknown } from '../unknown.ts';

const found = withMessages({
  'arrow-arguments':
    'Only a function made with `function` has `arguments`. In an arrow function, use a rest parameter: `(...args) =>`.',
});

export function specialWord({ tree, name, node, job, uses }: Unknown): Diagnostic | undefined {
  const owner = tree.functionAround(node);
  if (name === 'await' && owner) return markAsync(tree, owner);
  if (name === 'arguments') return found('arrow-arguments');
  const [invisible] = /\p{Cf}/u.exec(name) ?? [];
  if (!invisible) return nameOfSetting(name, job);
  return found(
    'invisible',
    { code: codeOf(invisible), line: tree.lineOf(node) },
    { ...change(name, name.replace(/\p{Cf}/gu, ''), ...uses), key: 'remove-invisible' },
  );
}
