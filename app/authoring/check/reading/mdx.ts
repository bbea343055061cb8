// Turns an MDX tree into as much HTML as it takes to find its snippets. Components are not run; their children stay.
import type { Code, Nodes, Parents, Root } from 'mdast';
import type { MdxJsxAttributeValueExpression, MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { type Attributes, type Group, type PlaypenOptions, groupFences } from '../../fence.ts';
import { infoOf, textOfNode } from '../../fenceNodes.ts';
import { escapeHtml, openingTag, partTag } from '../../html.ts';
import { type Setting, snippetOf } from '../../lessons/snippet.ts';
import { SPELLING_ATTRIBUTE } from '../types.ts';
import { parseMdx } from './mdxTree.ts';
import { type FenceAt, type Rendered, lineMarker } from './rendered.ts';

type Element = MdxJsxFlowElement | MdxJsxTextElement;
type Expression = Pick<MdxJsxAttributeValueExpression, 'data'>;

const lineOf = ({ position }: Nodes): number => position?.start.line ?? 1;
const isElement = (node: Nodes): node is Element =>
  node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
const isExpression = (node: Nodes): node is Nodes & Expression =>
  node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression';

/** Empty for a comment, and undefined for what would have to be evaluated. */
function literalText({ data }: Expression): string | undefined {
  if (!data?.estree) return undefined;
  const [statement] = data.estree.body;
  if (statement?.type !== 'ExpressionStatement') return '';
  const { expression } = statement;
  if (expression.type === 'Literal') return String(expression.value);
  const isPlainTemplate = expression.type === 'TemplateLiteral' && expression.expressions.length === 0;
  return isPlainTemplate ? (expression.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** Those whose values are written out. */
function attributesOf({ attributes }: Element): Attributes {
  const entries = attributes.flatMap((attribute) => {
    if (attribute.type !== 'mdxJsxAttribute') return [];
    const { name, value } = attribute;
    const text = value && typeof value === 'object' ? literalText(value) : (value ?? '');
    return text === undefined ? [] : [[name, text]];
  });
  return Object.fromEntries(entries) as Attributes;
}

function expressionsIn(node: Nodes): Expression[] {
  if (isExpression(node)) return [node];
  return 'children' in node ? node.children.flatMap(expressionsIn) : [];
}

const isComputed = (element: Element): boolean =>
  Object.keys(attributesOf(element)).length < element.attributes.length ||
  expressionsIn(element).some((expression) => literalText(expression) === undefined);

function plainText(node: Nodes): string {
  if (isExpression(node)) return literalText(node) ?? '';
  if ('children' in node) return node.children.map(plainText).join(node.type === 'paragraph' ? '' : '\n');
  return 'value' in node ? node.value : '';
}

/** With no `setting`, the files that its fences name are not looked for. */
export function renderMdx(tree: Root, source: string, options: PlaypenOptions, setting?: Setting): Rendered {
  const rendered: Rendered = { html: '', fences: [], doubts: [] };

  function note(code: Code, role?: FenceAt['role']): void {
    rendered.fences.push({ info: infoOf(code, source) ?? '', text: code.value, line: lineOf(code), role });
  }

  function blockHtml(code: Code): string {
    const attributes = { class: `language-${code.lang ?? ''}`, [SPELLING_ATTRIBUTE]: 'verbatim' };
    return `${lineMarker(lineOf(code) + 1)}<pre>${openingTag('code', attributes)}${escapeHtml(code.value)}</code></pre>`;
  }

  function snippetHtml(group: Group<Code>): string {
    const { block, attributes, parts } = group;
    note(block, 'snippet');
    for (const part of parts) note(part.block, 'part');
    const snippet = setting && snippetOf(group, textOfNode, setting);
    if (snippet?.isLesson)
      return `${lineMarker(lineOf(block))}${openingTag('js-playpen', { ...attributes, ...snippet.attributes })}${blockHtml(block)}</js-playpen>`;
    const slotted = parts.map((part) => partTag(part.attributes, part.block.value)).join('');
    return `${openingTag('js-playpen', attributes)}${blockHtml(block)}${slotted}</js-playpen>`;
  }

  function elementHtml(element: Element): string {
    const { name } = element;
    if (!name || !/^[a-z][\w-]*$/.test(name)) return childrenHtml(element);
    if (name === 'js-playpen' && isComputed(element)) {
      const message = 'Not run: this <js-playpen> holds JSX that would have to be evaluated';
      rendered.doubts.push({ line: lineOf(element), message });
      return '';
    }
    const attributes = attributesOf(element);
    if (expressionsIn(element).length > 0) attributes[SPELLING_ATTRIBUTE] = 'string';
    const content = name === 'script' ? plainText(element) : childrenHtml(element);
    return `${lineMarker(lineOf(element))}${openingTag(name, attributes)}${content}</${name}>`;
  }

  function htmlOf(node: Nodes): string {
    if (node.type === 'code') {
      note(node);
      return blockHtml(node);
    }
    if (isElement(node)) return elementHtml(node);
    if (node.type === 'html') return node.value;
    if (node.type === 'paragraph') return `${lineMarker(lineOf(node))}${childrenHtml(node)}\n`;
    if ('children' in node) return childrenHtml(node);
    return node.type === 'mdxjsEsm' ? '' : lineMarker(lineOf(node)) + escapeHtml(plainText(node));
  }

  function childrenHtml(parent: Parents): string {
    const children: Nodes[] = parent.children;
    const groups = groupFences(children, (node) => infoOf(node, source), options) as Group<Code>[];
    const snippets = new Map<Nodes, Group<Code>>(groups.map((group) => [group.block, group]));
    const parts = new Set<Nodes>(groups.flatMap((group) => group.parts.map(({ block }) => block)));
    return children
      .filter((node) => !parts.has(node))
      .map((node) => {
        const group = snippets.get(node);
        return group ? snippetHtml(group) : htmlOf(node);
      })
      .join('');
  }

  rendered.html = childrenHtml(tree);
  return rendered;
}

export const hasSnippets = (source: string, options: PlaypenOptions): boolean =>
  renderMdx(parseMdx(source).tree, source, options).fences.some(({ role }) => role === 'snippet');
