// Finds the comments that say what a snippet gives, and the statement that each speaks of.
import { type AnyNode, type Comment, parse } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { FUNCTIONS, LOOPS, isA, isStatement } from '../../../../worker/analysis/nodes.ts';

const MARKER = /^\s*(?:=>|→|⇒|(?:expected )?output:|(->|(?:outputs|prints|logs):|output\s*=>))/i;

export const mayHoldClaims = (code: string): boolean =>
  code.split(/\/[/*]/).some((text, at) => at > 0 && MARKER.test(text));

/** Three words in a row, which few values have. */
export const readsAsProse = (text: string): boolean =>
  /(\p{L}+[,:]? +){2}\p{L}+/u.test(text.replace(/(["'`]).*?\1/g, ''));

/** A marked comment, with the comment lines directly below it, which may carry it on or be mere prose. */
export interface Remark {
  /** As written up to its text, such as `// →`. */
  opening: string;
  lines: string[];
  /** How many of the lines are surely its own. */
  sure: number;
  /** Each line as written, and the number of the first. */
  written: string[];
  line: number;
}

/** The remarks after one statement, and that statement's lines. */
export interface Claim {
  remarks: Remark[];
  from: number;
  to: number;
  /** In a function or a loop, so it may run many times. */
  mayRepeat: boolean;
  /** Within another statement, so it may not run at all. */
  isNested: boolean;
  /** Its marker often starts mere prose, so it can agree but not fail. */
  isTentative: boolean;
  /** The lines of a statement directly below, which it may speak of instead. */
  below?: { from: number; to: number };
}

interface Statement {
  node: AnyNode;
  mayRepeat: boolean;
  isNested: boolean;
}

const firstLine = (node: AnyNode | Comment): number => node.loc?.start.line ?? 0;

function read(code: string): { comments: Comment[]; statements: Statement[] } {
  for (const sourceType of ['script', 'module'] as const) {
    const comments: Comment[] = [];
    const statements: Statement[] = [];
    try {
      const lenient = { allowAwaitOutsideFunction: true, allowReturnOutsideFunction: true };
      const tree = parse(code, {
        ecmaVersion: 'latest',
        sourceType,
        locations: true,
        onComment: comments,
        ...lenient,
      });
      fullAncestor(tree, (node, _, ancestors) => {
        const mayRepeat = ancestors.slice(0, -1).some((around) => isA(around, ...FUNCTIONS, ...LOOPS));
        if (isStatement(node)) statements.push({ node, mayRepeat, isNested: ancestors.length > 2 });
      });
      return {
        comments,
        statements: statements.sort((a, b) => a.node.end - b.node.end || b.node.start - a.node.start),
      };
    } catch {
      // It may be a module; if not, its run reports the error.
    }
  }
  return { comments: [], statements: [] };
}

const isOpen = (text: string): boolean => text.split(/[[{]/).length > text.split(/[\]}]/).length;

function remarkAt(comments: Comment[], index: number, code: string): Remark | undefined {
  const { type, value, start, end } = comments[index] as Comment;
  const marker = MARKER.exec(value)?.[0];
  if (marker === undefined) return undefined;
  const line = firstLine(comments[index] as Comment);
  const opening = code.slice(start, start + 2 + marker.length);
  const lines = value.slice(marker.length).split('\n');
  const written = code
    .slice(start, end)
    .split('\n')
    .map((text) => text.trim());
  if (type === 'Block')
    return {
      opening,
      line,
      written,
      sure: lines.length,
      lines: lines.map((text, at) => (at > 0 ? text.replace(/^\s*\* /, '') : text)),
    };

  let sure = 1;
  for (
    let next = comments[++index];
    next?.type === 'Line' && !MARKER.test(next.value);
    next = comments[++index]
  ) {
    if (!/^[^\S\n]*\n[^\S\n]*$/.test(code.slice(comments[index - 1]?.end, next.start))) break;
    const isOwn = lines[0]?.trim() === '' || /^\s{2}/.test(next.value) || isOpen(lines.join());
    if (sure === lines.length && isOwn && next.value.trim()) sure++;
    lines.push(next.value);
    written.push(code.slice(next.start, next.end).trim());
  }
  return { opening, line, written, sure, lines };
}

export function claimsIn(code: string): Claim[] {
  const { comments, statements } = read(code);
  const claims = new Map<unknown, Claim>();
  comments.forEach((comment, index) => {
    const remark = remarkAt(comments, index, code);
    // A bare marker, or one with only an ellipsis, says nothing.
    if (!remark || /^[\s….]*$/.test(remark.lines.slice(0, remark.sure).join(''))) return;
    const before = statements.findLast(({ node }) => node.end <= comment.start);
    // Partway through a chain of calls, it speaks of the chain so far.
    const around = statements.find(({ node }) => node.start < comment.start && comment.start < node.end);
    const isPartway =
      around?.node.type === 'ExpressionStatement' && (before?.node.end ?? 0) <= around.node.start;
    const statement = isPartway ? around : before;
    const last = remark.line + remark.written.length - 1;
    const next = statements.findLast(({ node }) => firstLine(node) === last + 1)?.node;
    const isApart = remark.line > (before?.node.loc?.end.line ?? 0) + 1;
    const follows = claims.get(statement)?.remarks.at(-1);
    const isAnother = next && isApart && follows && follows.line + follows.written.length < remark.line;
    const key = isPartway || isAnother ? comment : statement;
    const claim = claims.get(key) ?? {
      remarks: [],
      from: statement ? firstLine(statement.node) : 0,
      to: isPartway ? remark.line : (statement?.node.loc?.end.line ?? 0),
      mayRepeat: statement?.mayRepeat ?? false,
      isNested: statement?.isNested ?? false,
      isTentative: MARKER.exec(comment.value)?.[1] !== undefined,
      below:
        next && remark.line > (before?.node.loc?.end.line ?? 0) && (isApart || /output/i.test(remark.opening))
          ? { from: last + 1, to: next.loc?.end.line ?? 0 }
          : undefined,
    };
    claim.remarks.push(remark);
    claims.set(key, claim);
  });
  return [...claims.values()];
}

const textOf = (remarks: Remark[], count: (remark: Remark) => number): string =>
  remarks
    .flatMap((remark) => remark.lines.slice(0, count(remark)))
    .join('\n')
    .trim();

export const sureText = ({ remarks }: Claim): string => textOf(remarks, ({ sure }) => sure);

/** The ways to read a claim, with more or fewer of the lines that may be prose. */
export function readingsOf({ remarks }: Claim, onlySure: boolean): string[] {
  const last = remarks.at(-1) as Remark;
  const readings = last.lines.flatMap((_, at) =>
    at + 1 < last.sure && (onlySure || !readsAsProse(last.lines[at + 1] ?? ''))
      ? []
      : (['sure', 'all'] as const).map((others) =>
          textOf(remarks, (remark) => {
            if (remark === last) return at + 1;
            return others === 'sure' ? remark.sure : Infinity;
          }),
        ),
  );
  return [...new Set(readings)];
}
