import { type Group, type PlaypenOptions, groupFences, withoutOurWords } from '../fence.ts';
import { type CoreRules, type Token, fenceInfoReader, fileOf, showIn } from '../fenceTokens.ts';
import { openingTag } from '../html.ts';
import type { Library } from '../lessons/library.ts';
import { siteElement } from './element.ts';

type Render = (tokens: Token[], index: number, ...more: unknown[]) => string;

/** As much of markdown-it as the site entries touch. */
export interface SiteMarkdown {
  options: { highlight?: unknown };
  core: { ruler: CoreRules };
  renderer: { rules: { fence: Render } };
}

export interface Adaptations {
  /** A class for the element, by the fence's words at the time that it is rendered. */
  classFor?(info: string): string | undefined;
  /** Renders a snippet's block in the site's stead. */
  render?(token: Token): string | undefined;
}

/** Wraps the fence as it is rendered and adds no token, so that containers such as code groups see what they expect. */
export function markdownItForSites(
  md: SiteMarkdown,
  options: PlaypenOptions,
  library: Library,
  adapt: Adaptations,
): void {
  const groups = new WeakMap<Token, { group: Group<Token>; file?: string }>();
  const infoOf = fenceInfoReader(md.core.ruler);
  md.core.ruler.push('playpen', (state) => {
    const found = groupFences(state.tokens, infoOf, options);
    const parts = new Set(found.flatMap((group) => group.parts.map(({ block }) => block)));
    for (const group of found) {
      groups.set(group.block, { group, file: fileOf(state.env) });
      group.block.info = withoutOurWords(group.block.info);
    }
    state.tokens = state.tokens.filter((token) => !parts.has(token));
  });

  const renderFence = md.renderer.rules.fence;
  md.renderer.rules.fence = (tokens, index, ...more) => {
    const token = tokens[index] as Token;
    const { group, file } = groups.get(token) ?? {};
    if (!group) return renderFence(tokens, index, ...more);
    const classes = [group.attributes.class, adapt.classFor?.(token.info)].filter(Boolean).join(' ');
    const render = (): string => adapt.render?.(token) ?? renderFence(tokens, index, ...more);
    const isFromFiles = (group.src ?? group.dir) !== undefined;
    // First, since a fence that VitePress fills with `<<<` gets its text only now.
    const early = isFromFiles ? undefined : render();
    const { attributes, shown } = siteElement(group, ({ content }) => content.replace(/\n$/, ''), {
      shelf: library,
      file,
    });
    if (shown) showIn(token, shown);
    const block = early ?? render();
    return `${openingTag('js-playpen', { ...attributes, ...(classes && { class: classes }) })}${block}</js-playpen>\n`;
  };
}
