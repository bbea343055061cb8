// Installs the dependencies unless they are all there, so that `npm start` and `npm test` work in a fresh clone.
import { execSync } from 'node:child_process';

try {
  execSync('npm ls', { stdio: 'ignore' });
} catch {
  execSync('npm ci --ignore-scripts --include=dev', { stdio: 'inherit' });
}
