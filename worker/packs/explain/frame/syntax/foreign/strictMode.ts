// Code that only strict mode forbids.
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { isFault } from '../../../../../analysis/parse.ts';
import { withMessages } from '../../hints.ts';
import { TokenParser } from '../../tokenParser.ts';
import type { Broken } from '../broken.ts';

const SWITCH_OFF = 'To allow it, switch strict mode off (strict: false).';

const found = withMessages({
  'reserved-in-strict': `Strict mode keeps the word \`{word}\` for the language, so it cannot be a name. ${SWITCH_OFF}`,
  'leading-zero': `Strict mode forbids a leading zero, as in \`{number}\`, since old JavaScript reads it as base 8. ${SWITCH_OFF}`,
  'strict-syntax': `Strict mode forbids this. ${SWITCH_OFF}`,
});

export function strictMode(broken: Broken): Diagnostic | undefined {
  const { parser, text, fault } = broken;
  if (!parser.mode.strict) return undefined;
  const sloppy = new TokenParser({ ...parser.mode, strict: false }).parse(text);
  const isAboutMode =
    /strict|octal|Invalid number|Argument name clash|is reserved/i.test(fault.message) &&
    !/'(let|yield|await|static)'/.test(fault.message);
  if (
    isFault(sloppy)
      ? !isAboutMode || broken.lineAt(sloppy.offset) <= broken.lineAt(fault.offset)
      : !isAboutMode
  )
    return undefined;
  const word = /keyword '(\w+)' is reserved/.exec(fault.message)?.[1];
  const number = /^0\d+/.exec(text.slice(fault.offset, fault.offset + 30))?.[0];
  if (word) return found('reserved-in-strict', { word });
  return number ? found('leading-zero', { number }) : found('strict-syntax');
}
