// A run has one text of checks, at the lesson's root. This makes it of a folder's test files.
import { parse } from 'es-module-lexer/minimal/js';
import { pathAt, urlOfFile } from '../../../worker/protocol/site.ts';

/** What the lexer says of an import that is a statement. */
const STATIC = -1;

function fromRoot(specifier: string, file: string): string {
  const isRelative = specifier.startsWith('./') || specifier.startsWith('../');
  return isRelative ? `./${pathAt(new URL(specifier, urlOfFile(file)).href)}` : specifier;
}

/** One statement for each name, so that two files which import the same name can share it. */
function oneByOne(head: string, tail: string): string[] {
  const [open, close] = [head.indexOf('{'), head.lastIndexOf('}')];
  if (head.slice(0, open).trim() !== 'import' || head.includes('/')) return [head + tail];
  const names = head.slice(open + 1, close).split(',');
  return names.filter((name) => name.trim()).map((name) => `import { ${name.trim()} } from ${tail}`);
}

function takeApart(file: string, source: string): { imports: string[]; body: string } {
  const imports: string[] = [];
  let body = '';
  let from = 0;
  for (const { n: specifier, s: start, e: end, ss: first, se: last, d: kind } of parse(source)[0]) {
    if (specifier === undefined) continue;
    const quoted = JSON.stringify(fromRoot(specifier, file));
    if (kind === STATIC) {
      imports.push(...oneByOne(source.slice(first, start - 1), `${quoted}${source.slice(end + 1, last)};`));
      body += source.slice(from, first);
    } else {
      body += source.slice(from, start) + quoted;
    }
    from = kind === STATIC ? last : end;
  }
  return { imports, body: body + source.slice(from) };
}

/** A single file at the root stays as it is. Others each get a block, below all their imports. */
export function joinChecks(tests: [name: string, text: string][]): string | undefined {
  const [first] = tests;
  if (!first || (tests.length === 1 && !first[0].includes('/'))) return first?.[1];
  const pieces = tests.map(([name, text]) => {
    try {
      return takeApart(name, text);
    } catch {
      // The run reports what is wrong with it.
      return { imports: [], body: text };
    }
  });
  const imports = new Set(pieces.flatMap((piece) => piece.imports));
  return [[...imports].join(' '), ...pieces.map(({ body }) => `{${body}\n}\n`)].join('');
}
