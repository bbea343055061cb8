import { type Diagnostic, pointingAt, putAt, withEdits } from '../../../../analysis/diagnostic.ts';
import { isFault } from '../../../../analysis/parse.ts';
import { withMessages } from '../hints.ts';
import type { Broken } from './broken.ts';
import { shown } from './edits/site.ts';
import { CLOSERS, OPENERS } from './layout.ts';
import { siteOf } from './search/search.ts';

const found = withMessages({
  'too-few-closers':
    'JavaScript did not expect `{found}` here. There are more `{open}` than `{close}`, so one of them is never closed.',
  'too-many-closers':
    'JavaScript did not expect `{found}` here. There are more `{close}` than `{open}`, so one has nothing to close.',
  'cannot-start': 'A statement cannot start with `{found}`.',
  'expected-name': 'JavaScript expected a name after `{left}`, and found `{found}`.',
  'expected-sign': 'JavaScript found `{found}` after `{left}`. What could stand there: `{signs}`.',
  unexpected: 'JavaScript did not expect `{found}` after `{left}`.',
});

const MAX_PROBED_CHARS = 20_000;

/** With no one repair to tell of: what was found, and what could have stood there. */
export function unexpected(broken: Broken): Diagnostic | undefined {
  const { parser, text, fault, lineAt } = broken;
  const { layout, index, brokenAt } = siteOf(parser, { text, lineAt, isKnown: () => false }, fault);
  const [left, token, open] = [layout.tokens[index - 1], layout.tokens[index], layout.open[index]];
  const line = lineAt(fault.offset);
  if (!token && brokenAt !== undefined)
    return found('strange-character', { char: text.charAt(brokenAt), line });
  if (!token && open) {
    const { text: bracket, start } = open.token;
    return pointingAt(
      start,
      found('unclosed', { open: bracket, close: CLOSERS[bracket] ?? '', line: lineAt(start) }),
    );
  }
  if (!token) return found('ends-too-soon', { left: shown(left) });
  const [close, count] =
    Object.entries(layout.surplus).find(([, surplus]) => surplus !== 0 && brokenAt === undefined) ?? [];
  const values = { found: shown(token), left: shown(left), line };
  if (close && count)
    return found(count > 0 ? 'too-few-closers' : 'too-many-closers', {
      ...values,
      close,
      open: OPENERS[close] ?? '',
    });
  if (!left) return found('cannot-start', values);
  if (!fault.message.startsWith('Unexpected')) return undefined;
  const fits = (probe: string): boolean => {
    const result = parser.parse(withEdits(text.slice(0, token.start), [putAt(left.end, ` ${probe} `)]));
    return !isFault(result) || result.offset > left.end + 1;
  };
  if (token.start > MAX_PROBED_CHARS) return found('unexpected', values);
  // After a whole statement anything could start, which says nothing.
  if (/^[;}]$/.test(left.text)) return found('cannot-start', values);
  if (fits('0')) return found('expected-value', values);
  if (fits('\u00AA')) return found('expected-name', values);
  const signs = [',', ';', ')', ']', '}', '(', '{', ':', '=', '=>'].filter(fits).slice(0, 3);
  return signs.length > 0
    ? found('expected-sign', { ...values, signs: signs.join('` `') })
    : found('unexpected', values);
}
