// Reads Markdown and MDX as a site would, and says which fences a site would leave as plain code.
import MarkdownIt from 'markdown-it';
import { type PlaypenOptions, groupFences, readFence } from '../fence.ts';
import { fenceRanges } from '../fenceRanges.ts';
import markdownItPlaypen from '../markdownIt.ts';
import type { Note } from './types.ts';

export const LINE_MARKER = 'playpen-line:';

type Parser = InstanceType<typeof MarkdownIt>;
type Remark = Omit<Note, 'file'>;

export interface Rendered {
  html: string;
  /** Fences that are surely meant for Playpen, and those that may be. */
  strays: Remark[];
  doubts: Remark[];
}

/** Docusaurus reads `.md` as MDX too. */
const isMdx = (file: string, text: string): boolean =>
  /\.mdx$/i.test(file) || /^\s*<[A-Z][a-z]\w*[\s>]/m.test(text);

/** MDX lets a fence be indented by any amount. This moves each to the margin, and keeps its lines. */
function withFencesAtMargin(text: string): string {
  let result = '';
  let from = 0;
  for (const { start, end } of fenceRanges(text, true)) {
    const lineStart = text.lastIndexOf('\n', start - 1) + 1;
    const indent = text.slice(lineStart, start);
    if (start === 0 || indent.trim()) continue;
    const margin = new RegExp(`^[ \\t]{0,${indent.length}}`, 'gm');
    result += text.slice(from, lineStart) + text.slice(lineStart, end).replace(margin, '');
    from = end;
  }
  return result + text.slice(from);
}

/** In MDX a tag ends with its line, where HTML would go on to the next blank one. */
function readTagsAsMdx(md: Parser): void {
  md.block.ruler.before('code', 'tag', (state, line) => {
    const text = state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
    if (!/^<\/?[a-z]/i.test(text) || /^<\/?(js-playpen|pre|script)\b|<js-playpen/i.test(text)) return false;
    state.push('hr', 'hr', 0);
    state.line = line + 1;
    return true;
  });
}

/** Leaves a comment before each block of code or HTML, to say which line of the file it starts on. */
function markLines(md: Parser): void {
  md.core.ruler.push('lines', (state) => {
    state.tokens = state.tokens.flatMap((token) => {
      const isFence = token.type === 'fence';
      if (!token.map || !(isFence || (token.type !== 'code_block' && /<js-playpen/i.test(token.content))))
        return token;
      const marker = new state.Token('html_block', '', 0);
      marker.content = `<!--${LINE_MARKER}${token.map[0] + (isFence ? 2 : 1)}-->`;
      return [marker, token];
    });
  });
}

function reasonForStray(info: string): string {
  if (readFence(info)) return 'a part must come directly after its snippet';
  return info.includes('slot=')
    ? 'the slots are html, css, setup, checks, solution, and file with a name'
    : 'only js and ts can run';
}

export function renderMarkdown(file: string, written: string, options: PlaypenOptions): Rendered {
  const asMdx = isMdx(file, written);
  const text = asMdx ? withFencesAtMargin(written) : written;
  const parser = (): Parser => new MarkdownIt({ html: true }).use((md) => asMdx && readTagsAsMdx(md));

  const tokens = parser().parse(text, {});
  const groups = groupFences(tokens, (token) => (token.type === 'fence' ? token.info : undefined), options);
  const taken = new Set(groups.flatMap(({ block, parts }) => [block, ...parts.map((part) => part.block)]));
  const strays = tokens
    .filter(
      (token) => token.type === 'fence' && !taken.has(token) && /\sslot=|^[jt]sx\s+run\b/i.test(token.info),
    )
    .map(({ info, map }) => ({
      line: (map?.[0] ?? 0) + 1,
      message: `The fence "${info}" is left as plain code: ${reasonForStray(info)}.`,
    }));

  const doubts = tokens.flatMap(({ type, content, map }) => {
    if (
      !/^(code|html)_block$/.test(type) ||
      /^\s*<(!--|pre|script|js-playpen)/i.test(content) ||
      !/```|~~~/.test(content)
    )
      return [];
    const reason =
      type === 'code_block'
        ? 'it is indented by four spaces or more'
        : 'it needs a blank line after the tag above it';
    return fenceRanges(content, true)
      .filter(({ info }) => readFence(info, options)?.role === 'snippet')
      .map(({ start }) => ({
        line: (map?.[0] ?? 0) + content.slice(0, start).split('\n').length,
        message: `Not run: Markdown sees no fence here, since ${reason}`,
      }));
  });
  text.split('\n').forEach((line, at) => {
    if (/^<<< /.test(line) && (/\brun\b/.test(line) || (options.all && /\.m?js\b/.test(line))))
      doubts.push({ line: at + 1, message: 'Not run: code that VitePress imports with <<< is not read' });
  });
  return { html: parser().use(markdownItPlaypen, options).use(markLines).render(text), strays, doubts };
}
