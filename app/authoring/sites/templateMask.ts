// Eleventy runs Liquid or Nunjucks over Markdown first. In a snippet, their braces are hidden from them.
import { type PlaypenOptions, readFence } from '../fence.ts';
import { fenceRanges } from '../fenceRanges.ts';

/** Noncharacters, which Unicode keeps out of all text for such uses. */
const MASKS = { '{': '\uFDD0', '}': '\uFDD1' };
const RAW_TAG = /\{%-?\s*(end)?raw\s*-?%\}/g;
const THROUGH_ENDRAW = /^[^]*?\{%-?\s*endraw\s*-?%\}/;
const RAW_PAIR = /\{%-?\s*raw\s*-?%\}[^]*?\{%-?\s*endraw\s*-?%\}/;
const OPENING = /\{(?=[{%#])/;
/** Nunjucks refuses a lone `#}`. One just after a fence's backticks ends a comment around that fence. */
const CLOSING = /(?<=#)(?<!(?:```|~~~)[ -]*#)\}/;
const RAW_PAIR_OR_BRACE = new RegExp([RAW_PAIR, OPENING, CLOSING].map(({ source }) => source).join('|'), 'g');

/** An author's own `raw` pair is left for the engine, which removes it. */
const maskBraces = (code: string): string =>
  code.replace(RAW_PAIR_OR_BRACE, (found) => (found === '{' || found === '}' ? MASKS[found] : found));

function endsInRaw(text: string): boolean {
  const lastTag = [...text.matchAll(RAW_TAG)].at(-1);
  return lastTag !== undefined && lastTag[1] === undefined;
}

export function maskSnippets(text: string, options: PlaypenOptions): string {
  if (!/\{[{%#]|#\}/.test(text)) return text;
  // A tag may share its line with a fence, which is one once the engine has taken the tag away.
  const withoutTags = text.replace(RAW_TAG, (tag) => ' '.repeat(tag.length));
  let masked = '';
  let from = 0;
  for (const { info, start, end } of fenceRanges(withoutTags, true)) {
    if (!readFence(info, options)) continue;
    masked += text.slice(from, start);
    const fence = text.slice(start, end);
    const alreadyRaw = endsInRaw(masked) ? (THROUGH_ENDRAW.exec(fence)?.[0] ?? fence) : '';
    masked += alreadyRaw + maskBraces(fence.slice(alreadyRaw.length));
    from = end;
  }
  return masked + text.slice(from);
}

export const unmask = (text: string): string => text.replaceAll(MASKS['{'], '{').replaceAll(MASKS['}'], '}');
