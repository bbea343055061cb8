// Parses MDX with the parser that Docusaurus and Astro are built on.
import { comment, commentFromMarkdown } from '@slorber/remark-comment';
import { Parser } from 'acorn';
import acornJsx from 'acorn-jsx';
import type { Root } from 'mdast';
import { type Extension, type Options, fromMarkdown } from 'mdast-util-from-markdown';
import { mdxFromMarkdown } from 'mdast-util-mdx';
import { mdxExpression } from 'micromark-extension-mdx-expression';
import { mdxJsx } from 'micromark-extension-mdx-jsx';
import { mdxjsEsm } from 'micromark-extension-mdxjs-esm';

type Syntax = NonNullable<Options['extensions']>;

const JAVASCRIPT = {
  acorn: Parser.extend(acornJsx()),
  acornOptions: { ecmaVersion: 'latest', sourceType: 'module' },
  addResult: true,
} as const;

const without = (...constructs: string[]): Syntax[number] => ({ disable: { null: constructs } });
const NOT_IN_MDX = without('codeIndented', 'htmlFlow');
const BLOCKS_ONLY = without('mdxTextExpression', 'mdxJsxTextTag');
/** Docusaurus allows HTML's comments. */
const COMMON: Syntax = [NOT_IN_MDX, mdxJsx(JAVASCRIPT), comment as Syntax[number]];

/**
 * Tried in turn. A site's plugins allow more than MDX does, such as a heading's `{#id}` and mathematics, so the
 * later ones leave prose unread, and then JavaScript too. Neither changes where the fences are.
 */
const SYNTAXES: Syntax[] = [
  [mdxjsEsm(JAVASCRIPT), mdxExpression(JAVASCRIPT), ...COMMON, without('autolink', 'htmlText')],
  [mdxjsEsm(JAVASCRIPT), mdxExpression(JAVASCRIPT), ...COMMON, BLOCKS_ONLY],
  [mdxExpression(), NOT_IN_MDX, mdxJsx(), comment as Syntax[number], BLOCKS_ONLY],
];

export interface MdxTree {
  tree: Root;
  /** Why it is not MDX. The tree then has its fences, and takes all else for prose. */
  problem?: { line: number; reason: string };
}

export function parseMdx(text: string): MdxTree {
  // Its published type is that of the function's result.
  const comments = (commentFromMarkdown as unknown as () => Extension)();
  let problem: MdxTree['problem'];
  for (const extensions of SYNTAXES) {
    try {
      return { tree: fromMarkdown(text, { extensions, mdastExtensions: [mdxFromMarkdown(), comments] }) };
    } catch (error) {
      const { line = 1, message } = error as Error & { line?: number };
      problem = { line, reason: message };
    }
  }
  return { tree: fromMarkdown(text, { extensions: [NOT_IN_MDX] }), problem };
}
