// Finds the snippets in a remark tree.
import { type Group, type PlaypenOptions, groupFences } from './fence.ts';

/** As much of a Markdown syntax tree as these plugins touch. */
export interface MarkdownNode {
  type: string;
  lang?: string | null;
  meta?: string | null;
  value?: string;
  data?: unknown;
  position?: { start: { offset?: number }; end: { offset?: number } };
  children?: MarkdownNode[];
}

export type RemarkTransformer = (tree: MarkdownNode, file?: { toString(): string; path?: string }) => void;

/** The parser takes backslashes and entities in a fence's words for Markdown's own, which spoils JSON. */
export function infoOf(node: MarkdownNode, source: string): string | undefined {
  if (node.type !== 'code') return undefined;
  const opening = /(?:`{3,}|~{3,})[ \t]*([^\r\n]*)/y;
  opening.lastIndex = node.position?.start.offset ?? source.length;
  const written = opening.exec(source)?.[1] ?? '';
  return /[\\&]/.test(written) && written.startsWith(`${node.lang}`)
    ? written
    : `${node.lang ?? ''} ${node.meta ?? ''}`;
}

export const textOfNode = ({ value = '' }: MarkdownNode): string => value.replaceAll('\r\n', '\n');

/** Puts a `js-playpen` with these attributes and further children around each snippet, and takes its parts away. */
export function wrapSnippets(
  parent: MarkdownNode,
  source: string,
  options: PlaypenOptions,
  describe: (group: Group<MarkdownNode>) => { attributes: Record<string, string>; extras?: MarkdownNode[] },
): void {
  const { children } = parent;
  if (!children || parent.type === 'playpen') return;
  for (const child of children) wrapSnippets(child, source, options, describe);
  const replacements = new Map<MarkdownNode, MarkdownNode[]>();
  for (const group of groupFences(children, (node) => infoOf(node, source), options)) {
    const { attributes, extras = [] } = describe(group);
    for (const part of group.parts) replacements.set(part.block, []);
    // The tree drops a standard flag such as `readonly` when its value is empty.
    const hProperties = Object.fromEntries(
      Object.entries(attributes).map(([name, value]) => [name, value || true]),
    );
    // The code node stays, for a highlighter further down the line.
    replacements.set(group.block, [
      { type: 'playpen', data: { hName: 'js-playpen', hProperties }, children: [group.block, ...extras] },
    ]);
  }
  parent.children = children.flatMap((node) => replacements.get(node) ?? node);
}
