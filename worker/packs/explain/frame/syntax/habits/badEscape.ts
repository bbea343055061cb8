// A backslash in a string, as in a Windows path.
import { type Diagnostic, putAt } from '../../../../../analysis/diagnostic.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import type { Broken } from '../broken.ts';

const found = withMessages({
  'bad-escape':
    'In a string, a backslash starts a special character, such as `\\n`. For a backslash itself, write two.',
});

export function badEscape({ text, fault }: Broken): Diagnostic | undefined {
  if (!/escape sequence|Code point out of bounds/.test(fault.message)) return undefined;
  const before = text.slice(Math.max(0, fault.offset - 300), fault.offset);
  const start = fault.offset - (/['"`][^'"`\n]*$/.exec(before)?.[0].length ?? 0);
  const literal = /^.[^'"`\n]*/.exec(text.slice(start, start + 600))?.[0] ?? '';
  const edits = [...literal.matchAll(/(?<!\\)\\(?!\\)/g)].map(({ index }) => putAt(start + index, '\\'));
  return found(
    'bad-escape',
    {},
    /^['"`]/.test(literal) && edits.length > 0 && repair('double-backslashes', {}, ...edits),
  );
}
