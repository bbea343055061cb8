import { type PlaypenOptions, checkedOptions, groupFences } from './fence.ts';
import { type CoreRules, type Token, fenceInfoReader } from './fenceTokens.ts';
import { openingTag, partTag } from './html.ts';

export type { PlaypenOptions };

/** As much of markdown-it as this plugin touches, so that it fits any version of it. */
export interface MarkdownItLike {
  core: { ruler: CoreRules };
}

interface State {
  src: string;
  tokens: Token[];
  Token: new (type: string, tag: string, nesting: 0) => Token;
}

/** A markdown-it plugin that turns each fence marked `js run` into a `<js-playpen>`. */
export default function markdownItPlaypen(md: MarkdownItLike, given?: PlaypenOptions): void {
  const options = checkedOptions(given);
  const infoOf = fenceInfoReader(md.core.ruler);
  md.core.ruler.push('playpen', (parsed) => {
    const state = parsed as State;
    const html = (content: string): Token => Object.assign(new state.Token('html_block', '', 0), { content });
    const replacements = new Map<Token, Token[]>();
    for (const { block, attributes, parts } of groupFences(state.tokens, infoOf, options)) {
      for (const part of parts) replacements.set(part.block, []);
      const slotted = parts.map((part) => partTag(part.attributes, part.block.content)).join('');
      // The fence stays as it is, for the site's highlighter.
      replacements.set(block, [
        html(openingTag('js-playpen', attributes)),
        block,
        html(`${slotted}</js-playpen>\n`),
      ]);
    }
    state.tokens = state.tokens.flatMap((token) => replacements.get(token) ?? token);
  });
}
