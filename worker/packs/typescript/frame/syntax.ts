// TypeScript's syntax tree, as far as it bears on what runs.
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { type Options, Parser } from 'acorn';

/** Acorn's types know nothing of TypeScript's nodes. */
export interface Node {
  type: string;
  start: number;
  end: number;
  [field: string]: unknown;
}

const TypedParser = Parser.extend(tsPlugin());

function parseWith(parser: typeof Parser, source: string): Node | undefined {
  for (const sourceType of ['module', 'script'] as const) {
    const options: Options = {
      ecmaVersion: 'latest',
      sourceType,
      locations: true,
      allowHashBang: true,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
    };
    try {
      return parser.parse(source, options) as unknown as Node;
    } catch {
      // It may be sloppy code, or broken.
    }
  }
  return undefined;
}

export const parseTyped = (source: string): Node | undefined => parseWith(TypedParser, source);
export const parsePlain = (source: string): Node | undefined => parseWith(Parser, source);

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

/** In the order of the source. */
export const childrenOf = (node: Node): Node[] =>
  Object.values(node)
    .flat()
    .filter(isNode)
    .sort((a, b) => a.start - b.start);
