// Builds the package for `npm pack` and for an install from git, in a fresh clone too.
import { execSync } from 'node:child_process';

// Standard output is npm's own, and a dry run of `npm pack` still needs a real build.
const env = {
  ...process.env,
  npm_config_dry_run: 'false',
  npm_config_json: 'false',
  npm_config_global: 'false',
};
execSync('npm run setup && npm run build', { stdio: ['ignore', 2, 2], env });
