// A name that exists in Node or in a page, but not where this code runs.
import type { Diagnostic } from '../../../../analysis/diagnostic.ts';
import type { Job } from '../../../../protocol/job.ts';
import { withMessages } from '../hints.ts';

const found = withMessages({
  'node-name': '`{name}` belongs to Node.js, and this code runs in a browser.',
  'node-modules':
    '`{name}` belongs to Node.js, and this code runs in a browser. Use `import` and `export` instead.',
  'no-page':
    "This code runs in a worker, which has no page and so no `{name}`. Run it in the DOM environment (env: 'dom').",
});

const MODULE_NAMES = /^(require|module|exports)$/;
const NODE_NAMES = /^(process|Buffer|__dirname|__filename|global|setImmediate)$/;
const PAGE_NAMES =
  /^(document|localStorage|sessionStorage|history|screen|getComputedStyle|customElements|Image|Node|Element|DOMParser|HTML\w*Element|\w+Observer)$/;

export function nameOfSetting(name: string, job: Job): Diagnostic | undefined {
  if (MODULE_NAMES.test(name)) return found('node-modules', { name });
  if (NODE_NAMES.test(name)) return found('node-name', { name });
  return PAGE_NAMES.test(name) && job.env === 'worker' ? found('no-page', { name }) : undefined;
}
