// Has each loop say when it is entered and left, so that a timeout can name it. Laps are never reported.
import { hook } from '../../../wire/hooks.ts';
import { LOOPS, type Loop } from '../../../analysis/nodes.ts';
import { type Range, within } from '../../../analysis/range.ts';
import { LOOP_REPORTS, LOOP_SLOTS } from '../../../wire/messages.ts';
import type { PassContext } from '../pass.ts';
import { isCounted } from './counted.ts';
import { isEndless } from './endless.ts';

const MAX_CHARS = 100_000;
/** Each is compared with the others, and with what is in it. */
const MAX_LOOPS = 300;

/** Something that could keep a run from ending. Most runs never ask. */
export interface Suspect {
  site: number;
  kind: 'loop' | 'recursion' | 'interval';
  /** A loop's condition, or a function's name. */
  text: string;
  /** For a loop: whether nothing in it can end it. */
  isEndless(): boolean;
  /** For a loop: whether a stray semicolon is all its body. */
  isEmpty?: boolean;
  /** For a loop: whether it reports nothing. */
  isSilent?: boolean;
  /** For a loop: whether it lies within the loop at this site. */
  isInside(site: number): boolean;
  yields(): boolean;
  /** Whether it lets other code run between its laps. */
  waits(): boolean;
}

/** A closure made in `markLoops` would keep the whole tree alive. */
const noSuspects = (): Suspect[] => [];

export function markLoops(context: PassContext): () => Suspect[] {
  const { tree, hooks, rewrite, site } = context;
  if (tree.text.length > MAX_CHARS || tree.all(...LOOPS).length > MAX_LOOPS) return noSuspects;
  const loops = new Map(tree.all(...LOOPS).map((node) => [site(node.start), node]));
  // Once a loop has had its say, this costs one read and one branch.
  const report = (at: number, isEntered: boolean): string =>
    `${hooks}loops[${at % LOOP_SLOTS}]<${LOOP_REPORTS}&&${hook(hooks, 'loop')}(${at},${isEntered})`;
  if (loops.size > 0) context.prologue.unshift(`const ${hooks}loops=${hook(hooks, 'loopReports')};`);
  // A `finally` slows a loop, so only one that jumps out gets it. Any other that throws is taken to be still open.
  const jumps = tree
    .all('ReturnStatement', 'ThrowStatement', 'BreakStatement', 'ContinueStatement')
    .filter((node) => !('label' in node) || node.label);
  const isEnteredOnce = (node: Loop): boolean =>
    tree.isAtTopLevel(node) && ![...loops.values()].some((outer) => outer !== node && within(outer, node));
  // A report costs about 3 ns, which would show in a short inner loop; and a counted one seldom hangs.
  const silent = new Set(tree.all(...LOOPS).filter((loop) => !isEnteredOnce(loop) && isCounted(tree, loop)));
  for (const [at, node] of loops) {
    if (silent.has(node)) continue;
    const [entry, exit] = [report(at, true), report(at, false)];
    if (jumps.some((jump) => within(node, jump)))
      rewrite.wrapStatement(tree.withLabels(node), `try{${entry};`, `}finally{${exit}}`);
    else rewrite.wrapStatement(tree.withLabels(node), `{${entry};`, `;${exit}}`);
  }

  const other = (kind: Suspect['kind'], node: Range, text: string): Suspect => ({
    site: site(node.start),
    kind,
    text,
    isEndless: () => false,
    isInside: () => false,
    yields: () => false,
    waits: () => false,
  });
  const callsOf = (name: string): Range[] =>
    tree.all('CallExpression').filter((node) => tree.source(node.callee) === name);
  return () => [
    ...[...loops].map(([at, node]): Suspect => ({
      site: at,
      kind: 'loop',
      text: 'test' in node && node.test && node.test.type !== 'Literal' ? tree.source(node.test) : '',
      isSilent: silent.has(node),
      isEndless: () => isEndless(tree, node),
      isEmpty: node.body.type === 'EmptyStatement' && /^\s*\{/.test(tree.text.slice(node.end, node.end + 40)),
      isInside: (outer) => loops.has(outer) && within(loops.get(outer) as Range, node),
      yields: () => tree.all('YieldExpression').some((use) => within(node, use)),
      waits: () => tree.all('YieldExpression', 'AwaitExpression').some((use) => within(node, use)),
    })),
    ...tree
      .all('FunctionDeclaration', 'VariableDeclarator')
      .flatMap((node) =>
        node.id?.type === 'Identifier' && callsOf(node.id.name).some((call) => within(node, call))
          ? other('recursion', node, node.id.name)
          : [],
      ),
    ...(tree.mentions.words.has('clearInterval')
      ? []
      : callsOf('setInterval').map((call) => other('interval', call, ''))),
  ];
}
