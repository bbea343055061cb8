// A library's source, to be edited by its syntax. An edit that fits nowhere fails the build.
import { type AnyNode, type Program, parse } from 'acorn';
import { full } from 'acorn-walk';
import MagicString from 'magic-string';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

export class Library {
  readonly #source: string;
  readonly #ast: Program;
  readonly #nodes: AnyNode[] = [];
  readonly #output: MagicString;

  constructor(source: string) {
    this.#source = source;
    this.#ast = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
    this.#output = new MagicString(source);
    full(this.#ast, (node) => this.#nodes.push(node));
  }

  textOf({ start, end }: AnyNode): string {
    return this.#source.slice(start, end);
  }

  /** A `statement` is one at the top level. */
  find(pattern: RegExp, type: AnyNode['type'] | 'statement'): AnyNode[] {
    const nodes = type === 'statement' ? this.#ast.body : this.#nodes.filter((node) => node.type === type);
    const found = nodes.filter((node) => pattern.test(this.textOf(node)));
    if (found.length === 0) throw new Error(`The library no longer has a ${type} like ${String(pattern)}`);
    return found;
  }

  replace(nodes: AnyNode[], text: string): void {
    for (const { start, end } of nodes) this.#output.overwrite(start, end, text);
  }

  /** Drops every other method of a class. */
  keepMethods(className: string, kept: string[]): void {
    const [declaration] = this.find(new RegExp(`^class ${className} `), 'statement');
    const methods = declaration?.type === 'ClassDeclaration' ? declaration.body.body : [];
    const nameOf = (method: AnyNode): string => ('key' in method ? this.textOf(method.key) : '');
    const missing = kept.find((name) => !methods.some((method) => nameOf(method) === name));
    if (missing) throw new Error(`${className} no longer has the method ${missing}`);
    this.replace(
      methods.filter((method) => !['constructor', ...kept].includes(nameOf(method))),
      '',
    );
  }

  renameMembers(names: Set<string>): void {
    const short = new Map(
      [...names].map((name, at) => [
        name,
        `${LETTERS[at % LETTERS.length]}${Math.floor(at / LETTERS.length) || ''}`,
      ]),
    );
    for (const node of this.#nodes) {
      const name =
        node.type === 'MemberExpression' && !node.computed && short.get(this.textOf(node.property));
      if (name) this.replace([node.property], name);
    }
  }

  toString(): string {
    return this.#output.toString();
  }
}
