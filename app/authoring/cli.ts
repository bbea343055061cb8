#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { copyTo } from './copy.ts';
import { UsageError } from './usageError.ts';

const HELP = `Usage:
  playpen copy DIR     Write the static files to DIR, for self-hosting.`;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    options: { help: { type: 'boolean', short: 'h' } },
    allowPositionals: true,
  });
  const [command, ...paths] = positionals;
  if (values.help) return (console.log(HELP), 0);
  if (command !== 'copy' || paths.length !== 1) throw new UsageError(HELP);
  console.log(copyTo(paths[0] as string));
  return 0;
}

process.exitCode = await main().catch((error: Error & { code?: string }) => {
  console.error(
    error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS')
      ? `playpen: ${error.message}`
      : error,
  );
  return 2;
});
