// Says why a run failed, and offers a repair where one stands out. It reads text and recorded facts, and runs nothing.
import { type Diagnostic, type Repair, withEdits } from '../../../analysis/diagnostic.ts';
import { Lines } from '../../../analysis/lines.ts';
import { isFault } from '../../../analysis/parse.ts';
import { Tree } from '../../../analysis/tree.ts';
import type { Program } from '../../../frame/compile/program.ts';
import type { Failure, Pack } from '../../../frame/pack.ts';
import type { Job } from '../../../protocol/job.ts';
import type { Explanation, Fix } from '../../../protocol/results.ts';
import { type FailedText, failedTextOf } from './failedText.ts';
import { HINTS } from './hints.ts';
import { FIXES } from './repairs.ts';
import { fromMessage } from './run/fromMessage.ts';
import { explainRun } from './run/index.ts';
import { isOwnError } from './run/ownError.ts';
import { explainSyntax } from './syntax/index.ts';
import { TokenParser } from './tokenParser.ts';

/** A longer text gets only what the error's message can tell. */
const MAX_CHARS = 200_000;

function fixOf(mend: Repair, { written }: FailedText): Fix {
  const { text, key, values } = FIXES.word(mend);
  return { title: text, titleKey: key, titleValues: values, code: withEdits(written, mend.edits) };
}

function find(
  failure: Failure,
  job: Job,
  program: Program,
  source: FailedText,
  lines: Lines,
): Diagnostic | undefined {
  const { error, raw } = failure;
  const { text } = source;
  const { outerNames } = program;
  const parser = new TokenParser(source.mode);
  const parse = parser.parse(text);
  if (isFault(parse)) {
    const lineAt = (offset: number): number => lines.positionAt(offset).line;
    return error.name === 'SyntaxError'
      ? explainSyntax({ parser, text, fault: parse, lineAt, outerNames })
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
  const breaks = finding?.repair && isFault(parser.parse(withEdits(text, finding.repair.edits)));
  return breaks ? { ...finding, repair: undefined } : finding;
}

function explain(failure: Failure, job: Job, program: Program): Explanation | undefined {
  const source = failedTextOf(failure.error, job, program);
  const isReadable = source !== undefined && source.text.length <= MAX_CHARS;
  const lines = new Lines(isReadable ? source.text : '');
  const finding = isReadable ? find(failure, job, program, source, lines) : fromMessage(failure, job);
  if (!finding) return undefined;
  const { text, key, values } = HINTS.word(finding);
  return {
    hint: text,
    hintKey: key,
    hintValues: values,
    ...(finding.range && lines.positionAt(finding.range.start)),
    ...(finding.repair && source && { fix: fixOf(finding.repair, source) }),
  };
}

const pack: Pack = { begin: () => ({}), explain };

export default pack;
