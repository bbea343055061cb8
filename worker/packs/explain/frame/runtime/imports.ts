// An import of a file, or of a name, that is not there.
import type { AnyNode } from 'acorn';
import { declaredBy } from '../../../../frame/compile/survey.ts';
import type { Job } from '../../../../protocol.ts';
import { type Finding, change, found, put, repair } from '../finding.ts';
import { nearest } from '../nearness.ts';
import { Reader, isFault } from '../reader.ts';
import type { Scene } from './scene.ts';

const stem = (file: string): string => file.replace(/^\.\/|\.[jt]s$/g, '');

export function exportsOf(
  file: string,
  { files, language }: Job,
): { exported: string[]; declared: string[] } {
  const parse = new Reader({
    isTyped: language === 'typescript' || file.endsWith('.ts'),
    strict: true,
  }).parse(files[file] ?? '');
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

export function badImport({ tree, error, job }: Scene): Finding | undefined {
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
