// Compares a snippet's `// => ...` comments with what it really gave.
import { type AnyNode, type Comment, parse } from 'acorn';
import { full } from 'acorn-walk';
import type { RunResult } from '../../runner/index.ts';

/** The comments after one statement, and that statement's lines. */
interface Claim {
  texts: string[];
  line: number;
  from: number;
  to: number;
}

export interface Mismatch {
  line: number;
  expected: string;
  actual: string;
}

function claimsIn(code: string): Claim[] {
  for (const sourceType of ['script', 'module'] as const) {
    const comments: Comment[] = [];
    const statements: AnyNode[] = [];
    try {
      const options = {
        locations: true,
        onComment: comments,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
      };
      full(
        parse(code, { ecmaVersion: 'latest', sourceType, ...options }),
        (node) => /(Statement|Declaration)$/.test(node.type) && statements.push(node),
      );
    } catch {
      continue;
    }
    statements.sort((a, b) => a.end - b.end || b.start - a.start);
    const claims = new Map<AnyNode | undefined, Claim>();
    for (const { type, value, start, loc } of comments) {
      const text = type === 'Line' ? /^\s*=>(.*)/.exec(value)?.[1] : undefined;
      if (text === undefined) continue;
      const statement = statements.findLast(({ end }) => end <= start);
      const claim = claims.get(statement) ?? {
        texts: [],
        line: loc?.start.line ?? 1,
        from: statement?.loc?.start.line ?? 0,
        to: statement?.loc?.end.line ?? 0,
      };
      claim.texts.push(text.trim());
      claims.set(statement, claim);
    }
    return [...claims.values()];
  }
  return [];
}

/** Layout, and the kind of quotation mark, are the author's to choose. */
const plain = (text: string): string =>
  text
    .replaceAll('"', "'")
    .replace(/\s+/g, ' ')
    .replace(/ ?([[\]{},:]) ?/g, '$1')
    .trim();

function agree(claimed: string[], actual: string[]): boolean {
  const spellings = [actual, actual.map((text) => `'${text}'`)].flatMap((texts) => [
    texts.join(' '),
    texts.join(', '),
  ]);
  return actual.length > 0 && spellings.some((spelling) => plain(spelling) === plain(claimed.join(' ')));
}

export function mismatchesIn(code: string, { output, values = [], errors }: RunResult): Mismatch[] {
  const claims = claimsIn(code);
  const texts = (entries: { text: string }[]): string[] => entries.map(({ text }) => text);
  // A list at the end of the snippet may stand for all of its output.
  if (
    agree(
      claims.flatMap((claim) => claim.texts),
      texts(output),
    )
  )
    return [];

  const isWithin =
    ({ from, to }: Claim) =>
    ({ line = -1, file }: { line?: number; file?: string }): boolean =>
      !file && from <= line && line <= to;
  let elsewhere = output.filter((entry) => !claims.some((claim) => isWithin(claim)(entry)));
  return claims.flatMap((claim) => {
    const expected = claim.texts.join(' ');
    const printed = texts(output.filter(isWithin(claim)));
    const value = texts(values.filter(({ line }) => line === claim.from));
    const error = errors.find((thrown) => [thrown, ...(thrown.stack ?? [])].some(isWithin(claim)));
    if (error && (expected === error.name || agree(claim.texts, [`${error.name}: ${error.message}`])))
      return [];
    if (
      agree(claim.texts, printed) ||
      (printed.length === 0 && value.some((text) => plain(text) === plain(expected)))
    )
      return [];

    // The statement may have called a function that printed from a line of its own.
    const at =
      printed.length > 0
        ? -1
        : elsewhere.findIndex((_, index) =>
            agree(claim.texts, texts(elsewhere.slice(index, index + claim.texts.length))),
          );
    if (at >= 0) {
      elsewhere = elsewhere.slice(at + claim.texts.length);
      return [];
    }
    const instead = value[0] === 'undefined' ? (elsewhere[0]?.text ?? value[0]) : value[0];
    return {
      line: claim.line,
      expected,
      actual: printed.join(', ') || (error ? `${error.name}: ${error.message}` : (instead ?? 'nothing')),
    };
  });
}
