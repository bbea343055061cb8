// Has each loop say when it is entered and left, so that a timeout can name it. Laps are never reported.
import { isEndless } from './endless.ts';
import type { PassContext } from './pass.ts';
import { type Range, within } from './rewrite.ts';
import { LOOPS, withLabels } from './survey.ts';

const MAX_CHARS = 100_000;

/** Something that could keep a run from ending. Most runs never ask. */
export interface Suspect {
  site: number;
  kind: 'loop' | 'recursion' | 'interval';
  /** A loop's condition, or a function's name. */
  text: string;
  /** For a loop: whether nothing in it can end it. */
  isEndless(): boolean;
  /** For a loop: whether it lies within the loop at this site. */
  isInside(site: number): boolean;
  yields(): boolean;
}

export function markLoops(context: PassContext): () => Suspect[] {
  const { all, hooks, rewrite, site, source, words } = context;
  if (source.length > MAX_CHARS) return () => [];
  const labelled = withLabels(context);
  const loops = new Map(all(...LOOPS).map(({ node }) => [site(node.start), node]));
  for (const [at, node] of loops)
    rewrite.wrapStatement(
      labelled(node),
      `try{${hooks}.loop(${at},true);`,
      `}finally{${hooks}.loop(${at},false)}`,
    );

  const textOf = ({ start, end }: Range): string => source.slice(start, end);
  const other = (kind: Suspect['kind'], node: Range, text: string): Suspect => ({
    site: site(node.start),
    kind,
    text,
    isEndless: () => false,
    isInside: () => false,
    yields: () => false,
  });
  const callsOf = (name: string): Range[] =>
    all('CallExpression').flatMap(({ node }) => (textOf(node.callee) === name ? node : []));
  return () => [
    ...[...loops].map(([at, node]): Suspect => ({
      site: at,
      kind: 'loop',
      text: 'test' in node && node.test && node.test.type !== 'Literal' ? textOf(node.test) : '',
      isEndless: () => isEndless(context, node),
      isInside: (outer) => loops.has(outer) && within(loops.get(outer) as Range, node),
      yields: () => all('YieldExpression').some((use) => within(node, use.node)),
    })),
    ...all('FunctionDeclaration', 'VariableDeclarator').flatMap(({ node }) =>
      node.id?.type === 'Identifier' && callsOf(node.id.name).some((call) => within(node, call))
        ? other('recursion', node, node.id.name)
        : [],
    ),
    ...(words.has('clearInterval') ? [] : callsOf('setInterval').map((call) => other('interval', call, ''))),
  ];
}
