// Faults in what the code says, where every token is in its right place.
import type { AnyNode } from 'acorn';
import { type Range, within } from '../../../../frame/compile/rewrite.ts';
import { markAsync, markGenerator } from '../functionMarks.ts';
import { type Finding, change, found, put, repair, withEdits } from '../finding.ts';
import { nearest } from '../nearness.ts';
import { isFault } from '../reader.ts';
import { Tree, isFunction } from '../tree.ts';
import type { Broken } from './broken.ts';

/** The text's tree, with some words changed to others of the same length so that it parses. */
function treeWith(
  { reader, text }: Broken,
  words: Range[],
  standIn: (word: Range) => string,
): Tree | undefined {
  const result = reader.parse(
    withEdits(
      text,
      words.map((word) => put(word, standIn(word).padEnd(word.end - word.start))),
    ),
  );
  return isFault(result) ? undefined : new Tree({ ...result, text });
}

export function pausingWord(broken: Broken): Finding | undefined {
  const { tokens } = broken.reader.tokenize(broken.text);
  const word = tokens.findLast(
    ({ start }) =>
      start < broken.fault.offset + 1 && /^(await|yield)$/.test(broken.text.slice(start, start + 5)),
  );
  if (!word || tokens.filter(({ start }) => word.start < start && start <= broken.fault.offset).length > 1)
    return undefined;
  const following = (start: number): string => broken.text.slice(start + 5, start + 25);
  const words = tokens.filter(({ text, start }) => text === word.text && start >= word.start);
  const tree = treeWith(broken, words, ({ start }) =>
    /for\s*$/.test(broken.text.slice(Math.max(0, start - 10), start))
      ? ''
      : /^\s*([*;)\]\n]|$)/.test(following(start))
        ? '0'
        : 'void',
  );
  const owner = tree?.nodes.findLast((node) => isFunction(node) && within(node, word));
  if (!tree || !isFunction(owner)) return undefined;
  return word.text === 'await' ? markAsync(tree, owner) : markGenerator(tree, owner);
}

export function redeclaration(broken: Broken): Finding | undefined {
  const { fault, reader, text, lineAt } = broken;
  const name = /^Identifier '(.+)' has already been declared/.exec(fault.message)?.[1];
  if (!name) return undefined;
  const second = { start: fault.offset, end: fault.offset + name.length };
  const tree = treeWith(broken, [second], () => '\u00AA'.repeat(name.length));
  const node = tree?.nodes.findLast(({ start, type }) => type === 'Identifier' && start === second.start);
  const first = tree?.variables.findLast(
    ({ name: other, scope, identifiers }) =>
      other === name &&
      within(scope.block as AnyNode, second) &&
      (identifiers[0] as unknown as Range).start < second.start,
  );
  const earlier =
    (first?.identifiers[0] as Range | undefined) ??
    reader.tokenize(text).tokens.find((token) => token.text === name);
  const values = { name, line: lineAt(earlier?.start ?? 0) };
  const declarator = node && tree?.parentOf(node);
  const declaration = declarator && tree?.parentOf(declarator);
  // After a comma it may not have been meant as a declaration at all.
  if (
    /,\s*$/.test(text.slice(Math.max(0, second.start - 80), second.start)) &&
    (!tree || declaration?.type === 'VariableDeclaration')
  )
    return undefined;
  if (
    declaration?.type !== 'VariableDeclaration' ||
    declaration.declarations.length > 1 ||
    !declaration.declarations[0]?.init
  )
    return found('redeclared', values);
  const original = first?.defs[0]?.parent as AnyNode | undefined;
  const isConstant = original?.type === 'VariableDeclaration' && original.kind === 'const';
  if (isConstant || !/Variable|Parameter/.test(first?.defs[0]?.type ?? ''))
    return found('redeclared', values);
  return found(
    'redeclared-variable',
    { ...values, word: declaration.kind },
    repair('remove', { text: declaration.kind }, put({ start: declaration.start, end: second.start }, '')),
  );
}

export function privateName({ fault, reader, text }: Broken): Finding | undefined {
  const name = /^Private field '(#.+)' must be declared/.exec(fault.message)?.[1];
  if (!name) return undefined;
  const { tokens } = reader.tokenize(text);
  const declared = tokens
    .filter((token, at) => token.text.startsWith('#') && tokens[at - 1]?.text !== '.')
    .map((token) => token.text);
  const near = declared.includes(name) ? undefined : nearest(name, declared);
  return near
    ? found('near-name', { name, near }, change(name, near, ...tokens.filter((token) => token.text === name)))
    : found('private-name', { name });
}

const PLAIN_RULES: [RegExp, Finding['key']][] = [
  [/has already been declared/, 'declared-twice'],
  [/^Unsyntactic (break|continue)/, 'jump-outside-loop'],
  [/^Identifier directly after number/, 'name-after-number'],
  [/^Unterminated comment/, 'unclosed-comment'],
  [/^Unterminated string/, 'quote-missing'],
  [/^Unterminated template/, 'backtick-missing'],
  [/^Unterminated regular/, 'unclosed-pattern'],
  [/^Invalid regular expression/, 'bad-pattern'],
  [/^Assigning to rvalue/, 'not-assignable'],
  [/may only appear at the top level/, 'import-in-block'],
  [/^'?super/, 'misplaced-super'],
  [/^Duplicate constructor/, 'two-constructors'],
  [/^Missing catch or finally/, 'lonely-try'],
  [/cannot be mixed/, 'mixed-operators'],
];

export function plainRule({ fault, lineAt }: Broken): Finding | undefined {
  const key = PLAIN_RULES.find(([pattern]) => pattern.test(fault.message))?.[1];
  return key && found(key, { line: lineAt(fault.offset) });
}

export function reservedWord({ text, fault, reader }: Broken): Finding | undefined {
  const { tokens } = reader.tokenize(text);
  const at = tokens.findIndex(({ start }) => start >= fault.offset);
  const isDeclared = (index: number): boolean =>
    /^(let|const|var)$/.test(tokens[index - 1]?.text ?? '') &&
    tokens[index]?.kind === 'keyword' &&
    tokens[index + 1]?.text === '=';
  const word = tokens[[at, at + 1].find(isDeclared) ?? -1];
  return word && found('reserved', { word: word.text });
}
