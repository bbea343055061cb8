import { groupFences } from './fence.ts';

/** As much of a Markdown syntax tree as this plugin touches. */
export interface MarkdownNode {
  type: string;
  lang?: string | null;
  meta?: string | null;
  value?: string;
  data?: unknown;
  children?: MarkdownNode[];
}

function transform(parent: MarkdownNode): void {
  const { children } = parent;
  if (!children) return;
  children.forEach(transform);
  const replacements = new Map<MarkdownNode, MarkdownNode[]>();
  for (const { block, attributes, parts } of groupFences(children, (node) =>
    node.type === 'code' ? `${node.lang} ${node.meta ?? ''}` : undefined,
  )) {
    const slotted = parts.map((part): MarkdownNode => {
      replacements.set(part.block, []);
      const hChildren = [{ type: 'text', value: part.block.value }];
      return {
        type: 'playpenPart',
        children: [],
        data: { hName: 'pre', hProperties: { ...part.attributes, hidden: true }, hChildren },
      };
    });
    // The tree drops a standard flag such as `readonly` when its value is empty.
    const hProperties = Object.fromEntries(
      Object.entries(attributes).map(([name, value]) => [name, value || true]),
    );
    // The code node stays as it is, for a highlighter further down the line.
    replacements.set(block, [
      { type: 'playpen', data: { hName: 'js-playpen', hProperties }, children: [block, ...slotted] },
    ]);
  }
  parent.children = children.flatMap((node) => replacements.get(node) ?? node);
}

/** A remark plugin that turns each fence marked `js run` into a `<js-playpen>`. */
export default function remarkPlaypen(): (tree: MarkdownNode) => void {
  return transform;
}
