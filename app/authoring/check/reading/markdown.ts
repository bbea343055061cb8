// Reads Markdown with markdown-it, as VitePress and Eleventy do.
import { componentPlugin } from '@mdit-vue/plugin-component';
import MarkdownIt from 'markdown-it';
import { type PlaypenOptions, groupFences } from '../../fence.ts';
import type { Setting } from '../../lessons/snippet.ts';
import { wrapFences } from '../../wrapTokens.ts';
import { SPELLING_ATTRIBUTE } from '../types.ts';
import { runFencesIn } from './fenceRemarks.ts';
import { lineEndsOf } from './prepare.ts';
import { type Remark, type Rendered, lineMarker } from './rendered.ts';
import type { Site } from './site.ts';

type Parser = InstanceType<typeof MarkdownIt>;
type Token = ReturnType<Parser['parse']>[number];

const lineOf = ({ map }: Token): number => (map?.[0] ?? 0) + 1;

function parserFor(site: Site): Parser {
  const md = new MarkdownIt({ html: true });
  if (site === 'vitepress') md.use(componentPlugin);
  if (site === 'eleventy') md.disable('code');
  return md;
}

/** Leaves a marker before each block of code or HTML, to say which line of the file it starts on. */
function markLines(md: Parser): void {
  md.core.ruler.push('lines', (state) => {
    state.tokens = state.tokens.flatMap((token) => {
      const isFence = token.type === 'fence';
      const holdsElement = token.type !== 'code_block' && /<js-playpen/i.test(token.content);
      if (!token.map || !(isFence || holdsElement)) return token;
      if (isFence) token.attrSet(SPELLING_ATTRIBUTE, 'verbatim');
      const marker = new state.Token('html_block', '', 0);
      marker.content = lineMarker(lineOf(token) + (isFence ? 1 : 0));
      return [marker, token];
    });
  });
}

const NO_FENCE_BECAUSE: Record<string, string> = {
  code_block: 'it is indented by four spaces or more',
  inline: 'it is indented by four spaces or more',
  html_block: 'it needs a blank line after the tag above it',
};
const COMMENT_OR_RAW_TEXT = /<!--[^]*?(?:-->|$)|<(pre|script)\b[^]*?(?:<\/\1|$)/gi;

/** Fences that the parser took for something else. */
function unseenFences(token: Token, options: PlaypenOptions): Remark[] {
  const reason = NO_FENCE_BECAUSE[token.type];
  if (!reason) return [];
  return runFencesIn(token.content.replace(COMMENT_OR_RAW_TEXT, lineEndsOf), options).map((line) => ({
    line: lineOf(token) + line - 1,
    message: `Not run: Markdown sees no fence here, since ${reason}`,
  }));
}

function importedSnippets(token: Token, { all }: PlaypenOptions): Remark[] {
  if (token.type !== 'inline') return [];
  return token.content.split('\n').flatMap((line, at) => {
    const isMarked = /\{[^}]*\brun\b/.test(line);
    const isTaken = all && /\.m?js\b/.test(line) && !/\bnorun\b/.test(line);
    return line.trimStart().startsWith('<<<') && (isMarked || isTaken)
      ? { line: lineOf(token) + at, message: 'Not run: code that VitePress imports with <<< is not read' }
      : [];
  });
}

export function renderMarkdown(
  text: string,
  site: Site,
  options: PlaypenOptions,
  { file, shelf }: Setting,
): Rendered {
  const tokens = parserFor(site).parse(text, {});
  const groups = groupFences(tokens, ({ type, info }) => (type === 'fence' ? info : undefined), options);
  const roles = new Map<Token, 'snippet' | 'part'>();
  for (const { block, parts } of groups) {
    roles.set(block, 'snippet');
    for (const part of parts) roles.set(part.block, 'part');
  }
  const md = parserFor(site);
  wrapFences(md.core.ruler, options, shelf);
  return {
    html: md.use(markLines).render(text, { path: file }),
    fences: tokens
      .filter(({ type }) => type === 'fence')
      .map((token) => ({
        info: token.info,
        text: token.content,
        line: lineOf(token),
        role: roles.get(token),
      })),
    doubts: tokens.flatMap((token) => [...unseenFences(token, options), ...importedSnippets(token, options)]),
  };
}
