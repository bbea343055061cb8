import type { PlaypenOptions } from '../fence.ts';
import { UsageError } from '../usageError.ts';
import { isMarkdown, lessonFiles, readLesson } from './files.ts';
import { browsersFor } from './findBrowsers.ts';
import { lessonOf } from './lesson.ts';
import { LocalImports } from './localImports.ts';
import { renderMarkdown } from './markdown.ts';
import type { Report } from './report.ts';
import { runTrials } from './trials.ts';
import type { Failure, Lesson, Note, Verdict } from './types.ts';
import { applyEdits } from './update.ts';

export interface CheckOptions extends PlaypenOptions {
  browser?: string;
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

function readLessons(
  files: { file: string; root: string }[],
  options: PlaypenOptions,
  served: LocalImports,
): Reading {
  const reading: Reading = { lessons: [], failures: [], warnings: [] };
  for (const { file, root } of files) {
    try {
      const text = readLesson(file, options.all);
      const { html, strays, doubts } = isMarkdown(file)
        ? renderMarkdown(file, text, options)
        : { html: text, strays: [], doubts: [] };
      reading.failures.push(...strays.map((stray): Failure => ({ file, kind: 'setup', ...stray })));
      reading.warnings.push(...doubts.map((doubt) => ({ file, ...doubt })));
      if (
        /<js-playpen|<script[^>]* data-playpen=/i.test(html) ||
        (options.all && html.includes('language-j'))
      )
        reading.lessons.push(lessonOf(file, root, html, served));
    } catch (error) {
      reading.failures.push({
        file,
        line: 1,
        kind: 'setup',
        message: `Could not read this file: ${(error as Error).message}`,
      });
    }
  }
  return reading;
}

/** Takes the failures that it has mended off their verdicts. */
function update(verdicts: Verdict[]): Note[] {
  const made = applyEdits(verdicts.flatMap(({ failures }) => failures.flatMap(({ edit }) => edit ?? [])));
  for (const verdict of verdicts)
    verdict.failures = verdict.failures.filter(({ edit }) => !edit || !made.has(edit));
  return [...made]
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line)
    .map(({ file, line, old, lines }) => ({
      file,
      line,
      message: `Updated ${old.join(' ')} to ${lines.join(' ')}`,
    }));
}

export async function check(
  paths: string[],
  { browser, update: updates, ...options }: CheckOptions,
): Promise<Report> {
  const files = lessonFiles(paths);
  const served = new LocalImports();
  const { lessons, ...found } = readLessons(files, options, served);
  const verdicts =
    lessons.length > 0
      ? await runTrials({ lessons, options }, served, browsersFor(browser), progressPrinter())
      : [];
  if (verdicts.length + found.failures.length === 0) {
    const doubts = found.warnings.map(({ file, line, message }) => `\n${file}:${line}: ${message}`).join('');
    throw new UsageError(
      `No snippets found in ${paths.join(', ')} (${files.length} Markdown and HTML files). Mark a fence "js run", wrap code in <js-playpen>, or pass --all.${doubts}`,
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
      ({ file, line, kind, message, hint }) => ({ file, line, kind, message, hint }),
    ),
    notRun,
    warnings: [...found.warnings, ...verdicts.flatMap(({ warnings }) => warnings)],
    updated,
  };
}
