import { UsageError } from '../usageError.ts';
import { browsersFor } from './findBrowsers.ts';
import { LocalFiles } from './localFiles.ts';
import { type Found, lessonFiles } from './reading/files.ts';
import { type ReadOptions, readLesson } from './reading/index.ts';
import { type Report, cleanNote, noteText } from './report.ts';
import { runTrials } from './trials.ts';
import type { Failure, Lesson, Note, Verdict } from './types.ts';
import { applyEdits } from './update.ts';

export interface CheckOptions extends ReadOptions {
  browser?: string;
  /** What the site serves from its root, if that is not its generator's usual folder. */
  publicFolder?: string;
  update?: boolean;
}

/** Where output is not a terminal, a line for each tenth of the way. */
function progressPrinter(): (done: number, total: number) => void {
  let printedTenths = -1;
  return (done, total) => {
    const tenths = Math.floor((done / total) * 10);
    if (process.stderr.isTTY)
      process.stderr.write(`\r\x1b[K${done < total ? `Running snippets: ${done}/${total}` : ''}`);
    else if (tenths > printedTenths) console.error(`Running snippets: ${done}/${total}`);
    printedTenths = tenths;
  };
}

interface Reading {
  lessons: Lesson[];
  failures: Failure[];
  warnings: Note[];
}

const unreadableFile = (file: string, reason: string): Failure => ({
  file,
  line: 1,
  kind: 'setup',
  message: `Could not read this file: ${reason}`,
});

function readLessons({ files, unreadable }: Found, options: ReadOptions, served: LocalFiles): Reading {
  const failures = unreadable.map(({ file, reason }) => unreadableFile(file, reason));
  const reading: Reading = { lessons: [], failures, warnings: [] };
  for (const { file, root } of files) {
    try {
      const { lesson, strays, doubts } = readLesson({ file, root }, options, served);
      failures.push(...strays.map((stray): Failure => ({ file, kind: 'setup', ...stray })));
      reading.warnings.push(...doubts.map((doubt) => ({ file, ...doubt })));
      if (lesson) reading.lessons.push(lesson);
    } catch (error) {
      failures.push(unreadableFile(file, (error as Error).message));
    }
  }
  return reading;
}

/** Takes the failures that it has mended off their verdicts, and says of the others why it could not. */
function update(verdicts: Verdict[]): Note[] {
  const edits = verdicts.flatMap(({ failures }) => failures.flatMap(({ edit }) => edit ?? []));
  const refusals = applyEdits(edits);
  for (const verdict of verdicts) {
    verdict.failures = verdict.failures.flatMap((failure) => {
      if (!failure.edit) return failure;
      const reason = refusals.get(failure.edit);
      return reason ? { ...failure, hint: `Not updated: ${reason}` } : [];
    });
  }
  return edits
    .filter((edit) => !refusals.has(edit))
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line)
    .map(({ file, line, old, lines }) => ({
      file,
      line,
      message: `Updated ${old.join(' ')} to ${lines.join(' ')}`,
    }));
}

export async function check(
  paths: string[],
  { browser, publicFolder, update: updates, ...options }: CheckOptions,
): Promise<Report> {
  const { all, scope } = options;
  const listing = lessonFiles(paths);
  const served = new LocalFiles(publicFolder);
  const { lessons, ...found } = readLessons(listing, options, served);
  const verdicts =
    lessons.length > 0
      ? await runTrials({ lessons, options: { all, scope } }, served, browsersFor(browser), progressPrinter())
      : [];
  if (verdicts.length + found.failures.length === 0) {
    const doubts = found.warnings.map((warning) => `\n${noteText(cleanNote(warning))}`).join('');
    throw new UsageError(
      `No snippets found in ${paths.join(', ')} (${listing.files.length} Markdown and HTML files). Mark a fence "js run", wrap code in <js-playpen>, or pass --all.${doubts}`,
    );
  }

  const updated = updates ? update(verdicts) : [];
  const notRun = verdicts.flatMap((verdict) => verdict.notRun ?? []);
  const failed = verdicts.filter(({ failures }) => failures.length > 0).length;
  return {
    snippets: verdicts.length,
    passed: verdicts.length - failed - notRun.length,
    failed: failed + found.failures.length,
    comments: verdicts.reduce((sum, { comments }) => sum + comments, 0),
    failures: [...found.failures, ...verdicts.flatMap(({ failures }) => failures)].map(
      ({ file, line, kind, message, hint }) => cleanNote({ file, line, kind, message, hint }),
    ),
    notRun: notRun.map(cleanNote),
    warnings: [...found.warnings, ...verdicts.flatMap(({ warnings }) => warnings)].map(cleanNote),
    updated: updated.map(cleanNote),
  };
}
