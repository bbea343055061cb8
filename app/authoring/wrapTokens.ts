// Puts the element's tags around each snippet among markdown-it's tokens.
import { type PlaypenOptions, groupFences } from './fence.ts';
import { type CoreRules, type Token, fenceInfoReader, fileOf, showIn } from './fenceTokens.ts';
import { openingTag, partTag } from './html.ts';
import { type Shelf, snippetOf } from './lessons/snippet.ts';

interface State {
  src: string;
  tokens: Token[];
  env?: unknown;
  Token: new (type: string, tag: string, nesting: 0) => Token;
}

export function wrapFences(rules: CoreRules, options: PlaypenOptions, shelf: Shelf): void {
  const infoOf = fenceInfoReader(rules);
  rules.push('playpen', (parsed) => {
    const state = parsed as State;
    const html = (content: string): Token => Object.assign(new state.Token('html_block', '', 0), { content });
    const replacements = new Map<Token, Token[]>();
    for (const group of groupFences(state.tokens, infoOf, options)) {
      const { block, parts } = group;
      const snippet = snippetOf(group, ({ content }) => content.replace(/\n$/, ''), {
        shelf,
        file: fileOf(state.env),
      });
      if (snippet.shown) showIn(block, snippet.shown);
      for (const part of parts) replacements.set(part.block, []);
      const slotted = snippet.isLesson
        ? []
        : parts.map((part) => partTag(part.attributes, part.block.content));
      const opening = html(
        openingTag('js-playpen', { ...group.attributes, ...(snippet.isLesson && snippet.attributes) }),
      );
      // `playpen check` reports a snippet that has no code of its own at its fence.
      if (snippet.shown) opening.map = block.map;
      // The fence stays, for the site's highlighter.
      replacements.set(block, [opening, block, html(`${slotted.join('')}</js-playpen>\n`)]);
    }
    state.tokens = state.tokens.flatMap((token) => replacements.get(token) ?? token);
  });
}
