// Reads one file as its site would, and says what in it a site would pass over.
import type { Setting } from '../../lessons/snippet.ts';
import type { LocalFiles } from '../localFiles.ts';
import type { Lesson } from '../types.ts';
import { lessonText } from './encoding.ts';
import { type RemarkOptions, remarksOnFences, runFencesIn } from './fenceRemarks.ts';
import { type LessonFile, isHtml, readRegularFile } from './files.ts';
import { lessonOf } from './lesson.ts';
import { renderMarkdown } from './markdown.ts';
import { renderMdx } from './mdx.ts';
import { parseMdx } from './mdxTree.ts';
import { type PageData, afterTemplates, splitFrontMatter, withoutMdxCodeBlocks } from './prepare.ts';
import type { Remark, Rendered } from './rendered.ts';
import { shelfFor } from './shelf.ts';
import { type Site, siteOf } from './site.ts';

export interface ReadOptions extends RemarkOptions {
  /** By default, each file's own. */
  site?: Site;
}

export interface Reading {
  /** Undefined where the file has nothing to run. */
  lesson?: Lesson;
  /** Fences that are surely meant for Playpen, and are left as plain code. */
  strays: Remark[];
  doubts: Remark[];
}

/** Spares most files the parser, and one in an unknown encoding the refusal. */
function mayHoldSnippets(bytes: Buffer, all = false): boolean {
  const roughly = bytes.toString('latin1').replaceAll('\0', '');
  return (
    /js-playpen|data-playpen|<<<|(```|~~~).*\b(run|slot=)/i.test(roughly) ||
    (all && /(```|~~~|language-)\s*(m?js|javascript)\b/i.test(roughly))
  );
}

function render(
  setting: Setting & { file: string },
  text: string,
  site: Site,
  data: PageData,
  options: ReadOptions,
): Rendered {
  const { all, scope } = options;
  const { file } = setting;
  if (isHtml(file)) return { html: text, fences: [], doubts: [] };
  const isNamedMdx = /\.mdx$/i.test(file);
  const isMdx = site === 'docusaurus' ? data.mdx?.format !== 'md' : isNamedMdx;
  const parsed = isMdx ? parseMdx(text) : undefined;
  // Docusaurus can be set to read `.md` as plain Markdown.
  if (!parsed || (parsed.problem && !isNamedMdx)) return renderMarkdown(text, site, { all, scope }, setting);
  const rendered = renderMdx(parsed.tree, text, { all, scope }, setting);
  if (parsed.problem) {
    const { line, reason } = parsed.problem;
    rendered.doubts.push({
      line,
      message: `This is not valid MDX, so a site may read it differently: ${reason}`,
    });
  }
  return rendered;
}

/** Throws for a file that cannot be read. */
export function readLesson({ file, root }: LessonFile, options: ReadOptions, local: LocalFiles): Reading {
  const bytes = readRegularFile(file);
  if (!mayHoldSnippets(bytes, options.all)) return { strays: [], doubts: [] };
  const written = lessonText(file, bytes);
  const site = options.site ?? siteOf(file, written);

  const { head, data, body } = splitFrontMatter(written, site);
  let text = body;
  if (site === 'eleventy') text = afterTemplates(body, data, options);
  if (site === 'docusaurus' && !isHtml(file)) text = withoutMdxCodeBlocks(body);

  const stored: Lesson['stored'] = {};
  const shelf = shelfFor(local.library, site !== 'markdown', stored);
  const rendered = render({ file, shelf }, text, site, data, options);
  const { strays, doubts } = remarksOnFences(rendered.fences, text, options);
  // Within a value of the front matter, it would be indented.
  const inHead = runFencesIn(head.replace(/^[ \t].*/gm, ''), options).map((line) => ({
    line,
    message: 'Not run: this is front matter, since the file starts with ---',
  }));
  const page = lessonOf({ file, root }, rendered, options, local, stored);
  return {
    lesson: page.lesson,
    strays,
    doubts: [...inHead, ...rendered.doubts, ...doubts, ...page.doubts].sort((a, b) => a.line - b.line),
  };
}
