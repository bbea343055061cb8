// A private name that no class around it declares.
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { nearest } from '../../../../../analysis/nearness.ts';
import { withMessages } from '../../hints.ts';
import { change } from '../../repairs.ts';
import type { Broken } from '../broken.ts';

const found = withMessages({
  'private-name': '`{name}` can be used only inside a class that declares it.',
});

export function privateName({ fault, parser, text }: Broken): Diagnostic | undefined {
  const name = /^Private field '(#.+)' must be declared/.exec(fault.message)?.[1];
  if (!name) return undefined;
  const { tokens } = parser.tokenize(text);
  const declared = tokens
    .filter((token, at) => token.text.startsWith('#') && tokens[at - 1]?.text !== '.')
    .map((token) => token.text);
  const near = declared.includes(name) ? undefined : nearest(name, declared);
  return near
    ? found('near-name', { name, near }, change(name, near, ...tokens.filter((token) => token.text === name)))
    : found('private-name', { name });
}
