// An import of a file, or of a name, that is not there.
import type { AnyNode } from 'acorn';
import { type Diagnostic, put } from '../../../../../analysis/diagnostic.ts';
import { dialectOf } from '../../../../../analysis/dialect.ts';
import { nearest } from '../../../../../analysis/nearness.ts';
import { declaredBy } from '../../../../../analysis/nodes.ts';
import { isFault } from '../../../../../analysis/parse.ts';
import type { Job } from '../../../../../protocol/job.ts';
import { withMessages } from '../../hints.ts';
import { change, repair } from '../../repairs.ts';
import { TokenParser } from '../../tokenParser.ts';
import type { Scene } from '../scene.ts';

const found = withMessages({
  'near-file': 'There is no `{name}` here. Did you mean `{near}`?',
  'near-export': '{file} exports `{near}`, not `{name}`.',
  'not-exported': '{file} declares `{name}`, but has no `export` before it.',
  'no-default-export':
    '{file} has no `export default`. Its other exports are imported in braces: `import { … }`.',
  'only-default-export': '{file} has an `export default`, which is imported without braces.',
});

const stem = (file: string): string => file.replace(/^\.\/|\.[jt]s$/g, '');

export function exportsOf(file: string, job: Job): { exported: string[]; declared: string[] } {
  const parse = new TokenParser({ ...dialectOf(file, job), strict: true }).parse(job.files[file] ?? '');
  const body: AnyNode[] = isFault(parse) ? [] : parse.ast.body;
  const exported = body.flatMap((node) => {
    if (node.type !== 'ExportNamedDeclaration')
      return node.type === 'ExportDefaultDeclaration' ? 'default' : [];
    return node.declaration
      ? declaredBy(node.declaration)
      : node.specifiers.flatMap(({ exported: name }) => ('name' in name ? name.name : []));
  });
  return { exported, declared: body.flatMap(declaredBy) };
}

export function badImport({ tree, error, job }: Scene): Diagnostic | undefined {
  const [, specifier, name] =
    /^(?:Cannot find the|The) module '(.*?)'(?: has no export named '(.*)')?/.exec(error.message) ?? [];
  const statement = tree.all('ImportDeclaration').find(({ source }) => source.value === specifier);
  if (!statement || specifier === undefined) return undefined;
  const files = Object.keys(job.files);
  const nearStem = files.some((file) => stem(file) === stem(specifier))
    ? stem(specifier)
    : nearest(stem(specifier), files.map(stem));
  const file = files.find((other) => stem(other) === nearStem);
  if (file === undefined) return undefined;
  if (name === undefined) {
    const near = file.startsWith('.') ? file : `./${file}`;
    return near === specifier
      ? undefined
      : found(
          'near-file',
          { name: specifier, near },
          change(specifier, near, { start: statement.source.start + 1, end: statement.source.end - 1 }),
        );
  }
  const { exported, declared } = exportsOf(file, job);
  const wanted = statement.specifiers.find(
    (one) => (one.type === 'ImportSpecifier' ? tree.source(one.imported) : 'default') === name,
  );
  const values = { name: wanted?.local.name ?? name, file };
  if (!wanted) return undefined;
  const isAlone = statement.specifiers.length === 1;
  if (name === 'default')
    return found(
      'no-default-export',
      values,
      isAlone && exported.includes(values.name) && change(values.name, `{ ${values.name} }`, wanted),
    );
  const near = nearest(name, exported);
  if (near && wanted.type === 'ImportSpecifier') {
    const uses =
      tree.source(wanted) === name
        ? tree
            .all('Identifier')
            .filter((use) => use.name === name && tree.variableOf(use)?.defs[0]?.node === wanted)
        : [];
    return found('near-export', { name, file, near }, change(name, near, wanted.imported, ...uses));
  }
  if (declared.includes(name) || !exported.includes('default'))
    return declared.includes(name) ? found('not-exported', { name, file }) : undefined;
  const braces = {
    start: tree.text.indexOf('{', statement.start),
    end: tree.text.indexOf('}', wanted.end) + 1,
  };
  return found(
    'only-default-export',
    values,
    isAlone && repair('change', { from: tree.quote(braces), to: values.name }, put(braces, values.name)),
  );
}
