import { UsageError } from '../usageError.ts';
import { findBrowser } from './browser.ts';
import { isMarkdown, lessonFiles, readLesson } from './files.ts';
import { failuresOf } from './judge.ts';
import { lessonOf, strayFences } from './lesson.ts';
import { runTrials } from './trials.ts';
import type { Failure, Lesson } from './types.ts';

export interface Report {
  snippets: number;
  passed: number;
  failed: number;
  failures: Failure[];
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

export async function check(paths: string[], browser: string | undefined): Promise<Report> {
  const files = lessonFiles(paths);
  const lessons: Lesson[] = [];
  const fileFailures: Failure[] = [];
  for (const { file, root } of files) {
    try {
      const text = readLesson(file);
      const lesson = lessonOf(file, root, text);
      if (isMarkdown(file))
        fileFailures.push(...strayFences(text).map((stray): Failure => ({ file, kind: 'setup', ...stray })));
      if (/<js-playpen|<script[^>]* data-playpen=/.test(lesson.html)) lessons.push(lesson);
    } catch (error) {
      fileFailures.push({
        file,
        line: 1,
        kind: 'setup',
        message: `Could not read this file: ${(error as Error).message}`,
      });
    }
  }

  const trials = lessons.length > 0 ? await runTrials(lessons, findBrowser(browser), progressPrinter()) : [];
  if (trials.length + fileFailures.length === 0) {
    throw new UsageError(
      `No snippets found in ${paths.join(', ')} (${files.length} Markdown and HTML files). Mark a fence "js run", or wrap code in <js-playpen>.`,
    );
  }
  const verdicts = trials.map((trial) => failuresOf(trial, (lessons[trial.lesson] as Lesson).file));
  const passed = verdicts.filter((failures) => failures.length === 0).length;
  return {
    snippets: trials.length,
    passed,
    failed: trials.length - passed + fileFailures.length,
    failures: [...fileFailures, ...verdicts.flat()],
  };
}
