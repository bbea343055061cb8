// A name from another language.
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { isA } from '../../../../../analysis/nodes.ts';
import { found } from '../../hints.ts';
import { change } from '../../repairs.ts';
import type { Unknown } from '../unknown.ts';

const FROM_ELSEWHERE: Record<string, [language: string, word: string]> = {
  True: ['Python', 'true'],
  False: ['Python', 'false'],
  None: ['Python', 'null'],
  print: ['Python', 'console.log'],
  str: ['Python', 'String'],
  int: ['Python', 'parseInt'],
  float: ['Python', 'parseFloat'],
  input: ['Python', 'prompt'],
  len: ['Python', '.length'],
  nil: ['Ruby', 'null'],
  puts: ['Ruby', 'console.log'],
  printf: ['C', 'console.log'],
};
const CALLED_ONLY = /^(print|str|int|float|input|len|puts|printf)$/;

export function foreignWord({ tree, name, node, uses }: Unknown): Diagnostic | undefined {
  const member = tree.parentOf(tree.parentOf(node));
  if (/^System\.out\.print(ln)?$/.test(tree.source(member)))
    return found(
      'foreign-word',
      { from: tree.source(member), to: 'console.log', language: 'Java' },
      change(tree.source(member), 'console.log', member),
    );
  const [language, to] = Object.hasOwn(FROM_ELSEWHERE, name)
    ? (FROM_ELSEWHERE[name] as [string, string])
    : [];
  const call = tree.parentOf(node);
  if (!language || !to || CALLED_ONLY.test(name) !== tree.isCallee(node)) return undefined;
  const values = { from: name, to, language };
  if (name !== 'len') return found('foreign-word', values, change(name, to, ...uses));
  const [list] = call.type === 'CallExpression' ? call.arguments : [];
  return found(
    'foreign-word',
    values,
    list &&
      isA(
        list,
        'Identifier',
        'MemberExpression',
        'CallExpression',
        'Literal',
        'TemplateLiteral',
        'ArrayExpression',
      ) &&
      change(tree.quote(call), `${tree.source(list)}.length`, call),
  );
}
