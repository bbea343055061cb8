// A name that another file exports.
import { type Diagnostic, putAt } from '../../../../../analysis/diagnostic.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import { exportsOf } from '../bindings/badImport.ts';
import type { Unknown } from '../unknown.ts';

const found = withMessages({
  'not-imported': '{file} exports `{name}`, but it must be imported before it can be used here.',
});

export function notImported({ name, job, error }: Unknown): Diagnostic | undefined {
  const file = Object.keys(job.files).find(
    (other) => other !== error.file && exportsOf(other, job).exported.includes(name),
  );
  const path = file?.startsWith('.') ? file : `./${file}`;
  return file
    ? found(
        'not-imported',
        { name, file },
        !error.file && repair('import', { name }, putAt(0, `import { ${name} } from '${path}';\n`)),
      )
    : undefined;
}
