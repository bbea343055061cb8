// Eleventy runs Liquid or Nunjucks over Markdown first. In a snippet, their braces are hidden from them.
import { type PlaypenOptions, readFence } from '../fence.ts';
import { fenceRanges } from '../fenceRanges.ts';

/** A noncharacter, which Unicode keeps out of all text for such uses. */
const MASK = '\uFDD0';
/** An author's own `raw` pair is left for the engine, which removes it. */
const OPENING = /(\{%-?\s*raw\s*-?%\}[^]*?\{%-?\s*endraw\s*-?%\})|\{(?=[{%#])/g;

export function maskSnippets(text: string, options: PlaypenOptions): string {
  if (!/\{[{%#]/.test(text)) return text;
  let masked = '';
  let from = 0;
  for (const { info, start, end } of fenceRanges(text, true)) {
    if (!readFence(info, options)) continue;
    masked +=
      text.slice(from, start) + text.slice(start, end).replace(OPENING, (_, raw?: string) => raw ?? MASK);
    from = end;
  }
  return masked + text.slice(from);
}

export const unmask = (text: string): string => text.replaceAll(MASK, '{');
