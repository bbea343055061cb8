// For Sätteri, the Markdown processor of Astro 7. Its tree is read-only, and is changed through a context.
import { fileURLToPath } from 'node:url';
import { type Attributes, type Group, groupFences, readFence } from '../fence.ts';
import { type MarkdownNode, infoOf } from '../fenceNodes.ts';
import { openingTag } from '../html.ts';
import { type SiteOptions, siteSnippet } from './remarkForSites.ts';

/** As much of Sätteri's visitor context as this uses. */
interface Context {
  source: string;
  fileURL?: URL;
  sourceFormat: 'markdown' | 'mdx';
  /** Missing from the early version that Astro 6.4 offers. */
  parent?(node: MarkdownNode): MarkdownNode;
  indexOf(node: MarkdownNode): number;
  removeNode(node: MarkdownNode): void;
  insertBefore(node: MarkdownNode, sibling: object): void;
  insertAfter(node: MarkdownNode, sibling: object): void;
  replaceNode(node: MarkdownNode, replacement: object): void;
}

export interface SatteriPlugin {
  name: string;
  options: { position: boolean };
  /** Astro renders its content afresh when anything in its config changes, so they must show there. */
  playpen: SiteOptions;
  code(node: MarkdownNode, context: Context): void;
}

function wrap(node: MarkdownNode, block: MarkdownNode, attributes: Attributes, context: Context): void {
  if (context.sourceFormat === 'mdx') {
    context.replaceNode(node, {
      type: 'mdxJsxFlowElement',
      name: 'js-playpen',
      attributes: Object.entries(attributes).map(([name, value]) => ({
        type: 'mdxJsxAttribute',
        name,
        value,
      })),
      children: [block],
    });
    return;
  }
  context.insertBefore(node, { type: 'html', value: openingTag('js-playpen', attributes) });
  context.insertAfter(node, { type: 'html', value: '</js-playpen>' });
  context.replaceNode(node, block);
}

function refuseSnippet(info: string, options: SiteOptions): void {
  if (readFence(info, options))
    throw new Error(
      'Playpen cannot work with this version of Sätteri. Use Astro 7, or the unified() processor.',
    );
}

export const isSatteriForSites = (plugin: unknown): boolean =>
  (plugin as Partial<SatteriPlugin> | null | undefined)?.name === 'js-playpen';

export function satteriForSites(options: SiteOptions): SatteriPlugin {
  const groupsByParent = new WeakMap<MarkdownNode, Group<MarkdownNode>[]>();
  return {
    name: 'js-playpen',
    options: { position: true },
    playpen: options,
    code(node, context) {
      const { source } = context;
      if (!context.parent) return refuseSnippet(infoOf(node, source) ?? '', options);
      const parent = context.parent(node);
      const siblings = parent.children ?? [];
      const groups =
        groupsByParent.get(parent) ?? groupFences(siblings, (sibling) => infoOf(sibling, source), options);
      groupsByParent.set(parent, groups);

      // The visited node is not the same object as its parent's child.
      const self = siblings[context.indexOf(node)];
      if (groups.some(({ parts }) => parts.some(({ block }) => block === self)))
        return context.removeNode(node);
      const group = groups.find(({ block }) => block === self);
      if (!group) return;
      const file = context.fileURL && fileURLToPath(context.fileURL);
      const { attributes, block } = siteSnippet(group, { source, file }, options);
      wrap(node, block, attributes, context);
    },
  };
}
