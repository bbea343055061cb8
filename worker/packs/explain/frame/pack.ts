// Says why a run failed, and offers a repair where one stands out. It reads text and recorded facts, and runs nothing.
import { Lines } from '../../../frame/compile/positions.ts';
import type { Program } from '../../../frame/compile/program.ts';
import type { Failure, Pack } from '../../../frame/pack.ts';
import { type Explanation, type Fix, type Job, filledIn } from '../../../protocol.ts';
import { type Finding, type Repair, type Values, withEdits } from './finding.ts';
import { Reader, isFault } from './reader.ts';
import { explainRun, isOwnError } from './runtime/explainRun.ts';
import { fromMessage } from './runtime/setting.ts';
import { type Source, sourceOf } from './source.ts';
import { explainSyntax } from './syntax/explainSyntax.ts';
import { FIXES, HINTS } from './texts.ts';
import { Tree } from './tree.ts';

/** A longer text gets only what the error's message can tell. */
const MAX_CHARS = 200_000;
const MAX_VALUE_CHARS = 160;

const asText = (values: Values): Record<string, string> =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, String(value).slice(0, MAX_VALUE_CHARS)]),
  );

function fixOf({ key, values, edits }: Repair, { written }: Source): Fix {
  const titleValues = asText(values);
  return {
    title: filledIn(FIXES[key], titleValues),
    titleKey: `fix-${key}`,
    titleValues,
    code: withEdits(written, edits),
  };
}

function find(
  failure: Failure,
  job: Job,
  program: Program,
  source: Source,
  lines: Lines,
): Finding | undefined {
  const { error, raw } = failure;
  const { text } = source;
  const { outerNames } = program;
  const reader = new Reader(source.dialect);
  const parse = reader.parse(text);
  if (isFault(parse)) {
    const lineAt = (offset: number): number => lines.positionAt(offset).line;
    return error.name === 'SyntaxError'
      ? explainSyntax({ reader, text, fault: parse, lineAt, outerNames })
      : fromMessage(failure, job);
  }
  const [offset = 0, ...callers] = [
    error,
    ...(error.stack ?? []).slice(1).filter(({ file }) => file === error.file),
  ].map(({ line = 0, column = 1 }) => (line === 0 ? Infinity : lines.offsetAt(line, column)));
  const scene = {
    error,
    job,
    tree: new Tree(parse),
    offset,
    callers,
    evidence: raw?.evidence ?? null,
    outerNames,
  };
  if (isOwnError(scene)) return undefined;
  const finding = explainRun(scene) ?? fromMessage(failure, job);
  const breaks = finding?.repair && isFault(reader.parse(withEdits(text, finding.repair.edits)));
  return breaks ? { ...finding, repair: undefined } : finding;
}

function explain(failure: Failure, job: Job, program: Program): Explanation | undefined {
  const source = sourceOf(failure.error, job, program);
  const isReadable = source !== undefined && source.text.length <= MAX_CHARS;
  const lines = new Lines(isReadable ? source.text : '');
  const finding = isReadable ? find(failure, job, program, source, lines) : fromMessage(failure, job);
  if (!finding) return undefined;
  const hintValues = asText(finding.values);
  return {
    hint: filledIn(HINTS[finding.key], hintValues),
    hintKey: `hint-${finding.key}`,
    hintValues,
    ...(finding.at !== undefined && lines.positionAt(finding.at)),
    ...(finding.repair && source && { fix: fixOf(finding.repair, source) }),
  };
}

const pack: Pack = { begin: () => ({}), explain };

export default pack;
