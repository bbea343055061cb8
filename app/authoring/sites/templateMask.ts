// Eleventy runs Liquid or Nunjucks over Markdown first. In a snippet, their braces are hidden from them.
import { type PlaypenOptions, readFence } from '../fence.ts';
import { fenceRanges } from '../fenceRanges.ts';

/** A noncharacter, which Unicode keeps out of all text for such uses. */
const MASK = '\uFDD0';
const RAW_TAG = /\{%-?\s*(end)?raw\s*-?%\}/g;
const THROUGH_ENDRAW = /^[^]*?\{%-?\s*endraw\s*-?%\}/;
/** An author's own `raw` pair is left for the engine, which removes it. */
const OPENING = /(\{%-?\s*raw\s*-?%\}[^]*?\{%-?\s*endraw\s*-?%\})|\{(?=[{%#])/g;

function endsInRaw(text: string): boolean {
  const lastTag = [...text.matchAll(RAW_TAG)].at(-1);
  return lastTag !== undefined && lastTag[1] === undefined;
}

export function maskSnippets(text: string, options: PlaypenOptions): string {
  if (!/\{[{%#]/.test(text)) return text;
  // A tag may share its line with a fence, which is one once the engine has taken the tag away.
  const withoutTags = text.replace(RAW_TAG, (tag) => ' '.repeat(tag.length));
  let masked = '';
  let from = 0;
  for (const { info, start, end } of fenceRanges(withoutTags, true)) {
    if (!readFence(info, options)) continue;
    masked += text.slice(from, start);
    const fence = text.slice(start, end);
    const alreadyRaw = endsInRaw(masked) ? (THROUGH_ENDRAW.exec(fence)?.[0] ?? fence) : '';
    masked += alreadyRaw + fence.slice(alreadyRaw.length).replace(OPENING, (_, raw?: string) => raw ?? MASK);
    from = end;
  }
  return masked + text.slice(from);
}

export const unmask = (text: string): string => text.replaceAll(MASK, '{');
