// A keyword that is used as a name.
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { withMessages } from '../../hints.ts';
import type { Broken } from '../broken.ts';

const found = withMessages({
  reserved: '`{word}` has a meaning of its own in JavaScript, so it cannot be a name.',
});

export function reservedWord({ text, fault, parser }: Broken): Diagnostic | undefined {
  const { tokens } = parser.tokenize(text);
  const at = tokens.findIndex(({ start }) => start >= fault.offset);
  const isDeclared = (index: number): boolean =>
    /^(let|const|var)$/.test(tokens[index - 1]?.text ?? '') &&
    tokens[index]?.kind === 'keyword' &&
    tokens[index + 1]?.text === '=';
  const word = tokens[[at, at + 1].find(isDeclared) ?? -1];
  return word && found('reserved', { word: word.text });
}
