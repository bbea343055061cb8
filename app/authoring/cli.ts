#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { check } from './check/index.ts';
import { nearestName } from './check/reading/attributeRemarks.ts';
import { SITES } from './check/reading/site.ts';
import { annotationsOf, textOf } from './check/report.ts';
import { copyTo } from './copy/index.ts';
import { UsageError } from './usageError.ts';

const HELP = `Usage:
  playpen check PATH...   Run every snippet in these Markdown and HTML files or folders.
  playpen copy DIR        Write the static files to DIR, for self-hosting.

Options for check:
  --all             Run every JavaScript fence, unless it is marked norun.
  --scope page      Run each snippet after those above it in its file.
  --site NAME       Read Markdown as vitepress, docusaurus, astro or eleventy does, or as plain
                    markdown. Default: by the nearest config file.
  --public DIR      The folder that your site serves from its root. Default: its generator's.
  --strict          Fail on warnings too.
  --known A,B       Attributes of your site's own, which need no warning.
  --update          Rewrite outdated output comments in place.
  --json            Print the report as JSON.
  --browser PATH    Chrome, Chromium or Edge. Default: PLAYPEN_BROWSER, or the first that starts.

A snippet fails when it throws, times out or leaks without expect="error", "timeout" or "leak";
when a file that it names or asks for is missing, without expect="missing";
when its output differs from its comments (// =>, // →, // Output:, // Expected output:);
or when its solution fails its checks.

Exit codes: 0 all passed, 1 some failed (or warned, with --strict),
2 could not run (no browser, no snippets, bad usage).`;

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  all: { type: 'boolean' },
  scope: { type: 'string' },
  site: { type: 'string' },
  public: { type: 'string' },
  strict: { type: 'boolean' },
  known: { type: 'string', multiple: true },
  update: { type: 'boolean' },
  json: { type: 'boolean' },
  browser: { type: 'string' },
} as const;

const parseArguments = () => parseArgs({ options: OPTIONS, allowPositionals: true });
type Flags = ReturnType<typeof parseArguments>['values'];

const misuse = (problem: string): UsageError => new UsageError(`${problem}.\n\n${HELP}`);

function oneOf<Choice extends string>(
  flag: string,
  given: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (given === undefined || choices.includes(given as Choice)) return given as Choice | undefined;
  const list = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  throw new UsageError(`--${flag} must be ${list}, not "${given}".`);
}

function copyCommand([folder, ...others]: string[]): number {
  if (folder === undefined || others.length > 0) throw misuse('copy needs one folder');
  const { count, kept } = copyTo(folder);
  for (const path of kept) console.log(`Kept ${path}, which has been changed or is not Playpen's.`);
  console.log(`Copied ${count} files to ${folder}. Load embed.js from there with <script type="module">.`);
  return 0;
}

async function checkCommand(paths: string[], flags: Flags): Promise<number> {
  if (paths.length === 0) throw misuse('check needs a file or a folder');
  const { all, browser, update, json, strict = false } = flags;
  const report = await check(paths, {
    all,
    browser,
    update,
    publicFolder: flags.public,
    scope: oneOf('scope', flags.scope, ['page', 'snippet']),
    site: oneOf('site', flags.site, SITES),
    known: flags.known?.flatMap((names) => names.toLowerCase().split(',')),
  });
  // Actions reads both streams, and JSON must have one to itself.
  if (process.env.GITHUB_ACTIONS === 'true')
    for (const annotation of annotationsOf(report, strict)) console[json ? 'error' : 'log'](annotation);
  console.log(json ? JSON.stringify(report, null, 2) : textOf(report, strict));
  return report.failed > 0 || (strict && report.warnings.length > 0) ? 1 : 0;
}

function refuseUnknownOptions(): void {
  const known = Object.keys(OPTIONS);
  const { tokens } = parseArgs({ options: OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option' || known.includes(token.name)) continue;
    const nearest = nearestName(token.name, known);
    const problem = `There is no option ${token.rawName}`;
    throw nearest ? new UsageError(`${problem}. Did you mean --${nearest}?`) : misuse(problem);
  }
}

async function main(): Promise<number> {
  refuseUnknownOptions();
  const { values, positionals } = parseArguments();
  const [command, ...paths] = positionals;
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  if (command === 'copy') return copyCommand(paths);
  if (command === 'check') return checkCommand(paths, values);
  throw misuse(command ? `There is no command "${command}"` : 'Give a command');
}

process.exitCode = await main().catch((error: Error & { code?: string }) => {
  if (process.argv.includes('--json')) console.log(JSON.stringify({ error: error.message }));
  // Errors with a code come from the system or from the arguments, and their stacks would not help.
  console.error(error instanceof UsageError || error.code ? `playpen: ${error.message}` : error);
  return 2;
});
