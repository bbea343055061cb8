#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { check } from './check/index.ts';
import { annotationsOf, textOf } from './check/report.ts';
import { copyTo } from './copy.ts';
import { UsageError } from './usageError.ts';

const HELP = `Usage:
  playpen check PATH...   Run every snippet in these Markdown and HTML files or folders.
  playpen copy DIR        Write the static files to DIR, for self-hosting.

Options for check:
  --all             Run every JavaScript fence, unless it is marked norun.
  --scope page      Run each snippet after those above it in its file.
  --update          Rewrite outdated output comments in place.
  --json            Print the report as JSON.
  --browser PATH    Chrome, Chromium or Edge. Default: PLAYPEN_BROWSER, or the first that starts.

A snippet fails when it throws, times out or leaks without expect="error", "timeout" or "leak";
when its output differs from its comments (// =>, // →, // Output:, // Expected output:);
or when its solution fails its checks.

Exit codes: 0 all passed, 1 some failed, 2 could not run (no browser, no snippets, bad usage).`;

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  all: { type: 'boolean' },
  scope: { type: 'string' },
  update: { type: 'boolean' },
  json: { type: 'boolean' },
  browser: { type: 'string' },
} as const;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, ...paths] = positionals;
  if (values.help) console.log(HELP);
  else if (command === 'copy' && paths.length === 1) console.log(copyTo(paths[0] as string));
  else if (command === 'check' && paths.length > 0) {
    const { all, scope, browser, update, json } = values;
    if (scope !== undefined && scope !== 'page' && scope !== 'snippet')
      throw new UsageError(`--scope must be page or snippet, not "${scope}".`);
    const report = await check(paths, { all, scope, browser, update });
    // Actions reads both streams, and JSON must have one to itself.
    if (process.env.GITHUB_ACTIONS === 'true')
      for (const annotation of annotationsOf(report)) console[json ? 'error' : 'log'](annotation);
    console.log(json ? JSON.stringify(report, null, 2) : textOf(report));
    return report.failed > 0 ? 1 : 0;
  } else {
    const problem =
      command === 'copy'
        ? 'copy needs one folder'
        : command === 'check'
          ? 'check needs a file or a folder'
          : command
            ? `There is no command "${command}"`
            : 'Give a command';
    throw new UsageError(`${problem}.\n\n${HELP}`);
  }
  return 0;
}

process.exitCode = await main().catch((error: Error & { code?: string }) => {
  if (process.argv.includes('--json')) console.log(JSON.stringify({ error: error.message }));
  // Errors with a code come from the system or from the arguments, and their stacks would not help.
  console.error(error instanceof UsageError || error.code ? `playpen: ${error.message}` : error);
  return 2;
});
